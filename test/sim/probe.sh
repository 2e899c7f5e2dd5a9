#!/usr/bin/env bash
# vk16sim learns a sketch's chips, pins and wiring from what was compiled, and finds its libraries.
# shellcheck source=test/sim/common.sh
. test/sim/common.sh

unset LIBRARIES SKETCHBOOK
scratch=$PWD/$scratch
export VK16SIM_BUILD=$scratch/run HOME=$scratch/home
sketch=$scratch/Sketch
mkdir "$sketch" "$HOME"
start_warm uno "$VK16SIM_BUILD/uno"
start_warm gemma "$VK16SIM_BUILD/arduino-avr-gemma"

# Takes the sketch on its input.
write_sketch() { { echo '#include <VK16xx.h>' && cat; } >"$sketch/Sketch.ino"; }

# passes PATTERN OPTION...: the scenario on the input passes, and the pattern is printed.
passes() {
    cat >"$scratch/scenario"
    ends 0 "$1" $sim --scenario "$scratch/scenario" "${@:2}" "$sketch"
}

echo 'namespace pins { constexpr int stb{7}; const uint8_t data[] = {9, 5}; }' >"$sketch/pins.h"
write_sketch <<'END'
#include "pins.h"
#ifdef ARDUINO_AVR_MEGA2560
#define CLK A8
#else
#define CLK (3 + 3)
#endif
VK16xx display(vk16_tm1628, 2 * 3, pins::data[1], CLK, pins::stb);
void setup() { display.begin(); display.show(123456L); }
void loop() {}
END
check "pins in a header, in brackets, in braces and under #ifdef" \
    passes 'chip tm1628 --dio PD5 --clk PD6 --stb PD7 --wiring straight --digits 6' <<<'expect "123456" within 9 ms'
cp "$VK16SIM_BUILD/uno/firmware.hex" "$scratch/first.hex"
check "an option that is typed comes before what was found" ends 1 'never talked' $sim --stb 8 --ms 9 "$sketch"
check "a build after a probe gives the same firmware" cmp "$scratch/first.hex" "$VK16SIM_BUILD/uno/firmware.hex"
check "that firmware has no probe in it" \
    test "$(avr-nm "$VK16SIM_BUILD"/uno/{firmware,probe}.elf | grep -c vk16_probe_mailbox)" = 1

write_sketch <<'END'
#include <Wire.h>
void setup() {
    static VK16xx board(vk16_tm1638, vk16_panel_led_and_key, 2, 3, 4);
    static VK16xx displays[] = {{vk16_vk1628, 4, 2, 3, 5}, {vk16_vk1650, vk16_panel_1650_colon_control, Wire}};
    board.begin();
    board.setIcon(2, true);
    board.show(87654321L);
    delay(1500);
    volatile int later = A0;
    displays[0] = VK16xx(vk16_vk1624, VK16xx::Anode{9}, 2, 3, later);
    for (VK16xx &display : displays) {
        display.begin();
        display.showTime(12, 34);
    }
}
void loop() {}
END
check "three displays, one described late in setup(), get their built-in wirings" \
    passes 'led-and-key --chip vk1624 .*--stb PC0 --wiring anode --digits 9 --chip vk1650 .*1650-clock-control' <<'END'
expect "87654321" within 9 ms
expect icon led3 on
chip 3
expect "12:34" within 2 s
END

write_sketch <<'END'
VK16_PANEL_14(words, VK16_DIGITS(VK16_GRID3, VK16_GRID1, VK16_GRID2),
    VK16_SEGMENTS(VK16_SEG14, VK16_SEG13, VK16_SEG12, VK16_SEG10, VK16_SEG9, VK16_SEG8, VK16_SEG7,
                  VK16_SEG6, VK16_SEG5, VK16_SEG4, VK16_SEG3, VK16_SEG2, VK16_SEG1),
    VK16_DOTS(VK16_LED(4, 1)), VK16_COLON(2, VK16_LED(4, 2), VK16_LED(4, 3)),
    VK16_ICONS(VK16_LED(4, 5), VK16_LED(4, 4)), VK16_KEYS(VK16_KEY(9, 2), VK16_KEY(3, 1)));
VK16xx display(vk16_vk1628, words, 2, 3, 4);
void setup() { display.begin(); display.show("W.X:K"); }
void loop() { display.setIcon(1, display.readKeys() == 2); delay(10); }
END
check "a panel of the sketch's own gives digits, dots, colons, icons and keys" passes display1.wiring <<'END'
expect "W.X:K" within 9 ms
expect icon icon1 off
press 1
expect led GRID4/SEG4 on within 50 ms
expect icon icon1 on
END

write_sketch <<'END'
#include <Wire.h>
VK16xx matrix(vk16_ht16k33, VK16xx::Matrix{8, 16}, Wire);
VK16xx words(vk16_ht16k33, vk16_panel_16k33_14_segment, Wire, 0x73);
VK16xx number(vk16_tm1640, 16, 4, 5);
VK16xx module(vk16_tm1637, vk16_panel_tm1637_clock, 2, 3);
void setup() {
    matrix.begin(), words.begin(), number.begin(), module.begin();
    matrix.setLed(7, 16, true), words.show("WX.YZ"), number.show(1640), module.showTime(16, 37);
}
void loop() {}
END
check "two 16K33s on Wire, one of them a matrix; a TM1640 and a TM1637" \
    passes 'PC4 --clk PC5 --i2c-address 0x70 --wiring dots .*0x73 --wiring 16k33-14-segment .*tm1637-clock' <<'END'
