# The library under stand-ins for the Arduino cores, and beside more than 64 KB of other constants.

CORES_OUT := $(BUILD)/cores

# The configuration that each is built in. The Teensy's ports are also an ATmega2560's, and sharing
# a configuration saves building the library again.
CONFIG_attinycore := gcc7-attiny85-16500000-Os
CONFIG_damellis := $(CONFIG_attinycore)
CONFIG_digispark := $(CONFIG_attinycore)
CONFIG_digispark_pro := $(CONFIG_attinycore)
CONFIG_with_printf := $(CONFIG_attinycore)
CONFIG_with_time := $(CONFIG_attinycore)
CONFIG_without_millis := $(CONFIG_attinycore)
CONFIG_tinymodern := gcc7-attiny841-20000000-lto
CONFIG_teensy := gcc7-atmega2560-16000000-Os
CONFIG_microcore := gcc7-attiny13-9600000-lto
CONFIG_megaavr := gcc7-atmega4809-16000000-lto
CONFIG_dxcore := gcc7-avr128da28-24000000-Os

# $(call core_sketch,CORE,SKETCH,FLAGS)
define core_sketch
CORES_FIRMWARE += $(CORES_OUT)/$(1)-$(2).elf
$(CORES_OUT)/$(1)-$(2).elf: test/cores/$(2).cpp \
		$(wildcard test/cores/*/*) $(call avr_objects,$(CONFIG_$(1)),$(LIB_SOURCES)) $(LIB_FILES)
	mkdir -p $$(@D)
	$(call avr_compiler,$(CONFIG_$(1))) -std=gnu++11 $(3) -Wall -Wextra -Wshadow -Wundef -Werror \
		-DARDUINO=10819 -Isrc -Itest/cores/$(1) -fno-exceptions -fno-threadsafe-statics \
		-ffunction-sections -fdata-sections -Wl,--gc-sections \
		$$< test/cores/common/main.cpp $$(filter %.o,$$^) -o $$@
endef

CORES_FIRMWARE :=
$(foreach core,attinycore damellis tinymodern megaavr dxcore,$(eval $(call core_sketch,$(core),class,-flto)))
$(foreach core,digispark digispark_pro teensy,$(eval $(call core_sketch,$(core),class)))
$(foreach core,attinycore teensy,$(eval $(call core_sketch,$(core),constant_pins,-flto)))
$(eval $(call core_sketch,with_printf,printf,-flto))
$(eval $(call core_sketch,with_time,time,-flto))
$(eval $(call core_sketch,without_millis,own_clock,-flto))
$(eval $(call core_sketch,digispark,c_calls,-std=gnu++98))
$(eval $(call core_sketch,microcore,c_calls,-ffixed-r2 -ffixed-r3 -ffixed-r4))

# The filler is linked first, as a sketch is.
CONFIG_atmega2560 := $(CONFIG_teensy)
CONFIG_avr128da28 := $(CONFIG_dxcore)
FAR_FIRMWARE := $(CORES_OUT)/far-atmega2560.elf $(CORES_OUT)/far-avr128da28.elf
$(FAR_FIRMWARE): $(CORES_OUT)/far-%.elf: test/cores/filler.c test/cores/far.c \
		$$(call avr_objects,$$(CONFIG_$$*),$(LIB_SOURCES)) $(LIB_FILES)
	mkdir -p $(@D)
	$(call avr_compiler,$(CONFIG_$*)) $(AVR_CFLAGS) $(filter test/% %.o,$^) -o $@

$(call add_suites,test/cores/cores.sh,$(SIM) $(CORES_FIRMWARE) $(FAR_FIRMWARE))
