#!/usr/bin/env bash
# What vk16sim says after a run: faults and their callers, --allow, --junit and missing options.
# shellcheck source=test/sim/common.sh
. test/sim/common.sh

run=("$sim" "${three_wire[@]}" --ms 40)
faulty=$built/callers-atmega328p-ANY

check "--version is the library's" test "$($sim --version)" = \
    "vk16sim $(sed -n 's/^version=//p' library.properties)"

for mcu in atmega328p atmega2560 attiny85; do
    elf=$built/callers-$mcu-ANY.elf
    check "$mcu: a fault has its caller and its count" ends 1 \
        '^Violation: partial byte.* in digitalWrite, called from ends_with_a_call .*; 100 times' \
        "${run[@]}" "$elf"
    check "$mcu: so has one reached by a jump" ends 1 'in ends_with_a_jump .*; 7 times' "${run[@]}" "$elf"
    check "$mcu: shiftOut is not the caller either" ends 1 \
        'test mode.* in shiftOut, called from sends_test_mode at PC 0x....$' "${run[@]}" "$elf"
done
check "three faults take three lines" test "$("${run[@]}" "$faulty.elf" 2>&1 | grep -c ^Violation)" = 3
check "a hex file has one line for a rule" ends 1 'partial byte.*; 107 times' "${run[@]}" "$faulty.hex"

check "the verdict says how to allow a rule" ends 1 \
    '108 violations of the datasheet.* --allow partial-byte,test-mode$' "${run[@]}" "$faulty.elf"
check "a rule that is not allowed still fails" ends 1 ' 1 violation of the datasheet' \
    "${run[@]}" --allow partial-byte "$faulty.elf"
allowing=("${run[@]}" --allow 'partial-byte,test-mode' "$faulty.elf")
check "allowed rules pass" ends 0 'with 108 allowed violations' "${allowing[@]}"
check "an allowed rule is counted" ends 0 '^partial byte +107  allowed' "${allowing[@]}"
check "an allowed fault is shown" ends 0 '^Allowed: partial byte' "${allowing[@]}"
check "--allow adds up, in any spelling" ends 0 Passed "${run[@]}" --allow 'Partial byte' \
    --allow=TEST_MODE,pw-clk-low "$faulty.elf"
check "--allow excuses no expectation" ends 1 'expected "1"' "${allowing[@]}" --expect 1
for list in partial '' 'test-mode,'; do
    check "--allow '$list' is refused" ends 2 '--allow: there is no rule' $sim --allow "$list" "$plain.elf"
done
check "every rule in the help can be allowed" ends 0 Passed "${run[@]}" "$faulty.elf" --allow \
    "$($sim --help | sed '1,/^The rules/d' | xargs | tr ' ' ,)"

fits_80_columns() {
    "$@" 2>/dev/null | grep -v ^Violation | awk 'length > 80 { print; wide = 1 } END { exit wide }'
}
for chip in $($sim --help | sed -n '/--chip NAME/,/--dio/{/--/!p}'); do
    check "the table of a $chip fits 80 columns" fits_80_columns $sim --chip "$chip" --ms 1 "$plain.elf"
done
check "the table of faults fits 80 columns" fits_80_columns "${run[@]}" "$faulty.elf"

# report STATUS ARGUMENTS...: runs with --junit. has XPATH VALUE: asks that report.
xml=$scratch/report.xml
report() {
    local status=0
    "${run[@]}" --junit "$xml" "${@:2}" || status=$?
    [ $status = "$1" ] && has 'count(//testcase) = //testsuite/@tests' true &&
        has 'count(//failure) = //testsuite/@failures' true &&
        has 'count(//skipped) = //testsuite/@skipped' true && has 'number(count(//failure) > 0)' "$1"
}
has() { diff <(echo "$2") <(xmllint --xpath "$1" "$xml"); }

odd='<b>&amp; ]]> °😀'
printf '%s\n' 'repeat 3' '  wait 10 ms # pause' end "expect not '$odd\"'" $'expect "\x01<"' reset \
    >"$scratch/a&<b>.txt"
check "junit: a failed step" report 1 --scenario "$scratch/a&<b>.txt" "$plain.elf"
check "junit: a repeated step is one case" has 'string(//testcase[@name="line 2: wait 10 ms"]/@time)' 0.030
check "junit: text stays text" has 'string(//testcase[2]/@name)' "line 4: expect not '$odd\"'"
check "junit: the suite is named after the file" has 'string(//testsuite/@name)' "$scratch/a&<b>.txt"
check "junit: only that step fails" has 'concat(count(//failure), //testcase[failure]/@name)' \
    '1line 5: expect "�<"'
check "junit: the rest is skipped" has 'string(//testcase[skipped]/@name)' 'line 6: reset'
check "junit: a clean run" report 0 --expect '  0.0' "$plain.elf"
check "junit: rules are cases" has 'count(//testcase[@name="tWAIT" or @name="contention"])' 2
check "junit: a broken rule" report 1 --allow test-mode "$faulty.elf"
check "junit: it alone fails" has 'concat(count(//failure), //testcase[failure]/@name)' '1partial byte'
check "junit: an allowed one is shown" has 'contains(//system-out, "1 violation, allowed")' true
check "junit: a failed --expect" report 1 --expect $'\xff&' "$plain.elf"
check "junit: a crash" report 1 "$built/crash-atmega328p-STORE.elf"
check "junit: silence" report 1 "$built/crash-atmega328p-SILENT.elf"
check "junit: alone on the standard output" xmllint --noout <("${run[@]}" --junit - "$plain.elf")
check "one file for two outputs" ends 2 'given to two options' "${run[@]}" --junit "$xml" --svg "$xml" "$plain.elf"

avr-objcopy -R .note.gnu.avr.deviceinfo "$built/plain-atmega2560-THREE_WIRE.elf" "$scratch/bare.elf"
check "pins that were not given are asked for" ends 2 '--dio, --clk, --stb must be given.*atmega32$' \
    $sim --mcu atmega32 "$plain.hex"
check "only the missing one is asked for" ends 2 ': --stb must be given' \
    $sim --mcu atmega32 --dio PB0 --clk PB1 "$plain.hex"
check "an ELF file with no MCU, and a pin of another" ends 2 'no pin "PL0".*--mcu' \
    $sim --dio PL0 "$scratch/bare.elf"
check "an ELF file with no MCU, run as the wrong one" ends 1 'names no MCU.*--mcu' $sim "$scratch/bare.elf"
check "silence on pins that were not given" ends 1 'you gave no --dio, --clk, --stb' \
    $sim --ms 9 "$built/crash-atmega328p-SILENT.elf"

tests_done
