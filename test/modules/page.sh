#!/usr/bin/env bash
# Each constructor line of extras/docs/modules.md shows a sample on the simulator's own wiring of
# that module, and the page's picture is what the simulator draws of it.
#
#   page.sh sketch    prints a sketch with all the lines. It runs the one whose number is sent to it
#   page.sh draw      draws the pictures again
#   page.sh           checks
set -u -o pipefail
# shellcheck source=test/check.sh
. test/check.sh
page=extras/docs/modules.md
pictures=extras/docs/images/modules
work=build/modules
mode=${1:-check}
count=0

line_for() { sed -n "/^<!-- wiring: $1 -->/,/^VK16xx /s/^VK16xx /&/p" $page; }

# run NAME LINE SIMULATOR_OPTIONS...
run() {
    local chip=${2#*vk16_} picture=$pictures/$1.svg
    local circuit=(--chip "${chip%%,*}")
    [[ $2 != *Wire* ]] || circuit+=(--dio A4 --clk A5 --i2c-address "$(grep -o '0x7.' <<<"$2" || echo 0x70)")
    build/vk16sim --quiet "${circuit[@]}" "${@:3}" --scenario $work/scenario --svg $work/picture.svg \
        $work/page.elf || return
    grep -qF "(${picture#extras/docs/})" $page || return 0
    if [ "$mode" = draw ]; then cp $work/picture.svg "$picture"; else cmp $work/picture.svg "$picture"; fi
}

# module NAME CODE EXPECTATION...: $wiring is the simulator's name for the module, if that is another.
module() {
    local line
    line=$(line_for "$1")
    count=$((count + 1))
    if [ "$mode" = sketch ]; then
        printf 'void module%d() {\n    %s\n    display.begin();\n    %s;\n}\n' $count "$line" "$2"
        return
    fi
    printf '%s\n' "wait 5 ms" "send \"$count\\n\"" "expect serial \"shown\" within 500 ms" >$work/scenario
    printf 'expect %s\n' "${@:3}" >>$work/scenario
    check "$1" run "$1" "$line" --wiring "${wiring:-$1}"
}

text() { module "$1" "display.show(\"$2\")" "\"$2\""; }
battery() { module "$1" "display.showLevel(3, $2)" "icon bar1 on" "icon bar3 on" "icon bar4 off"; }
an_f=('row 1 ""' 'row 2 ".#####"' 'row 3 ".#"' 'row 4 ".####"' 'row 5 ".#"' 'row 6 ".#"' 'row 7 ".#"')

[ "$mode" != sketch ] || cat <<'END'
#include <VK16xx.h>
#include <Wire.h>
const uint8_t f[8] = {0, 0x7C, 0x40, 0x78, 0x40, 0x40, 0x40, 0};
const uint8_t wide[16] PROGMEM = {0, 0, 0x7C, 0, 0x40, 0, 0x78, 0, 0x40, 0, 0x40, 0, 0x40, 0, 0, 1};
const uint8_t colored[16] = {0, 0x7C, 0x40, 0x78, 0, 0, 0, 0, 0, 0, 0, 0x78, 0x40, 0x40, 0x40, 0};
END

text tm1637-clock 12:34
wiring=straight text tm1637-dots 12.34
text tm1637-6-digits 1234.56
battery tm1651-battery 7
battery tm1651-battery-reversed 7
battery tm1651-battery-5 5
text gotek-ledc68 123
text led-and-key 1234.5678
wiring=led-and-key text lkm1638 1234.5678
text qyf-tm1638 1234.5678
text qyf-tm1638-v1 1234.5678
wiring=straight text 1650-dots 12.34
text 1650-clock 12:34
text 1650-clock-2-dots 12:34
text 1650-clock-control 12:34
text dvd-tm1628 123:45:67
text 16k33-7-segment 12:3.4
text 16k33-7-segment-large 12:34
text 16k33-14-segment TEXT.
text qwiic-alphanumeric TE:X.T
text grove-alphanumeric-2 O.K.
text grove-alphanumeric-4 TE:XT
module 16k33-8x8 'display.setPixels(f)' "${an_f[@]}"
module 16k33-16x8 'display.setPicture_P(wide)' "${an_f[@]}" 'row 8 "...............#"'
module 16k33-16x8-mini 'display.setPixels_P(wide)' "${an_f[@]}" 'row 8 "...............#"'
module 16k33-bicolor 'display.setPicture(colored)' 'row 2 ".RRRRR"' 'row 4 ".YYYY"' 'row 7 ".G"'
module 16k33-bar-24 'display.showLevel(10, 24), display.setPixelColor(23, 0, VK16_RED)' \
    'row 1 "GGGGGGGGGG.............R"'
module wemos-shield 'display.setPixels(f)' "${an_f[@]}"

if [ "$mode" = sketch ]; then
    echo "void (*const modules[])() = {$(seq -s , -f 'module%g' $count)};"
    echo 'void setup() { Serial.begin(115200), modules[Serial.parseInt() - 1](), Serial.println("shown"); }'
    echo 'void loop() {}'
    exit
fi
check "every line of the page is tried" [ "$(grep -c '^<!-- wiring: ' $page)" = $count ]
is_on_the_page() { grep -F "wiring: $1 -->" $page; }
for name in $(build/vk16sim --wiring '?' $work/page.elf 2>&1 | tr -d ',\n' | sed 's/.* dots//'); do
    check "the simulator's $name is on the page" is_on_the_page "$name"
done
tests_done
