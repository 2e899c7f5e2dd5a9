# The tests that programs written for a release still build, and still do the same.

RELEASES := 1.0 1.1
RELEASE_OUT := $(BUILD)/host/test/release
RELEASE_CLASS_OUT := $(BUILD)/arduino/host/test/release

$(RELEASE_OUT)/write_panels: $(RELEASE_OUT)/1.0/write_panels.o $(RELEASE_OUT)/dice.o
	$(CC) $(SANITIZE) $^ -o $@

$(RELEASE_OUT)/random_panels.c: $(RELEASE_OUT)/write_panels
	$< >$@

$(RELEASE_OUT)/random_panels.o: $(RELEASE_OUT)/random_panels.c $(COMPILE_RULES)
	$(call compile,$(CC) $(TEST_CFLAGS) $(SANITIZE))

# $(call release_objects,FOLDER,c or class,VERSION)
release_objects = $(patsubst test/release/%.c,$(1)/%.o,$(wildcard test/release/$(3)/$(2)_*.c) \
	$(patsubst %,test/release/%.c,$(2)_calls dice record values))

$(RELEASES:%=$(BUILD)/host/release_%): $(BUILD)/host/release_%: $$(call release_objects,$(RELEASE_OUT),c,$$*) \
		$(patsubst %,$(RELEASE_OUT)/%.o,drawing_calls timed_calls 1.0/invalid_panels random_panels) \
		$(HOST_PARTS:%.c=$(BUILD)/host/%.o) $(SIM_LIB)
	$(CC) $(SANITIZE) $^ $(SIM_LDLIBS) -o $@

SKETCH_FIRMWARE += $(BUILD)/arduino/mega/remote.elf
$(BUILD)/arduino/mega/remote.elf: test/release/sketch/remote.cpp test/release/sketch/remote.h $(LIB_FILES) | tools
	test/arduino/build mega $< $@

$(RELEASES:%=$(BUILD)/arduino/release_class_%): $(BUILD)/arduino/release_class_%: \
		$$(call release_objects,$(RELEASE_CLASS_OUT),class,$$*) \
		$(patsubst %,$(BUILD)/arduino/host/test/%.o,check arduino/desk) $(SIM_LIB)
	$(CC) $^ $(SIM_LDLIBS) -o $@

$(call add_suites,$(RELEASES:%=$(BUILD)/host/release_%))
$(call add_suites,$(RELEASES:%=$(BUILD)/arduino/release_class_%),$(BUILD)/arduino/mega/remote.elf)
$(call add_suites,test/release/builds.sh,$(SIM))
