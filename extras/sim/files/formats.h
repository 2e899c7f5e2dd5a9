/* The readers of the two firmware formats, for load.c. */
#ifndef SIM_FORMATS_H
#define SIM_FORMATS_H

#include "files/firmware.h"

bool firmware_parse_elf(firmware_t *firmware, const uint8_t *bytes, size_t size,
                        sim_error_t *error);
bool firmware_parse_hex(firmware_t *firmware, const char *text, sim_error_t *error);

#endif
