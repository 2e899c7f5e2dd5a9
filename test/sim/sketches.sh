#!/usr/bin/env bash
# "make run" on real sketches: the builder, Wire, and Serial over a UART and over USB.
# shellcheck source=test/sim/common.sh
. test/sim/common.sh

mkdir "$scratch/My Sketches"
sketch="$scratch/My Sketches/OverWire.ino"
cp test/sim/firmware/wire.cpp "$sketch"
cat >"$scratch/wire.txt" <<'END'
expect serial "ready\n" within 50 ms
send "1"
expect "1111" within 50 ms
press GR2/KS2
expect serial "4D" within 100 ms
unplug
send "0"
expect serial "no answer" within 50 ms
END

# A build folder of its own keeps this clear of any other "make run".
cp $sim "$scratch/"
run=(env -u MAKEFLAGS make BUILD="$scratch" -o "$scratch/vk16sim" -o tools run)
notices_on_a_terminal() {
    script -qec "extras/sim/build-sketch uno '$sketch' $scratch/run/uno" /dev/null </dev/null |
        grep -c 'Compiling the Arduino core'
}
check "the first build says why it is slow" test "$(notices_on_a_terminal)" = 1
check "the second does not" test "$(notices_on_a_terminal)" = 0
for pins in "uno A4 A5" "leonardo 2 3"; do
    read -r board dio clk <<<"$pins"
    check "Wire and Serial on the $board" ends 0 'No rule broken' "${run[@]}" SKETCH="$sketch" \
        BOARD="$board" ARGS="--chip vk1650 --dio $dio --clk $clk --scenario $scratch/wire.txt"
done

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
check "the chip, wiring and pins come from the sketch" ends 0 '"123456"' "${run[@]}" SKETCH="$scratch/Pins"
check "only the sketch's own warning is shown" test \
    "$(extras/sim/build-sketch uno "$scratch/Pins" "$scratch/run/uno" 2>&1 | grep -c warning:)" = 1

check "a wiring file beside the sketch is used" ends 0 '"12:34"' "${run[@]}" SKETCH=examples/CustomPanel

echo 'void setup() { absent(); } void loop() {}' >"$scratch/Broken.ino"
check "a compile error is shown" ends 2 'Broken.ino:1:.*absent' "${run[@]}" SKETCH="$scratch/Broken.ino"
check "a missing sketch is named" ends 2 'Absent: no such' "${run[@]}" SKETCH="$scratch/Absent"
check "no sketch gets the usage" ends 2 'usage: make run' "${run[@]}" SKETCH=

tests_done
