/* The firmware of the size benchmark: the least that a program can be, and one feature more. */
#include <VK16xx.h>

static vk16_t d;

/* Stands for whatever the program has to show, so that nothing is worked out while compiling. */
#define INPUT TCNT1

#define PINS      VK16_PIN(D, 2), VK16_PIN(D, 3), VK16_PIN(D, 4)
#define SEG1_TO_7 VK16_SEG1, VK16_SEG2, VK16_SEG3, VK16_SEG4, VK16_SEG5, VK16_SEG6, VK16_SEG7

int main(void) {
    TCCR1B = _BV(CS12) | _BV(CS10);
#if defined(WITH_two_wires)
    vk16_begin(&d, &vk16_vk1650, 4, VK16_PIN(D, 2), VK16_PIN(D, 3), VK16_NO_PIN);
#elif defined(WITH_panel)
    vk16_begin_panel(&d, &vk16_vk1628, &vk16_panel_dvd, PINS);
#elif defined(WITH_14_segments)
    VK16_PANEL_14(panel, VK16_DIGITS(VK16_GRID1, VK16_GRID2, VK16_GRID3, VK16_GRID4),
                  VK16_SEGMENTS(SEG1_TO_7, VK16_SEG8, VK16_SEG9, VK16_SEG10, VK16_SEG12, VK16_SEG13,
                                VK16_SEG14));
    vk16_begin_panel(&d, &vk16_vk1628, &panel, PINS);
#else
    vk16_begin(&d, &vk16_vk1628, 4, PINS);
#endif

#if defined(WITH_keypad)
    static vk16_keypad_t pad;
    vk16_keypad_begin(&pad, &d);
#elif defined(WITH_scroll)
    static vk16_scroll_t scroll;
    vk16_scroll_begin_P(&scroll, &d, PSTR("25.1°C"), 300, true);
#elif defined(WITH_blink)
    static vk16_blink_t blink;
    vk16_blink_begin(&blink, &d, 300);
    vk16_blink_digits(&blink, 0, 2, true);
#elif defined(WITH_fade)
    static vk16_fade_t fade;
    vk16_fade_begin(&fade, &d, 0, 300);
#elif defined(WITH_upside_down)
    vk16_set_upside_down(&d, true);
#endif

    for (;;) {
        vk16_set_segments(&d, 0, (uint8_t)INPUT);
#if defined(WITH_keys)
        uint32_t held;
        vk16_read_keys(&d, &held);
        OCR1A = (uint16_t)held;
#elif defined(WITH_integers)
        vk16_print_int(&d, INPUT);
#elif defined(WITH_text)
        vk16_print_P(&d, INPUT & 1 ? PSTR("25.1°") : PSTR("−1"));
#elif defined(WITH_repair)
        vk16_update(&d, INPUT);
#elif defined(WITH_keypad)
        vk16_event_t event;
        if (vk16_keypad_poll(&pad, INPUT, &event))
            OCR1A = (uint16_t)(event.key + event.type);
#elif defined(WITH_scroll)
        vk16_scroll_update(&scroll, INPUT);
#elif defined(WITH_blink)
        vk16_blink_update(&blink, INPUT);
#elif defined(WITH_fade)
        vk16_fade_update(&fade, INPUT);
#endif
        vk16_flush(&d);
    }
}
