#!/usr/bin/env bash
# The rules of Arduino's Library Manager, and that the manifests and keywords.txt match the library.
set -u -o pipefail
# shellcheck source=test/arduino/common.sh
source test/arduino/common.sh

matches() { property "$1" | grep -Ex -- "$2"; }
none() { ! grep "$@"; }
list_files >"$temp/files"

for field in name version author maintainer sentence paragraph category url architectures; do
    check "library.properties has one $field" [ "$(property $field | grep -c .)" -eq 1 ]
done
check "its lines are field=value, with no BOM or CR" none -vPx '[a-z_]+=[[:print:]]+' library.properties
check "the name is legal" matches name '[A-Za-z0-9][A-Za-z0-9_.-]{0,62}'
check "the name does not start with Arduino" none -i ^name=arduino library.properties
check "the version is full semver" matches version '(0|[1-9][0-9]*)(\.(0|[1-9][0-9]*)){2}'
check "the paragraph does not start with the sentence" \
    none -F "paragraph=$(property sentence)" library.properties
check "the category is Display" matches category Display
check "the url is an address" matches url 'https://[^ ]+'
check "it is for every architecture" matches architectures '[*]'
check "the header to include exists" test -f "src/$(property includes)"
check "it has the library's name" matches includes "$(property name)\.h"
check "there is a README" test -s README.md
check "there is a licence" test -s LICENSE

symlinks() { while IFS= read -r file; do [ ! -L "$file" ] || echo "$file"; done <"$temp/files"; }
misplaced_sketches() {
    grep -iE '\.(ino|pde)$' "$temp/files" | grep -vP '^(examples|extras)/(.*/)?(\w[\w.-]{0,62})/\3\.ino$'
    return 0
}
check "there is no symlink" silent symlinks
check "there is no .exe and no .development" none -iE '\.exe$|^\.development$' "$temp/files"
check "sketches are under examples/ or extras/, as Name/Name.ino" silent misplaced_sketches

# PlatformIO reads library.json in place of library.properties.
in_json() { grep -F "\"$1\": \"$2\"" library.json; }
check "library.json has the same name" in_json name "$(property name)"
check "and version" in_json version "$(property version)"
check "and description" in_json description "$(property sentence)"
check "and author" in_json name "$(property author)"
check "and header" in_json headers "$(property includes)"
check "and architecture" in_json platforms "$(property architectures)"
check "it takes any framework, or none" in_json frameworks '*'
check "it names no address, so the url stays the one thing to set" none '://' library.json

check "keywords.txt has a name, one tab and a kind on each line" \
    none -vPx '\w+\t(KEYWORD[12]|LITERAL1)' keywords.txt
check "it has the class" grep -Px 'VK16xx\tKEYWORD1' keywords.txt
check "it has every public name and no other; extras/public-names writes it" \
    diff keywords.txt <(extras/public-names)

for example in examples/*; do
    check "the manual lists $example" grep -F "[${example#*/}]" extras/docs/arduino.md
done
tests_done
