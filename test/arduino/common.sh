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

# A git repository of the working tree, in $temp/repository, with the version as a tag.
make_repository() (
    export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
    copy_tree "$temp/repository" && cd "$temp/repository" && git init -q && git add -A &&
        git -c user.name=test -c user.email=test@example.invalid commit -qm Release &&
        git tag "$(property version)"
)

# from_the_manual FOLDER NAME...: saves each block of ci.md that follows a line <!-- file: NAME -->.
from_the_manual() {
    local name
    for name in "${@:2}"; do
        awk -v marker="<!-- file: $name -->" '
            $0 == marker { found = 1; next }
            found && /^```/ { if (inside++) exit; next }
            inside { print }' "$root/extras/docs/ci.md" >"$1/$name"
        [ -s "$1/$name" ] || return
    done
}
