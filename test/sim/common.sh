# shellcheck shell=bash disable=SC2034
# What the simulator's shell tests share. Each gets an empty folder, $scratch.

# shellcheck source=test/check.sh
. test/check.sh

sim=build/vk16sim
built=build/sim/test
scratch=$built/$(basename "$0" .sh).out
rm -rf "$scratch"
mkdir -p "$scratch"

three_wire=(--dio PB0 --clk PB1 --stb PB2)
two_wire=(--chip vk1650 --dio PB0 --clk PB1)
plain=$built/plain-atmega328p-THREE_WIRE

# Sets $run to a "make run" that builds in $scratch/run, clear of any other.
prepare_make_run() {
    cp $sim "$scratch/"
    run=(env -u MAKEFLAGS make BUILD="$scratch" -o "$scratch/vk16sim" -o tools run)
}

# start_warm BOARD FOLDER: a copy of the folder in which make built that board's sketches, so that the
# core and the library are not compiled again. The builder's notes name the folder, and are changed.
start_warm() {
    local from to
    from=$(pwd -P)/build/arduino/builder/$1
    mkdir -p "$2" && to=$(cd "$2" && pwd -P) && flock --wait 600 "$from/lock" cp -a "$from/." "$to" &&
        grep -rlIZF "$from" "$to" | xargs -0 sed -i "s|$from|$to|g"
}

# ends STATUS PATTERN COMMAND...: the command ends with that status, having printed the pattern.
ends() {
    local want=$1 pattern=$2 output status=0
    shift 2
    output=$(timeout 120 "$@" 2>&1 </dev/null) || status=$?
    printf '%s\nstatus %s\n' "$output" "$status"
    [ "$status" -eq "$want" ] && grep -qE -- "$pattern" <<<"$output"
}
