#!/usr/bin/env bash
# Each release's programs still build with today's library, unchanged, for the boards that they fitted.
# boards.txt lists those. A program is built for the tightest of them and for an Uno.
#
#   ALL_BOARDS=yes test/release/builds.sh    builds each for all of its boards
#   test/release/builds.sh WORD              builds only the programs with that word in their name
set -u -o pipefail
# shellcheck source=test/arduino/common.sh
source test/arduino/common.sh
# shellcheck source=test/release/programs.sh
source test/release/programs.sh
word=${1:-}

chosen_boards() {
    [ -z "${ALL_BOARDS:-}" ] || { echo "$@" && return; }
    printf '%s\n' "$@" | awk 'NR == 1 || $0 == "uno"'
}

# runs_as_released FIRMWARE BOARD SCENARIO
runs_as_released() {
    local mcu hz pins=(--dio 2 --clk 3 --stb 4)
    read -r _ _ _ mcu hz _ < <(grep "^$2 " <<<"$boards")
    [ "$2" != gemma ] || pins=(--dio PB0 --clk PB1 --stb PB2)
    simulate "$1" --mcu "$mcu" --mhz $((hz / 1000000)) --chip vk1628 "${pins[@]}" --scenario "$3"
}

declare -A built # much of the manual is the same in two releases
try_program() {
    local version=$1 program=$2 folder=$temp/$1/$2 scenario=test/release/$1/$2.scenario board text
    [ "$program" != examples/KeyCounter ] || scenario=test/arduino/counter.scenario
    text=$(cat "$folder"/* | cksum)
    for board in $(chosen_boards "${@:3}"); do
        [ -z "${built[$text $board]:-}" ] || continue
        built[$text $board]=yes
        check "$program of $version fits a $board" fits . build/release/today "$folder" "$board"
        [ ! -f "$scenario" ] ||
            check "$program of $version runs on a $board" \
                runs_as_released "$folder-$board.elf" "$board" "$scenario"
    done
}

try_makefile() {
    local project=$temp/$1/extras/avr-libc
    local make=(env -u MAKEFLAGS -u MAKELEVEL make --silent -C "$project" VK16XX="$root/src")
    check "the Makefile of $1 builds without a warning" silent "${make[@]}"
    check "its counter counts" counts "$project/build/counter-atmega328p-16000000.hex"
    check "it builds for an ATtiny85" silent "${make[@]}" MCU=attiny85 F_CPU=8000000
    check "its counter counts there" counts "$project/build/counter-attiny85-8000000.hex" \
        --mcu attiny85 --mhz 8 --dio PB0 --clk PB1 --stb PB2
}

for list in test/release/*/boards.txt; do
    version=$(basename "${list%/*}")
    unpack "$version" "$temp/$version"
    while read -r -a row <&3; do
        [[ $version/${row[0]} != *$word* ]] || try_program "$version" "${row[@]}"
    done 3<"$list"
    [[ $version/Makefile != *$word* ]] || try_makefile "$version"
done
tests_done
