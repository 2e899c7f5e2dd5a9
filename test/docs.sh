#!/usr/bin/env bash
# The manual: its code compiles, its links lead somewhere, and it names every public call.
# shellcheck source=test/check.sh
. test/check.sh
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
pages=(README.md extras/docs/*.md)
core=$ARDUINO_CORE
flags=(-mmcu=atmega328p -DF_CPU=16000000UL -Os -Wall -Wextra -Werror -Isrc -c -o "$work/o")

# Each block of C or C++ is a whole file, but for the #include.
awk -v work="$work" '
    /^```/ { file = "" }
    file { print > file }
    /^```(c|cpp)$/ {
        page = FILENAME; sub(/.*\//, "", page)
        file = work "/" page ":" FNR "." substr($0, 4)
        print "#include <VK16xx.h>" > file
    }' "${pages[@]}"
for file in "$work"/*.c; do
    check "${file##*/} compiles" avr-gcc -std=gnu11 "${flags[@]}" "$file"
done
for file in "$work"/*.cpp; do
    check "${file##*/} compiles" avr-g++ -std=gnu++11 -DARDUINO=10819 -I$core/cores/arduino \
        -I$core/variants/standard -I$core/libraries/Wire/src "${flags[@]}" "$file"
done

anchors() { grep '^#\+ ' "$1" | sed 's/^#* //; s/[^[:alnum:] _-]//g; s/ /-/g' | tr '[:upper:]' '[:lower:]'; }

links_lead_somewhere() {
    local link file status=0
    for link in $(grep -o '[^[]]([^)]*' "$1" | sed 's/^[^]]*](//'); do
        file=$(dirname "$1")/${link%%#*}
        [[ $link != \#* ]] || file=$1
        [ -e "$file" ] && { [[ $link != *#* ]] || anchors "$file" | grep -x -- "${link#*#}" >/dev/null; } ||
            { echo "no $link" && status=1; }
    done
    return $status
}
for page in "${pages[@]}"; do
    check "the links of $page lead somewhere" links_lead_somewhere "$page"
done

names_every_call() {
    local name status=0
    for name in $(awk '$2 == "KEYWORD2" { print $1 }' keywords.txt); do
        grep -qw "$name" "${pages[@]}" || { echo "$name is not in the manual" && status=1; }
    done
    return $status
}
check "the manual names every call" names_every_call

# The README rounds its headline figures to whole bytes and µs.
headlines_are_in_the_benchmarks() {
    local figure measured status=0
    measured=$(awk -F '|' '/^\|/ { printf "%.0f\n%.0f\n", $3, $5 }' extras/docs/benchmarks.md)
    for figure in $(sed -n '/^## Figures/,/^## Manual/p' README.md | grep -oE '[0-9,]+ (B|µs)' | tr -dc '0-9\n'); do
        grep -qx "$figure" <<<"$measured" || { echo "$figure is not in benchmarks.md" && status=1; }
    done
    [ -n "$figure" ] && return $status
}
check "the README's figures are those of the benchmarks" headlines_are_in_the_benchmarks
tests_done
