# The simulator: an engine as a library, and the vk16sim command on top of it.

SIM := $(BUILD)/vk16sim
SIM_LIB := $(BUILD)/libvk16sim.a
SIM_VERSION := $(shell sed -n 's/^version=//p' library.properties)
SIM_CFLAGS := -Iextras/sim -isystem /usr/include/simavr -DVK16SIM_VERSION='"$(SIM_VERSION)"'
SIM_LDLIBS := -lsimavr -lelf -lm

SIM_SOURCES := $(wildcard $(patsubst %,extras/sim/%/*.c,mcu board chips circuit files))
SIM_CLI_SOURCES := $(wildcard extras/sim/cli/*.c)
SIM_HEADERS := $(wildcard extras/sim/*/*.h)

.PHONY: sim run demo pictures bench-sim

$(BUILD)/sim/%.o: extras/sim/%.c $(COMPILE_RULES) | sim-tools
	$(call compile,$(CC) $(HOST_CFLAGS) $(SIM_CFLAGS))

$(BUILD)/sim/cli/main.o: library.properties

$(SIM_LIB): $(SIM_SOURCES:extras/sim/%.c=$(BUILD)/sim/%.o)
	rm -f $@
	$(AR) rcs $@ $^

$(SIM): $(SIM_CLI_SOURCES:extras/sim/%.c=$(BUILD)/sim/%.o) $(SIM_LIB)
	$(CC) $^ $(SIM_LDLIBS) -o $@

sim: $(SIM) $(SIM_LIB) ## Build the simulator, build/vk16sim

$(BUILD)/sim/counter.elf: extras/avr-libc/counter.c $(call avr_library,atmega328p,16)
	$(call avr_program,atmega328p,16)

$(BUILD)/sim/%.elf: extras/sim/demo/%.c $(call avr_library,atmega328p,16)
	$(call avr_program,atmega328p,16)

BOARD ?= uno
run: $(SIM) | tools ## Run SKETCH=path live in the terminal; BOARD=mega, ARGS="--chip vk1650"
	extras/sim/run-sketch $(BUILD) "$(BOARD)" "$(SKETCH)" $(ARGS)

demo: $(SIM) $(BUILD)/sim/counter.elf | tools ## Run a counter in the simulator and press its keys
	$(SIM) --draw --scenario extras/sim/demo/counter.scenario $(BUILD)/sim/counter.elf

pictures: $(SIM) $(addprefix $(BUILD)/sim/,thermometer.elf thermostat.elf matrix.elf) | tools ## Draw the manual's pictures again
	mkdir -p extras/docs/images
	$(SIM) --quiet --ms 300 --digits 5 --expect '25.1°C' --svg extras/docs/images/display.svg \
		--timing-svg extras/docs/images/timing.svg $(BUILD)/sim/thermometer.elf
	$(SIM) --quiet --chip tm1638 --wiring led-and-key --scenario extras/sim/demo/thermostat.scenario \
		--animated-svg extras/docs/images/demo.svg $(BUILD)/sim/thermostat.elf
	$(SIM) --quiet --ms 300 --wiring dots --svg extras/docs/images/dots.svg $(BUILD)/sim/matrix.elf

SIM_BENCH_FIRMWARE := $(addprefix $(BUILD)/sim/,counter.elf thermometer.elf flood.elf)
bench-sim: $(SIM) $(SIM_BENCH_FIRMWARE) | tools ## Print the simulator's CPU time per simulated second
	extras/sim/bench-sim $(BUILD)

-include test/sim/tests.mk