expect led GRID7/SEG16 on within 500 ms
chip 2
expect "WX.YZ" within 9 ms
chip 3
expect 1640 within 500 ms
chip 4
expect "16:37" within 9 ms
END

write_sketch <<'END'
#include <Wire.h>
VK16_BICOLOR_MATRIX(own, VK16_ROWS(VK16_SEG2, VK16_SEG1), VK16_COLUMNS(VK16_GRID9, VK16_GRID3, VK16_GRID1, VK16_GRID2));
VK16xx backpack(vk16_ht16k33, vk16_matrix_16k33_8x8, Wire), tile(vk16_tm1640, own, 2, 3);
void setup() {
    backpack.begin(), tile.begin();
    backpack.setPixel(0, 1), tile.setPixel(1, 0);
}
void loop() {}
END
check "a ready-made matrix, and one of the sketch's own in two colours" \
    passes '--wiring 16k33-8x8 .*display2.wiring' <<'END'
expect row 2 "#" within 500 ms
chip 2
expect row 1 ".G" within 500 ms
END

write_sketch <<'END'
VK16xx display(vk16_vk1628, 4, 2, 2, 4);
void setup() { display.begin(); }
void loop() {}
END
check "a sketch whose display never begins is told so" \
    ends 1 'no display began.*begin.. was not called, or it refused' $sim --ms 9 "$sketch"

# "make run" has its build folder here, where the library is already compiled.
prepare_make_run
mkdir "$scratch/Pins"
cat >"$scratch/Pins/Pins.ino" <<'END'
#include <VK16xx.h>
const uint8_t DIO_PIN = 7;
#define CLK_PIN A1
/* VK16xx old(vk16_vk1650, 4, 2, 3); */
VK16xx display = VK16xx(vk16_tm1638, VK16xx::Anode{6}, DIO_PIN, CLK_PIN, /* STB */ SDA);
void setup() { int unused; display.begin(); display.show(123456L); }
void loop() {}
END
check "with make run, the chip, wiring and pins come from the sketch" ends 0 '"123456"' "${run[@]}" SKETCH="$scratch/Pins"
check "only the sketch's own warning is shown" test \
    "$(extras/sim/build-sketch uno "$scratch/Pins" "$VK16SIM_BUILD/uno" 2>&1 | grep -c warning:)" = 1

check "a wiring file beside the sketch is used" ends 0 '"12:34"' "${run[@]}" SKETCH=examples/CustomPanel

# add_library FOLDER NAME TEXT
add_library() { mkdir -p "$1/$2" && echo "$3" >"$1/$2/$2.h"; }
add_library "$HOME/more libraries" Tens '#define TENS 40'
add_library "$HOME/Projects/libraries" Ones '#define ONES 2'
add_library "$HOME/Projects/libraries" VK16xx '#error an old copy in the sketchbook'
mkdir "$HOME/.arduino15"
echo "sketchbook.path=$HOME/Projects" >"$HOME/.arduino15/preferences.txt"
cat >"$HOME/Old.pde" <<'END'
#include <Ones.h>
#include <Tens.h>
#include <VK16xx.h>
#ifdef ARDUINO_AVR_GEMMA
VK16xx display(vk16_vk1650, 4, 0, 2);
#endif
void setup() { display.begin(); display.show(TENS + ONES); }
void loop() {}
END
check "a .pde on a Gemma, with libraries from the sketchbook and from ~ in LIBRARIES" \
    ends 0 '8000000 --chip vk1650 --dio PB0 --clk PB2' env 'LIBRARIES=~/more libraries' \
    $sim --board arduino:avr:gemma --expect '  42' --ms 20 "$HOME/Old.pde"

cat >"$HOME/Old.pde" <<'END'
#include <VK16xx.h>
const char table[5400] PROGMEM = {1};
void setup() { PORTB = pgm_read_byte(table + PINB); }
void loop() {}
END
on_gemma=(env "LIBRARIES=$HOME/more libraries" "$sim" --board arduino:avr:gemma "$HOME/Old.pde")
check "a sketch that is too big is told its size" ends 2 'Sketch uses .* Maximum is 5310' "${on_gemma[@]}"
echo 'int broken = absent;' >>"$HOME/Old.pde"
hides_the_other_copies() {
    ! "${on_gemma[@]}" 2>&1 | grep 'Not used' && grep 'Not used' "$VK16SIM_BUILD/arduino-avr-gemma/build.log"
}
check "a compile error comes without the builder's list of the copies of VK16xx" hides_the_other_copies

check "a missing folder of libraries is named" ends 2 'LIBRARIES: .*absent is not a folder' \
    env LIBRARIES=absent $sim "$sketch"

# The other run holds the lock until this one has said that it waits.
waits_its_turn() {
    mkdir -p "$VK16SIM_BUILD/due"
    timeout 60 python3 - "$VK16SIM_BUILD/due/lock" $sim --board due "$sketch" <<'END'
import fcntl, subprocess, sys
with open(sys.argv[1], "w") as lock:
    fcntl.lockf(lock, fcntl.LOCK_EX)
    run = subprocess.Popen(sys.argv[2:], stderr=subprocess.PIPE, text=True)
    assert "waiting up to 10 minutes" in run.stderr.readline() and run.poll() is None
assert "unknown board" in run.stderr.read()
END
}
check "a run waits for another that has its folder, says so, and then goes on" waits_its_turn
check "an unknown board is named" ends 2 'unknown board "due"' $sim --board due "$sketch"
tests_done
