#!/usr/bin/env bash
# The portable buses as AVR code in simavr, under their own tests and those of the whole library.
# shellcheck source=test/check.sh
. test/check.sh
export WHOLE_IMAGE=build/images/portable-atmega644p-16000000-Os.elf
check "the image has the portable buses" grep -q vk16_wait_for_dio_ $WHOLE_IMAGE
for suite in portable display effects; do
    check "$suite" build/avr/$suite
done
check "a sketch runs on the official core's pin calls, with pins by number and by port" \
    build/vk16sim --quiet --scenario test/portable/lgt8f.scenario --pullup none \
    --chip vk1628 --dio PD2 --clk PD3 --stb PD4 --chip vk1650 --dio PB0 --clk PC1 build/portable/lgt8f.elf
tests_done
