#!/usr/bin/env bash
# No file includes one from a layer above its own, and the includes form no circle.
set -u -o pipefail
# shellcheck source=test/check.sh
. test/check.sh
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Each layer from the top down, as a pattern for the paths of its files.
simulator_layers=(^cli/ ^mcu/ ^board/ ^chips/ ^circuit/ ^files/)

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

# goes_down FOLDER LAYER...
goes_down() {
    includes "$1" | awk -v list="${*:2}" '
        function layer_of(path, i) {
            for (i = 1; i <= count; i++)
                if (path ~ layers[i])
                    return i
        }
        BEGIN { count = split(list, layers) }
        !layer_of($1) { print $1 " is in no layer"; failed = 1; next }
        !layer_of($2) { print $1 " includes " $2 ", which is in no layer"; failed = 1; next }
        layer_of($2) < layer_of($1) { print $1 " includes " $2 ", from a layer above"; failed = 1 }
        END { exit failed || !NR }'
}

# has_no_circle FOLDER [SED_SCRIPT]. A source and the header of the same name count as one. The script
# deletes the includes that are not to count.
has_no_circle() { includes "$1" | sed -E -e "${2:-}" -e 's/\.(c|h|cpp)( |$)/\2/g' | tsort >/dev/null; }

check "the simulator's folders use only those below them" goes_down extras/sim "${simulator_layers[@]}"
# chips/family.h is the table of functions through which a chip calls its family, so it names the
# chip's type. That is no call back up.
check "the simulator's includes form no circle" has_no_circle extras/sim '/^chips.family.h /d'
check "the simulator includes nothing from the library" \
    test -z "$(grep -rlE --include='*.[ch]' --exclude-dir=demo --exclude-dir=probe '# *include *.(VK16xx|vk16/)' extras/sim)"

# The checks themselves, on a tree that is wrong.
mkdir "$work/top" "$work/bottom"
echo '#include "bottom/b.h"' >"$work/top/a.c"
echo '#include "../top/a.h"' >"$work/bottom/b.c"
touch "$work/top/a.h"
fails_with() { ! output=$("${@:2}" 2>&1) && grep "$1" <<<"$output"; }
check "an include from above is noticed" fails_with 'b.c includes top/a.h, from' goes_down "$work" ^top/ ^bottom/
check "a file outside the layers is noticed" fails_with 'in no layer' goes_down "$work" ^top/
check "a circle is noticed" fails_with bottom/b has_no_circle "$work"
tests_done
