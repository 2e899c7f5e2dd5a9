# The tests of the portable buses. The host's suites of the library all run on them: see on_host.c.

# The Arduino glue is also valid C.
$(BUILD)/host/src/vk16/arduino/gpio.o: src/vk16/arduino/gpio.cpp $(COMPILE_RULES) | sim-tools
	$(call compile,$(CC) $(TEST_CFLAGS) -O1 $(SANITIZE) -DARDUINO -Itest/portable/core -x c)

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

$(call add_suites,$(BUILD)/host/portable test/portable/builds.sh)
$(call add_suites,test/portable/each_core.sh,$(HOST_SUITES))
$(call add_suites,test/portable/on_avr.sh,$(PORTABLE_IMAGE) $(addprefix $(BUILD)/avr/,portable display effects))
