# The simulator: an engine as a library, and the vk16sim command on top of it.

SIM := $(BUILD)/vk16sim
SIM_LIB := $(BUILD)/libvk16sim.a
SIM_VERSION := $(shell sed -n 's/^version=//p' library.properties)

# The shell asks pkg-config when a recipe runs, by which time anything missing has been installed.
SIM_CFLAGS := -Iextras/sim -DVK16SIM_VERSION='"$(SIM_VERSION)"' \
	`pkg-config --cflags simavr libelf | sed -E 's/(^| )-I/ -isystem /g'`
SIM_LDLIBS := `pkg-config --libs simavr libelf` -lm

SIM_SOURCES := $(wildcard $(patsubst %,extras/sim/%/*.c,mcu mcu/* board chips circuit files))
SIM_CLI_SOURCES := $(wildcard $(patsubst %,extras/sim/%/*.c,cli live scenario sketch report run))

.PHONY: sim install uninstall run demo pictures bench-sim

# A newer compiler may have new warnings, which must not stop somebody who only wants to install.
$(BUILD)/sim/%.o: extras/sim/%.c $(COMPILE_RULES) | sim-tools
	$(call compile,$(CC) $(HOST_CFLAGS) $(SIM_CFLAGS) \
		$(if $(filter install,$(MAKECMDGOALS)),-Wno-error) $(CPPFLAGS) $(CFLAGS))

$(BUILD)/sim/cli/main.o: library.properties

$(SIM_LIB): $(SIM_SOURCES:extras/sim/%.c=$(BUILD)/sim/%.o)
	rm -f $@
	$(AR) rcs $@ $^

$(SIM): $(SIM_CLI_SOURCES:extras/sim/%.c=$(BUILD)/sim/%.o) $(SIM_LIB)
	$(CC) $(LDFLAGS) $^ $(SIM_LDLIBS) -o $@

sim: $(SIM) $(SIM_LIB) ## Build the simulator, build/vk16sim

# The command finds the rest from where it is, so an installed tree may be moved as a whole.
PREFIX ?= /usr/local
INSTALL_ROOT = $(DESTDIR)$(if $(filter ~ ~/%,$(firstword $(PREFIX))),$(HOME)$(subst <~,,<$(PREFIX)),$(PREFIX))
SIM_SHARED := src library.properties LICENSE \
	$(addprefix extras/sim/,build-sketch arduino.sh probe sketch/probe_mailbox.h)

install: $(SIM) ## Install vk16sim, and what it needs to build sketches; PREFIX=/usr/local, DESTDIR=
	$(MAKE) uninstall
	umask 022 && mkdir -p "$(INSTALL_ROOT)/bin" "$(INSTALL_ROOT)/share/vk16sim/extras/sim/sketch"
	for part in $(SIM_SHARED); do cp -R $$part "$(INSTALL_ROOT)/share/vk16sim/$$part" || exit; done
	cp $(SIM) "$(INSTALL_ROOT)/bin/vk16sim"
	chmod -R a+rX "$(INSTALL_ROOT)/bin/vk16sim" "$(INSTALL_ROOT)/share/vk16sim"
	echo "Installed $(INSTALL_ROOT)/bin/vk16sim"

uninstall: ## Remove what "make install" put under PREFIX
	rm -rf "$(INSTALL_ROOT)/bin/vk16sim" "$(INSTALL_ROOT)/share/vk16sim"

$(BUILD)/sim/counter.elf: extras/avr-libc/counter.c $(call avr_library,atmega328p,16)
	$(call avr_program,atmega328p,16)

$(BUILD)/sim/%.elf: extras/sim/demo/%.c $(call avr_library,atmega328p,16)
	$(call avr_program,atmega328p,16)

BOARD ?= uno
run: $(SIM) | tools ## Run SKETCH=path live in the terminal; BOARD=mega, ARGS="--chip vk1650"
	extras/sim/run-sketch $(BUILD) "$(BOARD)" "$(SKETCH)" $(ARGS)

demo: $(SIM) $(BUILD)/sim/counter.elf | tools ## Run a counter in the simulator and press its keys
	$(SIM) --no-short-cuts --draw --scenario extras/sim/demo/counter.scenario $(BUILD)/sim/counter.elf

pictures: $(SIM) $(addprefix $(BUILD)/sim/,thermometer.elf thermostat.elf matrix.elf) | tools ## Draw the manual's pictures again
	mkdir -p extras/docs/images
	$(SIM) --quiet --ms 300 --digits 5 --expect '25.1°C' --svg extras/docs/images/display.svg \
		--timing-svg extras/docs/images/timing.svg $(BUILD)/sim/thermometer.elf
	$(SIM) --quiet --chip tm1638 --wiring led-and-key --scenario extras/sim/demo/thermostat.scenario \
		--animated-svg extras/docs/images/demo.svg $(BUILD)/sim/thermostat.elf
	$(SIM) --quiet --ms 300 --wiring dots --svg extras/docs/images/dots.svg $(BUILD)/sim/matrix.elf

SIM_BENCH_FIRMWARE := $(addprefix $(BUILD)/sim/,counter.elf thermometer.elf flood.elf) \
	$(BUILD)/bench/FrontPanel/firmware.elf
bench-sim: $(SIM) $(SIM_BENCH_FIRMWARE) | tools ## Print the simulator's CPU time per simulated second
	extras/sim/bench-sim $(BUILD)

-include test/sim/tests.mk
