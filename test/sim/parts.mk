# The tests of the MCUs: the parts that simavr lacks, power, timers, gaps, and the short cuts.
# Debian's avr-gcc knows none of the AVRxt parts.

# One part for each vector table and memory map.
XT_TEST_MCUS := atmega4809 attiny412 attiny1614 attiny3224 avr128da28 avr64db48 avr64dd14
PARTS_FIRMWARE := $(patsubst %,$(SIM_TEST)/%.elf,xt_cycles-atmega4809 xt_cycles-avr128da28 \
	$(XT_TEST_MCUS:%=xt_units-%) classic_parts-atmega328pb classic_parts-attiny841 \
	tiny_timer-attiny85)
POWER_FIRMWARE := $(patsubst %,$(SIM_TEST)/power-%.elf,atmega8 atmega16 atmega32 atmega128 atmega328p \
	atmega328pb atmega1284p atmega2560 atmega32u4 attiny13a attiny2313a attiny84 attiny85 attiny841)
# Besides those of circuit.mk.
MORE_REMOTE_FIRMWARE := $(patsubst %,$(SIM_TEST)/registers-%.elf,atmega328pb attiny84 attiny841 \
	atmega4809 attiny412 attiny1614 avr128da28)

$(PARTS_FIRMWARE) $(POWER_FIRMWARE) $(MORE_REMOTE_FIRMWARE): $(SIM_TEST)/%.elf: \
		$(wildcard test/sim/firmware/*.c) $(PYTHON_TOOLS)
	mkdir -p $(@D)
	$(GCC_7) -mmcu=$(call sim_test_part,2) -Os -Wall -Wextra -Werror \
		test/sim/firmware/$(call sim_test_part,1).c -o $@

PARTS_TESTS := $(addprefix $(SIM_TEST)/,xt_cycles parts)
REMOTE_TESTS := $(addprefix $(SIM_TEST)/,power timers gaps)

$(PARTS_TESTS) $(REMOTE_TESTS): $(SIM_TEST)/%: $(SIM_TEST)/test/sim/%_test.o $(SIM_TEST)/shared.a
	$(CC) $(SANITIZE) $(filter %.o,$^) $(SIM_TEST)/shared.a $(SIM_LDLIBS) -o $@

$(REMOTE_TESTS): $(SIM_TEST)/test/sim/remote.o

# It runs for many simulated seconds, so it takes the simulator without sanitizers.
$(SIM_TEST)/both_ways: $(BUILD)/avr/test/sim/both_ways_test.o $(BUILD)/avr/test/check.o $(SIM_LIB)
	mkdir -p $(@D)
	$(CC) $^ $(SIM_LDLIBS) -ldl -o $@

$(call add_suites,$(PARTS_TESTS),$(PARTS_FIRMWARE))
$(call add_suites,$(REMOTE_TESTS),$(POWER_FIRMWARE) $(MORE_REMOTE_FIRMWARE) \
	$(patsubst %,$(SIM_TEST)/registers-%.elf,atmega328p atmega2560 atmega32u4 atmega32 atmega8 attiny85))
NEEDS_OF_$(SIM_TEST)/units += $(SIM_TEST)/registers-atmega328pb.elf
$(call add_suites,$(SIM_TEST)/both_ways,$(SIM_TEST)/plain-atmega328p-THREE_WIRE.elf \
	$(patsubst %,$(BUILD)/arduino/%.elf,$(addprefix uno/,$(notdir $(wildcard examples/*))) \
	$(addsuffix /KeyCounter,mega leonardo gemma)))
