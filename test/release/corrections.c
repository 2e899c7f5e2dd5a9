/*
 * The only places where the C API may differ from the release, one rule each.
 *
 * A rule gives the call, and the released calls that draw what it should now draw. The record is
 * made with the released calls, and today's library must give the same with the call itself.
 */
#include "calls.h"
#include "dice.h"
#include "record.h"

/* A time that is out of range is still refused, but shows dashes in place of the old time. */
void print_impossible_time(void) {
    static const uint8_t times[][2] = {{100, 0}, {0, 60}, {0, 255}, {165, 165}};
    const uint8_t *time = DICE_PICK(times);
    bool padded = dice_below(2);
    char call[64];
    snprintf(call, sizeof call, "vk16_print_time%s(%d, %d)", padded ? "_padded" : "", time[0],
             time[1]);
    vk16_status_t status =
        (padded ? vk16_print_time_padded : vk16_print_time)(&d, time[0], time[1]);
    if (recording)
        vk16_print_padded(&d, 0, UINT8_MAX); /* too wide for any display, so it draws dashes */
    did(status, "%s", call);
    print_time();
}
