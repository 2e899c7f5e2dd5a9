# The tests that programs written for the release still build, and still do the same.

RELEASE_OUT := $(BUILD)/host/test/release

$(RELEASE_OUT)/write_panels: $(RELEASE_OUT)/write_panels.o $(RELEASE_OUT)/dice.o
	$(CC) $(SANITIZE) $^ -o $@

$(RELEASE_OUT)/random_panels.c: $(RELEASE_OUT)/write_panels
	$< >$@

$(RELEASE_OUT)/random_panels.o: $(RELEASE_OUT)/random_panels.c $(TEST_HEADERS)
	$(CC) $(TEST_CFLAGS) -Itest/release $(SANITIZE) -c $< -o $@

$(BUILD)/host/release: $(patsubst %,$(RELEASE_OUT)/%.o,c_test corrections dice drawing_calls \
		invalid_panels random_panels record timed_calls) $(HOST_PARTS:%.c=$(BUILD)/host/%.o) $(SIM_LIB)
	$(CC) $(SANITIZE) $^ $(SIM_LDLIBS) -o $@

SUITES += $(BUILD)/host/release
