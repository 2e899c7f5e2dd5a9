/* The contents of an EEPROM as a file: Intel hex, or else the bytes themselves. */
#ifndef SIM_EEPROM_H
#define SIM_EEPROM_H

#include <stdio.h>

#include "files/text.h"

/* Each fills the whole memory, with 0xFF where the file has nothing. On failure it is unchanged.
 * The name tells whether the file must be Intel hex. */
bool eeprom_load(uint8_t *memory, size_t size, const char *path, sim_error_t *error);
bool eeprom_parse(uint8_t *memory, size_t size, const uint8_t *bytes, size_t count,
                  const char *name, sim_error_t *error);

/* Whether the file could be saved, as far as that can be told beforehand. */
bool eeprom_may_save(const char *path, sim_error_t *error);

/* As Intel hex if the name ends in .eep or .hex. A file that is there is replaced only once the new
 * one is whole. */
bool eeprom_save(const uint8_t *memory, size_t size, const char *path, sim_error_t *error);

#endif
