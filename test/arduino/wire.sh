#!/usr/bin/env bash
# Sketches whose displays share Arduino's Wire with a clock chip.
# shellcheck source=test/sim/common.sh
. test/sim/common.sh

plays() { # SKETCH ARGUMENTS..., with the scenario on the standard input
    cat >"$scratch/steps"
    ends 0 'No rule broken' $sim --rtc ds3231 --set 'rtc 9:41' --scenario "$scratch/steps" \
        "${@:2}" "build/arduino/uno/$1.elf"
}

shared_bus() {
    plays shared_bus --chip ht16k33 --dio A4 --clk A5 --wiring 16k33-14-segment "$@" \
        --chip vk16k33 --i2c-address 0x72 --wiring 16k33-7-segment \
        --chip tm1640 --dio 2 --clk 3 --wiring dots <<'END'
expect "W.MK" within 300 ms
expect serial "OK\r\nbad argument" within 100 ms
wait 300 ms
tap 20 for 300 ms
expect "   1" within 100 ms
wait 100 ms
tap 0 for 30 ms
expect "   2" within 100 ms for 300 ms
power off
power on
expect "   2" within 300 ms
wait 100 ms
press 5
expect "   3" within 100 ms
wait 10 ms
release 5
power off
power on
expect "   3" within 300 ms for 100 ms
chip 2
expect " 9:41"
expect brightness 2
chip 3
expect led GRID1/SEG8 on
expect led GRID2/SEG8 on
expect led GRID1/SEG1 off
END
}
check "two 16K33s share Wire with a clock chip, and a held key counts once" shared_bus
check "so it does if the chip reports it only once" shared_bus --variant key-read-once

a_1650() {
    plays wire_1650 --chip tm1650 --dio A4 --clk A5 --variant slow <<'END'
expect serial "SDA and SCL belong to Wire\r\nOK" within 500 ms
expect "1000" within 100 ms
press 3
expect "1008" within 100 ms
short A4
expect serial "a line is held low" within 100 ms
unshort A4
release 3
expect "1000" within 400 ms
END
}
check "a 1650 on SDA and SCL gets a word about Wire, and then works through it" a_1650

busy_bus() { plays busy_bus --chip ht16k33 --dio A4 --clk A5; }
check "a show from an interrupt handler says that the bus is busy, and the next call sends it" busy_bus <<'END'
expect "   0" within 100 ms
set pin 2 low
wait 10 ms
send "h"
expect serial "h busy" within 10 ms
expect "   0"
send "s"
expect serial "s ok" within 10 ms
expect "   1"
END
check "so does one while the sketch keeps the bus, whose read is not harmed" busy_bus <<'END'
expect "   0" within 100 ms
send "k"
expect serial "k busy\r\n41" within 10 ms
send "s"
expect "   1" within 10 ms
END
check "Wire waits for a stretched clock as before, or for as long as the sketch says" busy_bus <<'END'
expect "   0" within 100 ms
short A5
send "c"
wait 300 ms
unshort A5
expect serial "answers in 300 ms" within 10 ms
send "ts"
wait 10 ms
short A5
send "c"
expect serial "gives up in 0 ms" within 10 ms
END

links_no_wire() { ! avr-nm -C build/arduino/uno/TM1637Clock.elf | grep -iE 'twi|TwoWire|[23]wire_(frame|write)|16k33|1640'; }
check "a TM1637 sketch links neither Wire nor another chip's bus" links_no_wire
links_no_bus() { ! avr-nm -C build/arduino/uno/wire_1650.elf | grep -E '3wire|1637|16k33'; }
check "nor does a 1650 on Wire link another chip's" links_no_bus

tests_done
