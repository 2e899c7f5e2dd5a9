#!/usr/bin/env bash
# A program that reads no keys links no key code, and none links another family's commands.
# The library is linked from an archive, as PlatformIO does, and no name is inlined away.
# shellcheck source=test/check.sh
. test/check.sh
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

for source in src/vk16/*.c; do
    name=${source##*/}
    avr-ar rc "$work/library.a" "build/lib/whole-atmega644p-16000000-Os/${name%.c}.o"
done
avr-ranlib "$work/library.a"

# names BEGIN CALLS: prints what a program defines.
names() {
    avr-gcc -std=gnu11 -Os -mmcu=atmega644p -DF_CPU=16000000 -Isrc -Wl,--gc-sections -x c - -x none \
        "$work/library.a" -o "$work/elf" <<END && avr-nm --defined-only "$work/elf"
#include <VK16xx.h>
#define TWO_PINS   VK16_PIN(D, 2), VK16_PIN(D, 3), VK16_NO_PIN
#define THREE_PINS VK16_PIN(D, 2), VK16_PIN(D, 3), VK16_PIN(D, 4)
#define ON_I2C     transfer, 0, 0x70
vk16_t d;
uint32_t keys;
vk16_transfer_t *volatile transfer;
int main(void) {
    $1;
    vk16_print_int(&d, 1), vk16_flush_fixed(&d), vk16_update(&d, 0), vk16_set_brightness(&d, 1);
    vk16_sleep(&d), vk16_wake(&d), vk16_end(&d);
    $2;
}
END
}

# links BEGIN CALLS WANTED UNWANTED
links() { names "$1" "$2" >"$work/names" && grep -qE "$3" "$work/names" && ! grep -E "$4" "$work/names"; }

# A three-wire chip answers nothing but a key read, so its begin needs that one.
key_code='vk16_(read_keys|panel_read|1637_read_|1650_read|1650_key|16k33_read|16k33_key|keypad)'
while IFS=: read -r title begin own others decoder; do
    check "$title without keys links no key code" links "$begin" "" "$own" "$key_code"
    check "$title links no other family" \
        links "$begin" "vk16_read_keys(&d, &keys)" "$decoder" "vk16_($others)"
done <<'END'
an LED&KEY:vk16_begin_panel(&d, &vk16_tm1638, &vk16_panel_led_and_key, THREE_PINS):3wire_send:1637|1640|1650|2wire|16k33:renumbered
a TM1637:vk16_begin_panel(&d, &vk16_tm1637, &vk16_panel_tm1637_clock, TWO_PINS):1637_send:3wire|1640|1650|2wire|16k33:1637_read_
a TM1640:vk16_begin(&d, &vk16_tm1640, 16, TWO_PINS):1640_send:3wire|1637|1650|2wire|16k33:read_no_keys
a VK1650:vk16_begin(&d, &vk16_vk1650, 4, TWO_PINS):1650_send:3wire|1637|1640|16k33:1650_read
a TM1650 on I²C:vk16_begin_i2c(&d, &vk16_tm1650, 4, ON_I2C):1650_send:3wire|1637|1640|16k33:1650_read
a 16K33:vk16_begin_i2c(&d, &vk16_ht16k33, 4, ON_I2C):16k33_send:3wire|1637|1640|1650|2wire:16k33_read
END

# A function that is empty has no size, and does not count.
sketch_lacks() {
    avr-nm -CS --defined-only "build/bench/$1/firmware.elf" | grep -E '^[0-9a-f]{8} [0-9a-f]{8} ' >"$work/names" &&
        ! grep -E "$2" "$work/names"
}
check "a sketch on Wire that reads no keys links none of Wire's reading" \
    sketch_lacks BackpackText 'requestFrom|twi_readFrom|receive\(|16k33_(read|key)'
check "nor, with a 16K33, the commands of a 1650" \
    sketch_lacks BackpackText ' 0000(00[1-9a-f].|0[1-9a-f]..) . (vk16_1650|write_on_i2c)' # under 16 bytes is a stub
check "a clock as a VK16xxLite links no text layout, and no routine for 32-bit figures" \
    sketch_lacks ModuleClockLite 'look_alikes|lay_out|vtable|decimal_places'
tests_done
