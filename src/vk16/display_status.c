/* Statuses in words. */
#include "internal/core.h"
#include "internal/display_i2c.h"

static const char ok[] VK16_FLASH_ = "OK";
static const char no_chip[] VK16_FLASH_ = "no chip answers: check its power and wiring";
static const char bus_stuck[] VK16_FLASH_ =
    "a line is held low: look for a short, or add a pull-up";
static const char bad_argument[] VK16_FLASH_ = "bad argument, or begin was not called";
static const char overflow[] VK16_FLASH_ = "it does not fit the display";
static const char unknown[] VK16_FLASH_ = "unknown status";

const char vk16_no_chip_beside_wire_[] VK16_FLASH_ =
    "no chip answers: check its wiring; on SDA and SCL, pass Wire in place of the pins";

const char *vk16_status_text_P(vk16_status_t status) {
    static const char *const texts[] VK16_FLASH_ = {ok, no_chip, bus_stuck, bad_argument, overflow};
    return status <= VK16_OVERFLOW ? FLASH_POINTER(texts[status]) : unknown;
}
