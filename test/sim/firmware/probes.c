/* Routines that the host starts one at a time, each with a known number of cycles. They all end at
 * "done". PB0 is DIO. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <avr/wdt.h>

#define PROBE(name, code)                                                                          \
    __attribute__((naked, used)) static void name(void) {                                          \
        __asm__ volatile(code "\n rjmp done" ::[pin] "I"(_SFR_IO_ADDR(PINB)),                      \
                         [ddr] "I"(_SFR_IO_ADDR(DDRB)), [port] "I"(_SFR_IO_ADDR(PORTB)));          \
    }

PROBE(toggle_by_mask, "ldi r24, 0x30\n out %[port], r24\n ldi r24, 0x18\n out %[pin], r24")
PROBE(toggle_by_sbi, "ldi r24, 0x30\n out %[port], r24\n sbi %[pin], 3\n cbi %[pin], 4")

/* Reads DIO into r16, r17, ... at each cycle after the instruction that releases it. */
PROBE(watch_rise, "sbi %[ddr], 0\n nop\n nop\n cbi %[ddr], 0\n"
                  ".irp n,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31\n in r\\n, %[pin]\n.endr")

PROBE(mask_for_five, "sei\n nop\n in r0, __SREG__\n cli\n nop\n nop\n nop\n nop\n out __SREG__, r0")

/* Moves the stack from 0x410 to 0x3F0, by way of 0x310. */
PROBE(move_stack, "ldi r28, 0x10\n out __SP_L__, r28\n ldi r29, 4\n out __SP_H__, r29\n"
                  "ldi r28, 0xF0\n ldi r29, 3\n out __SP_H__, r29\n nop\n out __SP_L__, r28")

volatile uint8_t ticks;

ISR(TIMER1_OVF_vect) {
    ticks++;
}

#ifdef GPIOR0
PROBE(mark_twice, "ldi r24, 7\n out 0x1E, r24\n nop\n nop\n out 0x1E, r1")

__attribute__((used)) static void sleep_between_ticks(void) {
    TCCR1B = _BV(CS10);
    TIMSK1 = _BV(TOIE1);
    sei();
    for (;;)
        sleep_mode();
}

__attribute__((used)) static void starve_watchdog(void) {
    DDRB = 1;
    wdt_enable(WDTO_15MS);
    for (;;)
        continue;
}
#endif

int main(void) {
    __asm__ volatile(".global done\ndone: rjmp done");
}
