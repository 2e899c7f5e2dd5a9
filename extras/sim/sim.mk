# The simulator: an engine as a library, and the vk16sim command on top of it.

SIM := $(BUILD)/vk16sim
SIM_LIB := $(BUILD)/libvk16sim.a
SIM_CFLAGS := -Iextras/sim -isystem /usr/include/simavr
SIM_LDLIBS := -lsimavr -lm

SIM_SOURCES := $(wildcard extras/sim/*.c)
SIM_CLI_SOURCES := $(wildcard extras/sim/cli/*.c)
SIM_HEADERS := $(wildcard extras/sim/*.h extras/sim/cli/*.h)

$(BUILD)/sim/%.o: extras/sim/%.c $(SIM_HEADERS)
	@mkdir -p $(@D)
	$(CC) $(HOST_CFLAGS) $(SIM_CFLAGS) -c $< -o $@

$(SIM_LIB): $(SIM_SOURCES:extras/sim/%.c=$(BUILD)/sim/%.o)
	@rm -f $@
	$(AR) rcs $@ $^

$(SIM): $(SIM_CLI_SOURCES:extras/sim/%.c=$(BUILD)/sim/%.o) $(SIM_LIB)
	$(CC) $^ $(SIM_LDLIBS) -o $@

.PHONY: sim
sim: $(SIM) $(SIM_LIB) ## Build the simulator, build/vk16sim
