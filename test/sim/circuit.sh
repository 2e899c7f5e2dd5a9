#!/usr/bin/env bash
# The rest of the circuit from the command line: pins, analog inputs, a clock chip, and wrong pins.
# shellcheck source=test/sim/common.sh
. test/sim/common.sh

thermometer=build/arduino/uno/Thermometer.elf
clock=build/arduino/uno/RtcClock.elf
plays() { # STATUS PATTERN STEPS ARGUMENTS...
    printf '%b\n' "$3" >"$scratch/steps"
    ends "$1" "$2" $sim --scenario "$scratch/steps" "${@:4}"
}

check "the thermometer follows its sensor" ends 0 'No rule broken' \
    $sim --scenario test/sim/thermometer.scenario $thermometer
check "--set gives a voltage, and --supply the reference" ends 0 'No rule broken' \
    $sim --supply 2.5V --set 'analog A0 375mV' --expect '24.7°' $thermometer
for model in ds1307 ds3231; do
    check "the clock keeps time in a $model" ends 0 'No rule broken' \
        $sim --rtc $model --scenario test/sim/rtc-clock.scenario $clock
done
check "--set gives it a time" ends 0 '" 9.41"' $sim --ms 400 --rtc ds3231 --set 'rtc 9:41' $clock
check "without its chip it shows dashes" ends 0 '"----"' $sim --ms 400 $clock
check "a wrong time is shown" plays 1 'clock chip at 2025-01-01 09:41, but .* it has 2025-01-01 12:00:00' \
    'wait 300\nexpect rtc 9:41' --rtc ds1307 $clock

check "pins are set and expected" plays 0 'set pin 7 low' \
    'set pin 7 high\nexpect pin PD7 high\nset pin 7 low\nexpect pin 7 low for 300 ms\nexpect pin 4 high within 1 ms' \
    $thermometer
check "a wrong level is shown" plays 1 'expected pin 13 high, but .* it is low, and an input' \
    'expect pin 13 high within 300 ms' $thermometer
check "a pulse of a microsecond is seen" plays 1 'expected pin PB1 high for 50 ms, but' \
    'wait 100\nexpect pin PB1 high within 5 ms for 50 ms' --unplugged "$plain.elf"

while IFS='|' read -r step message; do
    check "\"$step\" is refused" plays 2 "steps:1: .*$message" "$step" --rtc ds1307 $thermometer
done <<'END'
set pin 2 low|line of a chip
set pin A4 low|line of a chip
set pin 99 low|has no pin "99"
set pin 7 on|low, high or floating
expect pin PZ9 low|has no pin
set analog 7 1 V|no analog input "7"
set analog A0 750|not a voltage
set analog A0 6 V|0 to 5000 mV
set rtc 24:00|no such time
set rtc 2025-02-29 9:41|no such time
set rtc 2025-02-28|a time is written
END
check "a clock step needs a clock chip" plays 2 'give --rtc' 'set rtc 9:41' $thermometer
check "a wrong --set is refused" ends 2 '--set.*no analog input' $sim --set 'analog A9 1V' $thermometer
check "an unknown clock chip is refused" ends 2 'ds1307 and ds3231' $sim --rtc pcf8563 $clock
check "an MCU without I²C needs the clock chip's pins" ends 2 'SDA needs a pin' \
    $sim "${three_wire[@]}" --rtc ds1307 "$built/plain-attiny85-THREE_WIRE.elf"

check "100 ohms in series do no harm" ends 0 'No rule broken' $sim --ms 200 --series 100 "${three_wire[@]}" "$plain.elf"
check "10k against a 10k pull-up do" ends 1 'vk16sim:' $sim --ms 200 --series 10k "${three_wire[@]}" "$plain.elf"

found='--dio PB0 --clk PB1 --stb PB2$'
check "silent pins: the right ones are found" ends 1 "on other pins; try $found" $sim --ms 200 "$plain.elf"
for order in "PB0 PB2 PB1" "PB1 PB0 PB2" "PB1 PB2 PB0" "PB2 PB0 PB1" "PB2 PB1 PB0"; do
    read -r dio clk stb <<<"$order"
    check "swapped as $order: the right order is found" ends 1 "swapped; try $found" \
        $sim --ms 200 --dio "$dio" --clk "$clk" --stb "$stb" "$plain.elf"
done
check "two wires that are swapped" ends 1 'swapped; try --dio PB0 --clk PB1$' \
    $sim --ms 200 --chip vk1650 --dio PB1 --clk PB0 "$built/plain-atmega328p-TWO_WIRE.elf"
check "two wires where three were expected" ends 1 'try --chip vk1650 --dio PB0 --clk PB1$' \
    $sim --ms 200 "$built/plain-atmega328p-TWO_WIRE.elf"
check "our own library's pins are found, beside I²C traffic" ends 1 'try --dio PD2 --clk PD3 --stb PD4$' \
    $sim --ms 500 --dio 5 --clk 6 --stb 7 --rtc ds1307 $clock
no_advice() { ! "$@" 2>&1 | grep '; try --'; }
check "a hasty driver on the right pins gets no advice" no_advice \
    $sim --ms 200 "${three_wire[@]}" "$built/plain-atmega328p-HASTY.elf"
check "nor does a program that moves no pin" no_advice $sim --ms 50 "$built/crash-atmega328p-SILENT.elf"

tests_done
