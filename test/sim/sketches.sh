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

prepare_make_run
start_warm leonardo "$scratch/run/leonardo"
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

# The build folder of another board is inside it too, and must not be taken for a part of the sketch.
download=$scratch/Clock-main
mkdir -p "$download/src/parts" "$download/src/build"
echo '#include "src/parts/hour.h"
void setup() { Serial.begin(115200); Serial.println(hour() + minute()); }' >"$download/Clock.ino"
echo 'int minute() { return 41; } void loop() {}' >"$download/More.ino"
echo 'int hour();' >"$download/src/parts/hour.h"
echo 'int hour() { return 900; }' >"$download/src/parts/hour.cpp"
echo '#error' | tee "$download/src/build/last-settings" >"$download/src/build/old.cpp"
check "a download named Clock-main is built with its subfolders" ends 0 'serial: 941' "${run[@]}" \
    SKETCH="$download" ARGS="--unplugged --ms 20"

echo 'void setup() { absent(); } void loop() {}' >"$scratch/Broken.ino"
check "a compile error is shown" ends 2 'Broken.ino:1:.*absent' "${run[@]}" SKETCH="$scratch/Broken.ino"
check "a missing sketch is named" ends 2 'Absent: no such' "${run[@]}" SKETCH="$scratch/Absent"
check "no sketch gets the usage" ends 2 'usage: make run' "${run[@]}" SKETCH=

tests_done
