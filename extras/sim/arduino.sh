# shellcheck shell=bash
# Where Arduino's files are. These are Debian's places, unless the environment names others.
export ARDUINO_HARDWARE=${ARDUINO_HARDWARE:-/usr/share/arduino/hardware}
export ARDUINO_BUILDER_FILES=${ARDUINO_BUILDER_FILES:-/usr/share/arduino-builder}
export ARDUINO_CORE=$ARDUINO_HARDWARE/arduino/avr
