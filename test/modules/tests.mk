# The manual's page of modules with its pictures, the adapter for Adafruit GFX, and what a module links.

MODULES_OUT := $(BUILD)/modules
MODULES_FIRMWARE := $(MODULES_OUT)/page.elf $(MODULES_OUT)/gfx.elf
SKETCH_FIRMWARE += $(MODULES_FIRMWARE)

$(MODULES_OUT)/page.elf: test/modules/page.sh extras/docs/modules.md $(LIB_FILES) | tools
	mkdir -p $(@D)/Page
	$< sketch >$(@D)/Page/Page.ino
	test/arduino/build uno $(@D)/Page $@

# These are built with a stand-in for Adafruit GFX, so that the tests need no other library.
GFX_FIRMWARE := $(MODULES_OUT)/gfx.elf $(BUILD)/arduino/uno/MatrixText.elf
$(GFX_FIRMWARE): export LIBRARIES := test/modules/libraries
$(GFX_FIRMWARE): $(wildcard test/modules/libraries/*/*)

$(MODULES_OUT)/gfx.elf: test/modules/gfx.cpp $(LIB_FILES) | tools
	mkdir -p $(@D)/Gfx
	cp test/modules/gfx.cpp $(@D)/Gfx/Gfx.ino
	test/arduino/build uno $(@D)/Gfx $@

$(call add_suites,test/modules/page.sh,$(SIM) $(MODULES_OUT)/page.elf)
$(call add_suites,test/modules/gfx.sh,$(SIM) $(GFX_FIRMWARE))
$(call add_suites,test/modules/links.sh,$(MODULES_OUT)/page.elf \
	$(addprefix $(BUILD)/bench/,ModuleClock/firmware.elf BackpackText/firmware.elf))

.PHONY: module-pictures
pictures: module-pictures
module-pictures: $(SIM) $(MODULES_OUT)/page.elf
	rm -rf extras/docs/images/modules
	mkdir extras/docs/images/modules
	test/modules/page.sh draw
