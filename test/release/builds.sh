#!/usr/bin/env bash
# The release's examples and its avr-libc Makefile still build with today's library, unchanged.
# programs.txt holds them, each under a line with its name.
set -u -o pipefail
# shellcheck source=test/arduino/common.sh
source test/arduino/common.sh

awk -v temp="$temp" '
    /^==> .* <==$/ { file = temp "/" $2; system("mkdir -p \"$(dirname \"" file "\")\""); next }
    { print > file }' test/release/programs.txt

for example in "$temp"/examples/*; do
    check "the released ${example##*/} builds without a warning" \
        test/arduino/build uno "$example" "$temp/uno/${example##*/}.elf"
done
check "the released KeyCounter counts" counts "$temp/uno/KeyCounter.elf"

project=$temp/extras/avr-libc
make_project() { env -u MAKEFLAGS -u MAKELEVEL make --silent -C "$project" VK16XX="$root/src" "$@"; }
check "the released Makefile builds without a warning" silent make_project
check "its counter counts" counts "$project/build/counter-atmega328p-16000000.hex"
check "it builds for an ATtiny85" silent make_project MCU=attiny85 F_CPU=8000000
check "its counter counts there" counts "$project/build/counter-attiny85-8000000.hex" \
    --mcu attiny85 --mhz 8 --dio PB0 --clk PB1 --stb PB2
tests_done
