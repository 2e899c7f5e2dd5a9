/* Timer 1 of the ATtiny85 as a Digispark sets it up, for parts_test.c. */
#include <avr/interrupt.h>
#include <avr/io.h>

void done(void);
void timer_1(void);

__attribute__((noinline, naked)) void done(void) {
    __asm__ volatile("1: rjmp 1b");
}

ISR(TIMER1_OVF_vect) {
    GPIOR0 = 1;
}

void timer_1(void) {
    OCR1C = 255;
    TCCR1 = _BV(CTC1) | _BV(PWM1A) | _BV(CS12) | _BV(CS11) | _BV(CS10); /* a 64th of the clock */
    TIMSK = _BV(TOIE1);
    sei();
    done();
}

int main(void) {
    done();
}
