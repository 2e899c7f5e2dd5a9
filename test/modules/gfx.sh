#!/usr/bin/env bash
# The adapter for Adafruit GFX and its example, on the stand-in in test/modules/libraries.
# shellcheck source=test/check.sh
. test/check.sh
scenario=build/modules/gfx.scenario
on_wire=(--chip ht16k33 --dio A4 --clk A5)

# plays STEP...: in test/modules/gfx.cpp.
plays() {
    printf '%s\n' 'expect serial "ready" within 500 ms' "$@" >$scenario
    build/vk16sim --quiet "${on_wire[@]}" --wiring 16k33-16x8 --chip ht16k33 --i2c-address 0x71 \
        --wiring 16k33-bicolor --chip tm1637 --dio 2 --clk 3 --scenario $scenario build/modules/gfx.elf
}

# turned ROTATION ROW...: all eight rows.
turned() {
    local steps=("send \"$1w\"" "wait 30 ms") row
    for row in 1 2 3 4 5 6 7 8; do
        shift
        steps+=("expect row $row \"$1\"")
    done
    plays "${steps[@]}"
}
right=...............#
check "pixels are drawn, and those outside are not" turned 0 '##' '' '' '' '' '' '' ''
check "a rotation of 1 is a quarter turn clockwise" turned 1 $right $right '' '' '' '' '' ''
check "a rotation of 2" turned 2 '' '' '' '' '' '' '' '..............##'
check "a rotation of 3" turned 3 '' '' '' '' '' '' '#' '#'
check "drawing waits for writeDisplay" \
    plays 'send "0"' 'expect row 1 "" for 50 ms' 'send "w"' 'expect row 1 "##" within 9 ms'
check "which also repairs the chip" \
    plays 'send "0w"' 'wait 30 ms' scramble 'wait 300 ms' 'send "w"' 'expect row 1 "##" within 9 ms'
check "the canvas follows the matrix's orientation" \
    plays 'send "ow"' 'wait 50 ms' 'expect row 1 "################"' 'expect row 8 "################"'
check "two colours" plays 'send "c"' 'expect serial "3" within 30 ms' 'chip 2' 'expect row 1 "RGG.YYYY"'
check "digits are refused" plays 'send "d"' 'expect serial "refused" within 9 ms' 'chip 3' 'expect ""'

# Of the codes of "Hello", those of e and o have bit 0 set, and all have bit 6.
scrolls() {
    printf '%s\n' 'expect row 7 ".......#" within 500 ms' 'expect row 7 "......#" within 120 ms' \
        'expect row 7 ".#.....#" within 600 ms' 'expect row 1 ".......#"' 'wait 3 s' \
        'expect row 7 "" for 200 ms' 'expect row 7 ".......#" within 900 ms' >$scenario
    build/vk16sim --quiet "${on_wire[@]}" --wiring 16k33-8x8 --scenario $scenario build/arduino/uno/MatrixText.elf
}
check "the example scrolls its text from the right, and starts again" scrolls
tests_done
