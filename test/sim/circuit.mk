# The tests of the rest of the circuit: other pins, the MCU's units, and the clock chip.

REMOTE_FIRMWARE := $(patsubst %,$(SIM_TEST)/registers-%.elf,atmega328p atmega2560 atmega32u4 \
	atmega32 atmega8 attiny85)

$(REMOTE_FIRMWARE): $(SIM_TEST)/registers-%.elf: test/sim/firmware/registers.c | tools
	mkdir -p $(@D)
	avr-gcc -mmcu=$* -Os -Wall -Wextra -Werror $< -o $@

CIRCUIT_TESTS := $(addprefix $(SIM_TEST)/,pins units rtc)

$(CIRCUIT_TESTS): $(SIM_TEST)/%: $(SIM_TEST)/test/sim/%_test.o $(SIM_TEST)/test/sim/remote.o \
		$(SIM_TEST)/shared.a
	$(CC) $(SANITIZE) $^ $(SIM_LDLIBS) -o $@

$(call add_suites,$(CIRCUIT_TESTS),$(REMOTE_FIRMWARE))
$(call add_suites,test/sim/circuit.sh,$(SIM) $(SIM_TEST_FIRMWARE) \
	$(BUILD)/arduino/uno/Thermometer.elf $(BUILD)/arduino/uno/RtcClock.elf)
