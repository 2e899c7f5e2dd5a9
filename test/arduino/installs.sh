#!/usr/bin/env bash
# The ZIP, unpacked outside the checkout as the Arduino IDE does it, and the avr-libc example in it.
set -u -o pipefail
# shellcheck source=test/arduino/common.sh
source test/arduino/common.sh

# A sketchbook's path often has a space in it.
libraries="$temp/My Sketches/libraries"
archive=$temp/VK16xx-$(property version).zip

install_zip() { mkdir -p "$libraries" && unzip -q "$archive" -d "$libraries"; }
has_one_folder() { [ "$(ls -A "$libraries")" = VK16xx ]; }
has_the_library() {
    local part
    for part in src examples library.properties library.json keywords.txt LICENSE README.md; do
        diff -r "$part" "$libraries/VK16xx/$part" || return
    done
}
has_no_tests() { ! unzip -Z1 "$archive" | grep -E '/(test|build|\.[^/]*)(/|$)'; }
build_example() {
    LIBRARIES=$libraries silent extras/sim/build-sketch uno "$libraries/VK16xx/examples/$1" "$temp/out"
}

# Arduino links libraries in the order of the sketch's includes.
build_with_later_library() {
    mkdir "$libraries/Gauge" "$temp/Later"
    echo 'void showGauge(class VK16xx &display);' >"$libraries/Gauge/Gauge.h"
    printf '%s\n' '#include <VK16xx.h>' 'void showGauge(VK16xx &display) { display.showHex(0x1234, 4); }' \
        >"$libraries/Gauge/Gauge.cpp"
    printf '%s\n' '#include <VK16xx.h>' '#include <Gauge.h>' 'VK16xx display(vk16_vk1628, 4, 2, 3, 4);' \
        'void setup() { display.begin(), showGauge(display); }' 'void loop() {}' >"$temp/Later/Later.ino"
    LIBRARIES=$libraries silent extras/sim/build-sketch uno "$temp/Later" "$temp/out" &&
        simulate "$temp/out/firmware.hex" --expect 1234
}

check "dist writes the ZIP" extras/dist "$temp"
check "the ZIP unpacks" install_zip
check "it has one folder at its top" has_one_folder
check "it has the library, its examples and its manifests" has_the_library
check "it has no tests, built files or hidden files" has_no_tests
check "arduino-builder builds an example from it" build_example KeyCounter
check "that example counts" counts "$temp/out/firmware.hex"
check "a library that is included after ours can call ours" build_with_later_library

example=$libraries/VK16xx/extras/avr-libc
make_example() { env -u MAKEFLAGS -u MAKELEVEL make --silent -C "$example" "$@"; }

# This avrdude only notes its arguments.
flashes() {
    mkdir "$temp/bin"
    printf '#!/bin/sh\necho "$@"\n' >"$temp/bin/avrdude"
    chmod +x "$temp/bin/avrdude"
    PATH=$temp/bin:$PATH make_example flash MCU=attiny85 F_CPU=8000000 PROGRAMMER=usbtiny |
        grep -Fx -- '-p attiny85 -c usbtiny -U flash:w:build/counter-attiny85-8000000.hex:i'
}
cleans() { make_example clean && [ ! -e "$example/build" ]; }

check "the avr-libc example builds without a warning" silent make_example
check "it counts on an ATmega328P" counts "$example/build/counter-atmega328p-16000000.hex"
check "make flash builds for another MCU and clock, and calls avrdude" flashes
check "it counts on an ATtiny85" counts "$example/build/counter-attiny85-8000000.hex" \
    --mcu attiny85 --mhz 8 --dio PB0 --clk PB1 --stb PB2
check "make clean removes what was built" cleans
tests_done
