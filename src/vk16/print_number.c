/* Printing integers, fixed point and hex. */
#include "internal/number.h"

/* Subtracting these is several times as fast as dividing, on a CPU without a divider. */
static const uint32_t powers_of_ten[] VK16_FLASH_ = {
    1000000000, 100000000, 10000000, 1000000, 100000, 10000, 1000, 100, 10, 1};

enum {
    POWERS = sizeof powers_of_ten / sizeof *powers_of_ten,
    ROOM = MAX_DIGITS + 1 /* so that something always stands before what is shown */
};

/* Draws ROOM characters, up to that one. False if one that is not blank would be left out. */
INLINE bool draw_right_aligned(vk16_t *d, const uint8_t *last, uint8_t decimals) {
    uint8_t digit = d->digits;
    if (*(last - digit) != ' ')
        return false;
    for (uint8_t place = 0; digit--; place++)
        if (!vk16_draw_(d, digit, *last--, decimals && place == decimals ? WITH_DOT : 0))
            return false;
    return true;
}

bool vk16_draw_number_(vk16_t *d, uint32_t magnitude, uint8_t how) {
    uint8_t decimals = how & PLACES;
    uint8_t width = decimals + 1; /* leading zeros are blank only beyond it */
    if (how & PADDED) {
        width = decimals > 1 && how & NEGATIVE ? decimals - 1 : decimals ? decimals : 1;
        decimals = 0;
    }
    if (decimals && d->no_dots)
        return false;
    if (width > MAX_DIGITS || (width == MAX_DIGITS && how & NEGATIVE))
        return false;

    _Static_assert(ROOM == 2 + POWERS, "two characters stand before the figures");
    uint8_t characters[ROOM], *next = characters;
    *next++ = ' ';
    uint8_t last = width > POWERS ? '0' : ' ';
    const uint32_t *power = powers_of_ten;
    uint8_t place = POWERS;
    do {
        uint32_t step = FLASH_NEXT_LONG(power);
        uint8_t character = '0';
        for (; magnitude >= step; magnitude -= step)
            character++;
        if (last == ' ') {
            if (character == '0' && place > width)
                character = ' ';
            else if (how & NEGATIVE)
                last = '-';
        }
        *next++ = last;
        last = character;
    } while (--place);
    *next = last;
    return draw_right_aligned(d, next, decimals);
}

static vk16_status_t print_unsigned(vk16_t *d, uint32_t magnitude, uint8_t how) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    return vk16_draw_number_(d, magnitude, how) ? VK16_OK : show_dashes(d);
}

static vk16_status_t print_signed(vk16_t *d, int32_t value, uint8_t how) {
    uint32_t magnitude = (uint32_t)value;
    if (value < 0) {
        magnitude = -magnitude;
        how |= NEGATIVE;
    }
    return print_unsigned(d, magnitude, how);
}

vk16_status_t vk16_print_uint(vk16_t *d, uint32_t value) {
    return print_unsigned(d, value, 0);
}

vk16_status_t vk16_print_int(vk16_t *d, int32_t value) {
    return print_signed(d, value, 0);
}

vk16_status_t vk16_print_fixed(vk16_t *d, int32_t value, uint8_t decimals) {
    return print_signed(d, value, places(decimals));
}

vk16_status_t vk16_print_padded(vk16_t *d, int32_t value, uint8_t width) {
    return print_signed(d, value, PADDED | places(width));
}

vk16_status_t vk16_print_hex(vk16_t *d, uint32_t value, uint8_t width) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    uint8_t characters[ROOM];
    for (uint8_t place = 0; place < ROOM; place++, value >>= 4) {
        uint8_t nibble = value & 0xF;
        uint8_t figure = (uint8_t)(nibble + (nibble < 10 ? '0' : 'A' - 10));
        characters[ROOM - 1 - place] = value || !place || place < width ? figure : ' ';
    }
    return draw_right_aligned(d, &characters[ROOM - 1], 0) ? VK16_OK : show_dashes(d);
}
