# The speed and size benchmarks. Both count simulated cycles and bytes, so both are also tests.

BENCH := $(BUILD)/bench
SPEED_FIRMWARE := $(foreach chip,vk1628 vk1650 tm1637 tm1638 panel front cathode anode 4809,$(BENCH)/speed-$(chip)-16.elf \
	$(BENCH)/speed-$(chip)-8.elf) $(BENCH)/ShiftOut/firmware.elf
LITE_TOO := ModuleClock ModuleThermometer BackpackText Counter
LITE_FIRMWARE := $(LITE_TOO:%=$(BENCH)/%Lite/firmware.elf)
SIZE_SKETCHES := $(patsubst %,$(BENCH)/%/firmware.elf,$(LITE_TOO) FrontPanel CompatibleClock) $(LITE_FIRMWARE)
SIZE_FIRMWARE := $(addprefix $(BENCH)/,counter.elf counter-tm1637.elf tiny.elf Empty/firmware.elf) $(SIZE_SKETCHES) \
	$(patsubst %,$(BENCH)/with-%.elf,nothing keys integers text repair keypad scroll blink fade \
	upside_down panel 14_segments two_wires)
bench_part = $(word $(1),$(subst -, ,$*))

$(BENCH)/speed-%.elf: extras/bench/speed.c extras/bench/rows.h $$(call avr_library,atmega328p,$$(call bench_part,2))
	$(call avr_program,atmega328p,$(call bench_part,2),-DBENCH_$(call bench_part,1))

# Only Arduino's avr-gcc knows the ATmega4809.
$(BENCH)/speed-4809-8.elf $(BENCH)/speed-4809-16.elf: $(BENCH)/speed-4809-%.elf: extras/bench/speed.c \
		extras/bench/rows.h $$(call avr_objects,gcc7-atmega4809-$$*000000-lto,$(LIB_SOURCES))
	mkdir -p $(@D)
	$(call avr_compiler,gcc7-atmega4809-$*000000-lto) $(AVR_CFLAGS) -DBENCH_4809 $(filter-out %.h,$^) -o $@

# A sketch takes no -D, so each panel gets a copy with its name in the constructor.
PANEL_SPEED := $(foreach panel,front cathode anode,$(BENCH)/speed-$(panel)-16.elf $(BENCH)/speed-$(panel)-8.elf)
$(PANEL_SPEED): $(BENCH)/speed-%.elf: extras/bench/panel_speed.cpp extras/bench/rows.h $(LIB_FILES) | tools
	mkdir -p $(BENCH)/$*
	cp extras/bench/rows.h $(BENCH)/$*
	sed 's/vk16_vk1628, front/vk16_vk1628, $(call bench_part,1)/' $< >$(BENCH)/$*/sketch.cpp
	test/arduino/build $(if $(filter 8,$(call bench_part,2)),pro8,uno) $(BENCH)/$*/sketch.cpp $@

$(BENCH)/with-%.elf: extras/bench/features.c $(call avr_library,atmega328p,16)
	$(call avr_program,atmega328p,16,-DWITH_$*)

$(BENCH)/counter.elf: extras/avr-libc/counter.c $(call avr_library,attiny85,8)
	$(call avr_program,attiny85,8)

$(BENCH)/counter-tm1637.elf: extras/avr-libc/counter.c $(call avr_library,attiny85,8)
	$(call avr_program,attiny85,8,-DTM1637)

$(BENCH)/tiny.elf: extras/bench/tiny.c $(call avr_library,attiny13,8)
	$(call avr_program,attiny13,8)

$(BENCH)/%/firmware.elf: $(wildcard extras/bench/*/*.ino) $(LIB_FILES) | tools
	test/arduino/build uno extras/bench/$* $@

$(LITE_FIRMWARE): $(BENCH)/%Lite/firmware.elf: $(wildcard extras/bench/*/*.ino) $(LIB_FILES) | tools
	mkdir -p $(@D)/$*
	sed 's/^VK16xx /VK16xxLite /' extras/bench/$*/$*.ino >$(@D)/$*/$*.ino
	test/arduino/build uno $(@D)/$* $@

# The builder throws the library's objects away when a sketch does without it, so those two come first.
SKETCH_FIRMWARE := $(BENCH)/Empty/firmware.elf $(BENCH)/ShiftOut/firmware.elf $(SKETCH_FIRMWARE) \
	$(SIZE_SKETCHES) $(PANEL_SPEED)

$(BENCH)/speed $(BENCH)/size: $(BENCH)/%: extras/bench/%_report.c extras/bench/rows.h $(SIM_LIB)
	mkdir -p $(@D)
	$(CC) $(HOST_CFLAGS) $(SIM_CFLAGS) $< $(SIM_LIB) $(SIM_LDLIBS) -o $@

.PHONY: bench size bench-tables
bench: $(BENCH)/speed $(SPEED_FIRMWARE) ## Print the library's speed, and the simulator's
	$(BENCH)/speed
	echo
	$(MAKE) bench-sim

size: $(BENCH)/size $(SIZE_FIRMWARE) ## Print flash, RAM and stack, and what each feature adds
	$(BENCH)/size

BENCH_NEEDS := $(BENCH)/speed $(SPEED_FIRMWARE) $(BENCH)/size $(SIZE_FIRMWARE)
$(call add_suites,test/benchmarks.sh,$(BENCH_NEEDS))
$(call add_suites,$(BENCH)/speed,$(SPEED_FIRMWARE))
$(call add_suites,$(BENCH)/size,$(SIZE_FIRMWARE))
$(call add_suites,test/arduino/links.sh,$(firstword $(WHOLE_IMAGES)) $(SIZE_SKETCHES))
ON_REQUEST += $(BENCH)/speed $(BENCH)/size

bench-tables: $(BENCH_NEEDS) ## Write today's tables into extras/docs/benchmarks.md
	for name in speed size; do $(BENCH)/$$name >$(BENCH)/$$name.txt || true; done
	extras/bench/write-tables $(BENCH) extras/docs/benchmarks.md
