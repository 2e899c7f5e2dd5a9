/* Printing integers, fixed point and hex. */
#include "number.h"

/* Subtracting these is several times as fast as dividing, on a CPU without a divider. */
static const uint32_t powers_of_ten[] VK16_FLASH_ = {
    1000000000, 100000000, 10000000, 1000000, 100000, 10000, 1000, 100, 10};

enum {
    POWERS = sizeof powers_of_ten / sizeof *powers_of_ten
};

/* The figures are MAX_DIGITS characters, the lowest first. */
static bool draw_figures(vk16_t *d, uint8_t *figures, uint8_t how) {
    uint8_t sign = how & NEGATIVE ? 1 : 0;
    uint8_t decimals = how & PLACES;
    uint8_t length = decimals + 1;
    if (how & PADDED) {
        length = decimals > sign ? decimals - sign : 1;
        decimals = 0;
    }
    uint8_t top = MAX_DIGITS;
    while (top > length && figures[top - 1] == '0')
        figures[--top] = ' ';
    uint8_t digit = d->digits;
    if (length > MAX_DIGITS || (uint8_t)(top + sign) > digit)
        return false;
    if (sign)
        figures[top] = '-';

    uint8_t dotted = UINT8_MAX;
    if (decimals) {
        dotted = digit - 1 - decimals;
        if (!vk16_draw_(d, dotted, figures[decimals], WITH_DOT))
            return false;
    }
    for (; digit--; figures++)
        if (digit != dotted)
            vk16_draw_(d, digit, *figures, 0);
    return true;
}

bool vk16_draw_decimal_(vk16_t *d, uint32_t magnitude, uint8_t how) {
    uint8_t figures[MAX_DIGITS];
    uint8_t *figure = &figures[MAX_DIGITS];
    _Static_assert(MAX_DIGITS == 1 + POWERS + 1, "one figure is always 0, and one is the rest");
    *--figure = '0';
    for (const uint32_t *power = powers_of_ten; power < powers_of_ten + POWERS; power++) {
        uint32_t step = FLASH_LONG(*power);
        uint8_t character = '0';
        for (; magnitude >= step; magnitude -= step)
            character++;
        *--figure = character;
    }
    *--figure = (uint8_t)('0' + magnitude);
    return draw_figures(d, figure, how);
}

static vk16_status_t print_unsigned(vk16_t *d, uint32_t magnitude, uint8_t how) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    return vk16_draw_decimal_(d, magnitude, how) ? VK16_OK : show_dashes(d);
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
    uint8_t figures[MAX_DIGITS];
    for (uint8_t place = 0; place < MAX_DIGITS; place++, value >>= 4) {
        uint8_t nibble = value & 0xF;
        figures[place] = (uint8_t)(nibble + (nibble < 10 ? '0' : 'A' - 10));
    }
    return draw_figures(d, figures, PADDED | places(width)) ? VK16_OK : show_dashes(d);
}
