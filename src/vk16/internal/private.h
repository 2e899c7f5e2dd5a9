/* What the Arduino class needs of the C core beyond its public calls. Not for programs. */
#ifndef VK16_PRIVATE_H
#define VK16_PRIVATE_H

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

/* Text that arrives a byte at a time. */
typedef struct {
    vk16_t *display;
    uint8_t used;    /* digits taken */
    uint8_t waiting; /* the last character, until it is known whether a dot follows */
    uint8_t flags;
    uint8_t page; /* of an unfinished UTF-8 sequence */
    uint8_t hold; /* what a stream puts off; the display is drawn and sent after each byte if 0 */
} vk16_cursor_t_;

#define VK16_HOLD_DRAWING_ 1
#define VK16_HOLD_SENDING_ 2

/* Among a cursor's flags: the next byte starts a fresh display; and one that doing so clears. */
#define VK16_LINE_ENDED_ 0x80
#define VK16_SCROLLING_  0x40

void vk16_stream_put_(vk16_cursor_t_ *cursor, uint8_t byte);
void vk16_stream_end_number_(vk16_cursor_t_ *cursor); /* for one whose figures may be letters */
void vk16_stream_show_(const vk16_cursor_t_ *cursor);
vk16_status_t vk16_stream_status_(const vk16_t *d, const vk16_cursor_t_ *cursor);

/* A float's bits, with as many decimals as fit down to the fewest; and an integer, with zeros. */
vk16_status_t vk16_print_binary32_(vk16_t *d, uint32_t bits, uint8_t decimals, uint8_t fewest);
vk16_status_t vk16_print_whole_(vk16_t *d, uint64_t magnitude, bool negative, uint8_t decimals);

#endif
