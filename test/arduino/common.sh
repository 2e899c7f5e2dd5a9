# shellcheck shell=bash
# What the scripts here share. $temp is a folder outside the checkout, and is removed at the end.
# shellcheck source=test/check.sh
source test/check.sh

root=$PWD
temp=$(mktemp -d)
trap 'rm -rf "$temp"' EXIT

simulate() { "$root/build/vk16sim" --quiet "$@"; }

# counts FIRMWARE OPTIONS...: it is a counter, whose key 0 counts up and key 1 down.
counts() { simulate --scenario "$root/test/arduino/counter.scenario" "$@"; }

property() { sed -n "s/^$1=//p" "$root/library.properties"; }

# The files that a release would have if the working tree were committed now.
list_files() {
    find . \( -name .git -o -name build \) -prune -o \( -type f -o -type l \) -printf '%P\n'
}

# copy_tree FOLDER
copy_tree() { mkdir -p "$1" && list_files | tar -cf - -T - | tar -xf - -C "$1"; }

# silent COMMAND...: it succeeds and prints nothing.
silent() {
    local output
    output=$("$@" 2>&1) && [ -z "$output" ] && return
    echo "$output"
    return 1
}
