# The tests of the MCUs that simavr lacks. Debian's avr-gcc knows none of the AVRxt parts.

# One part for each vector table and memory map.
XT_TEST_MCUS := atmega4809 attiny412 attiny1614 attiny3224 avr128da28 avr64db48 avr64dd14
PARTS_FIRMWARE := $(patsubst %,$(SIM_TEST)/%.elf,xt_cycles-atmega4809 xt_cycles-avr128da28 \
	$(XT_TEST_MCUS:%=xt_units-%) classic_parts-atmega328pb classic_parts-attiny841 \
	tiny_timer-attiny85)

$(PARTS_FIRMWARE): $(SIM_TEST)/%.elf: $(wildcard test/sim/firmware/*.c) $(PYTHON_TOOLS)
	mkdir -p $(@D)
	$(GCC_7) -mmcu=$(call sim_test_part,2) -Os -Wall -Wextra -Werror \
		test/sim/firmware/$(call sim_test_part,1).c -o $@

PARTS_TESTS := $(addprefix $(SIM_TEST)/,xt_cycles parts)

$(PARTS_TESTS): $(SIM_TEST)/%: $(SIM_TEST)/test/sim/%_test.o $(SIM_TEST)/shared.a
	$(CC) $(SANITIZE) $^ $(SIM_LDLIBS) -o $@

$(call add_suites,$(PARTS_TESTS),$(PARTS_FIRMWARE))
