#!/usr/bin/env bash
# VK16xx_TM1637Display.h: its size, its warnings, and its test on the model of each Arduino core.
# shellcheck source=test/check.sh
. test/check.sh
clock=build/bench/CompatibleClock/firmware.elf

flash_of() { avr-size "$1" | awk 'NR == 2 { print $1 + $2 }'; }
check "a clock takes at most 1,900 B more than an empty sketch" \
    test $(($(flash_of $clock) - $(flash_of build/bench/Empty/firmware.elf))) -le 1900
check "and shows the time, with a colon that blinks" \
    build/vk16sim --quiet --chip tm1637 --wiring tm1637-clock $clock --scenario <(
        printf 'expect "%s" within %s\n' 00:00 '10 ms' 0000 '1.1 s' 00:00 '1.1 s')

compile() { # COMPILER FLAGS...
    "$1" -mmcu=atmega328p -DF_CPU=16000000L -DARDUINO=10819 -std=gnu++11 -Os -Wall -Wextra -Wshadow \
        -Werror -Isrc -I"$ARDUINO_CORE"/{cores/arduino,variants/standard} "${@:2}" \
        -S test/tm1637display/sketch.cpp -o /dev/null
}
for compiler in avr-g++ build/venv/avr-gcc-7/avr-g++; do
    check "$compiler has no warning" compile $compiler
done

refused_in_words() { compile avr-g++ -std=gnu++98 -w 2>&1 | grep -m 1 error | grep 'needs C++11'; }
check "without C++11 the class is refused in words" refused_in_words

cores=$(sed -n 's/^    {"\([a-z0-9]*\)", \..*/\1/p' test/portable/cores.c)
check "there are cores" test -n "$cores"
for core in $cores; do
    check "the class works on $core" env CORE="$core" build/host/tm1637display
done
tests_done
