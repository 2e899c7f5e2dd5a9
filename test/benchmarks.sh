#!/usr/bin/env bash
# The speed and size targets are met, and the manual's tables have today's figures.
# shellcheck source=test/check.sh
. test/check.sh
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Each target counts as a test.
add_report() {
    local status=0
    "build/bench/$1" >"$work/$1.txt" || status=$?
    head -n -1 "$work/$1.txt"
    check "the $1 benchmark ends well" test $status -eq 0
    [[ $(tail -n 1 "$work/$1.txt") =~ ^([0-9]+)\ passed,\ ([0-9]+)\ failed$ ]] || return
    passed=$((passed + BASH_REMATCH[1])) failed=$((failed + BASH_REMATCH[2]))
}
add_report speed
add_report size

figures_are_current() {
    cp extras/docs/benchmarks.md "$work" && extras/bench/write-tables "$work" "$work/benchmarks.md" &&
        diff extras/docs/benchmarks.md "$work/benchmarks.md"
}
[[ $(avr-gcc -dumpversion) == 5.4* ]] || { tests_done; exit; } # they are that compiler's
check "the manual's figures are today's; make bench-tables writes them" figures_are_current
tests_done
