#!/usr/bin/env bash
# The library on CPUs that get the portable buses: what compiles, and what it needs from a program.
# shellcheck source=test/check.sh
. test/check.sh
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
strict=(-Wall -Wextra -Wshadow -Wundef -Werror -Os -Isrc)
cortex=(arm-none-eabi-gcc -mcpu=cortex-m0plus -mthumb -Wcast-align "${strict[@]}")

# joined NAME COMPILER... SOURCE...: compiles them into one object, and lists what that leaves
# undefined, apart from the compiler's own helpers and the C library's string functions.
joined() {
    local object=$work/$1.o
    shift
    "$@" -std=gnu11 -nostdlib -r -o "$object" &&
        nm -u "$object" | awk '$2 !~ /^(__|mem|str)/ { printf "%s ", $2 }'
}
needs() { test "$(joined "${@:2}")" = "$1"; }

five="vk16_delay_us vk16_gpio_input vk16_gpio_output vk16_gpio_read vk16_gpio_write "
check "on a Cortex-M0+ it needs the five functions and no more" needs "$five" cortex "${cortex[@]}" src/vk16/*.c
check "it has no variable of its own there" test -z "$(nm "$work/cortex.o" | grep -i ' [bd] ')"
check "the classes and the Arduino glue compile there" \
    "${cortex[@]}" -std=gnu++11 -DARDUINO=10819 -Itest/portable/core -fsyntax-only \
    src/vk16/arduino/gpio.cpp test/portable/sketch.cpp
check "on an XMEGA it needs the same five, and no F_CPU" needs "$five" xmega avr-gcc -mmcu=atxmega32a4u "${strict[@]}" src/vk16/*.c

sed -n '/^```c pico$/,/^```$/ { /^```/!p }' extras/docs/boards.md >"$work/manual.c"
check "the manual's program has under 30 lines" test "$(wc -l <"$work/manual.c")" -lt 30
check "and needs only its SDK" needs "busy_wait_us_32 gpio_get gpio_put gpio_set_dir gpio_set_function gpio_set_pulls " \
    manual "${cortex[@]}" -Itest/portable "$work/manual.c" "$work/cortex.o"

# On this stand-in for an ESP8266, a byte in flash is right only if pgm_read_byte reads it.
reads_flash_by_the_core() {
    cat >"$work/pgmspace.h" <<'END'
extern const char flash_text[2];
#define pgm_read_byte(p) read_flash((const char *)(p))
#define pgm_read_word(p) (*(const uint16_t *)(p))
static inline uint8_t read_flash(const char *p) { return p == flash_text ? '8' : (uint8_t)*p; }
END
    cat >"$work/flash.c" <<'END'
#include <VK16xx.h>
#include <Arduino.h>
const char flash_text[2] = "1";
void pinMode(uint8_t pin, PinMode mode) { (void)pin, (void)mode; }
void digitalWrite(uint8_t pin, PinStatus level) { (void)pin, (void)level; }
PinStatus digitalRead(uint8_t pin) { return pin ? HIGH : LOW; }
void delayMicroseconds(unsigned us) { (void)us; }
int main(void) {
    static vk16_t d;
    vk16_begin(&d, &vk16_vk1624, 4, 1, 2, 3);
    return vk16_print_P(&d, flash_text) != VK16_OK || vk16_get_segments(&d, 0) != 0x7F;
}
END
    cc "${strict[@]}" -O0 -DARDUINO -DESP8266 -DNUM_DIGITAL_PINS=17 -I"$work" -Itest/portable/core \
        -x c src/vk16/arduino/gpio.cpp src/vk16/*.c "$work/flash.c" -o "$work/flash" && "$work/flash"
}
check "an ESP8266's flash is read through its core" reads_flash_by_the_core

# wire_gives STATUS FLAGS...: what the class makes of a frame, on the Wire that the flags describe.
wire_gives() {
    c++ "${strict[@]}" -DSTATUS="$1" "${@:2}" -DARDUINO=10819 -Itest/portable/core \
        test/arduino/wire/stand_in.cpp -o "$work/wire" && "$work/wire"
}
esp32=(-DARDUINO_ARCH_ESP32 '-DxPortInIsrContext()=0')
check "Wire's result 2 is a missing chip" wire_gives VK16_NO_CHIP -DRESULT=2
check "so is 1, as on Zephyr and in TinyWireM" wire_gives VK16_NO_CHIP -DRESULT=1
check "4 is a fault on the bus" wire_gives VK16_BUS_STUCK -DRESULT=4
check "but on a Pico it is a missing chip" wire_gives VK16_NO_CHIP -DRESULT=4 -DARDUINO_ARCH_RP2040
check "and on an ESP32" wire_gives VK16_NO_CHIP -DRESULT=4 "${esp32[@]}"
check "whose timeout is a fault on the bus" wire_gives VK16_BUS_STUCK -DRESULT=5 "${esp32[@]}"
check "and whose interrupt handlers leave Wire alone" \
    wire_gives VK16_BUS_BUSY -DRESULT=0 -DARDUINO_ARCH_ESP32 '-DxPortInIsrContext()=1'
check "a read may give its count, and needs no available()" wire_gives VK16_OK -DREAD -DRESULT=1
check "a read that gives 0 has failed" wire_gives VK16_NO_CHIP -DREAD -DRESULT=0 -DAVAILABLE=0
check "unless its bytes have come" wire_gives VK16_OK -DREAD -DRESULT=0 -DAVAILABLE=1
tiny_wire=(-DREAD -DUSIDR -DBUS=USI_TWI -DAVAILABLE=1)
check "TinyWireM's read gives 0 for success" wire_gives VK16_OK -DRESULT=0 "${tiny_wire[@]}"
check "and its error 1 is not taken for one byte" wire_gives VK16_NO_CHIP -DRESULT=1 "${tiny_wire[@]}"

asks_for_the_handler() {
    "${cortex[@]}" -std=gnu++11 -DARDUINO=10819 -Itest/portable/core -DSTATUS=0 -DRESULT=0 "$@" \
        -S test/arduino/wire/stand_in.cpp -o "$work/wire.s" || return 2
    grep -q ipsr "$work/wire.s"
}
for core in MBED ZEPHYR RENESAS; do
    check "on $core Wire is kept from interrupt handlers" asks_for_the_handler -DARDUINO_ARCH_$core
done
never_asks() {
    asks_for_the_handler "$@"
    test $? -eq 1
}
check "a Zero's Wire polls, and is not" never_asks -DARDUINO_ARCH_SAMD

# has_pins FLAGS EXPECTED [NUMBER...]: which of some numbers the Arduino glue takes for pins, on a core that
# describes its pins with those macros.
has_pins() {
    local numbers=${*:3}
    : "${numbers:=0 13 14 16 22 34 200 255 256 0xFFFF}"
    cat >"$work/pins.c" <<'END'
#include <VK16xx.h>
#include <stdio.h>
int main(void) {
    const vk16_pin_t numbers[] = {NUMBERS};
    for (unsigned i = 0; i < sizeof numbers / sizeof *numbers; i++)
        if (vk16_arduino_has_pin_(numbers[i]))
            printf("%u ", numbers[i]);
}
END
    # shellcheck disable=SC2086
    cc "${strict[@]}" $1 -DNUMBERS="${numbers// /,}" -DARDUINO -Itest/portable/core -ffunction-sections -Wl,--gc-sections \
        -x c src/vk16/arduino/gpio.cpp "$work/pins.c" -o "$work/pins" && test "$("$work/pins")" = "$2 "
}
check "a core with a table of pins is never read past it" has_pins -DPINS_COUNT=14 "0 13"
check "an ESP32's input-only pins are refused" has_pins '-DdigitalPinCanOutput(p)=(p<34&&p!=22)' "0 13 14 16"
check "a Nano ESP32's numbers are translated first" has_pins \
    '-DdigitalPinCanOutput(p)=(p!=22) -DBOARD_HAS_PIN_REMAP -DdigitalPinToGPIONumber(p)=(p<25?p+6:-1)' "0 13 14 22"
check "an STM32's analog pins count" has_pins '-DdigitalPinIsValid(p)=(p<14||p>=0xC0) -DNUM_DIGITAL_PINS=14' "0 13 200"
check "an ESP8266 has 17 pins" has_pins '-DESP8266 -DNUM_DIGITAL_PINS=17' "0 13 14 16"
flash_pins=(5 6 9 11 12)
check "its flash's pins are refused" has_pins '-DESP8266 -DNUM_DIGITAL_PINS=17' "5 12" "${flash_pins[@]}"
check "but for those that an ESP8285 leaves free" has_pins \
    '-DESP8266 -DNUM_DIGITAL_PINS=17 -DisFlashInterfacePin(p)=(p==6||p==11)' "5 9 12" "${flash_pins[@]}"
check "so are the first ESP32's" has_pins \
    '-DdigitalPinCanOutput(p)=1 -DCONFIG_IDF_TARGET_ESP32' "5 12" "${flash_pins[@]}"
check "a later ESP32 has them free" has_pins '-DdigitalPinCanOutput(p)=1' "5 6 9 11 12" "${flash_pins[@]}"
check "an unknown core gets the benefit of the doubt" has_pins '' "0 13 14 16 22 34 200"
tests_done
