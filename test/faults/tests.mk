# The proof that fails every step in turn. "make test" takes a sample of it.

FAULTS_OUT := $(BUILD)/faults
FAULTS_CORE = $(shell . extras/sim/arduino.sh && echo $$ARDUINO_CORE)

# $(call faults_firmware,NAME,CONFIGURATION,FLAGS): firmware.cpp on the official core. The portable
# one claims to be an LGT8F, and needs more flash than an Uno has.
define faults_firmware
$(FAULTS_OUT)/$(1).elf: test/faults/firmware.cpp extras/avr-libc/i2c_transfer.c src/vk16/arduino/gpio.cpp \
		$(call avr_objects,$(2),$(LIB_SOURCES)) $(LIB_FILES) test/faults/mailbox.h
	$(call avr_compiler,$(2)) $(3) -DARDUINO=10819 -DDECIMAL_DIG=__DECIMAL_DIG__ -std=gnu++11 -w -Isrc \
		-fno-exceptions -fno-threadsafe-statics -ffunction-sections -fdata-sections -Wl,--gc-sections \
		$$(addprefix -I$$(FAULTS_CORE)/,cores/arduino variants/standard libraries/Wire/src) \
		$$(filter %/firmware.cpp %/gpio.cpp %/i2c_transfer.c %.o,$$^) \
		$$(addprefix $$(FAULTS_CORE)/libraries/Wire/src/,Wire.cpp utility/twi.c) \
		$$(addprefix $$(FAULTS_CORE)/cores/arduino/,main.cpp Print.cpp abi.cpp wiring.c wiring_digital.c hooks.c) \
		-o $$@
endef
$(eval $(call faults_firmware,counted,$(call usual_config,atmega328p,16)))
$(eval $(call faults_firmware,portable,$(PORTABLE_CONFIG),-D__LGT8F__))

$(FAULTS_OUT)/%.o: test/faults/%.c $(COMPILE_RULES) | sim-tools
	$(call compile,$(CC) $(TEST_CFLAGS) -DBUILD='"$(BUILD)"')

$(FAULTS_OUT)/faults_test: $(addprefix $(FAULTS_OUT)/,faults_test.o trial.o subject.o) \
		$(BUILD)/avr/test/check.o $(SIM_LIB)
	$(CC) $^ $(SIM_LDLIBS) -o $@

$(call add_suites,$(FAULTS_OUT)/faults_test,$(FAULTS_OUT)/counted.elf $(FAULTS_OUT)/portable.elf)

.PHONY: all-faults
all-faults: $(call with_needs,$(FAULTS_OUT)/faults_test) ## Fail every frame and edge in turn; ONLY=words picks tests
	$< all '$(ONLY)'

# Two more sketches on Wire: one for wire.sh, and the manual's for a multiplexer.
BUSY_BUS := $(BUILD)/arduino/uno/busy_bus.elf
MULTIPLEXER := $(BUILD)/arduino/uno/Multiplexer.elf
SKETCH_FIRMWARE += $(BUSY_BUS) $(MULTIPLEXER)
NEEDS_OF_test/arduino/wire.sh += $(BUSY_BUS)

$(BUSY_BUS): test/arduino/wire/busy_bus.cpp $(LIB_FILES) test/arduino/build | tools
	test/arduino/build uno $< $@

$(MULTIPLEXER): extras/docs/i2c.md $(LIB_FILES) test/arduino/build | tools
	mkdir -p $(FAULTS_OUT)/Multiplexer
	{ echo '#include <VK16xx.h>' && sed -n '/^## Behind a multiplexer/,/^```$$/p' $< | sed '1,/^```cpp$$/d;$$d'; } \
		>$(FAULTS_OUT)/Multiplexer/Multiplexer.ino
	test/arduino/build uno $(FAULTS_OUT)/Multiplexer $@

$(FAULTS_OUT)/multiplexer_test: $(FAULTS_OUT)/multiplexer_test.o $(BUILD)/avr/test/check.o $(SIM_LIB)
	$(CC) $^ $(SIM_LDLIBS) -o $@

$(call add_suites,$(FAULTS_OUT)/multiplexer_test,$(MULTIPLEXER))
