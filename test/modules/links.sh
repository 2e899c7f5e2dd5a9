#!/usr/bin/env bash
# A sketch links only the code for its own kind of module.
# shellcheck source=test/check.sh
. test/check.sh

# links FIRMWARE WANTED UNWANTED: patterns for the names of what it defines, less empty functions.
links() {
    local names
    names=$(avr-nm -S --defined-only "build/$1.elf" | awk 'NF == 4') && grep -qE "$2" <<<"$names" && ! grep -E "$3" <<<"$names"
}
tables='vk16_set_leds_|vk16_panel_put_|_X_outer'
check "the TM1637 clock links no table of LEDs, and nothing for matrices" \
    links bench/ModuleClock/firmware vk16_clock_put_ "$tables|pixel|bars"
check "nor does the 14-segment backpack, and no turning" \
    links bench/BackpackText/firmware vk16_straight_14_put_ "$tables|pixel|bars|vk16_turn"
check "a sketch with every module has those tables, and still no turning" \
    links modules/page "$tables" vk16_turn
tests_done
