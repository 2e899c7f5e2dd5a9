#!/usr/bin/env bash
# sigrok's own SPI and I²C decoders must read the same bytes from our VCD as the chip models did.
# shellcheck source=test/sim/common.sh
. test/sim/common.sh

printf 'wait 1 ms\npress 5\nwait 250 ms\n' >"$scratch/press.txt"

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

check "SPI, from a slow driver" agree spi_frames 'C0 00 00 00 00 BF 00 3F 00' "${three_wire[@]}" "$plain.elf"
check "I2C, from a slow driver" agree i2c_frames '4F 4D' "${two_wire[@]}" \
    "$built/plain-atmega328p-TWO_WIRE.elf"

# The library at full speed. A decoder samples on the very edge, so DIO gets a quick pull-up.
library=(--pullup 1k --cap 15p "$built/waveforms.elf")
echo 'send "vk1628\n"' | cat - "$scratch/press.txt" >"$scratch/next" && mv "$scratch/next" "$scratch/press.txt"
check "SPI, from the library" agree spi_frames '42 00 02 00 00 00' "${library[@]}"
sed -i s/vk1628/vk1650/ "$scratch/press.txt"
check "I2C, from the library" agree i2c_frames '4F 4D' --chip vk1650 "${library[@]}"

tests_done
