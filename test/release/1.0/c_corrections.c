/* Where the C calls differed from version 1.0 by the next release. record.h says what a rule is. */
#include "release/c_calls.h"

/* It is still refused, but the old time does not stay. */
static void impossible_time(void) {
    static const uint8_t times[][2] = {{100, 0}, {0, 60}, {0, 255}, {165, 165}};
    for (int i = 0; i < 16; i++) {
        const wiring_t *wiring = &random_panels[i];
        const uint8_t *time = times[i % 4];
        RIG(.model = wiring->model);
        began(vk16_begin_panel(&d, record_of(wiring->model), wiring->panel, PINS));
        print_time();
        vk16_status_t status =
            (i < 8 ? vk16_print_time : vk16_print_time_padded)(&d, time[0], time[1]);
        if (recording)
            vk16_print_padded(&d, 0, UINT8_MAX); /* too wide for any display, so it draws dashes */
        did(status, "the time %d:%d", time[0], time[1]);
    }
}

const correction_t corrections[] = {
    {"an impossible time shows dashes", impossible_time},
    {0},
};
