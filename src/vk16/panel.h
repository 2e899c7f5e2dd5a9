/*
 * Panels: boards that are not wired straight. One table in flash describes a board in the
 * datasheet's pin names, and the text, number and key calls then go by it.
 *
 *     VK16_PANEL(my_panel,
 *                VK16_DIGITS(VK16_GRID4, VK16_GRID3, VK16_GRID2, VK16_GRID1),
 *                VK16_SEGMENTS(VK16_SEG1, VK16_SEG2, VK16_SEG3, VK16_SEG4, VK16_SEG5, VK16_SEG6,
 *                              VK16_SEG7),
 *                VK16_COLON(2, VK16_LED(3, 8)));
 *
 * The digits are on one kind of pin, and the segments on the other. Where that is not so, give each
 * digit as VK16_DIGIT_LEDS. Up to 24 parts come in any order. Only that part and VK16_COLON may be
 * repeated. Beside the panel's name, the macro defines only names that start with vk16_.
 */
#ifndef VK16_PANEL_H
#define VK16_PANEL_H

#include "types.h"

/* Defines a panel of 7-segment digits, or of 14-segment ones, for use in this file. */
#define VK16_PANEL(name, ...)    VK16_DEFINE_PANEL_(static, name, 7, 0, __VA_ARGS__)
#define VK16_PANEL_14(name, ...) VK16_DEFINE_PANEL_(static, name, 14, 0, __VA_ARGS__)

/* Each digit's common pin, from the left. At most 16. */
#define VK16_DIGITS(...) (VK16_DIGITS_, __VA_ARGS__)

/* The pins of a b c d e f g. For VK16_PANEL_14 those of a b c d e f g g2 h j k l m n, where g2 is
 * left out if one pin lights the whole middle bar. */
#define VK16_SEGMENTS(...) (VK16_SEGMENTS_, __VA_ARGS__)

/* The pin of every digit's dot; or else each digit's own dot LED from the left, or VK16_NO_LED. */
#define VK16_DP(pin)   (VK16_DP_, pin)
#define VK16_DOTS(...) (VK16_DOTS_, __VA_ARGS__)

/* In place of the four parts above: one such part for each digit from the left. It has the LEDs of
 * a b c d e f g, for VK16_PANEL_14 also those of g2 h j k l m n, and last the dot or VK16_NO_LED.
 * If one LED is the whole middle bar, every digit's g2 is VK16_NO_LED. At most 16 digits of 7
 * segments, or 8 of 14. */
#define VK16_DIGIT_LEDS(...) (VK16_BY_LED_, __VA_ARGS__)

/* A colon with so many digits to its left, and its LEDs. */
#define VK16_COLON(digits_before, ...) (VK16_COLON_, digits_before, __VA_ARGS__)

/* LEDs that printing leaves alone, numbered from 0 for vk16_set_icon. */
#define VK16_ICONS(...) (VK16_ICONS_, __VA_ARGS__)

/* The keys, numbered from 0. Those that are left out are ignored. */
#define VK16_KEYS(...) (VK16_KEYS_, __VA_ARGS__)

/* The LED between two pins, by their numbers or their names: (3, 9) or (VK16_GRID3, VK16_SEG9). */
#define VK16_LED(grid, seg) ((grid) > 16 ? VK16_LED_AT_(grid, seg) : VK16_LED_ON_GRID_(grid, seg))
#define VK16_NO_LED         0

/* The colon of those 1650 modules that light it with bit 3 of the control command. */
#define VK16_CONTROL_LED VK16_LED(4, 9)

/* The key between KSks and Kk, or GRk on a 1650. */
#define VK16_KEY(ks, k) VK16_LED_ON_GRID_(k, ks)

/* clang-format off */
enum {
    VK16_SEG1 = 1, VK16_SEG2, VK16_SEG3, VK16_SEG4, VK16_SEG5, VK16_SEG6, VK16_SEG7, VK16_SEG8,
    VK16_SEG9, VK16_SEG10, VK16_SEG11, VK16_SEG12, VK16_SEG13, VK16_SEG14, VK16_SEG15, VK16_SEG16,
    VK16_GRID1 = 0x80, VK16_GRID2 = 0x90, VK16_GRID3 = 0xA0, VK16_GRID4 = 0xB0,
    VK16_GRID5 = 0xC0, VK16_GRID6 = 0xD0, VK16_GRID7 = 0xE0, VK16_GRID8 = 0xF0,
    VK16_GRID9 = 0x88, VK16_GRID10 = 0x98, VK16_GRID11 = 0xA8, VK16_GRID12 = 0xB8,
    VK16_GRID13 = 0xC8, VK16_GRID14 = 0xD8, VK16_GRID15 = 0xE8, VK16_GRID16 = 0xF8
};
/* clang-format on */

/* Ready-made panels. extras/docs/modules.md shows them. */
extern const vk16_panel_t vk16_panel_led_and_key;   /* TM1638: 8 digits, 8 LEDs, 8 keys */
extern const vk16_panel_t vk16_panel_lkm1638;       /* the same with two-colour LEDs */
extern const vk16_panel_t vk16_panel_qyf_tm1638;    /* TM1638: 8 digits, 16 keys */
extern const vk16_panel_t vk16_panel_qyf_tm1638_v1; /* the one that is marked Ver 1.0 */
extern const vk16_panel_t vk16_panel_dvd;           /* TM1628: 7 digits, 2 colons, icons */

