"""The Arduino framework, from Debian's copy of the core."""

import os

from SCons.Script import DefaultEnvironment

AVR = os.environ["ARDUINO_CORE"]

env = DefaultEnvironment()
env.Append(
    CPPDEFINES=[("ARDUINO", 10808), "ARDUINO_ARCH_AVR", ("DECIMAL_DIG", "__DECIMAL_DIG__")],
    CPPPATH=[f"{AVR}/cores/arduino", f"{AVR}/variants/{env.BoardConfig().get('build.variant')}"],
)
env.Prepend(LIBS=[env.BuildLibrary("$BUILD_DIR/core", f"{AVR}/cores/arduino")])
