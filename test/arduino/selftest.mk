# The SelfTest example: on pins, on Wire, and with pins that it must refuse.

$(eval $(call arduino_firmware,leonardo/SelfTest,examples/SelfTest,$(wildcard examples/SelfTest/*)))

# $(call selftest_with,NAME,ARGUMENTS): the example as a user would change it. A ; stands for a comma.
define selftest_with
$(ARDUINO_OUT)/changed/$(1)/SelfTest/SelfTest.ino: $(wildcard examples/SelfTest/*)
	rm -rf $$(@D) && mkdir -p $$(@D) && cp $$^ $$(@D)
	sed -i 's/^Tester tester(.*);/Tester tester($(subst ;,$(comma),$(2)));/' $$@
$(call arduino_firmware,uno/$(1),$(ARDUINO_OUT)/changed/$(1)/SelfTest,$(ARDUINO_OUT)/changed/$(1)/SelfTest/SelfTest.ino)
endef
$(eval $(call selftest_with,SelfTestOnWire,Wire))
$(eval $(call selftest_with,SelfTestOnPin40,2; 40))

$(ARDUINO_OUT)/selftest: $(ARDUINO_OUT)/host/test/arduino/selftest_test.o $(ARDUINO_HELPERS) $(SIM_LIB)
	$(CC) $^ $(SIM_LDLIBS) -o $@

$(call add_suites,$(ARDUINO_OUT)/selftest,\
	$(call arduino_elf,uno/SelfTest leonardo/SelfTest uno/SelfTestOnWire uno/SelfTestOnPin40))

# Its probes on the host, for the other cores.
SELFTEST_PROBES := $(patsubst %,$(BUILD)/host/%.o,test/arduino/selftest_probe \
	examples/SelfTest/Lines examples/SelfTest/Probe)
$(SELFTEST_PROBES): $(BUILD)/host/%.o: %.cpp $(COMPILE_RULES) | test-tools
	$(call compile,$(CXX) -std=gnu++11 -O1 -Wall -Wextra -Werror -fno-rtti -fno-exceptions $(SANITIZE) \
		-DARDUINO=10819 -Isrc -Itest/portable/core -include test/arduino/selftest_probe.h \
		-Dmicros=selftest_micros -DdigitalRead=selftest_read)

$(BUILD)/host/selftest_cores: $(BUILD)/host/test/arduino/selftest_cores_test.o $(SELFTEST_PROBES) \
		$(HOST_PARTS:%.c=$(BUILD)/host/%.o) $(SIM_LIB)
	$(CXX) $(SANITIZE) $^ $(SIM_LDLIBS) -o $@

$(call add_suites,$(BUILD)/host/selftest_cores)