extern const vk16_panel_t vk16_panel_1650_colon_dot;     /* the colon is the second digit's dot */
extern const vk16_panel_t vk16_panel_1650_colon_2_dots;  /* it is the second's and the third's */
extern const vk16_panel_t vk16_panel_1650_colon_control; /* it is VK16_CONTROL_LED */

extern const vk16_panel_t vk16_panel_tm1637_clock;    /* 4 digits and a colon */
extern const vk16_panel_t vk16_panel_tm1637_6_digits; /* 6 digits with dots */
extern const vk16_panel_t vk16_panel_gotek_ledc68;    /* TM1651: 3 digits, and dots as an icon */

extern const vk16_panel_t vk16_panel_tm1651_battery;          /* 7 bars as one digit, an outline */
extern const vk16_panel_t vk16_panel_tm1651_battery_reversed; /* 7 bars from SEG7, as pixels */
extern const vk16_panel_t vk16_panel_tm1651_battery_5;        /* 5 bars, as pixels */

extern const vk16_panel_t vk16_panel_16k33_7_segment;       /* 4 digits with dots, and a colon */
extern const vk16_panel_t vk16_panel_16k33_7_segment_large; /* 1.2 inches: a colon, no dots */
extern const vk16_panel_t vk16_panel_16k33_14_segment;      /* 4 digits with dots */
extern const vk16_panel_t vk16_panel_qwiic_alphanumeric;    /* 4 digits, a colon, one dot */
extern const vk16_panel_t vk16_panel_grove_alphanumeric_2;  /* 2 digits with dots */
extern const vk16_panel_t vk16_panel_grove_alphanumeric_4;  /* 4 digits and a colon */

/* Like vk16_begin, in the mode that the panel's GRID pins need. VK16_BAD_ARGUMENT if the chip lacks
 * a pin or a key in that mode, if an LED or a key is named twice, or if a rule above is broken.
 * vk16_check_panel tells where. */
vk16_status_t vk16_begin_panel(vk16_t *d, const vk16_chip_t *chip, const vk16_panel_t *panel,
                               vk16_pin_t dio, vk16_pin_t clk, vk16_pin_t stb);

/* Why a panel is refused: the first part in which something is wrong. Of two parts that name the
 * same LED, it is the later in this list. */
typedef enum __attribute__((packed)) {
    VK16_PANEL_OK,
    VK16_BAD_DIGITS,   /* VK16_DIGITS or VK16_DIGIT_LEDS; or a matrix's rows */
    VK16_BAD_SEGMENTS, /* or a matrix's columns */
    VK16_BAD_DOTS,     /* VK16_DP or VK16_DOTS */
    VK16_BAD_COLON,
    VK16_BAD_ICONS,
    VK16_BAD_KEYS,
    VK16_NO_PANEL /* the chip or the panel is a null pointer */
} vk16_panel_fault_t;

vk16_panel_fault_t vk16_check_panel(const vk16_chip_t *chip, const vk16_panel_t *panel);

/* The fault in words, with the rule for that part, as a string in flash. */
const char *vk16_panel_fault_text_P(vk16_panel_fault_t fault);

/* Like vk16_begin, for plain common-anode wiring: digit n on SEG n+1, a..g on GRID1..7, and dp on
 * GRID8 if the chip has it. */
vk16_status_t vk16_begin_anode(vk16_t *d, const vk16_chip_t *chip, uint8_t digits, vk16_pin_t dio,
                               vk16_pin_t clk, vk16_pin_t stb);

vk16_status_t vk16_set_icon(vk16_t *d, uint8_t icon, bool on);

/* Turns digits, dots and colons by 180°, on any wiring. A change blanks the digits. The dots then
 * stand at the top, still between the right digits, and the last digit has none. Icons, keys and
 * vk16_set_led keep their numbers. Choose what blinks after this. On a matrix it turns the pixels
 * that are drawn from now on. */
vk16_status_t vk16_set_upside_down(vk16_t *d, bool on);

/* A character's own shape, as VK16_SEG_ bits other than the dot. */
struct vk16_glyph {
    uint8_t character; /* yours: ASCII, a spare code such as 1, or Latin-1 for text in UTF-8 */
    uint16_t segments; /* yours */
};

/* Tab and line ends count as a blank, µ as u, and º as °, so they have no glyphs of their own. */

/* Defines a table of glyphs in flash: VK16_GLYPHS(mine, {'7', ...}, {1, ...}); */
#define VK16_GLYPHS(name, ...) static const vk16_glyph_t name[] VK16_FLASH_ = {__VA_ARGS__, {0, 0}}

/* What is printed from now on takes these glyphs before the font's. A null pointer drops them.
 * VK16_BAD_ARGUMENT if one has a segment that the digits lack. */
vk16_status_t vk16_set_glyphs(vk16_t *d, const vk16_glyph_t *glyphs);

#include "internal/wiring_table.h"

#endif
