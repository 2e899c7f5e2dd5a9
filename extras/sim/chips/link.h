/* What the keys and the serial interfaces call among themselves. */
#ifndef SIM_LINK_H
#define SIM_LINK_H

#include "chips/family.h"

/* keys.c */
void keys_scan(chip_t *chip);
void keys_begin_read(chip_t *chip);
uint8_t keys_noise(chip_t *chip);
bool keys_give_only_byte(chip_t *chip, uint8_t *byte);

/* commands.c */
void commands_take(chip_t *chip, uint8_t byte);
void commands_scramble(chip_t *chip, unsigned what);
void commands_describe(const chip_t *chip, const chip_frame_t *frame, char *text, size_t size);

/* ht16k33.c */
void ht16k33_blink(chip_t *chip);

/* link.c */
void link_cut(chip_t *chip);
void link_output_due(chip_t *chip);
bool link_begin_frame(chip_t *chip);
void link_end_frame(chip_t *chip, int spare_bits);
void link_add_byte(chip_t *chip, uint8_t byte);
bool link_sample(chip_t *chip);
void link_check_released(chip_t *chip);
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
