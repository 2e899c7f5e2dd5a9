#!/usr/bin/env bash
# PlatformIO Core installs the library outside the checkout, and builds with avr-gcc 7.3. Its
# platform and SCons are local, so that it needs no network.
set -u -o pipefail
# shellcheck source=test/arduino/common.sh
source test/arduino/common.sh

venv=$root/build/venv
export PLATFORMIO_CORE_DIR=$temp/core PLATFORMIO_SETTING_ENABLE_TELEMETRY=no \
    PLATFORMIO_SETTING_CHECK_PLATFORMIO_INTERVAL=36500 \
    PLATFORMIO_SETTING_CHECK_PRUNE_SYSTEM_THRESHOLD=0 \
    PYTHONPATH=$temp/platformio/offline NETWORK_LOG=$temp/network.log \
    GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
export PLATFORMIO_BUILD_CACHE_DIR=$temp/cache # the projects share objects that come out the same
unset GIT_DIR GIT_INDEX_FILE GIT_WORK_TREE
cp -r test/arduino/platformio "$temp"
touch "$NETWORK_LOG"

pio() { PATH=$venv/avr-gcc-7:$PATH timeout 300 "$venv/bin/python" -m platformio "$@"; }

# Core takes this for its own SCons package, and so uses the one beside it.
scons=$temp/core/packages/tool-scons
mkdir -p "$scons"
identity='"name": "tool-scons", "version": "4.40801.0"'
echo "{$identity}" >"$scons/package.json"
echo "{\"type\": \"tool\", $identity, \"spec\": {\"owner\": \"platformio\", \"name\": \"tool-scons\"}}" \
    >"$scons/.piopm"
printf 'import SCons.Script\nSCons.Script.main()\n' >"$scons/scons.py"

# The event is only announced; no socket is opened.
guard_works() {
    ! NETWORK_LOG=$temp/trial.log "$venv/bin/python" -c 'import sys; sys.audit("socket.connect")' &&
        [ -s "$temp/trial.log" ]
}

# Packing checks the manifest, and would look the licence's name up online.
pack() {
    copy_tree "$temp/unpacked" && sed -i '/"license"/d' "$temp/unpacked/library.json" &&
        pio pkg pack "$temp/unpacked" -o "$temp/VK16xx.tar.gz" &&
        ! tar -tf "$temp/VK16xx.tar.gz" | grep ^test/
}

# The cache knows an object by its path too, so every project starts afresh in the same folder.
folder=$temp/project
new_project() { rm -rf "$folder" && mkdir -p "$folder/src" && cp "$1" "$folder/src"; }

# project SOURCE DEPENDENCY [SETTING]: builds without a warning of ours, and counts.
project() {
    new_project "$1" || return
    printf '%s\n' '[env:uno]' "platform = symlink://$temp/platformio/platform" 'board = uno' \
        "lib_deps = $2" "${3:-}" >"$folder/platformio.ini"
    pio run --jobs 1 -d "$folder" 2>&1 | tee "$folder/log" &&
        ! grep warning: "$folder/log" | grep -vF "$ARDUINO_CORE" &&
        grep -aq 'GCC: (GNU) 7\.3' "$folder/.pio/build/uno/firmware.elf" &&
        counts "$folder/.pio/build/uno/firmware.elf"
}

# The recipe of ci.md, with an installed vk16sim. Only the platform is ours.
recipe() {
    new_project $sketch &&
        from_the_manual "$folder" platformio.ini simulate.py counter.scenario run.sh &&
        env -u MAKEFLAGS make -o build/vk16sim install PREFIX="$temp/tools" && cd "$folder" &&
        sed -i "s|= atmelavr\$|= symlink://$temp/platformio/platform|" platformio.ini &&
        PATH=$temp/tools/bin:$PATH VK16XX_URL=$repository source run.sh &&
        grep -q 'failures="0"' results.xml || return
    echo 'expect "9999"' >>counter.scenario
    ! PATH=$temp/tools/bin:$PATH VK16XX_URL=$repository source run.sh && grep 9999 results.xml
}

sketch=examples/KeyCounter/KeyCounter.ino
plain=extras/avr-libc/counter.c
repository="git+file://$temp/repository#$(property version)"

check "an attempt to use the network would be stopped and noticed" guard_works
if [ "$failed" -eq 0 ]; then
    check "the working tree goes into a git repository" make_repository
    check "pio pkg pack accepts the manifest, and leaves the tests out" pack
    check "dist writes the ZIP" extras/dist "$temp"
    check "Arduino, from the package" project $sketch "file://$temp/VK16xx.tar.gz" 'framework = arduino'
    check "Arduino, from git: the manual's recipe passes, and fails with a wrong scenario" recipe
    check "no framework, from the ZIP" project $plain "file://$temp/VK16xx-$(property version).zip"
    check "no framework, from git" project $plain "$repository"
    check "PlatformIO never tried to go online" silent cat "$NETWORK_LOG"
fi
tests_done
