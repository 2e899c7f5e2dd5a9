#!/usr/bin/env bash
# The vk16sim command as its users meet it: results, messages and exit status.
# shellcheck source=test/sim/common.sh
. test/sim/common.sh

run=("$sim" "${three_wire[@]}" --ms 40)

check "an ELF file runs" ends 0 '"  0\.0"  brightness 3' "${run[@]}" "$plain.elf"
check "a hex file runs" ends 0 'No rule broken in 40 ms' "${run[@]}" "$plain.hex"
check "the table has limit and worst" ends 0 '^tWAIT +> 2000 ns +[0-9]+ ns +0' "${run[@]}" "$plain.elf"
check "a VK1650 runs" ends 0 '^TSSTA' "$sim" "${two_wire[@]}" --ms 40 --expect '  0.0' \
    "$built/plain-atmega328p-TWO_WIRE.elf"
check "Arduino's pin numbers" ends 0 '0\.0' "$sim" --board mega --dio 53 --clk 52 --stb 51 --ms 40 \
    "$built/plain-atmega2560-THREE_WIRE.hex"
check "another MCU and clock" ends 0 '^PW_CLK high +>= 500 ns +1[01][0-9]{3} ns' "${run[@]}" \
    --mcu ATtiny85 --hz 8M "$built/plain-attiny85-THREE_WIRE.hex"
check "--no-short-cuts gives the same log and times" diff <("${run[@]}" "$plain.elf") <("${run[@]}" --no-short-cuts "$plain.elf")
check "large digits" ends 0 '━━━━━ ●' "${run[@]}" --draw "$plain.elf"
check "upside down" ends 0 '"0\.0  "' "${run[@]}" --upside-down "$plain.elf"
check "--live without a terminal ends" ends 0 'in 1000 ms' "$sim" "${three_wire[@]}" --live "$plain.elf"
check "the trace is decoded" ends 0 'ms  8B  display on, brightness 3' "${run[@]}" --trace - "$plain.elf"
check "the picture lights 13 LEDs" test "$("${run[@]}" --svg - "$plain.elf" | grep -c opacity)" = 13
for rule in tSETUP tHOLD tWAIT; do
    check "the diagram marks $rule" ends 0 ">$rule [0-9]+ ns" "${run[@]}" --timing-svg - "$plain.elf"
done

every_option_is_in_the_help() {
    local option help
    help=$($sim --help) || return
    for option in $(grep -oE '\{"--[a-z0-9-]+"' extras/sim/cli/options.c | tr -d '{"'); do
        [[ $option == --help || $help == *"$option"* ]] || return
    done
}
check "--help has every option" every_option_is_in_the_help

