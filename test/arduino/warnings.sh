#!/usr/bin/env bash
# The class headers and the examples under strict warnings, with Debian's compiler and Arduino's.
set -u -o pipefail
# shellcheck source=test/arduino/common.sh
source test/arduino/common.sh

core=$ARDUINO_CORE

# compile COMPILER MCU VARIANT FILES...
# The core cannot be an -isystem folder: avr-g++ takes the headers in one for C.
compile() {
    local compiler=$1 mcu=$2 variant=$3 file
    shift 3
    for file; do
        "$compiler" -mmcu="$mcu" -DF_CPU=16000000L -DARDUINO=10819 -std=gnu++11 -Os \
            -fno-exceptions -fno-threadsafe-statics -Wall -Wextra -Wshadow -Werror -Isrc \
            -I$core/cores/arduino -I$core/libraries/Wire/src -I"$core/variants/$variant" \
            -Itest/modules/libraries/Adafruit_GFX -x c++ -S "$file" -o "$temp/out.s" || return
    done
}

for compiler in avr-g++ build/venv/avr-gcc-7/avr-g++; do
    check "$compiler: every method, through the class tests" \
        compile $compiler atmega328p standard test/arduino/class/*.cpp
    check "$compiler: the examples" \
        compile $compiler atmega328p standard examples/*/*.ino examples/*/*.cpp
    check "$compiler: on a Mega" compile $compiler atmega2560 mega test/arduino/class/pins.cpp
    check "$compiler: on a Gemma" compile $compiler attiny85 gemma examples/KeyCounter/*.ino
done
tests_done
