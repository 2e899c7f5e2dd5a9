/* What the Arduino classes need of a display beyond its public calls. */
#ifndef VK16_DISPLAY_START_H
#define VK16_DISPLAY_START_H

#include "../types.h"

/* A begin in two halves: one that checks and notes the wiring, for a constructor, and one that
 * talks to the chip. d must not be a null pointer. A description that is refused leaves the display
 * as it was. */
bool vk16_describe_straight_(vk16_t *d, const vk16_chip_t *chip, uint8_t digits, vk16_pin_t dio,
                             vk16_pin_t clk, vk16_pin_t stb);
bool vk16_describe_anode_(vk16_t *d, const vk16_chip_t *chip, uint8_t digits, vk16_pin_t dio,
                          vk16_pin_t clk, vk16_pin_t stb);
bool vk16_describe_matrix_(vk16_t *d, const vk16_chip_t *chip, uint8_t grids, uint8_t segs,
                           vk16_pin_t dio, vk16_pin_t clk, vk16_pin_t stb);
bool vk16_describe_panel_(vk16_t *d, const vk16_chip_t *chip, const vk16_panel_t *panel,
                          vk16_pin_t dio, vk16_pin_t clk, vk16_pin_t stb);
vk16_status_t vk16_start_(vk16_t *d, bool keep_brightness);

/* The same for a joined display. The first half makes it one, with no digits yet. The second needs
 * parts that have begun, and keeps the glyphs. vk16_joined_digits_ is 0 if they cannot be joined.
 */
void vk16_describe_joined_(vk16_t *d, vk16_t *const *parts, uint8_t count);
uint8_t vk16_joined_digits_(const vk16_t *d, vk16_t *const *parts, uint8_t count);
vk16_status_t vk16_start_joined_(vk16_t *d, uint8_t digits);

/* Notes a brightness from 0 to 15, and sends nothing. */
static inline void vk16_note_brightness_(vk16_t *d, uint8_t level) {
    d->brightness = level / 2 & 7;
    d->half_step_dimmer = !(level & 1);
}

/* Where several calls make one, its status is that of the first in trouble. */
static inline vk16_status_t vk16_first_trouble_(vk16_status_t so_far, vk16_status_t next) {
    return so_far != VK16_OK ? so_far : next;
}

/* What vk16_update would do now. */
static inline bool vk16_has_changes_(const vk16_t *d) {
    return d->end != 0;
}

static inline bool vk16_is_all_unsent_(const vk16_t *d) {
    return d->end & VK16_ALL_UNSENT_;
}

/* Why the chip has not got what was drawn, if the last try failed. */
static inline vk16_status_t vk16_send_status_(const vk16_t *d) {
    return vk16_is_all_unsent_(d) ? (vk16_status_t)(d->end - VK16_ALL_UNSENT_) : VK16_OK;
}

static inline uint8_t vk16_repair_period_(uint32_t now_ms) {
    return (uint8_t)((uint16_t)now_ms >> 8);
}

static inline bool vk16_repair_is_due_(const vk16_t *d, uint32_t now_ms) {
    return vk16_repair_period_(now_ms) != d->repair_period;
}

#endif
