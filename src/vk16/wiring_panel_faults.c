/* What is wrong with a panel, in words. */
#include "internal/wiring_panel.h"

static const char ok[] VK16_FLASH_ = "the chip can drive this panel";
static const char digits[] VK16_FLASH_ =
    "VK16_DIGITS: list it once, with different GRID pins or different SEG pins that the chip has. "
    "Or else VK16_DIGIT_LEDS or rows are wrong";
static const char segments[] VK16_FLASH_ =
    "VK16_SEGMENTS: list it once, with 7 (or 13 or 14) different pins that the chip has, of the "
    "other kind than the digits'. Or else columns are wrong";
static const char dots[] VK16_FLASH_ =
    "VK16_DP or VK16_DOTS: list one of them once, with at most a dot for each digit, on LEDs that "
    "the chip has and that are not in use";
static const char colon[] VK16_FLASH_ =
    "VK16_COLON: each must follow another digit, on LEDs that the chip has and that are not in use";
static const char icons[] VK16_FLASH_ =
    "VK16_ICONS: list it once, with LEDs that the chip has and that are not in use";
static const char keys[] VK16_FLASH_ =
    "VK16_KEYS: list it once, with different keys that the chip has";
static const char none[] VK16_FLASH_ = "no chip or no panel was given";

const char *vk16_panel_fault_text_P(vk16_panel_fault_t fault) {
    static const char *const texts[] VK16_FLASH_ = {ok, digits, segments, dots, colon, icons, keys};
    return fault < VK16_NO_PANEL ? FLASH_POINTER(texts[fault]) : none;
}
