/* Every kind of delay loop, while a timer's interrupt keeps a sum of where it finds the program. */
#include <avr/interrupt.h>
#include <util/delay.h>

volatile uint16_t sum;

ISR(TIMER0_OVF_vect) {
    sum = 3 * sum + TCNT0 + SREG + (uint16_t)__builtin_return_address(0);
}

int main(void) {
    TCCR0B = _BV(CS01);
    TIMSK0 = _BV(TOIE0);
    sei();
    for (uint8_t round = 0;; round += 64) {
        _delay_loop_1(round);
        _delay_loop_2(1000 + round);
        _delay_ms(17); /* too long for a counter of two bytes */
    }
}
