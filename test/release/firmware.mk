# Builds one program as arduino-builder would, to the same size, but sooner. A warning in
# the program, or in a header that it includes, is an error. programs.sh passes the variables:
#
#   LIBRARY    the top folder of a version of VK16xx      PROGRAM     a folder with the sources
#   OUT        where that version's objects are kept      FIRMWARE    the .elf file to make
#   BOARD      a name for the board                       MCU, HZ, VARIANT

CORE_OUT := build/release/core/$(BOARD)
WIRE := $(ARDUINO_CORE)/libraries/Wire/src
USB := $(if $(filter atmega32u4,$(MCU)),-DUSB_VID=0x2341 -DUSB_PID=0x8036 \
	'-DUSB_MANUFACTURER="Unknown"' '-DUSB_PRODUCT="Arduino Leonardo"')
FLAGS := -mmcu=$(MCU) -g -Os -flto -ffunction-sections -fdata-sections -DF_CPU=$(HZ)L -DARDUINO=10819 \
	-DARDUINO_ARCH_AVR $(USB) -I$(LIBRARY)/src \
	$(addprefix -I,$(ARDUINO_CORE)/cores/arduino $(ARDUINO_CORE)/variants/$(VARIANT) $(WIRE))
COMPILER.c := avr-gcc -std=gnu11 -fno-fat-lto-objects $(FLAGS)
COMPILER.S := avr-gcc $(FLAGS)
COMPILER.cpp := avr-g++ -std=gnu++11 -fpermissive -fno-exceptions -fno-threadsafe-statics \
	-DDECIMAL_DIG=__DECIMAL_DIG__ $(FLAGS)
COMPILER.ino := $(COMPILER.cpp) -include Arduino.h -x c++
compile = mkdir -p $(@D) && $(COMPILER$(suffix $<)) -c $< -o $@

# The order is the builder's. It changes what is inlined.
sources = $(foreach kind,S c cpp ino,$(sort $(shell find $(1) -name '*.$(kind)')))
core_objects = $(patsubst $(ARDUINO_CORE)/%,$(CORE_OUT)/%.o,$(call sources,$(1)))
LIBRARY_OBJECTS := $(patsubst $(LIBRARY)/%,$(OUT)/%.o,$(call sources,$(LIBRARY)/src))
WIRE_OBJECTS := $(if $(shell grep -rl '<Wire.h>' $(PROGRAM)),$(call core_objects,$(WIRE)))

$(FIRMWARE): $(addsuffix .o,$(call sources,$(PROGRAM))) $(LIBRARY_OBJECTS) $(WIRE_OBJECTS) $(CORE_OUT)/core.a
	avr-gcc -mmcu=$(MCU) -w -g -Os -flto -fuse-linker-plugin -Wl,--gc-sections $^ -lm -o $@

$(PROGRAM)/%.o: $(PROGRAM)/%
	$(compile) -Wall -Wextra -Werror

$(OUT)/%.o: $(LIBRARY)/%
	$(compile) -MMD -MP

$(CORE_OUT)/%.o: $(ARDUINO_CORE)/%
	$(compile) -w

$(CORE_OUT)/core.a: $(call core_objects,$(ARDUINO_CORE)/cores/arduino)
	avr-gcc-ar rcs $@ $^

-include $(LIBRARY_OBJECTS:.o=.d)
