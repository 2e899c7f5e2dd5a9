#!/usr/bin/env bash
# The EEPROM, thermometers, buttons and the clock chip's pin; sleep; and what is not simulated.
# shellcheck source=test/sim/common.sh
. test/sim/common.sh

use() { run=("$sim" --unplugged "$built/gadget-atmega328p-$1.elf"); }
plays() { # STATUS PATTERN STEPS ARGUMENTS...
    printf '%b\n' "$3" >"$scratch/steps"
    ends "$1" "$2" "${run[@]}" --scenario "$scratch/steps" "${@:4}"
}

use COUNT_STARTS
run+=(--ms 20)
raw=$scratch/raw.bin eep=$scratch/saved.eep
printf ':\0\n*' >"$raw"
check "an EEPROM starts erased" ends 0 'serial: FF' "${run[@]}"
check "--eeprom takes raw bytes" ends 0 'serial: 2A' "${run[@]}" --eeprom "$raw" --save-eeprom "$eep"
check "and leaves the file as it is" cmp "$raw" <(printf ':\0\n*')
check "a saved .eep goes on where the run ended" ends 0 'serial: 2B' "${run[@]}" --eeprom "$eep" --save-eeprom "$eep"
avr-objcopy -I ihex -O binary "$eep" "$scratch/theirs.bin"
check "avr-objcopy reads it" cmp "$scratch/theirs.bin" <(printf ':\0\n,' && head -c 1020 /dev/zero | tr '\0' '\377')
"${run[@]}" --quiet --eeprom "$raw" --save-eeprom "$raw"
check "any other name gets raw bytes" test "$(head -c 4 "$raw" | tail -c 1)$(wc -c <"$raw")" = +1024
avr-objcopy -I binary -O ihex --change-addresses 0x810000 "$raw" "$scratch/linked.txt"
check "Intel hex at the linker's address, under any name" ends 0 'serial: 2B' "${run[@]}" --eeprom "$scratch/linked.txt"

head -c 1025 /dev/zero >"$scratch/large.bin"
head -n 3 "$eep" >"$scratch/short.eep"
cp "$scratch/short.eep" "$scratch/before"
check "a file that is too large" ends 2 'large.bin: it has 1025 bytes, and the EEPROM only 1024' "${run[@]}" --eeprom "$scratch/large.bin"
check "a damaged one" ends 2 'short.eep: .*truncated' "${run[@]}" --eeprom "$scratch/short.eep" --save-eeprom "$scratch/short.eep"
check "which is then not overwritten" cmp "$scratch/short.eep" "$scratch/before"
check "a missing one" ends 2 'absent: No such file' "${run[@]}" --eeprom "$scratch/absent"
check "a place that cannot be written" ends 2 'No such file' "${run[@]}" --save-eeprom "$scratch/absent/x"
check "a folder" ends 2 'plain file' "${run[@]}" --save-eeprom "$scratch"
check "the EEPROM is not saved over the scenario" plays 2 'would be overwritten' 'wait 1' --save-eeprom "$scratch/steps"
check "nor a trace over the EEPROM" ends 2 'would be overwritten' "${run[@]}" --eeprom "$raw" --trace "$raw"

use THERMOMETER
check "a DS18B20 is at 25 °C, and can be set and unplugged" plays 0 'No rule' 'expect serial "90" within 1 s
set ds18b20 -10.125 C\nwait 800\nexpect serial "5E" within 1 s\nset ds18b20 1 unplugged\nexpect serial "FF" within 1 s' --ds18b20 7
for temperature in 10.125 10,13C +10.125°C '1 10.125 °C'; do
    check "--set 'ds18b20 $temperature'" ends 0 'serial: A2' "${run[@]}" --ds18b20 7 --set "ds18b20 $temperature"
done
check "the second sensor has its own pin" ends 0 'serial: F8' "${run[@]}" --ds18b20 A0 --ds18b20 7:2801000000000029 --set 'ds18b20 2 −0.5'
check "a step needs a sensor" plays 2 'give --ds18b20' 'set ds18b20 20'
for step in '126 C|-55 to 125' '70 F|a temperature such as' 'warm|not a temperature' '2 20|from 1 to 1' '|not a temperature'; do
    check "set ds18b20 ${step%|*} is refused" plays 2 "${step#*|}" "set ds18b20 ${step%|*}" --ds18b20 7
done

while IFS='|' read -r options message; do
    # shellcheck disable=SC2086
    check "$options is refused" ends 2 "$message" "${run[@]}" $options
done <<'END'
--ds18b20 2|already a line
--ds18b20 99|DS18B20: .* no pin "99"
--ds18b20 7:28FF|16 hex digits
--ds18b20 7 --ds18b20 7 --ds18b20 7 --ds18b20 7 --ds18b20 7|at most 4
--rtc-int 7|needs a clock chip
--rtc ds3231 --rtc-int A4|already a line
--button 3|--button: .*line of a chip
--button 7,|should be a pin
--button 7:up|should be a pin
END

use SLEEPER
check "the verdict tells how long the MCU was awake" ends 0 '^The MCU was awake for 10\.[0-9]+ ms of 1000 ms, or 1(\.0[0-9])?%' "${run[@]}"
check "or that it always was" ends 0 '^The MCU was awake all the time' $sim "${three_wire[@]}" --ms 40 "$plain.elf"
check "buttons start released" plays 0 'No rule' 'expect pin 7 high\nexpect pin 8 low' --button 7,8:high
check "the clock chip's pin is on a line, and wakes the MCU" plays 0 'No rule' 'expect serial "00" within 20\nwait 50
set rtc unplugged\nexpect serial "80" within 20' --rtc ds1307 --rtc-int 7

use PWM
gap='the firmware uses the timer output OC1A on PB1, which is not simulated'
check "a unit that is not simulated is named once" test "$("${run[@]}" --ms 25 --quiet 2>&1 | grep -c "$gap")" = 1
check "expectations that do not depend on it are judged" plays 0 'No rule' \
    'expect pin 9 low for 9 ms\nwait 5\nexpect serial 01\nexpect pin 8 low\nexpect pin 9 low within 10 ms'
for steps in 'expect pin 9 low for 25 ms' 'expect pin 9 low for 25 ms ignoring 20 ms' 'wait 15\nexpect pin 9 low' \
    'wait 15\nexpect not pin 9 high' 'expect pin 9 high within 25 ms'; do
    check "refused: $steps" plays 1 "cannot judge pin 9 .*, because $gap" "$steps"
done
check "once the firmware depends on one, nothing is judged" plays 1 'cannot judge a dark display' 'expect dark for 50 ms'
check "nor is --expect" ends 1 'cannot judge' "${run[@]}" --ms 50 --expect ''
check "and a run without expectations says so" ends 0 'a real MCU may do otherwise' "${run[@]}" --ms 50
check "a CI service is told too" ends 0 "<skipped message=\"$gap" "${run[@]}" --ms 25 --junit -

tests_done
