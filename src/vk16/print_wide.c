/*
 * Printing the Arduino class's floats and 64-bit integers. A float comes as its bits and is scaled
 * in integers, so the digits are those of its exact value, rounded half away from zero.
 */
#include "internal/number.h"

enum {
    FRACTION_BITS = 23,
    EXPONENT_BIAS = 127
};

/* Draws mantissa * 2^exponent. The mantissa has 24 bits, or 32 with an exponent of 0. */
static bool draw_scaled(vk16_t *d, uint32_t mantissa, int16_t exponent, uint8_t how) {
    uint8_t decimals = how & PLACES;
    if (decimals >= MAX_DIGITS)
        return false;
    /* Twice the result, to round by. Each decimal is a 5 and a 2. */
    uint64_t doubled = mantissa;
    for (exponent++; decimals; decimals--, exponent++)
        doubled *= 5;
    for (; exponent > 0 && !(doubled >> 40); exponent--)
        doubled <<= 1;
    if (exponent < 0)
        doubled = exponent > -64 ? doubled >> -exponent : 0;

    uint64_t magnitude = (doubled + 1) >> 1;
    if (magnitude > UINT32_MAX)
        return false;
    return vk16_draw_number_(d, (uint32_t)magnitude, magnitude ? how : how & (uint8_t)~NEGATIVE);
}

/* With as many decimals as fit, down to the fewest. Infinity and NaN are simply too large. */
vk16_status_t vk16_print_binary32_(vk16_t *d, uint32_t bits, uint8_t decimals, uint8_t fewest) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    uint32_t one = 1UL << FRACTION_BITS; /* wrong for subnormals, which round to 0 either way */
    uint32_t mantissa = one | (bits & (one - 1));
    int16_t exponent = (uint8_t)(bits >> FRACTION_BITS) - EXPONENT_BIAS - FRACTION_BITS;
    uint8_t sign = bits >> 31 ? NEGATIVE : 0;
    do {
        if (draw_scaled(d, mantissa, exponent, sign | places(decimals)))
            return VK16_OK;
    } while (decimals-- > fewest);
    return show_dashes(d);
}

vk16_status_t vk16_print_whole_(vk16_t *d, uint64_t magnitude, bool negative, uint8_t decimals) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    uint8_t how = (negative ? NEGATIVE : 0) | places(decimals);
    if (magnitude <= UINT32_MAX && draw_scaled(d, (uint32_t)magnitude, 0, how))
        return VK16_OK;
    return show_dashes(d);
}
