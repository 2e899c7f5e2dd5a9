/* Printing the time of day, and durations. */
#include "internal/layout.h"
#include "internal/print_class.h"
#include "print.h"

static marked_t colon_after(const vk16_t *d, uint8_t digit) {
    return (marked_t){digit, vk16_light_for_(d, digit, COLON)};
}

/* A number under 100, with its last figure on that digit. A clock needs no more, so it does not
 * link the routine for 32 bits. */
static void draw_pair(vk16_t *d, uint8_t digit, uint8_t value, bool with_tens, uint8_t mark) {
    uint8_t tens = '0';
    for (; value >= 10; value -= 10)
        tens++;
    if (with_tens)
        vk16_draw_(d, digit - 1, tens, 0);
    vk16_draw_(d, digit, '0' + value, mark);
}

/* The field's rightmost colon with two digits after it, or else the dot before its last two. */
static marked_t clock_colon(const vk16_t *d) {
    const uint8_t last = d->field_end - 3;
    for (uint8_t digit = last + 1; digit-- > d->field_first;)
        if (colon_after(d, digit).mark == COLON)
            return (marked_t){digit, COLON};
    return colon_after(d, last);
}

vk16_status_t vk16_print_clock_(vk16_t *d, uint8_t hours, uint8_t minutes, uint8_t hour_figures,
                                bool with_colon) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    if (hours > 99 || minutes > 59) {
        vk16_draw_dashes_(d);
        return VK16_BAD_ARGUMENT;
    }
    if ((uint8_t)(d->field_end - d->field_first) < 3)
        return vk16_draw_dashes_(d);
    marked_t colon = clock_colon(d);
    if (!with_colon)
        colon.mark = 0;
    const bool has_tens = hours > 9 || hour_figures > 1;
    const uint8_t first = colon.digit - has_tens;
    if (has_tens && colon.digit == d->field_first)
        return vk16_draw_dashes_(d);
    vk16_fill_(d, d->field_first, first, ' ');
    draw_pair(d, colon.digit, hours, has_tens, colon.mark);
    draw_pair(d, colon.digit + 2, minutes, true, 0);
    vk16_fill_(d, colon.digit + 3, d->field_end, ' ');
    return colon.mark || !with_colon ? VK16_OK : VK16_OVERFLOW;
}

vk16_status_t vk16_print_time(vk16_t *d, uint8_t hours, uint8_t minutes) {
    return vk16_print_clock_(d, hours, minutes, 1, true);
}

vk16_status_t vk16_print_time_padded(vk16_t *d, uint8_t hours, uint8_t minutes) {
    return vk16_print_clock_(d, hours, minutes, 2, true);
}

/* The hours or minutes of a duration, and the colon after them. */
static bool draw_with_colon(vk16_t *d, span_t span, uint32_t value, uint8_t fewest) {
    marked_t colon = colon_after(d, span.end - 1);
    return colon.mark &&
           vk16_draw_figures_(d, span, value, false, fewest, colon, vk16_decimal_places_);
}

vk16_status_t vk16_print_duration(vk16_t *d, uint32_t seconds) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    const uint8_t width = d->field_end - d->field_first;
    span_t span = {d->field_first, d->field_end - 2}; /* of the minutes */
    if (width < 3 || !colon_after(d, span.end - 1).mark)
        return vk16_draw_dashes_(d);
    uint32_t minutes = seconds / 60;
    uint8_t fewest = 1;
    if (minutes >= 60 && width >= 5 &&
        draw_with_colon(d, (span_t){span.first, span.end - 2}, minutes / 60, 1)) {
        minutes %= 60;
        fewest = 2;
        span.first = span.end - 2;
    }
    if (!draw_with_colon(d, span, minutes, fewest))
        return vk16_draw_dashes_(d);
    vk16_draw_figures_(d, (span_t){span.end, d->field_end}, seconds % 60, false, 2, UNMARKED,
                       vk16_decimal_places_);
    return VK16_OK;
}
