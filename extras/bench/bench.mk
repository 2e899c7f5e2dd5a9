# The speed and size benchmarks. Both count simulated cycles and bytes, so both are also tests.

BENCH := $(BUILD)/bench
SPEED_FIRMWARE := $(foreach chip,vk1628 vk1650 tm1638 panel,$(BENCH)/speed-$(chip)-16.elf \
	$(BENCH)/speed-$(chip)-8.elf) $(BENCH)/ShiftOut/firmware.elf
SIZE_FIRMWARE := $(addprefix $(BENCH)/,counter.elf tiny.elf Counter/firmware.elf Empty/firmware.elf) \
	$(patsubst %,$(BENCH)/with-%.elf,nothing keys integers text repair keypad scroll blink fade \
	upside_down panel 14_segments two_wires)
bench_part = $(word $(1),$(subst -, ,$*))

$(BENCH)/speed-%.elf: extras/bench/speed.c extras/bench/rows.h $(LIB_FILES) | tools
	$(call avr_program,atmega328p,$(call bench_part,2),-DBENCH_$(call bench_part,1))

$(BENCH)/with-%.elf: extras/bench/features.c $(LIB_FILES) | tools
	$(call avr_program,atmega328p,16,-DWITH_$*)

$(BENCH)/counter.elf: extras/avr-libc/counter.c $(LIB_FILES) | tools
	$(call avr_program,attiny85,8)

$(BENCH)/tiny.elf: extras/bench/tiny.c $(LIB_FILES) | tools
	$(call avr_program,attiny13,8)

$(BENCH)/%/firmware.elf: $(wildcard extras/bench/*/*.ino) $(LIB_FILES) | tools
	extras/sim/build-sketch uno extras/bench/$* $(@D)

$(BENCH)/speed $(BENCH)/size: $(BENCH)/%: extras/bench/%_report.c extras/bench/rows.h $(SIM_LIB)
	mkdir -p $(@D)
	$(CC) $(HOST_CFLAGS) $(SIM_CFLAGS) $< $(SIM_LIB) $(SIM_LDLIBS) -o $@

.PHONY: bench size
bench: $(BENCH)/speed $(SPEED_FIRMWARE) ## Print the library's speed, and the simulator's
	$(BENCH)/speed
	echo
	$(MAKE) bench-sim

size: $(BENCH)/size $(SIZE_FIRMWARE) ## Print flash, RAM and stack, and what each feature adds
	$(BENCH)/size

SUITES += $(BENCH)/speed $(BENCH)/size
TEST_NEEDS += $(SPEED_FIRMWARE) $(SIZE_FIRMWARE)
