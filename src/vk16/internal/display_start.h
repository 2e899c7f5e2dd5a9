/* What the Arduino classes need of a display beyond its public calls. */
#ifndef VK16_DISPLAY_START_H
#define VK16_DISPLAY_START_H

#include "../types.h"

/* A begin in two halves: one that checks and notes the wiring, for a constructor, and one that
 * talks to the chip. A description that is refused leaves the display as it was. */
bool vk16_describe_straight_(vk16_t *d, const vk16_chip_t *chip, uint8_t digits, vk16_pin_t dio,
                             vk16_pin_t clk, vk16_pin_t stb);
bool vk16_describe_anode_(vk16_t *d, const vk16_chip_t *chip, uint8_t digits, vk16_pin_t dio,
                          vk16_pin_t clk, vk16_pin_t stb);
bool vk16_describe_matrix_(vk16_t *d, const vk16_chip_t *chip, uint8_t grids, uint8_t segs,
                           vk16_pin_t dio, vk16_pin_t clk, vk16_pin_t stb);
bool vk16_describe_panel_(vk16_t *d, const vk16_chip_t *chip, const vk16_panel_t *panel,
                          vk16_pin_t dio, vk16_pin_t clk, vk16_pin_t stb);
vk16_status_t vk16_start_(vk16_t *d);

/* What vk16_update would do now. */
static inline bool vk16_has_changes_(const vk16_t *d) {
    return d->end != 0;
}

static inline uint8_t vk16_repair_period_(uint32_t now_ms) {
    return (uint8_t)(now_ms >> 8);
}

static inline bool vk16_repair_is_due_(const vk16_t *d, uint32_t now_ms) {
    return vk16_repair_period_(now_ms) != d->repair_period;
}

#endif
