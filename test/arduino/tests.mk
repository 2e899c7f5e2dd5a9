# The tests of the examples, the Arduino classes and the packaging.

ARDUINO_OUT := $(BUILD)/arduino

# Firmware is named BOARD/SKETCH.elf. The Mega's examples move to ports H, L and K.
ARDUINO_EXAMPLES := $(addprefix uno/,$(notdir $(wildcard examples/*))) \
	$(addprefix mega/,Hello KeyCounter VK1650Keypad CustomPanel) \
	$(addprefix leonardo/,Hello KeyCounter VK1650Keypad CustomPanel TwoDisplays PanelFinder) \
	$(addprefix pro8/,Hello Thermometer Clock VK1650Keypad) \
	$(addprefix gemma/,TM1637Clock Hello KeyCounter Clock CustomPanel ScrollingText VK1650Keypad)
ARDUINO_PINS_mega := 6 42 A8
ARDUINO_PINS_gemma := 0 1 2
ARDUINO_SKETCHES := $(addprefix uno/,numbers printing methods ui shows cursor players loops \
	boards joined pins life) mega/pins mega/arguments

define arduino_firmware # BOARD/SKETCH, its source, the files that it is made of
SKETCH_FIRMWARE += $(ARDUINO_OUT)/$(1).elf
$(ARDUINO_OUT)/$(1).elf: $(3) $(LIB_FILES) test/arduino/build | tools
	test/arduino/build $$(notdir $$(@D)) $(2) $$@ $(4)
endef
$(foreach name,$(ARDUINO_EXAMPLES),$(eval $(call arduino_firmware,$(name),examples/$(notdir $(name)),\
	$(wildcard examples/$(notdir $(name))/*),"$$(ARDUINO_PINS_$$(notdir $$(@D)))")))
$(foreach name,$(ARDUINO_SKETCHES),$(eval $(call arduino_firmware,$(name),$$<,\
	test/arduino/class/$(notdir $(name)).cpp $(wildcard test/arduino/class/*.h))))

WIRE_SKETCHES := uno/shared_bus uno/wire_1650
$(foreach name,$(WIRE_SKETCHES),$(eval $(call arduino_firmware,$(name),$$<,\
	test/arduino/wire/$(notdir $(name)).cpp test/arduino/wire/addresses.h)))

ARDUINO_PROGRAMS := $(addprefix $(ARDUINO_OUT)/,examples_test finder_test dialogue_test class_test)
ARDUINO_HELPERS := $(patsubst %,$(ARDUINO_OUT)/host/%.o,test/check \
	$(addprefix test/arduino/,desk person scramble))

$(ARDUINO_OUT)/host/%.o: %.c $(COMPILE_RULES) | sim-tools
	$(call compile,$(CC) $(HOST_CFLAGS) $(SIM_CFLAGS) -Itest -DBUILD='"$(BUILD)"')

$(ARDUINO_PROGRAMS): $(ARDUINO_OUT)/%: $(ARDUINO_OUT)/host/test/arduino/%.o $(ARDUINO_HELPERS) $(SIM_LIB)
	$(CC) $^ $(SIM_LDLIBS) -o $@

arduino_elf = $(1:%=$(ARDUINO_OUT)/%.elf)
$(call add_suites,$(ARDUINO_OUT)/examples_test,$(call arduino_elf,$(ARDUINO_EXAMPLES)))
$(call add_suites,$(ARDUINO_OUT)/finder_test $(ARDUINO_OUT)/dialogue_test,\
	$(call arduino_elf,$(filter %/PanelFinder,$(ARDUINO_EXAMPLES))))
$(call add_suites,$(ARDUINO_OUT)/class_test,$(call arduino_elf,$(ARDUINO_SKETCHES)))
$(call add_suites,test/arduino/platformio.sh,$(SIM) $(PYTHON_TOOLS))
$(call add_suites,test/arduino/wire.sh,$(SIM) $(call arduino_elf,$(WIRE_SKETCHES) uno/TM1637Clock))
$(call add_suites,test/arduino/installs.sh test/arduino/recipes.sh,$(SIM))
$(call add_suites,test/arduino/packaging.sh)
$(call add_suites,test/arduino/warnings.sh,$(PYTHON_TOOLS))
ON_REQUEST += test/arduino/warnings.sh

include test/arduino/selftest.mk test/tm1637display/tests.mk

.PHONY: test-arduino
test-arduino: ## Run only the Arduino and packaging tests
	$(MAKE) test ONLY=arduino/
