#!/usr/bin/env bash
# No file includes or calls one from a layer above its own, and the includes form no circle.
set -u -o pipefail
# shellcheck source=test/check.sh
. test/check.sh
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Each layer from the top down, as a pattern for the paths of its files.
simulator_layers=(^cli/ ^live/ ^scenario/ ^sketch/ ^report/ ^run/ ^mcu/ ^board/ ^chips/ ^circuit/ ^files/)

# In the library a file's name starts with its layer. Below them all is what every layer may include:
# the public headers, and those that describe the display object, a chip, the compiler and the CPU.
library_layers=(^arduino/ '(^|/)catalog_' '(^|/)(effect|keypad)_' '(^|/)print_' '(^|/)layout[_.]'
    '(^|/)wiring[_.]|^(panel|matrix)[.]h$' '(^|/)display_[a-z0-9_]*[.]c$' '(^|/)protocol[_.]' '(^|/)bus[_.]|^port/.*_bus'
    '^[a-z0-9_]*[.]h$|^internal/(core|chip|compiler|display_start|display_i2c)[.]h$|^port/')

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
calls() (
    sources=(src/vk16/*.c) # the folder may still hold objects of sources that are gone
    sources=("${sources[@]##*/}")
    cd "$1" || exit
    avr-nm -A -P -g -- "${sources[@]/%.c/.o}" | sed 's/[.]o:/.c/' | awk '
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

# has_no_circle FOLDER [SED_SCRIPT]. A source and the header of the same name count as one. The script
# deletes the includes that are not to count.
has_no_circle() { includes "$1" | sed -E -e "${2:-}" -e 's/\.(c|h|cpp)( |$)/\2/g' | tsort >/dev/null; }

check "the simulator's folders use only those below them" goes_down includes extras/sim "${simulator_layers[@]}"
# chips/family.h is the table of functions through which a chip calls its family, so it names the
# chip's type. That is no call back up.
check "the simulator's includes form no circle" has_no_circle extras/sim '/^chips.family.h /d'
check "the simulator includes nothing from the library" \
    test -z "$(grep -rlE --include='*.[ch]' --exclude-dir=demo --exclude-dir=probe '# *include *.(VK16xx|vk16/)' extras/sim)"

# Public headers hide a call upwards from the check of includes, so the objects are checked too.
check "the library's files include only from below" goes_down includes src/vk16 "${library_layers[@]}"
check "the library's files call only downwards" \
    goes_down calls build/lib/whole-atmega328p-16000000-Os "${library_layers[@]}"
check "the library's includes form no circle" has_no_circle src/vk16

# The checks themselves, on a tree that is wrong.
mkdir "$work/top" "$work/bottom"
echo '#include "bottom/b.h"' >"$work/top/a.c"
echo '#include "../top/a.h"' >"$work/bottom/b.c"
touch "$work/top/a.h"
fails_with() { ! output=$("${@:2}" 2>&1) && grep "$1" <<<"$output"; }
check "an include from above is noticed" fails_with 'b.c includes top/a.h, from' goes_down includes "$work" ^top/ ^bottom/
check "a file outside the layers is noticed" fails_with 'in no layer' goes_down includes "$work" ^top/
check "a circle is noticed" fails_with bottom/b has_no_circle "$work"
tests_done
