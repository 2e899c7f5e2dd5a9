#!/usr/bin/env bash
# Seeing everything: dots, LEDs that the wiring leaves out, keys, and still and moving pictures.
# shellcheck source=test/sim/common.sh
. test/sim/common.sh

# The firmware shows "  0.0": SEG1 to SEG6 on GRID3 and GRID4, and SEG8 on GRID3.
run=("$sim" "${three_wire[@]}" "$plain.elf" --ms 40)
wiring() { printf '%s\n' "$@" >"$scratch/w.txt"; }
steps() { printf '%s\n' 'wait 30 ms' "$@" >"$scratch/s.txt"; }
own=("${run[@]}" --wiring "$scratch/w.txt")
svg=$scratch/out.svg
has() { diff <(echo "$2") <(sed 's/ xmlns="[^"]*"//' "$svg" | xmllint --xpath "$1" -); }

check "--wiring dots draws a grid" ends 0 '^  GRID3  ●  ●  ●  ●  ●  ●  ·  ●  ·' "${run[@]}" --wiring dots
check "and counts the dots" ends 0 '13 of 91 dots  brightness 3' "${run[@]}" --wiring dots
check "--dots keeps the digits" ends 0 '^  GRID4  ●' "${run[@]}" --dots --expect '  0.0'
check "a lit LED that is not named is said" ends 0 '"  0."  brightness 3  and 6 unnamed LEDs .see --dots' "${run[@]}" --digits 3
check "and listed at the end" ends 0 '^Note: .* 6 lit LEDs: GRID4/SEG1 .* GRID4/SEG6; --dots' "${run[@]}" --digits 3
check "nothing is said if all are named" test "$("${run[@]}" | grep -c -- --dots)" = 0

wiring 'rows SEG8 SEG7 SEG1' 'columns GRID2 GRID3' 'columns GRID4'
steps 'expect row 1 ".#"' 'expect row 2 ""' 'expect row 3 "?##"' 'expect row 3 ".#"'
check "a matrix of one's own" ends 1 's.txt:5: expected ".#" in row 3.* it shows ".##"' "${own[@]}" --scenario "$scratch/s.txt"
steps 'expect row 1 "##."' 'expect row 3 ".#."'
check "upside down" ends 0 'No rule' "${own[@]}" --upside-down --scenario "$scratch/s.txt"
check "a row needs a grid" ends 2 'no rows of dots' "${run[@]}" --scenario "$scratch/s.txt"
"${own[@]}" --quiet --svg "$svg"
check "its picture has 9 dots, 3 of them lit" has 'concat(count(//circle), count(//circle[@fill-opacity]))' 93

wiring 'row GRID3/SEG1+GRID1/SEG1 GRID1/SEG2+GRID3/SEG2 GRID3/SEG3+GRID4/SEG3 GRID1/SEG4+GRID2/SEG4'
steps 'expect row 1 "RGY."' 'expect row 1 "R"'
check "dots of two colours" ends 1 's.txt:3: expected "R" in row 1.* it shows "RGY."' "${own[@]}" --scenario "$scratch/s.txt"
check "are drawn as letters" ends 0 '^ *R  G  Y  ·' "${own[@]}" --svg "$svg"
check "and painted in four colours" has 'count(//circle[not(@fill = preceding::circle/@fill)])' 4

wiring 'segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7 SEG8' 'digits GRID3 GRID4' 'icon a GRID4/SEG8'
check "a pin that is named twice gets a warning" ends 0 \
    'warning: .*w.txt:3: GRID4/SEG8 is named twice, here and on line 2' "${own[@]}" --quiet

wiring 'icon "<a>&😀]]>" GRID3/SEG8' 'keys K2/KS1 K1/KS1 K1/KS2'
steps 'press 1'
"${own[@]}" --quiet --scenario "$scratch/s.txt" --svg "$svg"
check "an icon's name stays text" has 'string(//text[1])' '<a>&😀]]>'
check "the wiring's keys are drawn" has 'count(//rect[@x])' 3
check "the one that is down stands out" has '//rect[@x][1]/@fill = //rect[@x][3]/@fill and //rect[@x][1]/@fill != //rect[@x][2]/@fill' true

# The key is down from 30 to 80 ms. The last digit then goes from 0 to 1, and so loses four segments.
steps 'tap 0 for 50 ms' 'wait 270 ms'
"${run[@]}" --quiet --scenario "$scratch/s.txt" --animated-svg "$svg"
check "an animation lasts as long as the run" has 'count(//animate[@dur != "0.500000s"])' 0
check "only the key that was used is drawn, going down and up in time" has \
    'concat(count(//rect[@x]), " ", //rect/animate/@keyTimes)' '1 0;0.06000;0.16000'
check "13 LEDs come on" has 'count(//g//animate)' 13
check "four go dark again, and are so without animation" has 'count(//g/*[animate][@fill = //polygon[1]/@fill])' 4
steps 'repeat 1100' 'press 9' 'wait 10 us' 'release 9' 'wait 10 us' end
check "an animation that is too long is cut, with a warning" ends 0 'warning: .*limit of 2000 changes' \
    "${run[@]}" --quiet --scenario "$scratch/s.txt" --animated-svg "$svg"
check "and can still be read" has 'count(//rect/animate)' 1

tests_done
