# The speed and size benchmarks. Both count simulated cycles and bytes, so both are also tests.

BENCH := $(BUILD)/bench
SPEED_FIRMWARE := $(foreach chip,vk1628 vk1650 tm1638 panel,$(BENCH)/speed-$(chip)-16.elf \
	$(BENCH)/speed-$(chip)-8.elf) $(BENCH)/ShiftOut/firmware.elf
bench_part = $(word $(1),$(subst -, ,$*))

$(BENCH)/speed-%.elf: extras/bench/speed.c extras/bench/rows.h $(LIB_FILES) | tools
	mkdir -p $(@D)
	avr-gcc -mmcu=atmega328p -DF_CPU=$(call bench_part,2)000000UL -DBENCH_$(call bench_part,1) \
		-Os -flto $(AVR_CFLAGS) $< $(LIB_SOURCES) -o $@

$(BENCH)/%/firmware.elf: $(wildcard extras/bench/*/*.ino) $(LIB_FILES) | tools
	extras/sim/build-sketch uno extras/bench/$* $(@D)

$(BENCH)/speed: extras/bench/bench.c extras/bench/rows.h $(SIM_LIB)
	mkdir -p $(@D)
	$(CC) $(HOST_CFLAGS) $(SIM_CFLAGS) $< $(SIM_LIB) $(SIM_LDLIBS) -o $@

.PHONY: bench size
bench: $(BENCH)/speed $(SPEED_FIRMWARE) ## Print the library's speed in simulated µs, and the simulator's
	$(BENCH)/speed
	echo
	$(MAKE) bench-sim

SUITES += $(BENCH)/speed
TEST_NEEDS += $(SPEED_FIRMWARE)
