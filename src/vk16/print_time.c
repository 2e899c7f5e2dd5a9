/* Printing clock time. */
#include "internal/number.h"

/* The digit before the colon. */
static uint8_t last_hour_digit(vk16_t *d) {
    uint8_t rightmost = d->digits - 3;
    if (has_panel(d))
        for (uint8_t digit = rightmost + 1; digit--;)
            if (vk16_draw_glyph_(d, digit, 0, JUST_COLON | WITH_COLON))
                return digit;
    return rightmost;
}

static vk16_status_t print_time(vk16_t *d, uint8_t hours, uint8_t minutes, uint8_t padding) {
    if (!has_begun(d) || hours > 99 || minutes > 59)
        return VK16_BAD_ARGUMENT;
    if (d->digits < 3)
        return show_dashes(d);
    const uint8_t figures[] = {hours < 10 ? padding : '0' + hours / 10, '0' + hours % 10,
                               '0' + minutes / 10, '0' + minutes % 10};
    uint8_t colon = last_hour_digit(d);
    if (colon == 0 && figures[0] != ' ')
        return show_dashes(d);

    vk16_status_t status = VK16_OK;
    for (uint8_t digit = 0; digit < d->digits; digit++) {
        uint8_t place = digit - colon + 1;
        uint8_t character = place < sizeof figures ? figures[place] : ' ';
        if (!vk16_draw_(d, digit, character, digit == colon ? WITH_COLON : 0))
            status = VK16_OVERFLOW;
    }
    return status;
}

vk16_status_t vk16_print_time(vk16_t *d, uint8_t hours, uint8_t minutes) {
    return print_time(d, hours, minutes, ' ');
}

vk16_status_t vk16_print_time_padded(vk16_t *d, uint8_t hours, uint8_t minutes) {
    return print_time(d, hours, minutes, '0');
}
