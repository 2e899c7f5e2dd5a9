/* Firmware that goes wrong in the way that a macro names. */
#include <avr/interrupt.h>
#include <avr/io.h>

int main(void) {
#if defined STORE
    *(volatile uint8_t *)0xFFF0 = 1;
#elif defined JUMP
    __asm__ volatile("jmp 0x6000");
#elif defined OPCODE
    __asm__ volatile(".word 0x0001");
#elif defined INTERRUPT
    TCCR0B = _BV(CS00);
    TIMSK0 = _BV(TOIE0);
    sei();
#else
    DDRC = _BV(3);
#endif
    for (;;)
        continue;
}
