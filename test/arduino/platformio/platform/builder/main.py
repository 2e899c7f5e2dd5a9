"""Builds firmware.elf with the avr-gcc on the PATH."""

from SCons.Script import Default, DefaultEnvironment

env = DefaultEnvironment()
common = ["-mmcu=$BOARD_MCU", "-Os", "-flto"]
env.Replace(
    CC="avr-gcc",
    CXX="avr-g++",
    AS="avr-as",
    AR="avr-gcc-ar",
    RANLIB="avr-gcc-ranlib",
    PROGNAME="firmware",
    PROGSUFFIX=".elf",
)
env.Append(
    ASPPFLAGS=["-mmcu=$BOARD_MCU", "-x", "assembler-with-cpp"],
    CCFLAGS=common + ["-Wall", "-ffunction-sections", "-fdata-sections"],
    CFLAGS=["-std=gnu11"],
    CXXFLAGS=["-std=gnu++11", "-fno-exceptions", "-fno-threadsafe-statics"],
    CPPDEFINES=[("F_CPU", "$BOARD_F_CPU")],
    LINKFLAGS=common + ["-Wl,--gc-sections"],
    LIBS=["m"],
)
Default(env.BuildProgram())
