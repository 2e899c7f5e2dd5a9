/* AVR firmware that does nothing by itself: on_avr.c calls its functions, and the library's. */
#include <VK16xx.h>
#include <avr/interrupt.h>

/* Room for the objects and texts that calls are given. */
uint8_t arena[RAMEND > 0x800 ? 1200 : 300];

vk16_pin_t pin_of(char port, uint8_t bit);
void start_noise(volatile uint8_t *port, uint8_t mask, uint8_t period, uint8_t length);
void idle(void);

#define ON_PORT(name)                                                                              \
    if (port == #name[0])                                                                          \
    return VK16_PIN(name, bit)

vk16_pin_t pin_of(char port, uint8_t bit) {
    ON_PORT(B);
#ifdef PINA
    ON_PORT(A);
#endif
#ifdef PIND
    ON_PORT(C);
    ON_PORT(D);
#endif
#ifdef PINF
    ON_PORT(E);
    ON_PORT(F);
#endif
#ifdef PING
    ON_PORT(G);
#endif
#ifdef PINL
    ON_PORT(H);
    ON_PORT(K);
    ON_PORT(L);
#endif
    return VK16_NO_PIN;
}

/* An interrupt handler that owns other pins of a port, and counts the times that it finds them not
 * as it left them. It comes again about 8 * period cycles after it ends. */
static volatile uint8_t *noise_port;
static uint8_t noise_mask, noise_period, noise_length, noise_state;
volatile uint16_t noise_count, noise_errors;

#ifndef TIMER0_OVF_vect
#define TIMER0_OVF_vect TIM0_OVF_vect
#endif

ISR(TIMER0_OVF_vect) {
    volatile uint8_t *ddr = noise_port - 1;
    if ((*noise_port & noise_mask) != noise_state || (*ddr & noise_mask) != noise_state)
        noise_errors++;
    noise_state ^= noise_mask;
    *noise_port ^= noise_mask;
    *ddr ^= noise_mask;
    noise_count++;
    for (uint8_t left = noise_length; left; left--)
        __asm__ volatile("");
    TCNT0 = (uint8_t)-noise_period;
}

void start_noise(volatile uint8_t *port, uint8_t mask, uint8_t period, uint8_t length) {
    noise_port = port;
    noise_mask = mask;
    noise_period = period;
    noise_length = length;
#ifdef TCCR0B
    TCCR0B = _BV(CS01);
#else
    TCCR0 = _BV(CS01);
#endif
#ifdef TIMSK0
    TIMSK0 = _BV(TOIE0);
#else
    TIMSK = _BV(TOIE0);
#endif
    TCNT0 = 0xFF;
    sei();
}

/* One instruction at every optimisation level, because on_avr.c waits for this very address. */
__attribute__((noinline, naked)) void idle(void) {
    __asm__ volatile("1: rjmp 1b");
}

int main(void) {
    idle();
}
