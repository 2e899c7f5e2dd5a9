/* AVR firmware that does nothing by itself: on_avr.c calls its functions, and the library's. */
#include <VK16xx.h>
#include <avr/interrupt.h>
#include <util/delay_basic.h>

#include "i2c_master_avr.h"

/* Room for the objects and texts that calls are given. */
uint8_t arena[RAMEND > 0x800 ? 1200 : RAMEND > 0x200 ? 300 : 172];

#if FLASHEND > 0xFFFF /* where the flash after the program may be beyond a pointer's reach */
const uint8_t low_flash[16384] PROGMEM = {0};
#endif

vk16_pin_t pin_of(char port, uint8_t bit);
void start_noise(volatile uint8_t *port, uint8_t mask, uint8_t period, uint8_t length);
void idle(void);

#define ON_PORT(name)                                                                              \
    if (port == #name[0])                                                                          \
    return VK16_PIN(name, bit)

vk16_pin_t pin_of(char port, uint8_t bit) {
#if defined(PINA) || defined(PORTA_OUT)
    ON_PORT(A);
#endif
#if defined(PINB) || defined(PORTB_OUT)
    ON_PORT(B);
#endif
#if defined(PINC) || defined(PORTC_OUT)
    ON_PORT(C);
#endif
#if defined(PIND) || defined(PORTD_OUT)
    ON_PORT(D);
#endif
#if defined(PINE) || defined(PORTE_OUT)
    ON_PORT(E);
#endif
#if defined(PINF) || defined(PORTF_OUT)
    ON_PORT(F);
#endif
#if defined(PING) || defined(PORTG_OUT)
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

#ifdef TCB0
#define NOISE_vect     TCB0_INT_vect
#define DDR_BELOW_PORT 4

static void restart_timer(void) {
    TCB0.CNT = 0;
    TCB0.INTFLAGS = TCB_CAPT_bm;
}

static void start_timer(void) {
    TCB0.CCMP = 8 * noise_period;
    TCB0.INTCTRL = TCB_CAPT_bm;
    TCB0.CTRLA = TCB_ENABLE_bm;
}
#else
#ifdef TIMER0_OVF_vect
#define NOISE_vect TIMER0_OVF_vect
#else
#define NOISE_vect TIM0_OVF_vect
#endif
#define DDR_BELOW_PORT 1

static void restart_timer(void) {
    TCNT0 = (uint8_t)-noise_period;
}

static void start_timer(void) {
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
}
#endif

ISR(NOISE_vect) {
    volatile uint8_t *ddr = noise_port - DDR_BELOW_PORT;
    if ((*noise_port & noise_mask) != noise_state || (*ddr & noise_mask) != noise_state)
        noise_errors++;
    noise_state ^= noise_mask;
    *noise_port ^= noise_mask;
    *ddr ^= noise_mask;
    noise_count++;
    if (noise_length) /* five cycles for each, in a loop that the simulator can hurry through */
        _delay_loop_2(noise_length + noise_length / 4u);
    restart_timer();
}

void start_noise(volatile uint8_t *port, uint8_t mask, uint8_t period, uint8_t length) {
    noise_port = port;
    noise_mask = mask;
    noise_period = period;
    noise_length = length;
    start_timer();
    sei();
}

/* One instruction at every optimisation level, because on_avr.c waits for this very address. */
__attribute__((noinline, naked)) void idle(void) {
    __asm__ volatile("1: rjmp 1b");
}

int main(void) {
    idle();
}
