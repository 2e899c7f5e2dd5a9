/* A chip's options as a user types them. */
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "chips/chip.h"

static const struct {
    const char *name;
    size_t offset;
} variants[] = {
    {"random-key-bits", offsetof(chip_options_t, random_key_bits)},
    {"sleeps-through-polls", offsetof(chip_options_t, sleeps_through_polls)},
    {"slow", offsetof(chip_options_t, slow)},
    {"mode-switches-off", offsetof(chip_options_t, mode_switches_off)},
    {"one-key-a-line", offsetof(chip_options_t, one_key_a_line)},
    {"key-bits-on-rise", offsetof(chip_options_t, key_bits_on_rise)},
    {"key-read-once", offsetof(chip_options_t, key_read_once)},
};

static bool choose_variant(chip_options_t *options, const char *name, size_t length,
                           sim_error_t *error) {
    for (int i = 0; i < COUNT_OF(variants); i++) {
        if (strlen(variants[i].name) == length && !strncasecmp(name, variants[i].name, length)) {
            *(bool *)((char *)options + variants[i].offset) = true;
            return true;
        }
    }
    sim_fail(error, "\"%.*s\" is not one of", (int)(length < 40 ? length : 40), name);
    for (int i = 0; i < COUNT_OF(variants); i++) {
        size_t used = strlen(error->text);
        snprintf(error->text + used, sizeof error->text - used, " %s", variants[i].name);
    }
    return false;
}

bool chip_choose_variants(chip_options_t *options, const char *names, sim_error_t *error) {
    for (;; names++) {
        size_t length = strcspn(names, ",");
        if (!choose_variant(options, names, length, error))
            return false;
        names += length;
        if (!*names)
            return true;
    }
}

bool chip_choose_address(chip_options_t *options, const char *address, sim_error_t *error) {
    char *end;
    long value = strtol(address, &end, 0);
    if (*end || value < 0x70 || value > 0x77)
        return sim_fail(error, "a 16K33's address is from 0x70 to 0x77, not \"%s\"", address);
    options->i2c_address = (int)value;
    return true;
}
