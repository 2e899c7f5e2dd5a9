/* What the keys and the two serial interfaces call among themselves. */
#ifndef SIM_LINK_H
#define SIM_LINK_H

#include "chips/chip.h"

/* keys.c */
void keys_scan(chip_t *chip);
void keys_begin_read(chip_t *chip);

/* link.c */
void link_cut(chip_t *chip);
void link_output_due(chip_t *chip);
bool link_begin_frame(chip_t *chip);
void link_end_frame(chip_t *chip, int spare_bits);
void link_add_byte(chip_t *chip, uint8_t byte);
bool link_sample(chip_t *chip, rule_id_t setup);
void link_output(chip_t *chip, bool high, double extra_ns);
void link_time(chip_t *chip, rule_id_t rule, double since);
void link_fault(chip_t *chip, rule_id_t rule, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* three_wire.c and two_wire.c */
void three_wire_clock(chip_t *chip, bool rising);
void three_wire_strobe(chip_t *chip, bool rising);
void two_wire_clock(chip_t *chip, bool rising);
void two_wire_data(chip_t *chip, bool rising);

#endif
