#!/usr/bin/env bash
# The examples on the simulator's pages run as they are written, and the pages name what --help lists.
# shellcheck source=test/sim/common.sh
. test/sim/common.sh

counter=build/arduino/uno/KeyCounter.elf

# block PAGE N: saves the page's nth block of code as $block.
block=$scratch/block
block() { awk -v n="$2" '/^```/ { fences++; next } fences == 2 * n - 1' "extras/docs/$1" >"$block"; }

block scenarios.md 1
check "the scenario of scenarios.md passes" ends 0 '"   3"' $sim --scenario "$block" $counter
block simulator-circuit.md 1
check "so does that of simulator-circuit.md" ends 0 '" 0.00"' $sim --rtc ds3231 --scenario "$block" \
    build/arduino/uno/RtcClock.elf

block wiring.md 1
check "the digits of wiring.md" ends 0 '"  0"' $sim --wiring "$block" --ms 20 $counter
block wiring.md 2
check "its matrix" ends 0 'of 64 dots' $sim --chip tm1638 --wiring "$block" --ms 20 \
    build/arduino/uno/Thermostat.elf
block wiring.md 3
check "its bar" ends 0 'of 3 dots' $sim --wiring "$block" --ms 20 $counter

# names_all PAGE NAME...
names_all() {
    local name
    for name in "${@:2}"; do
        grep -qF "\`$name\`" "extras/docs/$1" || echo "$name is missing"
    done | diff /dev/null - && [ $# -gt 1 ]
}
mapfile -t wirings < <($sim --help | sed -n '/--wiring NAME/,/--digits/{/--/!p}' | xargs -n 1)
mapfile -t variants < <($sim --help | sed -n '/--variant/,/^$/p' | sed 's/.*: //; s/ or //; s/with commas.*//' |
    tr , ' ' | xargs -n 1)
check "wiring.md has every built-in wiring" names_all wiring.md "${wirings[@]}"
check "simulator-rules.md has every variant" names_all simulator-rules.md "${variants[@]}"

tests_done
