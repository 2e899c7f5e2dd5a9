/* The firmware behind the README's moving picture, for an LED&KEY board. It scrolls a greeting, and
 * then keys 0 and 1 lower and raise a temperature, which the row of LEDs also shows. */
#include <VK16xx.h>
#include <util/delay.h>

enum {
    TICK_MS = 10,
    LOWEST = 190, /* tenths of a degree */
    STEP = 5,
    LEDS = 8
};

static vk16_t display;

static void show(uint8_t level) {
    uint16_t tenths = LOWEST + STEP * level;
    char text[] = "SEt00.0°C";
    text[3] = (char)('0' + tenths / 100);
    text[4] = (char)('0' + tenths / 10 % 10);
    text[6] = (char)('0' + tenths % 10);
    vk16_print(&display, text);
    for (int led = 0; led < LEDS; led++)
        vk16_set_icon(&display, led, led < level);
    vk16_flush(&display);
}

int main(void) {
    static vk16_scroll_t greeting;
    static vk16_keypad_t keypad;
    uint32_t now = 0;
    vk16_begin_panel(&display, &vk16_tm1638, &vk16_panel_led_and_key, VK16_PIN(D, 2),
                     VK16_PIN(D, 3), VK16_PIN(D, 4));
    vk16_set_brightness(&display, 7);
    vk16_scroll_begin(&greeting, &display, "HELLO", 170, false);
    for (; vk16_scroll_update(&greeting, now); now += TICK_MS) {
        vk16_flush(&display);
        _delay_ms(TICK_MS);
    }

    vk16_keypad_begin(&keypad, &display);
    for (uint8_t level = 3;; now += TICK_MS) {
        vk16_event_t event;
        while (vk16_keypad_poll(&keypad, now, &event)) {
            if (event.type == VK16_PRESS && event.key == 0 && level > 0)
                level--;
            if (event.type == VK16_PRESS && event.key == 1 && level < LEDS)
                level++;
        }
        show(level);
        _delay_ms(TICK_MS);
    }
}
