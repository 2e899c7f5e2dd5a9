#!/usr/bin/env bash
# No file includes or calls one from a layer above its own, and neither includes nor calls form a circle.
set -u -o pipefail
# shellcheck source=test/check.sh
. test/check.sh
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Each layer from the top down, as a pattern for the paths of its files.
simulator_layers=(^cli/ ^live/ ^scenario/ ^sketch/ ^report/ ^run/
    '^mcu/[^/]*$' ^mcu/short_cuts/ ^mcu/xt/ ^mcu/classic/ ^mcu/core/ ^board/ ^chips/ ^circuit/ ^files/)

# In the library a file's name starts with its layer. Below them all is what every layer may include:
# the public headers, and those that describe the display object, a chip, the compiler and the CPU.
library_layers=(^arduino/ '(^|/)catalog_' '(^|/)(effect|keypad)_' '(^|/)print_' '(^|/)layout[_.]'
    '(^|/)wiring[_.]|^(panel|matrix)[.]h$' '(^|/)display_[a-z0-9_]*[.]c$' '(^|/)protocol[_.]' '(^|/)bus[_.]|^port/.*_bus'
    '^[a-z0-9_]*[.]h$|^internal/(core|chip|compiler|optional|display_start|display_i2c)[.]h$|^port/')

# includes FOLDER: a line "FILE INCLUDED" for each #include "..." in it, with paths from the folder.
# A name is looked for beside the file first, as the compiler does.
includes() (
    cd "$1" || exit
    grep -rE --include='*.[ch]' --include='*.cpp' --exclude-dir=demo --exclude-dir=probe '^ *# *include *"' . |
        sed -E 's|^\./([^:]*):[^"]*"([^"]*)".*|\1 \2|' | while read -r file name; do
        [[ $file == */* && -f ${file%/*}/$name ]] && name=${file%/*}/$name
        echo "$file $name"
    done | sed -E -e ':again' -e 's|([ /])[^ /.]+/\.\./|\1|' -e 't again'
)

# calls FOLDER: a line "FILE CALLED" for each function or table that one object takes from another.
# The folder may still hold objects of sources that are gone, so only those of $sources count.
calls() (
    objects=$(cd "$sources" && find . -name '*.c' ! -path './demo/*' ! -path './probe/*' | sed 's|^[.]/||; s/c$/o/')
    cd "$1" || exit
    # shellcheck disable=SC2086
    ${nm:-nm} -A -P -g -- $objects | sed 's/[.]o:/.c/' | awk '
        $3 == "U" { used[$1 " " $2] = 1; next }
        { home[$2] = $1 }
        END { for (pair in used) { split(pair, part); if (part[2] in home) print part[1], home[part[2]] } }'
)

# goes_down includes|calls FOLDER LAYER...
goes_down() {
    "$1" "$2" | awk -v verb="$1" -v list="${*:3}" '
        function layer_of(path, i) {
            for (i = 1; i <= count; i++)
                if (path ~ layers[i])
                    return i
        }
        BEGIN { count = split(list, layers) }
        !layer_of($1) { print $1 " is in no layer"; failed = 1; next }
        !layer_of($2) { print $1 " " verb " " $2 ", which is in no layer"; failed = 1; next }
        layer_of($2) < layer_of($1) { print $1 " " verb " " $2 ", from a layer above"; failed = 1 }
        END { exit failed || !NR }'
}

# has_no_circle includes|calls FOLDER [SED_SCRIPT]. A source and the header of the same name count as
# one. The script deletes the lines that are not to count.
has_no_circle() { "$1" "$2" | sed -E -e "${3:-}" -e 's/\.(c|h|cpp)( |$)/\2/g' | tsort | grep -c .; }

sources=extras/sim
check "the simulator's folders include only from below" goes_down includes extras/sim "${simulator_layers[@]}"
check "the simulator's folders call only downwards" goes_down calls build/sim "${simulator_layers[@]}"
# chips/family.h is the table of functions through which a chip calls its family, so it names the
# chip's type. That is no call back up.
check "the simulator's includes form no circle" has_no_circle includes extras/sim '/^chips.family.h /d'
check "the simulator's calls form no circle" has_no_circle calls build/sim
check "the simulator includes nothing from the library" \
    test -z "$(grep -rlE --include='*.[ch]' --exclude-dir=demo --exclude-dir=probe '# *include *.(VK16xx|vk16/)' extras/sim)"

# Public headers hide a call upwards from the check of includes, so the objects are checked too.
sources=src/vk16 nm=avr-nm library_objects=build/lib/whole-atmega644p-16000000-Os
check "the library's files include only from below" goes_down includes src/vk16 "${library_layers[@]}"
check "the library's files call only downwards" goes_down calls $library_objects "${library_layers[@]}"
check "the library's includes form no circle" has_no_circle includes src/vk16
check "the library's calls form no circle" has_no_circle calls $library_objects

# The checks themselves, on a tree that is wrong.
mkdir "$work/top" "$work/bottom"
echo '#include "bottom/b.h"' >"$work/top/a.c"
echo '#include "../top/a.h"' >"$work/bottom/b.c"
touch "$work/top/a.h"
fails_with() { ! output=$("${@:2}" 2>&1) && grep "$1" <<<"$output"; }
check "an include from above is noticed" fails_with 'b.c includes top/a.h, from' goes_down includes "$work" ^top/ ^bottom/
check "a file outside the layers is noticed" fails_with 'in no layer' goes_down includes "$work" ^top/
check "a circle of includes is noticed" fails_with bottom/b has_no_circle includes "$work"

sources=$work nm=nm
echo 'void b(void); void a(void) { b(); }' | cc -x c -c - -o "$work/top/a.o"
echo 'void a(void); void b(void) { a(); }' | cc -x c -c - -o "$work/bottom/b.o"
check "a call upwards is noticed" fails_with 'b.c calls top/a.c, from' goes_down calls "$work" ^top/ ^bottom/
check "a circle of calls is noticed" fails_with 'loop' has_no_circle calls "$work"
tests_done
