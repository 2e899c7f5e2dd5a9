# The tests of the portable buses. The host's suites of the library all run on them: see on_host.c.

# The Arduino glue is also valid C.
GLUE_CFLAGS := -O1 -DARDUINO -Itest/portable/core -x c
$(BUILD)/host/src/vk16/arduino/gpio.o: src/vk16/arduino/gpio.cpp $(COMPILE_RULES) | sim-tools
	$(call compile,$(CC) $(TEST_CFLAGS) $(SANITIZE) $(GLUE_CFLAGS))

$(BUILD)/host/portable: $(BUILD)/host/test/portable/bus_test.o $(HOST_PARTS:%.c=$(BUILD)/host/%.o) $(SIM_LIB)
	$(CC) $(SANITIZE) $^ $(SIM_LDLIBS) -o $@

$(BUILD)/avr/portable: $(patsubst %,$(BUILD)/avr/test/portable/%.o,bus_test cores) $(AVR_RIG) $(SIM_LIB)
	$(CC) $^ $(SIM_LDLIBS) -o $@

# The whole library for a classic AVR that claims to be an LGT8F, and so gets the portable buses.
PORTABLE_CONFIG := portable-atmega644p-16000000-Os
PORTABLE_IMAGE := $(BUILD)/images/$(PORTABLE_CONFIG).elf
$(BUILD)/lib/$(PORTABLE_CONFIG)/%.o: AVR_CFLAGS += -D__LGT8F__

$(PORTABLE_IMAGE): test/library/image.c test/portable/firmware/gpio.c \
		$(call avr_objects,$(PORTABLE_CONFIG),$(LIB_SOURCES))
	mkdir -p $(@D)
	$(call avr_compiler,$(PORTABLE_CONFIG)) -D__LGT8F__ -std=gnu11 $(WARNINGS) -Isrc $^ -o $@

# A sketch for it, on the official core. Only an LGT8F's cycle counts are missing.
PORTABLE_CORE = $(shell . extras/sim/arduino.sh && echo $$ARDUINO_CORE)
$(BUILD)/portable/lgt8f.elf: test/portable/firmware/lgt8f.cpp src/vk16/arduino/gpio.cpp \
		$(call avr_objects,$(PORTABLE_CONFIG),$(LIB_SOURCES)) $(LIB_FILES)
	mkdir -p $(@D)
	$(call avr_compiler,$(PORTABLE_CONFIG)) -D__LGT8F__ -DARDUINO=10819 -std=gnu++11 -w -Isrc \
		-I$(PORTABLE_CORE)/cores/arduino -I$(PORTABLE_CORE)/variants/standard \
		-ffunction-sections -fdata-sections -Wl,--gc-sections $(filter %.cpp %.o,$^) \
		$(addprefix $(PORTABLE_CORE)/cores/arduino/,main.cpp Print.cpp abi.cpp wiring.c wiring_digital.c hooks.c) \
		-o $@

# The classes on the host, whose int, long and double are all wider than an AVR's.
$(BUILD)/host/test/portable/sketch.o: test/portable/sketch.cpp $(COMPILE_RULES) | test-tools
	$(call compile,$(CXX) -std=gnu++11 -O1 -Wall -Wextra -Werror -fno-rtti -fno-exceptions $(SANITIZE) \
		-DARDUINO=10819 -Isrc -Itest/portable/core)

$(BUILD)/host/portable_class: $(patsubst %,$(BUILD)/host/test/portable/%.o,class_test sketch) \
		$(HOST_PARTS:%.c=$(BUILD)/host/%.o) $(SIM_LIB)
	$(CXX) $(SANITIZE) $^ $(SIM_LDLIBS) -o $@

$(call add_suites,$(BUILD)/host/portable $(BUILD)/host/portable_class test/portable/builds.sh)
$(call add_suites,test/portable/each_core.sh,$(HOST_SUITES))
$(call add_suites,test/portable/on_avr.sh,$(SIM) $(BUILD)/portable/lgt8f.elf $(PORTABLE_IMAGE) \
	$(addprefix $(BUILD)/avr/,portable display effects))

# Without the sanitizers, because it is run once for each wait.
PORTABLE_MUTANT_PARTS := $(patsubst %.c,$(BUILD)/avr/%.o,test/portable/bus_test.c \
	$(filter-out src/vk16/bus_portable%,$(HOST_PARTS)))

$(BUILD)/avr/src/vk16/arduino/gpio.o: src/vk16/arduino/gpio.cpp $(COMPILE_RULES) | sim-tools
	$(call compile,$(CC) $(TEST_CFLAGS) $(GLUE_CFLAGS))

.PHONY: mutate-portable
mutate: mutate-portable
mutate-portable: $(PORTABLE_MUTANT_PARTS) $(SIM_LIB)
	test/portable/mutate $(CC) $^ $(SIM_LDLIBS)
