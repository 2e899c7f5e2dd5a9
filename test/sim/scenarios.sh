#!/usr/bin/env bash
# Expectations that last, patterns, repeated blocks and units; and the releases' files and options.
# shellcheck source=test/sim/common.sh
. test/sim/common.sh

# plays STATUS PATTERN LINE...: the lines follow a wait of 30 ms, after which "  0.0" is shown.
firmware=$plain.elf
plays() {
    printf '%s\n' 'wait 30 ms' "${@:3}" >"$scratch/s.txt"
    check "${firmware##*/}: ${*:3}" ends "$1" "$2" $sim "${three_wire[@]}" --scenario "$scratch/s.txt" "$firmware"
}

plays 0 'in 130 ms' 'expect "  0.0" for 100 ms'
plays 1 's.txt:3: expected "  0.0" for 100 ms, but at [345].* shows "  0.1"' 'press 0' 'expect "  0.0" for 100 ms'
plays 0 'No rule' 'press 0' 'expect 0.1 within 50 ms for 50 ms'
plays 1 'expected "0.1" for 50 ms, but at 30.0' 'press 0' 'expect 0.1 for 50 ms'
plays 0 'in 80 ms' 'expect not 0.1 for 50 ms'
plays 1 'did not expect "0.1" for 50 ms' 'press 0' 'expect not 0.1 for 50 ms'
plays 1 'did not expect brightness 3' 'expect not brightness 3'
plays 1 'expected brightness 3.*test mode' 'scramble test' 'expect brightness 3'
plays 0 'No rule' 'press 0' 'expect no longer 0.0 within 50 ms' 'expect 0.1'
plays 1 'did not expect "0.0", but at 50.0' 'expect no longer 0.0 within 20 ms'
plays 0 'No rule' 'expect not serial "ok" for 30 ms'
plays 1 'did not expect "ok" from Serial' 'send 7' 'expect not serial "ok" for 30 ms'
plays 2 'write "not ... for TIME"' 'expect not 0.1 within 5 ms'
plays 2 'does not last' 'expect serial "ok" for 5 ms'
plays 2 'at most 24 hours' 'expect 0.0 within 12 h for 12 h'

plays 0 'No rule' 'expect like "  #.#"' 'press 0' 'expect like "*#.#" for 50 ms'
plays 2 'a pattern needs quotes' 'expect like 12:##'
plays 1 'expected a text like "###.#"' 'expect like "###.#"'

plays 0 '"  0.6"' 'repeat 2' 'repeat 3 times' 'tap 0 for 30' 'end' 'end repeat' 'expect 0.6'
plays 1 's.txt:4: .*"  0.3".*in round 3 of 5' 'repeat 5' 'tap 0 for 30' 'expect not 0.3' 'end'
plays 2 's.txt:2: this "repeat" has no "end"' 'repeat 2' 'reset'
plays 2 's.txt:2: this "end" has no "repeat"' 'end'
plays 2 'has no steps' 'repeat 2' 'end'
plays 2 'repeat takes a number from 1' 'repeat 0'
plays 2 'at most 8 repeat blocks' 'repeat '{1,1,1,1,1,1,1,1,1}
plays 2 'at most 24 hours' 'repeat 25' 'wait 1 h' 'end'
plays 2 'at most 1000000 steps' 'repeat 1000' 'repeat 1000' 'reset' 'end' 'end'

plays 0 'in 430 ms' 'wait 0,4 s'
plays 0 'in 155 ms' 'wait 0,125s'
plays 2 'is not a time' 'wait 1h30'

# This firmware switches the display off for 130 µs in each round, which is less than the time
# between two looks of "within".
firmware=$built/plain-atmega328p-FLICKER.elf
plays 0 'No rule' 'expect 0.0 within 1 ms'
plays 1 'expected "0.0" for 15 ms.* shows "    "  off' 'expect 0.0 within 1 ms for 15 ms'
plays 1 'did not expect a dark display' 'expect not dark for 15 ms'
plays 1 'shows "    "  off' 'expect 0.0 for 100 ms ignoring 100 us'
plays 0 'No rule' 'expect 0.0 for 100 ms ignoring 200 us'

# This one lowers PB1 for only 125 ns at a time. With the chip on other pins, it is a plain output.
printf '%s\n' 'wait 30 ms' 'expect pin PB1 low within 12 ms' 'expect pin PB1 high' >"$scratch/s.txt"
check "within sees a short pulse on a pin" ends 0 'No rule' $sim --unplugged --scenario "$scratch/s.txt" \
    "$built/plain-atmega328p-HASTY.elf"

run=("$sim" "${three_wire[@]}" "$plain.elf")
check "--ms takes a unit" ends 0 'in 200 ms' "${run[@]}" --ms 0,2s
check "--ms 2s" ends 0 'in 2000 ms' "${run[@]}" --ms 2s
for ohms in 4k7 4K7 4,7k 4.7kΩ 4700; do
    check "--pullup $ohms" ends 0 'with 4.7 kΩ and 15 pF' "${run[@]}" --ms 20 --pullup $ohms --cap 0n015 --timing-svg -
done
for ohms in 4k7k k7 4,700 4.k7; do
    check "--pullup $ohms is refused" ends 2 '--pullup takes' "${run[@]}" --pullup $ohms
done

# What each release printed for its files is in printed.txt, without the times.
gives_the_same() {
    "${run[@]}" --wiring "$1/board.wiring" --scenario "$1/steps.scenario" "${@:2}" 2>&1 |
        sed -nE 's/^ +[0-9.]+ ms  //p; /^No rule/p' | diff "$1/printed.txt" -
}
check "a scenario and a wiring of version 1.0 give the same" gives_the_same test/sim/version-1
check "and so do those of version 1.1" gives_the_same test/sim/version-2 --rtc ds3231

# Every option of version 1.1, of which 1.0 had a part.
check "the released options are still taken" ends 0 '^No rule broken in 40 ms' "$sim" "$plain.elf" --board uno \
    --mcu atmega328p --mhz 16 --hz 16M --chip tm1628 --dat PB0 --dio PB0 --dio-in 12 --clk PB1 --stb PB2 \
    --wiring straight --digits 4 --dots --power-on-ms 20 --scan-ms 8 --variant one-key-a-line \
    --chip ht16k33 --dio A4 --clk A5 --i2c-address 0x71 --unplugged --upside-down --pullup 4k7 --cap 50p \
    --series 10 --supply 5V --rtc ds1307 --rtc-sda A4 --rtc-scl A5 --set 'pin 7 low' --threshold 0.5 \
    --head-start-ms 65 --seed 2 --ms 40 --live --expect '  0.0' --allow ninth-bit --draw --edges \
    --trace "$scratch/1" --vcd "$scratch/2" --svg "$scratch/3" --animated-svg "$scratch/4" \
    --timing-svg "$scratch/5" --junit "$scratch/6"
firmware=$plain.elf
for word in not no like row pin for repeat end ignoring; do
    plays 1 "expected \"$word\", but at 35" "expect $word within 5 ms"
done
plays 1 'expected "not", but at 30' 'expect not'
for text in '  ?.?' '  #.#' '*'; do
    plays 1 'expected "' "expect \"$text\""
done

tests_done
