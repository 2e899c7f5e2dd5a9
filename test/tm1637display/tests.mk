# VK16xx_TM1637Display.h: one test, on a simulated Uno and on the host's portable bus.

TM1637DISPLAY := test/tm1637display

$(eval $(call arduino_firmware,uno/tm1637display,$$<,$(TM1637DISPLAY)/sketch.cpp $(TM1637DISPLAY)/calls.h))

$(BUILD)/avr/tm1637display: $(patsubst %,$(ARDUINO_OUT)/host/%.o,test/check \
		$(addprefix $(TM1637DISPLAY)/,class_test on_avr)) $(SIM_LIB)
	mkdir -p $(@D)
	$(CC) $^ $(SIM_LDLIBS) -o $@

$(BUILD)/host/$(TM1637DISPLAY)/sketch.o: $(TM1637DISPLAY)/sketch.cpp $(COMPILE_RULES) | test-tools
	$(call compile,$(CXX) -std=gnu++11 -O1 -Wall -Wextra -Wshadow -Werror -fno-rtti -fno-exceptions \
		$(SANITIZE) -DARDUINO=10819 -Isrc -Itest/portable/core)

$(BUILD)/host/tm1637display: $(patsubst %,$(BUILD)/host/$(TM1637DISPLAY)/%.o,class_test on_host sketch) \
		$(patsubst %.c,$(BUILD)/host/%.o,$(filter-out test/library/%,$(HOST_PARTS))) $(SIM_LIB)
	$(CXX) $(SANITIZE) $^ $(SIM_LDLIBS) -o $@

$(call add_suites,$(BUILD)/avr/tm1637display,$(call arduino_elf,uno/tm1637display))
$(call add_suites,$(BUILD)/host/tm1637display)
$(call add_suites,$(TM1637DISPLAY)/builds.sh,$(SIM) $(PYTHON_TOOLS) $(BUILD)/host/tm1637display \
	$(BUILD)/bench/Empty/firmware.elf $(BUILD)/bench/CompatibleClock/firmware.elf)
SKETCH_FIRMWARE += $(BUILD)/bench/CompatibleClock/firmware.elf
