/* Timer modes that simavr lacks or gets wrong, and that Arduino cores switch on in every sketch. */
#include <avr_timer.h>

#include "mcu/mcu.h"

/* simavr gives timer 1 of the ATtiny25, 45 and 85 no mode and only five of its fifteen prescalers,
 * so it never counts. A Digispark's millis() depends on it. */
static void finish_tiny_timer(avr_timer_t *timer) {
    timer->wgm_op[0] = (avr_timer_wgm_t)AVR_TIMER_WGM_NORMAL8();
    for (int select = 1; select < COUNT_OF(timer->cs_div); select++)
        timer->cs_div[select] = (uint8_t)(select - 1); /* a power of two */
}

/* Mode 1 is phase-correct PWM of 8 bits. On a 16-bit timer, modes 2 and 3 are that of 9 and 10
 * bits. Most of simavr's cores lack them, and then overflow at every count. A real timer counts up
 * and down again. simavr's can only count up, so it gets one bit more: 512 counts in place of 510.
 */
static void add_phase_correct_modes(avr_timer_t *timer) {
    int last_mode = timer->r_tcnth ? 3 : 1;
    for (int mode = 1; mode <= last_mode; mode++) {
        unsigned bits = 7 + (unsigned)mode;
        timer->wgm_op[mode] = (avr_timer_wgm_t){.kind = avr_timer_wgm_fc_pwm, .size = bits + 1};
    }
}

void classic_timers_attach(avr_t *avr) {
    for (avr_io_t *io = NULL; (io = core_next_module(avr, io, "timer"));) {
        avr_timer_t *timer = (avr_timer_t *)io;
        if (timer->name == '1' && pins_listed("attiny25 attiny45 attiny85", avr->mmcu))
            finish_tiny_timer(timer);
        else
            add_phase_correct_modes(timer);
    }
}
