#!/usr/bin/env bash
# sigrok's own SPI and I²C decoders must read the same bytes from our VCD as the chip models did.
# shellcheck source=test/sim/common.sh
. test/sim/common.sh

# Holds key 5, after telling the firmware which chip it has.
write_scenario() {
    printf 'send "%s\\n"\nwait 1 ms\npress 5\nwait 150 ms\n' "$1" >"$scratch/press.txt"
}

decode() {
    sigrok-cli -I vcd:compress=2000 -i "$scratch/out.vcd" -P "$1" -A "$2"
}

spi_frames() {
    decode spi:clk=CLK:mosi=DIO:cs=STB:cpol=1:cpha=1:bitorder=lsb-first spi=mosi-transfer |
        sed -n 's/^spi-1: \([0-9A-F]\)/\1/p'
}

i2c_frames() {
    decode i2c:scl=CLK:sda=DAT:address_format=unshifted \
        i2c=address-read:address-write:data-read:data-write |
        awk '/Address/ { first = $NF } /Data/ { print first, $NF }'
}

# agree DECODER FRAME ARGUMENTS...: the two lists of frames are the same, and have that one in them.
agree() {
    $sim --quiet --scenario "$scratch/press.txt" --vcd "$scratch/out.vcd" \
        --trace "$scratch/trace.txt" "${@:3}" || return
    sed -E 's/.* ms  (([0-9A-F]{2} |-> )+).*/\1/; s/-> //; s/ $//' "$scratch/trace.txt" >"$scratch/ours.txt"
    "$1" >"$scratch/theirs.txt"
    diff "$scratch/ours.txt" "$scratch/theirs.txt" && grep -x "$2" "$scratch/theirs.txt"
}

write_scenario any
check "SPI, from a slow driver" agree spi_frames 'C0 00 00 00 00 BF 00 3F 00' "${three_wire[@]}" "$plain.elf"
check "I2C, from a slow driver" agree i2c_frames '4F 4D' "${two_wire[@]}" \
    "$built/plain-atmega328p-TWO_WIRE.elf"

library="$built/waveforms.elf"
write_scenario vk1628
check "SPI, from the library" agree spi_frames '42 00 02 00 00 00' "${three_wire[@]}" "$library"
write_scenario vk1650
check "I2C, from the library" agree i2c_frames '4F 4D' "${two_wire[@]}" "$library"

tests_done
