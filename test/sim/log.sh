#!/usr/bin/env bash
# The log reads as a person would read the display, and the verdict says only what it knows.
# shellcheck source=test/sim/common.sh
. test/sim/common.sh

slow=("$sim" --chip tm1637 --dio PB0 --clk PB1 "$built/slow_driver-atmega328p-ANY.elf")
steps() { printf '%s\n' "$@" >"$scratch/s.txt"; }
logged() { "$@" | sed -nE 's/^ +[0-9.]+ ms  //p'; }

# The second number is written from 140 to 175 ms, and its last digit changes at about 160.
steps 'wait 100' 'press 0' 'wait 50' 'release 0' 'wait 100'
check "a slow driver's number is one line, and so is Serial's, whatever steps come between" \
    diff <(logged "${slow[@]}" --scenario "$scratch/s.txt") - <<'END'
"1234"  brightness 7
press key 0
release key 0
"5238"  brightness 7
serial: one line
END
times_rise() { "$@" | awk '/^ +[0-9.]+ ms/ { if ($1 < last) exit 1; last = $1 }'; }
check "the lines are in order of time" times_rise "${slow[@]}" --scenario "$scratch/s.txt"
check "a line that has no end is printed at the end" ends 0 'serial: one $' "${slow[@]}" --ms 100

steps 'expect serial "one" within 1 ms'
check "a step that fails early is the only complaint" \
    test "$("${slow[@]}" --scenario "$scratch/s.txt" --junit "$scratch/x.xml" 2>&1 | grep -c ^vk16sim:)" = 1
check "and talking to the chip is then a skipped test" \
    grep -q '<skipped message="the run ended before it did"' "$scratch/x.xml"
steps 'expect 0.0 within 100 ms'
check "wrong pins are still found" ends 1 'on other pins; try --dio PB0' $sim --scenario "$scratch/s.txt" "$plain.elf"
check "a whole run that is silent is told so, also with --expect" ends 1 'never talked' $sim --ms 50 --expect 1 "$plain.elf"

ninth=("$sim" "${two_wire[@]}" --ms 20 "$built/slow_driver-atmega328p-LOW_NINTH.elf")
check "a low ninth bit is a remark" ends 0 '^Remark: ninth bit' "${ninth[@]}"
check "and breaks no rule" ends 0 '^No rule broken' "${ninth[@]}"
check "it may still be allowed" ends 0 '^No rule broken' "${ninth[@]}" --allow ninth-bit
check "it is no failure for a CI service" ends 0 'failures="0"' "${ninth[@]}" --junit -

tests_done
