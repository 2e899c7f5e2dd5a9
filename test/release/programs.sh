# shellcheck shell=bash
# What builds.sh and record share: the boards, and how a released program is built for one.

# From the tightest to the roomiest: name, flash for the sketch, RAM, MCU, clock, variant.
boards="gemma 5310 512 attiny85 8000000 gemma
atmega8 7168 1024 atmega8 16000000 standard
leonardo 28672 2560 atmega32u4 16000000 leonardo
uno 32256 2048 atmega328p 16000000 standard
mega 253952 8192 atmega2560 16000000 mega"
ram_for_stack=128

# unpack VERSION FOLDER: gives each program of that release a folder. programs.txt has its examples
# and its manual's code, each file under a line with its name. sketches/ has what a user might write.
unpack() {
    local sketch name
    awk -v top="$2" '
        /^==> .* <==$/ { file = top "/" $2; system("mkdir -p \"$(dirname \"" file "\")\""); next }
        { print > file }' "test/release/$1/programs.txt"
    for sketch in "test/release/$1"/sketches/*.cpp; do
        name=$(basename "$sketch" .cpp)
        mkdir -p "$2/sketches/$name"
        cp "$sketch" "$2/sketches/$name/$name.ino"
    done
}

# fits LIBRARY OBJECTS PROGRAM BOARD: builds PROGRAM-BOARD.elf, and fails if it is too large.
fits() {
    local flash ram mcu hz variant copy=$3-$4
    read -r _ flash ram mcu hz variant < <(grep "^$4 " <<<"$boards")
    cp -R "$3" "$copy"
    # A Gemma has three pins and no Serial, so its user changes those lines.
    [ "$4" != gemma ] ||
        sed -i -e 's/, 2, 3, 4)/, 0, 1, 2)/;t' -e 's/, 2, 3);/, 0, 1);/' -e '/^ *Serial\./d' "$copy"/*
    env -u MAKEFLAGS -u MAKELEVEL make --silent --no-builtin-rules -f test/release/firmware.mk \
        LIBRARY="$1" OUT="$2/$4" PROGRAM="$copy" FIRMWARE="$copy.elf" \
        BOARD="$4" MCU="$mcu" HZ="$hz" VARIANT="$variant" || return
    avr-size "$copy.elf" | awk -v flash="$flash" -v ram=$((ram - ram_for_stack)) 'NR == 2 {
        printf "flash %d of %d, RAM %d of %d\n", $1 + $2, flash, $2 + $3, ram
        exit $1 + $2 > flash || $2 + $3 > ram }'
}
