#!/usr/bin/env bash
# What builds, what refuses to, and what gets linked.
# shellcheck source=test/check.sh
. test/check.sh
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
strict=(-std=gnu11 -Wall -Wextra -Wshadow -Wundef -Werror -Isrc -Os)

refused() { # MESSAGE FLAGS...
    local message=$1
    shift
    ! avr-gcc "${strict[@]}" "$@" -c src/vk16/bus_3wire.c -o "$work/o" 2>"$work/log" &&
        grep "#error.*$message" "$work/log"
}
check "no F_CPU stops the build" refused "needs the CPU clock" -mmcu=atmega328p
for hz in 999999 20000001; do
    check "$hz Hz stops the build" refused "1 to 20 MHz" -mmcu=atmega328p -DF_CPU=$hz
done
for mcu in atxmega128a1 attiny10 attiny26 at90s8515 attiny841 attiny1634; do
    check "the $mcu stops the build" refused "cannot drive this AVR" -mmcu=$mcu -DF_CPU=8000000
done

# toggles MCU: whether its buses write to PINx. The answers are those of the AVRs' datasheets.
toggles() {
    avr-gcc "${strict[@]}" -mmcu="$1" -DF_CPU=20000000 -S src/vk16/bus_3wire.c -o "$work/s" &&
        [ "$(grep -c '^st X, r18' "$work/s" | sed 's/^[1-9].*/yes/; s/^0/no/')" = "$2" ]
}
for mcu in atmega48 atmega168p atmega644p atmega1284p atmega1280 at90usb162 attiny13a attiny2313 attiny861; do
    check "the $mcu toggles through PINx" toggles $mcu yes
done
for mcu in atmega8 atmega16 atmega32 atmega64 atmega128 atmega162 atmega8515 atmega8535; do
    check "the $mcu does not toggle through PINx" toggles $mcu no
done

# The delays grow with the clock, and only the linker finds a branch that they put out of reach.
links_at_every_clock() {
    for mhz in {1..20}; do
        avr-gcc "${strict[@]}" -mmcu="$1" -DF_CPU="${mhz}000000" -nostartfiles "$work/buses.c" \
            -o "$work/elf" || return
    done
}
printf '#include "vk16/bus_%s.c"\n' lines 2wire 3wire | sed '$i #undef T' >"$work/buses.c"
for mcu in atmega8 atmega2560; do
    check "the buses link for the $mcu at every MHz" links_at_every_clock $mcu
done

# links PROGRAM WANTED UNWANTED: by names in a build that keeps them.
links() {
    avr-gcc "${strict[@]}" -mmcu=atmega328p -DF_CPU=16000000 -DWITH_"$1" -c extras/bench/features.c \
        -o "$work/main.o" && avr-gcc -mmcu=atmega328p -Wl,--gc-sections "$work/main.o" "$work"/lib/*.o \
        -o "$work/elf" && avr-nm "$work/elf" >"$work/names" &&
        grep -qE "$2" "$work/names" && ! grep -E "$3" "$work/names"
}
mkdir "$work/lib"
sources=("$PWD"/src/vk16/*.c)
(cd "$work/lib" && avr-gcc -std=gnu11 -Os -mmcu=atmega328p -DF_CPU=16000000 -ffunction-sections \
    -fdata-sections -c "${sources[@]}")
check "text on a VK1628 links no other bus, panel, keypad or effect" \
    links text vk16_font_7_ '2wire|panel|keypad|scroll|blink|fade|font_14'
check "raw segments link no font" links nothing vk16_3wire_frame_ font
check "a VK1650 links no three-wire bus" links two_wires vk16_2wire_frame_ 3wire
check "a 7-segment panel links no 14-segment font" links panel vk16_panel_draw_ font_14

keeps_no_state() { ! avr-nm "$work"/lib/*.o | grep -E ' [bBdDC] | U (malloc|.*printf|__.*sf.*)$'; }
check "the library has no variables, heap, printf or float of its own" keeps_no_state
tests_done
