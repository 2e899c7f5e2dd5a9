#!/usr/bin/env bash
# The library's suites on the model of each Arduino core. The first model has had them already.
# shellcheck source=test/check.sh
. test/check.sh
cores=$(sed -n 's/^    {"\([a-z0-9]*\)", \..*/\1/p' test/portable/cores.c | tail -n +2)
check "there are more cores than one" test -n "$cores"
for core in $cores; do
    for suite in display text panel keypad effects repair; do
        check "$suite on $core" env CORE="$core" "build/host/$suite"
    done
done
tests_done
