/* The firmware of the speed benchmark. Each row is run several ways, and the slowest counts. */
#include <VK16xx.h>
#include <string.h>
#include <util/delay.h>

#include "rows.h"

#if defined(BENCH_vk1650) || defined(BENCH_tm1637)
#ifdef BENCH_tm1637
#define CHIP vk16_tm1637
#else
#define CHIP vk16_vk1650
#endif
#define DIGITS 4
#define STB    VK16_NO_PIN
#define TEXTS  "1234", "5678", "8.8.8.8.", "-25°", "HELP", "25.1°"
#elif defined(BENCH_4809)
#ifndef __AVR_ATmega4809__
#error "this benchmark is for an ATmega4809"
#endif
#define CHIP   vk16_vk1628
#define DIGITS 4
#define TEXTS  "1234", "5678", "8.8.8.8.", "-25°", "HELP", "25.1°"
#elif defined(BENCH_tm1638)
#define CHIP   vk16_tm1638
#define DIGITS 8
#define TEXTS  "12345678", "87654321", "1.2.3.4.5.6.7.8."
#else
#define CHIP   vk16_vk1628
#define DIGITS 7
#define TEXTS  "1234567", "7651324", "8.8.8.8.8.8.8.", "-25.15°C", "HELLO 1"
#endif
#ifndef STB
#define STB VK16_PIN(D, 4)
#endif

#ifdef BENCH_panel
VK16_PANEL(remapped,
           VK16_DIGITS(VK16_SEG5, VK16_SEG9, VK16_SEG1, VK16_SEG7, VK16_SEG3, VK16_SEG10,
                       VK16_SEG2),
           VK16_SEGMENTS(VK16_GRID4, VK16_GRID7, VK16_GRID2, VK16_GRID5, VK16_GRID1, VK16_GRID6,
                         VK16_GRID3),
           VK16_DOTS(VK16_LED(3, 4), VK16_LED(1, 6), VK16_LED(7, 8), VK16_LED(2, 4), VK16_LED(5, 6),
                     VK16_LED(4, 8), VK16_LED(6, 4)),
           VK16_COLON(3, VK16_LED(1, 8)), VK16_COLON(5, VK16_LED(7, 6)),
           VK16_ICONS(VK16_LED(1, 4), VK16_LED(2, 6), VK16_LED(2, 8)),
           VK16_KEYS(VK16_KEY(10, 2), VK16_KEY(3, 1), VK16_KEY(1, 1), VK16_KEY(7, 2)));
#endif

static vk16_t d;
static char text[24];
static volatile uint32_t number;
static uint32_t keys;

/* A key read comes first, because a write after one needs its data command again. */
static void time_text(const char *flash_text) {
    vk16_print(&d, "_________");
    vk16_flush(&d);
    TIME(READ_KEYS, vk16_read_keys(&d, &keys));
    strcpy_P(text, flash_text);
    TIME(ALL_NEW, vk16_print(&d, text); vk16_flush(&d));
    TIME(NOTHING_NEW, vk16_print(&d, text); vk16_flush(&d));
    vk16_read_keys(&d, &keys);
    text[0] = 'E';
    TIME(ONE_NEW, vk16_print(&d, text); vk16_flush(&d));
}

static void time_all_ram(void) {
    uint8_t bytes[14];
    for (uint8_t round = 0; round < 4; round++) {
        memset(bytes, round % 2 ? 0xAA : 0x55, sizeof bytes);
        if (vk16_write_ram(&d, 0, bytes, sizeof bytes) != VK16_OK)
            return;
        uint8_t row = round > 1 ? ALL_RAM_AFTER_KEYS : ALL_RAM;
        if (row == ALL_RAM_AFTER_KEYS)
            vk16_read_keys(&d, &keys);
        TIME(row, vk16_flush(&d));
    }
}

/* Nines take the most subtractions. */
static void time_integers(void) {
    int32_t nines = 9;
    for (uint8_t digit = 1; digit < DIGITS; digit++)
        nines = 10 * nines + 9;
    for (uint8_t negative = 0; negative < 2; negative++) {
        vk16_print(&d, "");
        vk16_flush(&d);
        vk16_read_keys(&d, &keys);
        number = (uint32_t)(negative ? nines / -10 : nines);
        TIME(INTEGER, vk16_print_int(&d, (int32_t)number); vk16_flush(&d));
    }
}

/* Two seconds of a front panel's loop, in which the runner holds keys and then unplugs the chip. */
static void time_the_loop(void) {
    static vk16_keypad_t pad;
    static vk16_scroll_t scroll;
    static vk16_blink_t blink;
    vk16_event_t event;
    vk16_update(&d, 0);
    number = 1;
    TIME(IDLE_UPDATE, vk16_update(&d, number));

    vk16_keypad_begin(&pad, &d);
    vk16_scroll_begin_P(&scroll, &d, PSTR("It is −25.1°C, 1.2.3.4.5.6.7.8. at 10:30…"), 20, true);
    vk16_blink_begin(&blink, &d, 70);
    vk16_blink_digits(&blink, 0, DIGITS, true);
    for (; number < 2000; number++) {
        TIME(KEYPAD_POLL, vk16_keypad_poll(&pad, number, &event));
        TIME(SCROLL_STEP, vk16_scroll_update(&scroll, number));
        vk16_blink_update(&blink, number);
        TIME(BUSY_UPDATE, vk16_update(&d, number));
        _delay_ms(1);
    }
}

int main(void) {
    static const char texts[][sizeof text] PROGMEM = {TEXTS};
#ifdef BENCH_panel
    vk16_begin_panel(&d, &CHIP, &remapped, VK16_PIN(D, 2), VK16_PIN(D, 3), STB);
#else
    vk16_begin(&d, &CHIP, DIGITS, VK16_PIN(D, 2), VK16_PIN(D, 3), STB);
#endif
    _delay_ms(50); /* for a key scan */
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        time_text(texts[i]);
    time_all_ram();
    time_integers();
    time_the_loop();
    GPIOR0 = ROW_COUNT;
    for (;;)
        BARRIER();
}
