# The library's tests. See test/library/rig.h.

TEST_CFLAGS := $(HOST_CFLAGS) $(SIM_CFLAGS) -Isrc -Itest -Itest/library
RIG := test/check.c test/library/rig.c

# Each is run on the host under sanitizers, and as AVR code. The last ones only make sense on one.
ON_BOTH := display text number format field joined picture panel panel_faults random_panel keypad effects \
	repair modules matrix i2c
HOST_SUITES := $(patsubst %,$(BUILD)/host/%,$(ON_BOTH) arguments)
AVR_SUITES := $(patsubst %,$(BUILD)/avr/%,bus soak $(ON_BOTH))

HOST_PARTS := $(RIG) test/library/on_host.c test/portable/cores.c src/vk16/arduino/gpio.c $(LIB_SOURCES)
AVR_RIG := $(patsubst %.c,$(BUILD)/avr/%.o,$(RIG) test/library/on_avr.c test/library/avr_calls.c)

# The test programs spend their time in other files, so optimising them would only slow the build.
test_level = $(if $(filter %_test.c,$<),-O0,-O1)

$(BUILD)/host/%.o: %.c $(COMPILE_RULES) | sim-tools
	$(call compile,$(CC) $(TEST_CFLAGS) $(test_level) $(SANITIZE))

$(BUILD)/avr/%.o: %.c $(COMPILE_RULES) | sim-tools
	$(call compile,$(CC) $(TEST_CFLAGS) $(test_level))

$(HOST_SUITES): $(BUILD)/host/%: $(BUILD)/host/test/library/%_test.o \
		$(HOST_PARTS:%.c=$(BUILD)/host/%.o) $(SIM_LIB)
	$(CC) $(SANITIZE) $(filter %.o,$^) $(SIM_LIB) $(SIM_LDLIBS) -o $@

$(AVR_SUITES): $(BUILD)/avr/%: $(BUILD)/avr/test/library/%_test.o $(AVR_RIG) $(SIM_LIB)
	$(CC) $(filter %.o,$^) $(SIM_LIB) $(SIM_LDLIBS) -o $@

# What only some suites link.
$(BUILD)/avr/bus: $(BUILD)/avr/test/library/bus_rig.o

# The random panels are written as source, and compiled once for both.
PANELS_OUT := $(BUILD)/avr/test/library
$(foreach side,host avr,\
	$(eval $(addprefix $(BUILD)/$(side)/,format field joined picture panel random_panel): \
		$(patsubst %,$(BUILD)/$(side)/test/library/%.o,every_wiring picture))\
	$(eval $(BUILD)/$(side)/random_panel: $(PANELS_OUT)/described_panels.o))

$(PANELS_OUT)/describe_panels: $(PANELS_OUT)/describe_panels.o $(BUILD)/avr/test/release/dice.o $(SIM_LIB)
	$(CC) $^ $(SIM_LDLIBS) -o $@

$(PANELS_OUT)/described_panels.c: $(PANELS_OUT)/describe_panels
	$< >$@

$(PANELS_OUT)/described_panels.o: $(PANELS_OUT)/described_panels.c $(COMPILE_RULES)
	$(call compile,$(CC) $(TEST_CFLAGS) -O0 -g0)

# Firmware images are named COMPILER-MCU-HZ-OPTIMISATION. "whole" has all of the library, and the
# others what bus_test.c calls. An ATmega8 is too small for -O0, so its sibling the ATmega32 has that.
MCUS := atmega328p atmega2560 atmega32u4 atmega8 attiny84 attiny85
image_names = $(foreach mcu,$(2),$(foreach hz,$(3),$(foreach level,$(4),$(1)-$(mcu)-$(hz)-$(level))))
IMAGES := $(patsubst %,$(BUILD)/images/%.elf,$(sort \
	$(call image_names,gcc5,$(MCUS),1000000 8000000 16000000 20000000,lto) \
	$(call image_names,gcc5,atmega328p atmega8,3686400 12000000 14745600 16500000 18432000,Os) \
	$(call image_names,gcc5,atmega328p atmega32,16000000,O0 O1 O2 O3) \
	$(call image_names,gcc5,atmega2560 atmega32u4 attiny84 attiny85,20000000,O0 O3) \
	$(call image_names,gcc7,$(MCUS),16000000,lto) \
	$(call image_names,gcc7,atmega328p atmega32,8000000 20000000,O0 O2) \
	$(call image_names,gcc5,atmega328p,128000 600000,lto) \
	$(call image_names,gcc5,attiny45,1200000 9600000 16000000,lto) \
	$(call image_names,gcc5,attiny841 attiny441,8000000,lto) \
	$(call image_names,gcc7,atmega328pb attiny841,20000000,lto) \
	$(call image_names,gcc7,atmega4809,128000 1000000 3333333 8000000 16000000 20000000,lto) \
	$(call image_names,gcc7,attiny1614 attiny1624,10000000,lto) \
	$(call image_names,gcc7,avr128da28,12000000 24000000 32000000,lto) \
	$(call image_names,gcc7,avr64db28,28000000,O0) $(call image_names,gcc7,avr64dd32,32000000,O3) \
	portf-atmega128-16000000-Os))

