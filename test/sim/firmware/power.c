/* Sleep, PRR, the clock prescaler and the watchdog of a classic AVR, by avr-libc's names for their
 * registers and bits. power_test.c starts one routine, and reads the counts. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/power.h>
#include <avr/sleep.h>
#include <avr/wdt.h>

#define ROUTINE(name)                                                                              \
    void name(void);                                                                               \
    __attribute__((noinline, noreturn)) void name(void)

#ifndef TCCR0B
#define TCCR0B TCCR0
#endif
#ifndef TIMSK0
#define TIMSK0 TIMSK
#endif
#ifdef MCUCSR
#define RESET_FLAGS MCUCSR
#else
#define RESET_FLAGS MCUSR
#endif
#if defined(WDTCR) && !defined(WDTCSR)
#define WDTCSR WDTCR
#endif
#if defined(WDTIE) && !defined(WDIE)
#define WDIE WDTIE
#endif
#if defined(TIM0_OVF_vect) && !defined(TIMER0_OVF_vect)
#define TIMER0_OVF_vect TIM0_OVF_vect
#endif
#if defined(WDT_OVERFLOW_vect) && !defined(WDT_vect)
#define WDT_vect WDT_OVERFLOW_vect
#endif

volatile uint8_t ticks, wakes, barks, setting;
volatile uint8_t reset_flags __attribute__((section(".noinit")));

ISR(TIMER0_OVF_vect) {
    ticks++;
}

__attribute__((naked)) ROUTINE(done) {
    __asm__ volatile("1: rjmp 1b");
}

/* Every 2,048 cycles. */
__attribute__((noinline)) static void start_ticks(void) {
    TCCR0B = _BV(CS01);
    TIMSK0 = _BV(TOIE0);
    sei();
}

ROUTINE(idle) {
    start_ticks();
    for (;;) {
        sleep_mode();
        wakes++;
    }
}

ROUTINE(power_down) {
    set_sleep_mode(SLEEP_MODE_PWR_DOWN);
    idle();
}

ROUTINE(sleep_without_se) {
    set_sleep_mode(SLEEP_MODE_PWR_DOWN);
    sleep_cpu();
    wakes++;
    done();
}

ROUTINE(starve_watchdog) {
    wdt_enable(WDTO_15MS + 1); /* 32 ms */
    power_down();
}

ROUTINE(feed_watchdog) {
    wdt_enable(WDTO_15MS);
    WDTCSR = 0; /* which is ignored, without the timed sequence */
    while (!setting)
        wdt_reset();
    done();
}

#ifdef WDIE
ISR(WDT_vect) {
    barks++;
}

/* Sets WDTCSR to `setting`. */
__attribute__((noinline)) static void set_watchdog(void) {
    uint8_t value = setting;
#ifdef CCP
    CCP = 0xD8;
#else
    WDTCSR = _BV(WDCE) | _BV(WDE);
#endif
    WDTCSR = value;
}

ROUTINE(watchdog_wakes) {
    set_watchdog();
    power_down();
}

ROUTINE(watchdog_unserved) {
    set_watchdog();
    done();
}

/* Ticks for as long as `setting` is 0, and with timer 0 switched off while it is not. */
ROUTINE(reduce_power) {
    start_ticks();
    for (;;) {
        if (!setting) {
            power_timer0_enable();
            continue;
        }
        power_timer0_disable();
        TCCR0B = 0; /* which does not reach it */
    }
}

__attribute__((noinline)) static void divide_by_8(void) {
#ifdef CCP
    CCP = 0xD8;
#else
    CLKPR = _BV(CLKPCE);
#endif
    CLKPR = _BV(CLKPS1) | _BV(CLKPS0);
}

ROUTINE(slow_down) {
    set_watchdog();
    start_ticks();
    divide_by_8();
    done();
}

ROUTINE(slow_down_at_start) {
    divide_by_8();
    done();
}

ROUTINE(slow_down_unprotected) {
    CLKPR = _BV(CLKPS1) | _BV(CLKPS0);
    done();
}
#endif

#if defined(AS2) && defined(TIMSK2)
ISR(TIMER2_OVF_vect) {
    barks++;
}

/* A watch crystal makes timer 2 overflow 128 times a second. */
ROUTINE(power_save) {
    ASSR = _BV(AS2);
    TCCR2B = _BV(CS20);
    TIMSK2 = _BV(TOIE2);
    sei();
    if (setting)
        divide_by_8();
    set_sleep_mode(SLEEP_MODE_PWR_SAVE);
    idle();
}

ROUTINE(noise_reduction) {
    ADCSRA = _BV(ADEN) | _BV(ADIE) | 7;
    set_sleep_mode(SLEEP_MODE_ADC);
    idle();
}

EMPTY_INTERRUPT(ADC_vect)

/* A tick is due before SEI, so its handler must run before the CLI after SLEEP. */
ROUTINE(sleep_with_interrupt_due) {
    start_ticks();
    cli();
    loop_until_bit_is_set(TIFR0, TOV0);
    set_sleep_mode(SLEEP_MODE_PWR_DOWN);
    sleep_enable();
    __asm__ volatile("sei\n sleep\n cli");
    wakes++;
    done();
}
#endif

int main(void) {
    reset_flags = RESET_FLAGS;
    if (reset_flags & _BV(EXTRF)) {
        RESET_FLAGS = 0;
        wdt_disable();
    }
    done();
}
