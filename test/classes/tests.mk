# The Arduino classes against a model, and with every type of argument.

# Without optimisation, a constant that is passed by reference must have a definition.
CLASSES_CXXFLAGS := -std=gnu++11 -O0 -Wall -Wextra -Wno-missing-field-initializers -Werror \
	-fno-rtti -fno-exceptions -DARDUINO=10819 -Isrc -Itest
CLASSES_OUT := $(BUILD)/host/test/classes
CLASSES_PARTS := $(CLASSES_OUT)/chips.o $(SIM_LIB) $(patsubst %.c,$(BUILD)/host/%.o,\
	$(filter-out test/library/%,$(HOST_PARTS)))

$(CLASSES_OUT)/%.o: test/classes/%.cpp $(COMPILE_RULES) | test-tools
	$(call compile,$(CXX) $(CLASSES_CXXFLAGS) -g1 $(SANITIZE) -Itest/portable/core)

$(BUILD)/host/classes_property: $(CLASSES_PARTS) \
		$(patsubst %,$(CLASSES_OUT)/%.o,property_test model drawing_calls life_calls)
	$(CXX) $(SANITIZE) $(filter %.o,$^) $(SIM_LIB) $(SIM_LDLIBS) \
		-Wl,--wrap=malloc,--wrap=free,--wrap=millis -o $@

CLASSES_SUITES := $(addprefix $(BUILD)/host/classes_,arguments)
$(CLASSES_SUITES): $(BUILD)/host/classes_%: $(CLASSES_OUT)/%_test.o $(CLASSES_PARTS)
	$(CXX) $(SANITIZE) $(filter %.o,$^) $(SIM_LIB) $(SIM_LDLIBS) -o $@

$(call add_suites,$(BUILD)/host/classes_property $(CLASSES_SUITES) test/classes/refusals.sh)
