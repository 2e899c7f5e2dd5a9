/* Random calls, keys, interrupts, faults and resets. Afterwards the display must match a model. */
#include "on_avr.h"

#include <stdlib.h>

static struct {
    char text[12];
    bool on;
    int brightness;
    uint32_t held; /* by the events so far */
} model;

static const known_chip_t *known;
static vk16_keypad_t pad;

static void begin_again(void) {
    begin_digits(known->record, 4);
    vk16_keypad_begin(&pad, &d);
    model = (__typeof__(model)){"", true, 7, 0};
    CALL("start_noise", word(0x25), word(0xF8), word(150 + random_below(100)),
         word(random_below(99)));
}

static void loop_for(double ms) {
    for (double until = now_ns() + ms * 1e6; now_ns() < until; wait_ms(random_below(20))) {
        vk16_update(&d, now_ms());
        for (vk16_event_t event; known->keys && vk16_keypad_poll(&pad, now_ms(), &event);)
            if (event.type == VK16_PRESS || event.type == VK16_RELEASE) {
                CHECK_INT(model.held >> event.key & 1, event.type == VK16_RELEASE);
                model.held ^= 1u << event.key;
            }
    }
}

/* Only on I²C and on a TM1637 does every write find out that a fault is under way. */
#define SENT(call)                                                                                 \
    (chip->model->interface->rules & (RULE_I2C | RULE_TM1637) ? CHECK((call) != VK16_BAD_ARGUMENT) \
                                                              : OK(call))

static void random_call(void) {
    int value = (int)random_below(10999) - 999;
    switch (random_below(7)) {
    case 0:
        sprintf(model.text, "%4d", value);
        OK(vk16_print_int(&d, value));
        break;
    case 1:
        sprintf(model.text, "%X", abs(value));
        OK(vk16_print(&d, model.text));
        break;
    case 2:
        SENT(vk16_set_brightness(&d, (uint8_t)(model.brightness = abs(value) % 8)));
        break;
    case 3:
        vk16_set_on(&d, model.on = value % 4);
        break;
    case 4:
        SENT(value % 2 ? vk16_flush(&d) : vk16_flush_fixed(&d));
        break;
    case 5:
        chip_key(chip, abs(value) % 5, value % 2, 5);
        break;
    default:
        loop_for(random_below(40));
    }
}

static void random_fault(void) {
    int line = (int)random_below(2);
    switch (random_below(5)) {
    case 0:
        chip_scramble(chip, random_below(SCRAMBLE_ALL + 1));
        break;
    case 1:
        chip_power(chip, false);
        random_call();
        chip_power(chip, true);
        break;
    case 2:
        chip_plug(chip, false);
        loop_for(50);
        chip_plug(chip, true);
        break;
    case 3:
        hold_low(line, true);
        random_call();
        hold_low(line, false);
        wait_ms(0.01);
        break;
    default:
        reset_after_cycles = 1 + random_below(3000);
        vk16_refresh(&d);
        begin_again();
    }
}

static void soak(void) {
    RIG(.model = known->name);
    begin_again();
    for (int step = 0; step < 150; step++)
        random_below(12) ? random_call() : random_fault();
    for (int key = 1; key < 5; key++)
        chip_key(chip, key, false, 0);

    loop_for(480);
    SHOWS(model.on ? model.text : "");
    CHECK_INT(chip->brightness, model.brightness);
    CHECK_INT(model.held, chip->held);
    CHECK_INT(*avr_ram(address_of("noise_errors")), 0);
}

int main(void) {
    for (known = known_chips; known->name; known++) {
        IT("a %s matches the model after a soak", known->name);
        soak();
    }
    return all_done();
}
