/* Statuses in words. */
#include "internal/core.h"
#include "internal/display_i2c.h"

static const char ok[] VK16_FLASH_ = "OK";
static const char no_chip[] VK16_FLASH_ = "no chip answers: check its power and wiring";
static const char bus_stuck[] VK16_FLASH_ =
    "a line is held low: look for a short, or add a pull-up";
static const char bad_argument[] VK16_FLASH_ =
    "bad argument, or this display cannot do that, or it has not begun";
static const char overflow[] VK16_FLASH_ = "it does not fit the display";
static const char bus_busy[] VK16_FLASH_ = "the bus is busy: the next call sends it";
static const char unknown[] VK16_FLASH_ = "unknown status";

const char vk16_no_chip_beside_wire_[] VK16_FLASH_ =
    "no chip answers: check its power, wiring and any address. SDA and SCL belong to Wire";

const char *vk16_status_text_P(vk16_status_t status) {
    static const char *const texts[] VK16_FLASH_ = {ok,           no_chip,  bus_stuck,
                                                    bad_argument, overflow, bus_busy};
    return status <= VK16_BUS_BUSY ? FLASH_POINTER(texts[status]) : unknown;
}