# runs_silently PORT MCU...: a program that only loops, with a chip on that port.
runs_silently() {
    local mcu
    printf ':040000000000FFCF2E\n:00000001FF\n' >"$scratch/loop.hex"
    for mcu in "${@:2}"; do
        $sim --quiet --ms 1 --mcu "$mcu" --chip tm1637 --unplugged --dio "P${1}0" --clk "P${1}1" "$scratch/loop.hex" ||
            echo "the $mcu fails"
    done 2>&1 | diff /dev/null - && [ $# -gt 1 ]
}
mapfile -t classic < <(grep '^#define' extras/sim/mcu/classic/mcus.h | grep -oE 'at(mega|tiny|90)[a-z0-9]+')
mapfile -t modern < <(grep -oE '\{"(at|avr)[a-z0-9]+"' extras/sim/mcu/xt/parts.c | tr -d '{"')
check "every classic AVR runs" runs_silently B "${classic[@]}"
check "so do later dies, which simavr knows by another name" runs_silently B atmega8a attiny84a
check "every modern AVR runs" runs_silently A "${modern[@]}"

check "a violation has rule, time, value, limit and function" ends 1 \
    'PW_CLK low at [0-9.]+ ms: 125 ns, limit at least 500 ns.* in exchange' \
    "${run[@]}" --quiet "$built/plain-atmega328p-HASTY.elf"
check "a slow line breaks a driver that does not wait" ends 1 '^Violation: PW_STB' \
    "${run[@]}" --cap 650p "$plain.elf"
check "a stronger pull-up mends it" ends 0 'No rule' "${run[@]}" --cap 650p --pullup 1k "$plain.elf"
check "a wrong --expect" ends 1 'expected "1234".*shows "  0\.0"' "${run[@]}" --expect 1234 "$plain.elf"
crash=$built/crash-atmega328p
check "a stray store" ends 1 'crashed.*wrote outside RAM.*in main' $sim "$crash-STORE.elf"
check "a stray jump" ends 1 'crashed.*jumped outside the program' $sim "$crash-JUMP.elf"
check "a bad opcode" ends 1 'crashed.*invalid instruction' $sim "$crash-OPCODE.elf"
check "an interrupt without a handler" ends 1 'crashed.*address 0' $sim "$crash-INTERRUPT.elf"
check "a hex file for another MCU" ends 1 'ATmega328P was assumed' "${run[@]}" \
    "$built/plain-atmega2560-THREE_WIRE.hex"
check "silence" ends 1 'never talked to the vk1628.*it moved PC3' $sim --ms 9 "$crash-SILENT.elf"
check "talking too soon" ends 1 'only while that was powering up' "${run[@]}" --head-start-ms 0 \
    --power-on-ms 200 "$plain.elf"

# refused PATTERN ARGUMENTS...
refused() {
    check "refused: $1" ends 2 "^vk16sim: .*$1" $sim "${@:2}"
}
: >"$scratch/empty.elf"
head -c 400 "$plain.elf" >"$scratch/short.elf"
head -n 5 "$plain.hex" >"$scratch/short.hex"
sed '3s/^:10/:11/' "$plain.hex" >"$scratch/length.hex"
sed '2s/^:100010/:100020/' "$plain.hex" >"$scratch/sum.hex"
refused "No such file" "$scratch/absent.elf"
refused "the sketch was not built" "$scratch"
refused "the file is empty" "$scratch/empty.elf"
refused "ELF file is truncated" "$scratch/short.elf"
refused "hex file is truncated" "$scratch/short.hex"
refused "line 3: .*wrong length" "$scratch/length.hex"
refused "line 2: .*checksum" "$scratch/sum.hex"
refused "not for an AVR" $sim
refused "neither an ELF file nor" Makefile
refused "larger than the limit, 16 MiB" /dev/zero
refused "built for the atmega328p, not the atmega2560" --board mega "$plain.elf"
refused "no firmware"
refused "unknown option --chop" --chop vk1628 "$plain.elf"
refused "--ms needs a value" "$plain.elf" --ms
refused "--ms takes.*24 hours" --ms 86400001 "$plain.elf"
refused "--cap takes" --cap 10x "$plain.elf"
refused "unknown chip.*vk1628" --chip vk9999 "$plain.elf"
refused "unknown MCU" --mcu z80 "$plain.hex"
refused "unknown board" --board due "$plain.hex"
for pin in PA0 PC7 PD8 20 A6 -1 x; do
    refused "has no pin \"$pin\"" --dio $pin "$plain.elf"
done
refused "PD3 is given to two pins" --dio 3 "$plain.elf"
refused "has no STB" --chip vk1650 --stb 4 "$plain.elf"
refused "STB needs a pin" --chip vk1628 --chip vk1628 "$plain.elf"
refused "at most 4 chips" --chip=a --chip=b --chip=c --chip=d --chip=e "$plain.elf"
refused "1 to 7 digits" --digits 8 "$plain.elf"
refused "not a file, nor one of" --wiring led-and-kye "$plain.elf"
refused "No such file" --vcd "$scratch/absent/out.vcd" "$plain.elf"
refused "could not be written" "${three_wire[@]}" --ms 20 --vcd /dev/full "$plain.elf"
cp "$plain.elf" "$scratch/copy.elf"
refused "would be overwritten" --vcd "$scratch/copy.elf" "$scratch/copy.elf"

# Scenarios. Every copy of the clean one must print just what it does.
play=("$sim" "${three_wire[@]}" "$plain.elf" --scenario)
clean=test/sim/count.scenario
check "a scenario with every kind of step" ends 0 'serial: ok' "${play[@]}" $clean
"${play[@]}" $clean | tr '[:upper:]' '[:lower:]' >"$scratch/clean.txt"

same_result() {
    "$@" <$clean >"$scratch/variant" && ! cmp -s $clean "$scratch/variant" &&
        "${play[@]}" "$scratch/variant" | tr '[:upper:]' '[:lower:]' | diff "$scratch/clean.txt" -
}
check "a byte-order mark and CRLF" same_result sed '1s/^/\xEF\xBB\xBF/; s/$/\r/'
check "CR alone" same_result tr '\n' '\r'
for encoding in UTF-16 UTF-16LE UTF-16BE WINDOWS-1252; do
    check "saved as $encoding" same_result iconv -f UTF-8 -t $encoding
done
check "other spacing" same_result sed -E '/"/!s/ /\t  /g; s/([0-9])\s+ms/\1ms/; s/^/  /; s/$/ \n/'
check "no-break spaces" same_result sed 's/ /\xC2\xA0/g'
check "curly quotes" same_result sed 's/"\([^"]*\)"/“\1”/'
check "capitals" same_result sed -E 's/µs/us/; s/^[^"]*/\U&/'
check "no last line end" same_result head -c -1

# scenario STATUS PATTERN LINE: the line comes third in a file.
scenario() {
    printf '# first\nwait 30 ms\n%s\n' "$3" >"$scratch/s.txt"
    check "scenario: $3" ends "$1" "s\.txt:3: $2" "${play[@]}" "$scratch/s.txt"
}
scenario 1 'expected "0\.0", but at 30\.0.* shows "  0\.0"' 'expect "0.0"'
scenario 1 'expected "9", but at 50\.0' 'expect 9 within 20 ms'
scenario 1 'expected GRID1/SEG1 on' 'expect led GRID1/SEG1 on'
scenario 1 'expected brightness 7.*brightness 3' 'expect brightness 7'
scenario 1 'expected a dark display' 'expect dark'
scenario 1 'expected "ok" from Serial' 'expect serial "ok"'
scenario 2 '"wiat" is not a step' 'wiat 5'
scenario 2 '"1,500" is not a time.*without a comma' 'wait 1,500 s'
scenario 2 '"-5" is not a time' 'wait -5'
scenario 2 '"weeks" is one word too many' 'wait 5 weeks'
scenario 2 'a run may last at most 24 hours' 'wait 24 h'
scenario 2 '"20" is not a key: this board has 0 to 19' 'press 20'
scenario 2 'the vk1628 has no key K3/KS1' 'press K3/KS1'
scenario 2 'the closing " is missing' 'expect "12'
scenario 2 '.*needs quotes' 'expect 1 2'
scenario 2 'the vk1628 cannot drive GRID1/SEG11' 'expect led GRID1/SEG11 on'
scenario 2 'the wiring has no icon' 'expect icon play on'
scenario 2 '"down" should be on or off' 'power down'
scenario 2 'chip takes a number from 1 to 1' 'chip 2'
scenario 2 '"PD7" is not a line' 'short PD7'

# The second chip is a twin on the same three lines, wired as a board of its own.
printf 'segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7\ndigits GRID4 GRID3\nicon dot GRID3/SEG8\n%s\n' \
    'keys K2/KS5 K1/KS1' >"$scratch/wiring.txt"
printf 'chip 2\nunplug\nchip 1\ntap 0\nchip 2\nexpect dark\nplug\nexpect "10" within 50\n%s\n' \
    'expect icon dot on' >"$scratch/two.txt"
check "two chips, and a wiring file" ends 0 'chip 2 "10"  brightness 3  icons: dot' "${play[@]}" \
    "$scratch/two.txt" --chip vk1628 --chip tm1628 --stb PB2 --wiring "$scratch/wiring.txt"

tests_done
