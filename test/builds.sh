#!/usr/bin/env bash
# What builds, what refuses to, and what gets linked.
# shellcheck source=test/check.sh
. test/check.sh
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
strict=(-std=gnu11 -Wall -Wextra -Wshadow -Wundef -Werror -Isrc -Os)

gcc_7=${GCC_7:-build/venv/avr-gcc-7/avr-gcc}

# refused MESSAGE FLAGS...: that is the first error for a program that includes the public header.
refused() {
    local message=$1
    shift
    ! $gcc_7 "${strict[@]}" "$@" -fsyntax-only -x c - <<<'#include <VK16xx.h>' 2>"$work/log" &&
        grep -m 1 error "$work/log" | grep "#error.*$message"
}
check "no F_CPU stops the build" refused "needs the CPU clock" -mmcu=atmega328p
for hz in 127999 20000001; do
    check "$hz Hz stops a classic AVR's build" refused "128 kHz to 20 MHz" -mmcu=atmega328p -DF_CPU=$hz
done
for hz in 127999 32000001; do
    check "$hz Hz stops an AVRxt's build" refused "128 kHz to 32 MHz" -mmcu=avr128da28 -DF_CPU=$hz
done

# has_no_counted_bus FLAGS...: the file is refused, or else it compiles to nothing.
has_no_counted_bus() {
    if $gcc_7 "${strict[@]}" -DF_CPU=16000000 "$@" -c src/vk16/bus_3wire.c -o "$work/o" 2>"$work/log"; then
        ! avr-nm "$work/o" | grep vk16_
    else
        grep -m 1 error "$work/log" | grep "#error.*cannot drive this AVR"
    fi
}
for mcu in atxmega128a1 atxmega32e5 attiny10 attiny26 at90s8515; do
    check "the $mcu gets no cycle-counted bus" has_no_counted_bus -mmcu=$mcu
done
mkdir "$work/lgt8f" && touch "$work/lgt8f/lgtx8p.h"
check "nor does an LGT8F, known by its board" has_no_counted_bus -mmcu=atmega328p -DARDUINO_AVR_LARDU_328E
check "nor one that is known by its core's header" has_no_counted_bus -mmcu=atmega328p -I"$work/lgt8f"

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
links_at_every_clock() { # MCU MOST_MHZ
    for mhz in $(seq 8 "$2"); do
        $gcc_7 "${strict[@]}" -mmcu="$1" -DF_CPU="${mhz}000000" -nostartfiles "$work/buses.c" \
            -o "$work/elf" || return
    done
}
for bus in $(grep -l '^#include "port/avr_bus.h"' src/vk16/bus_*.c); do
    echo "#include \"${bus#src/}\""
    sed -n 's/^#define \([A-Za-z_0-9]*\).*/#undef \1/p' "$bus"
done >"$work/buses.c"
for mcu in atmega8:20 atmega2560:20 atmega328p:20 attiny1634:20 avr128da28:32; do
    check "the buses link for the ${mcu%:*} at every MHz from 8 up" links_at_every_clock "${mcu%:*}" "${mcu#*:}"
done

# The tests compile these files for one clock, and link them for all: see extras/compile.mk.
preprocessed_at() {
    avr-gcc -std=gnu11 -mmcu=atmega328p -DF_CPU="$1" -E -P $(ls src/vk16/*.c | grep -v '/bus_\|/display_control')
}
check "above the buses, only display_control.c depends on the clock" \
    cmp <(preprocessed_at 128000 || echo failed) <(preprocessed_at 20000000)

# links PROGRAM WANTED UNWANTED: by names in a build that keeps them.
links() {
    avr-gcc "${strict[@]}" -mmcu=atmega644p -DF_CPU=16000000 -DWITH_"$1" -c extras/bench/features.c \
        -o "$work/main.o" && avr-gcc -mmcu=atmega644p -Wl,--gc-sections "$work/main.o" "${library[@]}" \
        -o "$work/elf" && avr-nm "$work/elf" >"$work/names" &&
        grep -qE "$2" "$work/names" && ! grep -E "$3" "$work/names"
}
library=(src/vk16/*.c)
library=("${library[@]/#src\/vk16/build/lib/whole-atmega644p-16000000-Os}")
library=("${library[@]/%.c/.o}")
check "text on a VK1628 links no other bus, panel, keypad or effect" \
    links text vk16_font_7_ '2wire|panel|keypad|scroll|blink|fade|font_14'
check "raw segments link no font" links nothing vk16_3wire_frame_ font
check "a VK1650 links no three-wire bus" links two_wires vk16_2wire_frame_ 3wire
check "a 7-segment panel links no 14-segment font" links panel vk16_panel_put_ font_14

keeps_no_state() {
    avr-nm "${library[@]}" >"$work/names" && ! grep -E ' [bBdDC] | U (malloc|.*printf|__.*sf.*)$' "$work/names"
}
check "the library has no variables, heap, printf or float of its own" keeps_no_state
tests_done
