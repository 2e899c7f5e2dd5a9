# shellcheck shell=bash
# What every shell test reports with. Source it, and end with tests_done.

# shellcheck source=extras/sim/arduino.sh
source extras/sim/arduino.sh

passed=0 failed=0

# check NAME COMMAND...: passes if the command succeeds, and shows its output if not.
check() {
    local name=$1 output
    shift
    if output=$("$@" 2>&1); then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        printf 'FAIL %s\n' "$name"
        printf '%s\n' "$output" | tail -n 40 | sed 's/^/     /'
    fi
}

tests_done() {
    echo "$passed passed, $failed failed"
    [ "$failed" -eq 0 ] && [ "$passed" -gt 0 ]
}
