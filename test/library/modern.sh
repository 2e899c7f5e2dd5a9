#!/usr/bin/env bash
# The suites that go through every chip, again on a modern AVR.
# shellcheck source=test/check.sh
. test/check.sh
for suite in display repair modules i2c; do
    check "$suite on an ATmega4809" env WHOLE_IMAGE=build/images/modern7-atmega4809-16000000-Os.elf build/avr/$suite
done
tests_done
