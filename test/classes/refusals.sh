#!/usr/bin/env bash
# The rest of the table of argument types: a float where only an integer makes sense must not
# compile, and the first error must say what to do.
# shellcheck source=test/check.sh
. test/check.sh

is_refused() { # CALL COMPILER...
    "${@:2}" -std=gnu++11 -S -o /dev/null -w -DARDUINO=10819 -Isrc -x c++ - 2>&1 <<END |
#include <VK16xx.h>
struct Reading { operator float() const; } reading;
void draw(VK16xx &display) { display.$1; }
END
        grep -m 1 error | tee /dev/stderr | grep -q 'for a float use show'
}

for call in 'showFixed(2.5F, 1)' 'showFixed(reading, 1, "C")' 'showPadded(2.5, 1)' \
    'showHex(2.5)' 'showDuration(reading)'; do
    check "$call on the host" is_refused "$call" "${CXX:-c++}" -Itest/portable/core
    check "$call on an AVR" is_refused "$call" avr-g++ -mmcu=atmega2560 -DF_CPU=16000000 -Itest/cores/teensy
done
tests_done
