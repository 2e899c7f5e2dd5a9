#!/usr/bin/env bash
# Each chip's start-up, write and key read against the traces in test/waveforms.
# simavr executes every instruction.
# With --accept, which "make accept-waveforms" passes, a clean run becomes the new reference.
# shellcheck source=test/sim/common.sh
. test/sim/common.sh

trace() {
    {
        printf 'send "%s\\n"\nexpect "1284" within 300 ms\n' "$1"
        [[ $1 =~ 16(16|20|24|29a|40)$ ]] || echo 'press 2'
        echo 'wait 110 ms'
    } >"$scratch/scenario"
    local stb=(--stb PB2)
    [[ $1 =~ (650|163[67]|1640|1651|k33)$ ]] && stb=()
    $sim --quiet --no-short-cuts --chip "$1" --dio PB0 --clk PB1 "${stb[@]}" --scenario "$scratch/scenario" \
        --edges --trace "$scratch/$1.txt" "$built/waveforms.elf"
}

compare() {
    trace "$1" || return
    diff -u "test/waveforms/$1.txt" "$scratch/$1.txt" | head -n 36
    cmp -s "test/waveforms/$1.txt" "$scratch/$1.txt" && return
    echo 'If this change is meant, run "make accept-waveforms".'
    return 1
}

accept() {
    trace "$1" && cp "$scratch/$1.txt" test/waveforms/
}

action=compare
[ "${1:-}" != --accept ] || action=accept
mapfile -t chips < <(grep -oE 'CHIP\([a-z]+[0-9][a-z0-9]+' test/waveforms/firmware.c | cut -c6-)
for chip in "${chips[@]}"; do
    check "the $chip's waveforms" $action "$chip"
done

tests_done
