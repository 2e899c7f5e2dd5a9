#!/usr/bin/env bash
# "make install", the installed command outside any checkout, and the manual's recipe for a CI job.
set -u -o pipefail
# shellcheck source=test/arduino/common.sh
source test/arduino/common.sh

unset MAKEFLAGS MAKELEVEL LIBRARIES SKETCHBOOK XDG_CACHE_HOME VK16SIM_HOME VK16SIM_BUILD
export HOME=$temp/home
project="$temp/My Project"
mkdir -p "$HOME" "$project/Counter"
cp examples/KeyCounter/KeyCounter.ino "$project/Counter/Counter.ino"

# Not optimising the simulator saves most of the time that this takes.
run_job() { cd "$project" && CFLAGS='-O0 -g0' VK16XX_URL=file://$temp/repository sh test.sh; }
check "the working tree goes into a git repository" make_repository
check "the manual has the recipe" from_the_manual "$project" test.sh counter.scenario
check "the recipe passes" run_job
check "it leaves a report without failures" grep -q 'failures="0"' "$project/results.xml"
check "and a picture" grep -q '<svg' "$project/display.svg"

# With no AVR tools on the PATH, and none of Linux's own, one file is compiled again and linked.
in_clone() { make -C "$project/vk16xx" "$@"; }
with_few_tools() {
    mkdir "$temp/few"
    for tool in bash sh make cc as ld ar pkg-config getconf sed find mkdir rm cp chmod dirname; do
        ln -s "$(command -v $tool)" "$temp/few" || return
    done
    touch "$project/vk16xx/extras/sim/cli/main.c"
    PATH=$temp/few in_clone install DESTDIR="$temp/stage" PREFIX=/opt/sim
}
nothing_of_linux() {
    ! grep -rnE '<(linux/|sys/(epoll|inotify|prctl|signalfd|timerfd|sysinfo)|endian|error|malloc|pty)\b|"/proc/|_GNU_SOURCE' \
        extras/sim
}
check "a C compiler, pkg-config and POSIX tools are enough to install" with_few_tools
check "DESTDIR gets the command" test -x "$temp/stage/opt/sim/bin/vk16sim"
check "the simulator includes nothing that only Linux has" nothing_of_linux
check "PREFIX may start with a tilde" in_clone install 'PREFIX=~/my tools'
check "that is the home folder" test -x "$HOME/my tools/bin/vk16sim"
check "make uninstall works" in_clone uninstall 'PREFIX=~/my tools'
check "and leaves no file" silent find "$HOME/my tools" -type f

rm -rf "$project/vk16xx" "$temp/repository"
mkdir "$temp/bin"
mv "$temp/stage/opt/sim" "$temp/moved"
ln -s "$temp/moved/bin/vk16sim" "$temp/bin"
PATH=$temp/bin:$PATH
cd "$project" || exit

fails_with() { # STATUS PATTERN COMMAND...
    local output status=0
    output=$("${@:3}" 2>&1) || status=$?
    echo "$output"
    [ $status -eq "$1" ] && grep -q "$2" <<<"$output"
}
check "it tells its version" test "$(vk16sim --version)" = "vk16sim $(property version)"
check "moved, linked to and with no checkout, it runs a sketch and fails a wrong expectation" \
    fails_with 1 'expected "9999".*shows "   0"' vk16sim --expect 9999 --ms 50 Counter
check "nothing is built in the project" test "$(ls Counter)" = Counter.ino
rm -r "$temp/moved/share"
check "without its other files it says what it lacks" fails_with 2 share/vk16sim vk16sim Counter
tests_done
