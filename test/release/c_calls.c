/* Recording a call in C, and the round of seeded calls that every release has. */
#include <stdarg.h>

#include "c_calls.h"
#include "chip_state.h"
#include "dice.h"

wiring_t viewed;
bool has_begun;

void did(uint32_t result, const char *format, ...) {
    char call[700];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(call, sizeof call, format, arguments);
    va_end(arguments);

    outcome_t outcome = {.result = result};
    if (has_begun) { /* until then the chip's RAM is random */
        CHECKF(vk16_flush(&d) == VK16_OK, "the flush after %s failed", call);
        wait_ms(0.01);
        read_chip(chip, &outcome);
    }
    record_call(call, &outcome);
    if (has_begun && viewed.joined) {
        outcome = (outcome_t){.chip = 1};
        read_chip(other_chip, &outcome);
        record_call(call, &outcome);
    }
}

void turn_upside_down(bool on) {
    CALL(vk16_set_upside_down, "%d", on);
    unsigned colons = 0;
    for (int before = 0; before <= viewed.digits; before++)
        colons |= (viewed.colons >> before & 1) << (viewed.digits - before);
    viewed.colons = colons;
}

void make_a_round_of_calls(void) {
    /* clang-format off */
    static void (*const every_round[])(void) = {
        print_text, print_text, print_text, print_text, print_text, print_text,
        print_number, print_number, print_number, print_number, print_number, print_number,
        print_time, set_colon, set_segments, set_segments, set_leds, set_leds, set_control};
    /* clang-format on */
    static void (*const now_and_then[])(void) = {scroll_text, scroll_text, blink_parts, fade_light,
                                                 press_keys};
    int order[sizeof every_round / sizeof *every_round], count = sizeof order / sizeof *order;
    for (int i = 0; i < count; i++)
        order[i] = i;
    dice_shuffle(order, count);
    for (int i = 0; i < count; i++)
        every_round[order[i]]();
    DICE_PICK(now_and_then)();
}

void begin_test(wiring_t wiring) {
    char name[100];
    snprintf(name, sizeof name, "%s on a %s", wiring.name, wiring.model);
    rig_end();
    record_test(name);
    RIG(.model = wiring.model);
    viewed = wiring;
}

void began(vk16_status_t status) {
    has_begun = status == VK16_OK;
    did(status, "its begin");
}

int try_corrections_and_close(void) {
    for (const correction_t *rule = corrections; rule->name; rule++) {
        rig_end();
        record_test(rule->name);
        viewed = (wiring_t){0};
        has_begun = true;
        rule->run();
    }
    rig_end();
    return record_close();
}
