/* What the ATmega328PB and the ATtiny841 have and their simavr relatives lack, for parts_test.c. */
#include <avr/interrupt.h>
#include <avr/io.h>

#define ROUTINE(name)                                                                              \
    void name(void);                                                                               \
    void name(void)

__attribute__((noinline, naked)) ROUTINE(done) {
    __asm__ volatile("1: rjmp 1b");
}

/* The simulator's lines are a cycle behind the CPU. */
static void mark(void) {
    __asm__ volatile("nop");
    GPIOR0 = 0;
}

/* Each marker follows one change of PA0, or of PE0. */
ROUTINE(move_pin) {
#ifdef PUEA
    PORTA |= 1;
    mark();
    DDRA |= 1;
    mark();
    PINA = 1;
    mark();
    PUEA |= 1;
    mark();
    DDRA = 0;
    mark();
#else
    PORTE |= 1;
    mark();
    DDRE |= 1;
    mark();
    PINE = 1;
    mark();
    DDRE = 0;
    mark();
#endif
    done();
}

ISR(TIMER0_OVF_vect) {
    GPIOR0 = 1;
}

ROUTINE(timer_0) {
    TCCR0B = _BV(CS01);
    TIMSK0 = _BV(TOIE0);
    sei();
    done();
}

ISR(USART0_RX_vect) {
    UDR0 = UDR0 + 1;
}

ROUTINE(serial_answer) {
    UBRR0L = 9;
    UCSR0B = _BV(RXEN0) | _BV(TXEN0) | _BV(RXCIE0);
    sei();
    done();
}

int main(void) {
    done();
}
