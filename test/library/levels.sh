#!/usr/bin/env bash
# The layers above the buses read flash through inline assembly, so they too run at other optimisation levels.
# shellcheck source=test/check.sh
. test/check.sh
for image in build/images/whole[57]-*.elf; do
    for suite in text number panel keypad effects; do
        check "$suite on ${image##*/}" env WHOLE_IMAGE="$image" build/avr/$suite
    done
done
tests_done
