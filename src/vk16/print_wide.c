/*
 * Printing the Arduino class's floats, doubles and 64-bit integers. They are scaled in a long
 * integer, so the figures are those of the exact value, rounded half away from zero.
 */
#include "internal/layout_text.h"
#include "internal/print_class.h"
#include "print.h"

enum {
    MOST_EXPONENT = 8, /* above it even a float's 24-bit mantissa makes more than 32 bits */
    SPARE_BYTES = 2,   /* under the mantissa, so that a byte of fraction is left at that exponent */
    MOST_DECIMALS = 31,
    LONG_BYTES = SPARE_BYTES + 8 + 13 + 1 /* the mantissa, times 10^31, times 2^7 */
};

/* The lowest byte comes first. */
static void multiply(uint8_t *bytes, uint8_t factor) {
    uint16_t carry = 0;
    for (uint8_t left = LONG_BYTES; left; left--, carry >>= 8) {
        carry += (uint16_t)(*bytes * factor);
        *bytes++ = (uint8_t)carry;
    }
}

static void put_32_bits(uint8_t *bytes, uint32_t value) {
    for (; value; value >>= 8)
        *bytes++ = (uint8_t)value;
}

/* The magnitude times 10^decimals, rounded. False if that needs more than 32 bits. */
static bool scale(const vk16_wide_t_ *number, uint8_t decimals, uint32_t *result) {
    if (number->exponent > MOST_EXPONENT || decimals > MOST_DECIMALS)
        return false;
    uint8_t bytes[LONG_BYTES] = {0};
    put_32_bits(bytes + SPARE_BYTES, number->low);
    put_32_bits(bytes + SPARE_BYTES + 4, number->high);
    for (; decimals; decimals--)
        multiply(bytes, 10);

    /* Shifting left by less than a byte brings the binary point to the edge of one. */
    uint16_t fraction_bits = (uint16_t)(8 * SPARE_BYTES - number->exponent);
    uint8_t fraction_bytes = (uint8_t)((fraction_bits + 7) / 8);
    multiply(bytes, (uint8_t)(1 << (-fraction_bits & 7)));

    uint32_t whole = 0;
    for (uint8_t index = LONG_BYTES - 1; index >= fraction_bytes; index--) {
        if (whole >> 24)
            return false;
        whole = whole << 8 | bytes[index];
    }
    bool round_up = fraction_bytes <= LONG_BYTES && bytes[fraction_bytes - 1] >= 0x80;
    *result = whole + round_up;
    return *result >= whole;
}

static bool draw_wide(vk16_t *d, uint8_t end, const vk16_wide_t_ *number, uint8_t decimals) {
    uint32_t magnitude;
    return scale(number, decimals, &magnitude) &&
           vk16_draw_decimal_(d, end, magnitude, number->negative && magnitude, decimals);
}

vk16_status_t vk16_print_wide_(vk16_t *d, const vk16_wide_t_ *number, uint8_t most, uint8_t fewest,
                               const char *unit, bool in_flash) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    uint8_t end = unit ? vk16_right_aligned_at_(d, unit, in_flash) : d->field_end;
    if (unit && end == NO_DIGIT)
        return vk16_draw_dashes_(d);
    while (!draw_wide(d, end, number, most))
        if (most-- <= fewest)
            return vk16_draw_dashes_(d);
    if (unit)
        vk16_draw_unit_(d, end, unit, in_flash);
    return VK16_OK;
}