# The TM1637's and TM1640's bus has images of its own, because the smaller MCUs cannot hold every bus.
IMAGES_1637 := $(patsubst %,$(BUILD)/images/1637/%.elf,\
	$(call image_names,gcc5,atmega328p,128000 1000000 8000000 16000000 20000000,lto) \
	$(call image_names,gcc5,atmega2560 atmega8,20000000,lto) gcc5-attiny85-8000000-lto \
	gcc5-atmega328p-12000000-Os gcc5-atmega328p-16000000-O0 gcc7-attiny841-20000000-lto \
	$(call image_names,gcc7,atmega4809,3333333 16000000 20000000,lto) \
	$(call image_names,gcc7,avr128da28,24000000 32000000,lto))
WHOLE_IMAGES := $(patsubst %,$(BUILD)/images/whole%.elf,-atmega644p-16000000-Os \
	5-atmega1284p-16000000-O0 5-atmega644p-16000000-O3 7-atmega644p-16000000-O2)

comma := ,
# Each of these is compiled for every image, so the list has only what the images link.
I2C_SOURCES := $(patsubst %,src/vk16/%.c,protocol_16k33 display_brightness display_modes display_sleep)
SOURCES_1637 := src/vk16/bus_1637.c src/vk16/protocol_1637.c
IMAGE_SOURCES := test/library/image.c \
	$(filter-out src/vk16/bus_portable_% $(SOURCES_1637) $(I2C_SOURCES),\
	$(wildcard $(patsubst %,src/vk16/%.c,bus_* protocol_* display_* catalog_chips catalog_1650 wiring_keys \
	wiring_straight)))
IMAGE_SYMBOLS := arena pin_of start_noise idle noise_count noise_errors vk16_vk1628 vk16_pt6964 \
	vk16_tm1650 vk16_end \
	vk16_begin vk16_write_ram vk16_flush vk16_refresh vk16_read_keys vk16_limit_clock
SYMBOLS_1637 := vk16_tm1637 vk16_tm1640 $(filter-out %1628 %6964 %1650,$(IMAGE_SYMBOLS))

$(IMAGES): $(BUILD)/images/%.elf: test/library/image.c \
		$$(call avr_objects,$$*,$(filter src/%,$(IMAGE_SOURCES)))
	mkdir -p $(@D)
	$(call avr_compiler,$*) $(AVR_CFLAGS) $(IMAGE_SYMBOLS:%=-Wl$(comma)-u$(comma)%) $^ -o $@

$(IMAGES_1637): $(BUILD)/images/1637/%.elf: test/library/image.c \
		$$(call avr_objects,$$*,$(filter src/%,$(IMAGE_SOURCES)) $(SOURCES_1637))
	mkdir -p $(@D)
	$(call avr_compiler,$*) $(AVR_CFLAGS) $(SYMBOLS_1637:%=-Wl$(comma)-u$(comma)%) $^ -o $@

MODERN_IMAGE := $(BUILD)/images/modern7-atmega4809-16000000-Os.elf
$(WHOLE_IMAGES) $(MODERN_IMAGE): $(BUILD)/images/%.elf: test/library/image.c $$(call avr_objects,$$*,$(LIB_SOURCES))
	mkdir -p $(@D)
	$(call avr_compiler,$*) -std=gnu11 $(WARNINGS) -Isrc $^ -o $@

$(call add_suites,$(BUILD)/avr/bus,$(IMAGES) $(IMAGES_1637))
$(call add_suites,$(filter-out %/bus,$(AVR_SUITES)),$(firstword $(WHOLE_IMAGES)))
$(call add_suites,test/library/levels.sh,$(WHOLE_IMAGES) $(filter-out %/bus,$(AVR_SUITES)))
$(call add_suites,test/library/modern.sh,$(MODERN_IMAGE) $(addprefix $(BUILD)/avr/,display repair modules i2c))
$(call add_suites,$(HOST_SUITES))
$(call add_suites,test/layers.sh,$(firstword $(WHOLE_IMAGES)))
$(call add_suites,test/builds.sh,$(PYTHON_TOOLS) $(firstword $(WHOLE_IMAGES)))
$(call add_suites,test/docs.sh)

include test/portable/tests.mk test/faults/tests.mk

.PHONY: test-library
test-library: $(call with_needs,$(AVR_SUITES) $(HOST_SUITES)) ## Run only the C library's tests
	test/run $(AVR_SUITES) $(HOST_SUITES)
