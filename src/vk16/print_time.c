/* Printing the time of day, and durations. */
#include "internal/layout.h"
#include "internal/print_class.h"
#include "print.h"

static marked_t colon_after(const vk16_t *d, uint8_t digit) {
    return (marked_t){digit, light_for(d, digit, COLON)};
}

/* Figures from the first digit to the second after the colon. */
static bool draw_around(vk16_t *d, uint8_t first, uint32_t value, uint8_t fewest, marked_t colon) {
    return vk16_draw_figures_(d, (span_t){first, colon.digit + 3}, value, false, fewest, colon,
                              vk16_decimal_places_);
}

/* The field's rightmost colon with two digits after it, or else the dot before its last two. */
static marked_t clock_colon(const vk16_t *d) {
    for (uint8_t digit = d->field_end - 2; digit-- > d->field_first;)
        if (vk16_marks_(d, digit) & COLON)
            return (marked_t){digit, COLON};
    return colon_after(d, d->field_end - 3);
}

vk16_status_t vk16_print_clock_(vk16_t *d, uint8_t hours, uint8_t minutes, uint8_t hour_figures,
                                bool with_colon) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    if (hours > 99 || minutes > 59) {
        vk16_draw_dashes_(d);
        return VK16_BAD_ARGUMENT;
    }
    if (d->field_end - d->field_first < 3)
        return vk16_draw_dashes_(d);
    marked_t colon = clock_colon(d);
    if (!with_colon)
        colon.mark = 0;
    if (!draw_around(d, d->field_first, 100u * hours + minutes, hour_figures + 2, colon))
        return vk16_draw_dashes_(d);
    vk16_fill_(d, colon.digit + 3, d->field_end, ' ');
    return colon.mark || !with_colon ? VK16_OK : VK16_OVERFLOW;
}

vk16_status_t vk16_print_time(vk16_t *d, uint8_t hours, uint8_t minutes) {
    return vk16_print_clock_(d, hours, minutes, 1, true);
}

vk16_status_t vk16_print_time_padded(vk16_t *d, uint8_t hours, uint8_t minutes) {
    return vk16_print_clock_(d, hours, minutes, 2, true);
}

/* The hours and their colon, in all but the field's last four digits. */
static bool draw_hours(vk16_t *d, uint32_t hours) {
    if (d->field_end - d->field_first < 5)
        return false;
    const span_t span = {d->field_first, d->field_end - 4};
    marked_t colon = colon_after(d, span.end - 1);
    return colon.mark && vk16_draw_figures_(d, span, hours, false, 1, colon, vk16_decimal_places_);
}

vk16_status_t vk16_print_duration(vk16_t *d, uint32_t seconds) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    if (d->field_end - d->field_first < 3)
        return vk16_draw_dashes_(d);
    marked_t colon = colon_after(d, d->field_end - 3);
    uint32_t minutes = seconds / 60;
    uint8_t first = d->field_first, fewest = 3;
    if (colon.mark && minutes >= 60 && draw_hours(d, minutes / 60)) {
        minutes %= 60;
        fewest = 4;
        first = d->field_end - fewest;
    }
    bool fits = colon.mark && minutes < UINT32_MAX / 100 &&
                draw_around(d, first, 100 * minutes + seconds % 60, fewest, colon);
    return fits ? VK16_OK : vk16_draw_dashes_(d);
}
