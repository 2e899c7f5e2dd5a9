#!/usr/bin/env bash
# Runs what tests.mk built under the stand-in cores, and builds what must be refused.
# shellcheck source=test/check.sh
. test/check.sh
# shellcheck source=extras/sim/arduino.sh
. extras/sim/arduino.sh
out=build/cores
gcc_7=${GCC_7:-build/venv/avr-gcc-7/avr-gcc}

run() { # FIRMWARE MHZ DIO CLK STB OPTIONS...
    build/vk16sim --quiet --mhz "$2" --dio "$3" --clk "$4" --stb "$5" "${@:6}" "$out/$1.elf"
}

# With no resistor on the lines, keys can be read only if the chip's own kind of pull-up is on.
while read -r core mhz dio clk stb; do
    check "the class runs on $core" \
        run "$core-class" "$mhz" "$dio" "$clk" "$stb" --pullup none --scenario test/cores/class.scenario
done <<'END'
attinycore    16.5 PB1 PB2 PB3
damellis      16.5 PB1 PB2 PB3
digispark     16.5 PB1 PB2 PB3
digispark_pro 16.5 PB1 PB2 PB3
tinymodern    20   PB2 PB0 PA3
teensy        16   PB0 PC6 PF7
megaavr       16   PB2 PF5 PA2
dxcore        24   PA0 PC1 PD7
END

needs_no_tables() { # CORE MHZ DIO CLK STB
    run "$1-constant_pins" "${@:2}" --ms 300 --expect 1234 && ! avr-nm "$out/$1-constant_pins.elf" | grep _PGM
}
check "constant pins need no tables on attinycore" needs_no_tables attinycore 16.5 PB1 PB2 PB3
check "constant pins need no tables on teensy" needs_no_tables teensy 16 PB0 PC6 PF7

on_attiny85() { # FIRMWARE SCENARIO
    run "$1" 16.5 PB1 PB2 PB3 --scenario "test/cores/$2.scenario"
}
check "printf in a loop is steady" on_attiny85 with_printf-printf steady
check "println takes a time and its format" on_attiny85 with_time-time steady
check "the classes run on a core without millis" on_attiny85 without_millis-own_clock own_clock

check "the C calls, a panel and glyphs run in a sketch without C++11" \
    run digispark-c_calls 16.5 PB1 PB2 PB3 --ms 300 --expect "12  "
check "the C calls run on microcore" \
    run microcore-c_calls 9.6 PB1 PB2 PB3 --scenario <(echo 'expect brightness 7 within 300 ms')

check "the adapter for Adafruit GFX compiles without millis" \
    "$gcc_7" -mmcu=attiny85 -fsyntax-only -DARDUINO=10819 -DF_CPU=8000000 -Isrc -Itest/cores/without_millis \
    -Itest/modules/libraries/Adafruit_GFX -x c++ src/VK16xx_GFX.h
check "printf draws no warning from a newer compiler, as on a Teensy 4 or an ESP8266" \
    c++ -Wall -Wextra -Werror -fsyntax-only -DARDUINO=10819 -DPRINT_HAS_PRINTF -Isrc -Itest/portable/core \
    test/portable/sketch.cpp

compiles_beside_a_second_wire() {
    printf '%s\n' '#include <Wire.h>' '#include <VK16xx.h>' 'VK16xx display(vk16_ht16k33, 4, Wire);' |
        "$gcc_7" -mmcu=atmega328p -DTWCR1 -Os -Werror -fsyntax-only -DARDUINO=10819 -DF_CPU=16000000 -Isrc \
            -I"$ARDUINO_CORE"/{cores/arduino,variants/standard,libraries/Wire/src} -x c++ -
}
check "a sketch on Wire compiles for a chip with two I²C units" compiles_beside_a_second_wire

first_error_says() { # WORDS FLAGS...
    "$gcc_7" -fsyntax-only -w -DARDUINO=10819 -DF_CPU=8000000 -Isrc "${@:2}" 2>&1 |
        grep -m 1 'error' | tee /dev/stderr | grep -q "$1"
}
sketch=test/cores/constant_pins.cpp
check "without C++11 the class is refused in words" \
    first_error_says "class needs C++11" -mmcu=attiny85 -std=gnu++98 -Itest/cores/digispark $sketch
check "on an ATtiny13 the class is refused in words" \
    first_error_says "class does not fit" -mmcu=attiny13 -Itest/cores/microcore $sketch
check "on a core without pin tables the class is refused in words" \
    first_error_says "pin numbers into ports" -mmcu=attiny85 -Itest/cores/microcore $sketch
for source in src/vk16/bus_3wire.c extras/avr-libc/counter.c; do
    check "$source is refused in words as C90" first_error_says "needs C99" -mmcu=attiny85 -std=gnu90 $source
done

within_reach() { # MCU MHZ
    local filler_end
    filler_end=$(avr-nm -nS "$out/far-$1.elf" | awk '/ filler_/ { end = "0x" $1 " + 0x" $2 } END { print end }')
    ((filler_end > 0x10000)) && run "far-$1" "$2" PA1 PA2 PA3 --scenario test/cores/far.scenario
}
check "tables are within reach beside 90,000 bytes of others on an ATmega2560" within_reach atmega2560 16
check "tables are within reach beside 90,000 bytes of others on an AVR128DA28" within_reach avr128da28 24

tests_done
