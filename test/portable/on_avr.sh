#!/usr/bin/env bash
# The portable buses as AVR code in simavr, under their own tests and those of the whole library.
# shellcheck source=test/check.sh
. test/check.sh
export WHOLE_IMAGE=build/images/portable-atmega644p-16000000-Os.elf
check "the image has the portable buses" grep -q vk16_wait_for_dio_ $WHOLE_IMAGE
for suite in portable display effects; do
    check "$suite" build/avr/$suite
done
tests_done
