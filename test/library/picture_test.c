/* Random print calls in random fields, on every kind of wiring, against the model in picture.c. */
#include "picture.h"

#include <inttypes.h>

/* What any of the calls may need. */
typedef struct {
    int kind;
    int32_t value, most;
    uint8_t small, other;
    bool flag;
    const char *unit;
    char text[48];
    uint8_t bytes[12];
    uint16_t words[12];
} call_t;

typedef struct {
    const char *name;
    vk16_status_t got, wanted;
} result_t;

enum {
    KINDS = 15
};

/* Of any length, and mostly short enough for a field. */
static uint32_t any_number(void) {
    return random_bits() >> (random_below(3) ? 18 + random_below(14) : random_below(32));
}

static call_t any_call(void) {
    static const char *const units[] = {"", "C", "°C", "°", " A", "h.", "r.P", "h:", "UnIt"};
    static const char *const signs[] = {"0", "1", "2", "4", "7", "8", "A", "E",
                                        "P", "-", "°", " ", " ", ".", ",", ":"};
    call_t call = {.kind = (int)random_below(KINDS)};
    call.value = (int32_t)any_number();
    call.value = random_below(4) ? call.value : ~call.value;
    call.most = (int32_t)any_number();
    call.small = (uint8_t)random_below(random_below(2) ? 3 : 13);
    call.other = (uint8_t)random_below(64);
    call.flag = random_below(2);
    call.unit = units[random_below(COUNT_OF(units))];
    for (uint32_t length = random_below(random_below(2) ? 5 : 16); length; length--)
        text_append(call.text, sizeof call.text, "%s", signs[random_below(COUNT_OF(signs))]);
    const uint16_t bits = random_below(2) ? 0x7F : random_below(2) ? 0xFF : 0x7FFF;
    for (int i = 0; i < COUNT_OF(call.words); i++) {
        call.words[i] = random_below(4) ? random_bits() & bits : 0;
        call.bytes[i] = (uint8_t)call.words[i];
    }
    return call;
}

static vk16_status_t picture_bytes(const call_t *call) {
    uint16_t words[COUNT_OF(call->bytes)];
    for (int i = 0; i < COUNT_OF(words); i++)
        words[i] = call->bytes[i];
    return picture_segments(words, call->small);
}

#define BOTH(library, model)                                                                       \
    return (result_t) {                                                                            \
#library, library, model                                                                   \
    }

/* Makes the call on the display and on the picture. */
static result_t make(const call_t *call) {
    const int32_t value = call->value;
    const uint8_t small = call->small, other = call->other, hours = (uint8_t)value % 110;
    const char *text = call->text, *unit = call->unit;
    char padded[32];
    snprintf(padded, sizeof padded, call->flag ? "%0*" PRIX32 : "%0*" PRId32, small, value);
    /* clang-format off */
    switch (call->kind) {
    case 0: BOTH((call->flag ? vk16_print : vk16_print_P)(&d, text), picture_text(text));
    case 1: BOTH((call->flag ? vk16_print_right : vk16_print_right_P)(&d, text), picture_right(text));
    case 2: BOTH(vk16_print_int(&d, value), picture_unit(value, 0, ""));
    case 3: BOTH(vk16_print_fixed(&d, value, small), picture_unit(value, small, ""));
    case 4: BOTH(vk16_print_unit(&d, value, small, unit), picture_unit(value, small, unit));
    case 5: BOTH(vk16_print_unit_P(&d, value % 100, call->flag, unit), picture_unit(value % 100, call->flag, unit));
    case 6: BOTH(call->flag ? vk16_print_hex(&d, (uint32_t)value, small) : vk16_print_padded(&d, value, small), picture_right(padded));
    case 7: BOTH((call->flag ? vk16_print_time_padded : vk16_print_time)(&d, hours, other), picture_time(hours, other, call->flag));
    case 8: BOTH(vk16_print_duration(&d, (uint32_t)value), picture_duration((uint32_t)value));
    case 9: BOTH(vk16_print_level(&d, value, call->most), picture_level(value, call->most));
    case 10: BOTH((call->flag ? vk16_print_segments : vk16_print_segments_P)(&d, call->bytes, small), picture_bytes(call));
    case 11: BOTH(vk16_print_segments_14(&d, call->words, small), picture_segments(call->words, small));
    case 12: BOTH(vk16_set_dot(&d, small, call->flag), picture_dot(small, call->flag));
    default: BOTH(vk16_set_colon(&d, other > 15), picture_colon(other > 15));
    }
    /* clang-format on */
}

static bool choose_any_field(void) {
    uint8_t first = 0, count = 0;
    if (random_below(4)) {
        first = (uint8_t)random_below((uint32_t)board.digit_count + 1);
        count = (uint8_t)random_below((uint32_t)board.digit_count - first + 2);
    }
    return CHECK_INT(vk16_set_field(&d, first, count), picture_field(first, count));
}

static bool check_any_call(void) {
    const call_t call = any_call();
    const result_t result = make(&call);
    char name[256];
    snprintf(name, sizeof name, "%s with %" PRId32 ", %d, \"%s\", \"%s\"", result.name, call.value,
             call.small, call.text, call.unit);
    if (!CHECKF(result.got == result.wanted, "%s gives %d", name, result.got) ||
        !picture_check(name))
        return false;

    sent();
    CHECK_INT(make(&call).got, result.wanted);
    OK(vk16_flush(&d));
    return CHECKF(!*sent(), "%s sends again what has not changed", name);
}

static void check_many_calls(void) {
    picture_begin();
    for (int round = 0; round < ROUNDS(600) && choose_any_field() && check_any_call();)
        round++;
}

int main(void) {
    const char *name = "each call draws what it promises, in its field alone, and sends it once";
    ON_EVERY_WIRING(name) {
        check_many_calls();
    }
    for (int index = 0; index < JOINED_WIRINGS; index++) {
        start_joined(index, name);
        check_many_calls();
    }
    return all_done();
}
