#!/usr/bin/env bash
# The README's sketch and the recipes, taken from their pages and run on an Uno.
# shellcheck source=test/sim/common.sh
. test/sim/common.sh

# builds PAGE HEADING [SED SCRIPT]: the first sketch under that heading.
builds() {
    local sketch=$scratch/Recipe/Recipe.ino
    mkdir -p "${sketch%/*}"
    awk -v heading="$2" '$0 == heading { found = 1; print "#include <VK16xx.h>" }
        inside && /^```/ { exit }
        inside
        found && /^```cpp/ { inside = 1 }' "$1" | sed "${3:-}" >"$sketch"
    test/arduino/build uno "${sketch%/*}" "$scratch/recipe.elf"
}

# plays PATTERN OPTIONS..., with the scenario on the standard input.
plays() {
    cat >"$scratch/steps"
    ends 0 "$1" $sim --scenario "$scratch/steps" --dio 2 --clk 3 "${@:2}" "$scratch/recipe.elf"
}
recipe() { builds extras/docs/recipes.md "## $1"; }
clean='No rule broken'
clock_module=(--chip tm1637 --wiring tm1637-clock --cap 10n)

counts_through_a_power_dip() {
    plays "$clean" "$@" <<'END'
expect "   1" within 1100 ms
power off
wait 100 ms
power on
expect "   1" within 500 ms
expect "   2" within 1 s
END
}
readme() { builds README.md '# VK16xx' && counts_through_a_power_dip --chip vk1628 --stb 4; }
check "the README's sketch survives a power dip" readme

readme_for_the_clock_module() {
    local line
    line=$(grep -oP '^// For a TM1637 clock module: \K.*' README.md) &&
        builds README.md '# VK16xx' "s/^VK16xx display.*/$line/" &&
        counts_through_a_power_dip "${clock_module[@]}"
}
check "and so it does on the TM1637 clock module" readme_for_the_clock_module

clock() {
    recipe "A clock" && plays "$clean" "${clock_module[@]}" <<'END'
expect " 0:00" within 300 ms
expect " 000" within 1 s
expect " 0:00" within 1100 ms
END
}
check "the clock's colon blinks" clock

countdown() {
    recipe "A countdown" && plays "$clean" "${clock_module[@]}" <<'END'
expect " 5:00" within 300 ms
expect " 4:59" within 1 s
END
}
check "the countdown counts down" countdown

thermometer() {
    recipe "A thermometer" && plays "$clean" --chip vk1628 --stb 4 <<'END'
set analog A0 0.712 V
expect "21°C" within 1 s
set analog A0 0.3 V
expect "----" within 1 s
END
}
check "the thermometer shows a TMP36's reading, or dashes" thermometer

two_values() {
    recipe "Two values" && plays "$clean" --chip tm1650 --wiring 1650-clock <<'END'
set analog A0 2.5 V
set analog A1 0.2 V
expect "46:03" within 1 s
END
}
check "two values stand around the colon" two_values

menu() {
    recipe "A menu" && plays "$clean" --chip tm1638 --stb 4 --wiring led-and-key <<'END'
expect "HEAt  21" within 300 ms
tap 2
expect "HEAt  22"
tap 0
tap 1
expect "FAn    2"
END
}
check "the menu picks and changes a setting" menu

# A key read wakes a 1650 until it is told to sleep again.
battery() {
    recipe "A battery device" && plays 'awake for .* or 0\.[0-9]+%' --chip vk1650 <<'END'
expect "   0" within 300 ms
tap 0
expect "   1"
scramble ram
expect "   1" within 500 ms for 4 s
expect dark within 2 s for 10 s ignoring 100 us
tap 0 for 300 ms
expect "   2" for 4 s
expect dark within 2 s
END
}
check "the battery device counts, repairs and sleeps, awake for under 1% of the time" battery

supply() {
    recipe "Switching the supply" && plays "$clean" --chip vk1628 --stb 4 <<'END'
expect brightness 1 within 300 ms
expect pin 5 high
expect pin 5 low within 3100 ms
expect pin 2 floating
expect pin 3 floating
expect pin 4 floating
END
}
check "the supply is cut with the pins floating" supply
tests_done
