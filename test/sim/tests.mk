# The simulator's own tests. The C programs run on a copy of it that is built with sanitizers.

SIM_TEST := $(BUILD)/sim/test
SIM_TEST_CFLAGS := $(HOST_CFLAGS) -O0 $(SANITIZE) $(SIM_CFLAGS) -Itest \
	-DBUILD='"$(BUILD)"'
SIM_TEST_PROGRAMS := $(addprefix $(SIM_TEST)/,rules cut_frames ds18b20 rtc_alarms reading \
	models variants tm1637 ht16k33 boards mcu plain_code fuzz process)
SIM_TEST_SHARED := $(SIM_SOURCES) $(filter-out %/main.c,$(SIM_CLI_SOURCES)) test/sim/rig.c test/check.c

$(SIM_TEST)/%.o: %.c $(COMPILE_RULES) | sim-tools
	$(call compile,$(CC) $(SIM_TEST_CFLAGS))

$(SIM_TEST)/shared.a: $(SIM_TEST_SHARED:%.c=$(SIM_TEST)/%.o)
	rm -f $@
	$(AR) rcs $@ $^

$(SIM_TEST_PROGRAMS): $(SIM_TEST)/%: $(SIM_TEST)/test/sim/%_test.o $(SIM_TEST)/shared.a
	$(CC) $(SANITIZE) $^ $(SIM_LDLIBS) -lutil -o $@

# Firmware that does without the library is named SOURCE-MCU-MACRO.
SIM_TEST_FIRMWARE := $(patsubst %,$(SIM_TEST)/%.elf,plain-atmega328p-THREE_WIRE \
	plain-atmega328p-TWO_WIRE plain-atmega328p-HASTY plain-attiny85-THREE_WIRE \
	plain-atmega2560-THREE_WIRE probes-atmega328p-ANY probes-atmega8-ANY \
	plain-atmega328p-FLICKER slow_driver-atmega328p-ANY slow_driver-atmega328p-LOW_NINTH \
	delays-atmega328p-ANY waits-atmega328p-ANY \
	$(patsubst %,callers-%-ANY,atmega328p atmega2560 attiny85) \
	$(addprefix gadget-atmega328p-,COUNT_STARTS THERMOMETER PWM SLEEPER) \
	$(addprefix crash-atmega328p-,STORE JUMP OPCODE INTERRUPT SILENT))
sim_test_part = $(word $(1),$(subst -, ,$*))

$(SIM_TEST_FIRMWARE): $(SIM_TEST)/%.elf: $(wildcard test/sim/firmware/*.c) | tools
	mkdir -p $(@D)
	avr-gcc -mmcu=$(call sim_test_part,2) -D$(call sim_test_part,3) -DF_CPU=16000000UL -Os \
		-Wall -Wextra -Werror test/sim/firmware/$(call sim_test_part,1).c -o $@
	avr-objcopy -O ihex $@ $(@:.elf=.hex)

$(SIM_TEST)/waveforms.elf: test/waveforms/firmware.c $(call avr_library,atmega328p,16)
	$(call avr_program,atmega328p,16)

.PHONY: accept-waveforms
accept-waveforms: $(SIM) $(SIM_TEST)/waveforms.elf | tools ## Take today's waveforms as the reference
	test/sim/waveforms.sh --accept

include test/sim/parts.mk test/sim/circuit.mk

$(call add_suites,$(SIM_TEST_PROGRAMS) test/sim/cli.sh test/sim/verdict.sh,$(SIM) $(SIM_TEST_FIRMWARE))
$(call add_suites,test/sim/scenarios.sh test/sim/pictures.sh test/sim/log.sh,$(SIM) $(SIM_TEST_FIRMWARE))
$(call add_suites,test/sim/accessories.sh,$(SIM) $(SIM_TEST_FIRMWARE))
$(call add_suites,test/sim/decoders.sh,$(SIM) $(SIM_TEST_FIRMWARE) $(SIM_TEST)/waveforms.elf)
$(call add_suites,test/sim/waveforms.sh,$(SIM) $(SIM_TEST)/waveforms.elf)
$(call add_suites,test/sim/sketches.sh,$(SIM) $(BUILD)/arduino/leonardo/Hello.elf)
$(call add_suites,test/sim/probe.sh,$(SIM) $(BUILD)/arduino/uno/Hello.elf $(BUILD)/arduino/gemma/Hello.elf)
$(call add_suites,test/sim/manual.sh,$(SIM) $(addprefix $(BUILD)/arduino/uno/,KeyCounter.elf RtcClock.elf \
	Thermostat.elf))
$(call add_suites,test/sim/install.sh)
NEEDS_OF_test/layers.sh += $(SIM)
