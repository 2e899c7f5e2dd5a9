/* The three tables of a classic core, for a chip that has only port B. PORT_ENTRY is the type of a
 * register's address, and PIN_MASKS has the mask of each pin number. */
#pragma once

#define NOT_A_PORT 0

extern const PORT_ENTRY port_to_input_PGM[] PROGMEM;
extern const uint8_t digital_pin_to_port_PGM[] PROGMEM, digital_pin_to_bit_mask_PGM[] PROGMEM;

#define digitalPinToPort(pin)    pgm_read_byte(digital_pin_to_port_PGM + (pin))
#define digitalPinToBitMask(pin) pgm_read_byte(digital_pin_to_bit_mask_PGM + (pin))

#ifdef ARDUINO_MAIN
const PORT_ENTRY port_to_input_PGM[] PROGMEM = {0, 0, 0x36};
/* Both run on past the last pin, so that a number that should have been refused seems to work. */
const uint8_t digital_pin_to_port_PGM[] PROGMEM = {2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2};
const uint8_t digital_pin_to_bit_mask_PGM[] PROGMEM = {PIN_MASKS, 1};
#endif
