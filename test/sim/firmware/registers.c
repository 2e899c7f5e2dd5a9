/* Reads and writes any register at the host's request, and counts the pin interrupts. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

volatile uint8_t *volatile address;
volatile uint8_t value;
/* 'w' to write, 'r' to read, 's' to sleep or 'c' to switch the comparator off; 0 once it is done.
 */
volatile char request;
volatile uint8_t int0_count, int1_count, pcint_counts[3];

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
        if (what)
            request = 0;
    }
}
