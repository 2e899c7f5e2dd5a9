# The tests that programs written for the release still build, and still do the same.

RELEASE_OUT := $(BUILD)/host/test/release

$(RELEASE_OUT)/write_panels: $(RELEASE_OUT)/write_panels.o $(RELEASE_OUT)/dice.o
	$(CC) $(SANITIZE) $^ -o $@

$(RELEASE_OUT)/random_panels.c: $(RELEASE_OUT)/write_panels
	$< >$@

$(RELEASE_OUT)/random_panels.o: $(RELEASE_OUT)/random_panels.c $(COMPILE_RULES)
	$(call compile,$(CC) $(TEST_CFLAGS) -Itest/release $(SANITIZE))

$(BUILD)/host/release: $(patsubst %,$(RELEASE_OUT)/%.o,c_test corrections dice drawing_calls \
		invalid_panels random_panels record timed_calls values) $(HOST_PARTS:%.c=$(BUILD)/host/%.o) $(SIM_LIB)
	$(CC) $(SANITIZE) $^ $(SIM_LDLIBS) -o $@

SKETCH_FIRMWARE += $(BUILD)/arduino/uno/remote.elf
$(BUILD)/arduino/uno/remote.elf: test/release/sketch/remote.cpp test/release/sketch/remote.h $(LIB_FILES) | tools
	test/arduino/build uno $< $@

$(BUILD)/arduino/release_class: $(patsubst %,$(BUILD)/arduino/host/test/%.o,check arduino/desk \
		$(addprefix release/,class_test dice record values)) $(SIM_LIB)
	$(CC) $^ $(SIM_LDLIBS) -o $@

$(call add_suites,$(BUILD)/host/release)
$(call add_suites,$(BUILD)/arduino/release_class,$(BUILD)/arduino/uno/remote.elf)
$(call add_suites,test/release/builds.sh,$(SIM))
