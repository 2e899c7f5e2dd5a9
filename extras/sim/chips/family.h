/* What differs between families of chips. Each family is one file, which fills in this table. */
#ifndef SIM_FAMILY_H
#define SIM_FAMILY_H

#include <stddef.h>

#include "chips/chip.h"

typedef struct chip_family {
    /* Sets the registers that are not zero at power-up. May be NULL. */
    void (*restart)(chip_t *chip);
    /* Changes the view of a lit display where that is not just its RAM. May be NULL. */
    void (*adjust_view)(const chip_t *chip, chip_view_t *view);
    /* A key scan has found these contacts closed. */
    void (*scan)(chip_t *chip, uint64_t closed);
    /* A key read begins: writes the bytes that it returns. */
    void (*fill_keys)(chip_t *chip, uint8_t *data);
    /* The family's share of chip_scramble and chip_describe. */
    void (*scramble)(chip_t *chip, unsigned what);
    void (*describe)(const chip_t *chip, const chip_frame_t *frame, char *text, size_t size);

    /* ---- Only on two wires */

    /* The MCU has sent a byte, which is now the frame's last. Returns whether to acknowledge it. */
    bool (*take_byte)(chip_t *chip, uint8_t byte);
    /* While link.reading, at the start of each byte: gives it, or returns false if there is none.
     */
    bool (*give_byte)(chip_t *chip, uint8_t *byte);
    /* CLK has risen inside a frame, for rules that are the family's own. May be NULL. */
    void (*clock_rose)(chip_t *chip);
    /* The MCU's answer to a byte from the chip. If this is NULL, the chip itself holds the ninth
     * bit low. */
    void (*ninth_bit)(chip_t *chip, bool high);
} chip_family_t;

extern const chip_family_t three_wire_family, vk1650_family, tm1637_family, ht16k33_family;

static inline const chip_family_t *family_of(const chip_t *chip) {
    return chip->model->interface->family;
}

/* Any of count values but the present one. */
int chip_another(chip_t *chip, int value, int count);

#endif
