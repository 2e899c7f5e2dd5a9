# Builds counter.c without Arduino. To start a project, copy this folder and set VK16XX to the
# library's src folder.
#
#   make MCU=attiny85 F_CPU=8000000
#   make flash PROGRAMMER=arduino PORT=/dev/ttyACM0
#
# F_CPU must be the clock that the MCU really runs at; "make flash" leaves the fuses alone.

MCU ?= atmega328p
F_CPU ?= 16000000
PROGRAMMER ?= usbasp
VK16XX ?= ../../src

CFLAGS := -mmcu=$(MCU) -DF_CPU=$(F_CPU) -I$(VK16XX) -std=gnu11 -Wall -Wextra -Os -flto \
	-ffunction-sections -fdata-sections -Wl,--gc-sections
FIRMWARE := build/counter-$(MCU)-$(F_CPU)

.PHONY: flash clean

$(FIRMWARE).hex: $(FIRMWARE).elf
	avr-objcopy -O ihex -R .eeprom $< $@

$(FIRMWARE).elf: counter.c $(VK16XX)/VK16xx.h $(wildcard $(VK16XX)/vk16/*) Makefile
	mkdir -p build
	avr-gcc $(CFLAGS) $(filter %.c,$^) -o $@

flash: $(FIRMWARE).hex
	avrdude -p $(MCU) -c $(PROGRAMMER) $(if $(PORT),-P $(PORT)) -U flash:w:$<:i

clean:
	rm -rf build
