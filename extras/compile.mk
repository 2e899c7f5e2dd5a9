# How everything is compiled. Every object depends on this file, and on the headers that the compiler
# lists in a .dep file beside it.

WARNINGS := -Wall -Wextra -Wshadow -Wundef -Wstrict-prototypes -Wmissing-prototypes -Werror
HOST_CFLAGS := -std=gnu11 -O2 -g $(WARNINGS)
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all

# $(call compile,COMPILER AND FLAGS): a recipe that compiles its first prerequisite to an object.
# Once the folder is there, make needs no shell for it.
compile = $(if $(realpath $(@D)),,mkdir -p $(@D) &&) $(1) -MMD -MP -MF $(@:.o=.dep) -c $< -o $@
COMPILE_RULES := extras/compile.mk

-include $(shell find $(BUILD) -path $(VENV) -prune -o -name '*.dep' -print 2>/dev/null)

# ---- The library for an AVR

LIB_SOURCES := $(wildcard src/vk16/*.c)
LIB_FILES := $(wildcard src/*.h src/vk16/*.[ch] src/vk16/*/*.*)

# What a plain avr-libc project needs, besides -mmcu, -DF_CPU and its optimisation.
AVR_CFLAGS := -std=gnu11 $(WARNINGS) -Isrc -ffunction-sections -fdata-sections -Wl,--gc-sections

# A configuration is named COMPILER-MCU-HZ-OPTIMISATION, such as gcc5-atmega328p-16000000-lto. A
# compiler whose name ends in 7 is Arduino's avr-gcc 7.3, and any other is the one on the PATH.
# $(call avr_compiler,CONFIGURATION) is that compiler with the flags for the other three parts.
config_part = $(word $(2),$(subst -, ,$(1)))
uses_gcc_7 = $(filter %7,$(call config_part,$(1),1))
avr_compiler = $(if $(call uses_gcc_7,$(1)),$(GCC_7),avr-gcc) -mmcu=$(call config_part,$(1),2) \
	-DF_CPU=$(call config_part,$(1),3)UL $(patsubst -lto,-Os -flto,-$(call config_part,$(1),4))

# Only these sources depend on the clock, which test/builds.sh checks. The others are taken from the
# configuration that has 16 MHz, and is otherwise the same.
CLOCKED_SOURCES := src/vk16/bus_%.c src/vk16/display_control.c
at_16_mhz = $(subst -$(call config_part,$(1),3)-,-16000000-,$(1))

# $(call avr_objects,CONFIGURATION,SOURCES): these sources of the library as objects. They are
# compiled once, however many programs link them.
avr_objects = $(foreach source,$(2),$(patsubst src/vk16/%.c,\
	$(BUILD)/lib/$(if $(filter $(CLOCKED_SOURCES),$(source)),$(1),$(call at_16_mhz,$(1)))/%.o,$(source)))

.SECONDEXPANSION:
$(BUILD)/lib/%.o: src/vk16/$$(notdir $$*).c $(COMPILE_RULES) \
		| tools $$(if $$(call uses_gcc_7,$$*),$(PYTHON_TOOLS))
	$(call compile,$(call avr_compiler,$(*D)) $(AVR_CFLAGS))

# A program as a user would build it, with -Os -flto:
#
#   $(BUILD)/name.elf: name.c $(call avr_library,atmega328p,16)
#   	$(call avr_program,atmega328p,16,FLAGS)
#
# The flags are for name.c alone. If the library needs them too, write $(LIB_FILES) in place of
# avr_library, and it is compiled again for that program.
usual_config = gcc5-$(1)-$(2)000000-lto
avr_library = $(call avr_objects,$(call usual_config,$(1),$(2)),$(LIB_SOURCES)) $(filter %.h,$(LIB_FILES))
avr_program = mkdir -p $(@D) && $(call avr_compiler,$(call usual_config,$(1),$(2))) $(AVR_CFLAGS) $(3) \
	$< $(or $(filter %.o,$^),$(LIB_SOURCES)) -o $@

# Without this, make would delete the objects as soon as the first program was linked.
.PRECIOUS: $(BUILD)/lib/%.o
