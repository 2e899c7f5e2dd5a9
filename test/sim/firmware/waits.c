/* Loops that wait. Some change nothing from round to round, and the others only seem not to. The
 * interrupts keep a sum of where they find the program. */
#include <avr/interrupt.h>
#include <util/atomic.h>
#include <util/delay_basic.h>

volatile uint16_t sum, rounds;
volatile uint8_t ticks;

ISR(TIMER0_OVF_vect) {
    sum = 3 * sum + SREG + (uint16_t)__builtin_return_address(0);
    ticks++;
}

ISR(USART_RX_vect) {
    sum = 3 * sum + UDR0 + TCNT0 + (uint16_t)__builtin_return_address(0);
}

/* As millis() does it. */
static __attribute__((noinline)) uint8_t read_ticks(void) {
    uint8_t now = 0;
    ATOMIC_BLOCK(ATOMIC_RESTORESTATE) {
        now = ticks;
    }
    return now;
}

static void wait_for_ticks(void) {
    for (ticks = 0; read_ticks() < 3;) {
    }
    for (ticks = 0; ticks < 2;)
        __asm__ volatile(
            "lds r0, rounds\n inc r0\n sts rounds, r0\n clr r0"); /* only RAM changes */
}

/* Reads a timer's count with those instructions until it has changed. */
#define WAIT_FOR_COUNT(count, load)                                                                \
    __asm__ volatile("movw r26, %0\n movw r28, %0\n movw r30, %0\n lds r18, %1\n"                  \
                     "1: " load "\n cp r0, r18\n breq 1b" ::"r"(&(count)),                         \
                     "n"(_SFR_MEM_ADDR(count))                                                     \
                     : "r18", "r26", "r27", "r28", "r29", "r30", "r31")

static void wait_for_counts(void) {
    WAIT_FOR_COUNT(TCNT1L, "lds r0, %1");
    WAIT_FOR_COUNT(TCNT1L, "ld r0, X");
    WAIT_FOR_COUNT(TCNT1L, "ld r0, Y+\n sbiw r28, 1");
    WAIT_FOR_COUNT(TCNT1L, "adiw r30, 1\n ld r0, -Z");
    WAIT_FOR_COUNT(TCNT1L, "sbiw r28, 43\n ldd r0, Y+43\n adiw r28, 43");
    WAIT_FOR_COUNT(TCNT0, "in r0, %1 - 32");
}

/* Port B has a chip's lines, and its first is slow to rise. */
static void wait_for_a_line(void) {
    DDRB = 1;
    _delay_loop_1(20);
    DDRB = 0;
    loop_until_bit_is_set(PINB, 0);
}

int main(void) {
    TCCR0B = _BV(CS01) | _BV(CS00);
    TCCR1B = _BV(CS12) | _BV(CS10);
    TIMSK0 = _BV(TOIE0);
    UBRR0 = 103;
    UCSR0B = _BV(RXEN0) | _BV(RXCIE0);
    sei();
    for (;;) {
        wait_for_ticks();
        for (uint8_t again = 0; again < 8; again++) {
            wait_for_counts();
            wait_for_a_line();
        }
    }
}
