/* Reads and writes any register at the host's request, and counts some interrupts. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

#ifdef __AVR_ATtiny85__
#define SIGRD RSIG
#include <avr/boot.h>
#endif

volatile uint8_t *volatile address;
volatile uint8_t value;
/* 'w' writes, 'r' reads, 's' sleeps, 'c' switches the comparator off, and 'o' calibrates the
 * oscillator. It is 0 once that is done. */
volatile char request;
volatile uint8_t int0_count, int1_count, pcint_counts[3], overflow_count;

#ifdef INT0_vect
ISR(INT0_vect) {
    int0_count += int0_count < 255;
}
#endif

#ifdef INT1_vect
ISR(INT1_vect) {
    int1_count++;
}
#endif

#ifdef PCINT0_vect
ISR(PCINT0_vect) {
    pcint_counts[0]++;
}
#endif

#ifdef PCINT2_vect
ISR(PCINT1_vect) {
    pcint_counts[1]++;
}

ISR(PCINT2_vect) {
    pcint_counts[2]++;
}
#endif

#ifdef TIMER1_OVF_vect
ISR(TIMER1_OVF_vect) {
    overflow_count++;
}
#endif

int main(void) {
    sei();
    for (;;) {
        char what = request;
        if (what == 'w')
            *address = value;
        else if (what == 'r')
            value = *address;
        else if (what == 's')
            sleep_mode();
#ifdef ACSR
        else if (what == 'c')
            ACSR |= _BV(ACD);
#endif
#ifdef __AVR_ATtiny85__
        else if (what == 'o')
            OSCCAL = boot_signature_byte_get(1);
#endif
        if (what)
            request = 0;
    }
}
