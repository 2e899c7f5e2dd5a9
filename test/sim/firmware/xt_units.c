/* Routines that use an AVRxt's peripherals through Microchip's own register and vector names.
 * parts_test.c starts one, and watches the pins, the serial port and the marker. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <stdint.h>

#define MARKER _SFR_IO8(0x1C)

#define ROUTINE(name)                                                                              \
    void name(void);                                                                               \
    void name(void)

#define MARK_AND_CLEAR(vector, flags, flag)                                                        \
    ISR(vector) {                                                                                  \
        MARKER = (flag);                                                                           \
        (flags) = (flag);                                                                          \
    }

#define MARK_PORT(name) MARK_AND_CLEAR(PORT##name##_PORT_vect, PORT##name.INTFLAGS, 0xFF)

__attribute__((noinline, naked)) ROUTINE(done) {
    __asm__ volatile("1: rjmp 1b");
}

volatile uint8_t sleep_mode, run_standby, slow_down;

static void wait_for_interrupts(void) {
    static const uint8_t modes[] = {SLPCTRL_SMODE_IDLE_gc, SLPCTRL_SMODE_STDBY_gc,
                                    SLPCTRL_SMODE_PDOWN_gc};
    if (run_standby) {
        RTC.CTRLA |= RTC_RUNSTDBY_bm;
        TCB0.CTRLA |= TCB_RUNSTDBY_bm;
    }
    if (slow_down) { /* as a core's start-up code does, and then as a sketch might */
#ifdef CLKCTRL_OSCHFCTRLA
        _PROTECTED_WRITE(CLKCTRL.OSCHFCTRLA, 7 << 2); /* 16 MHz */
#endif
        _PROTECTED_WRITE(CLKCTRL.MCLKCTRLB, 0);
        _PROTECTED_WRITE(CLKCTRL.MCLKCTRLB, CLKCTRL_PDIV_8X_gc | CLKCTRL_PEN_bm);
        for (volatile uint8_t wait = 0; wait < 3; wait++) {
        }
        CLKCTRL.MCLKCTRLB = 0; /* which is ignored, without the key */
    }
    sei();
    SLPCTRL.CTRLA = modes[sleep_mode] | SLPCTRL_SEN_bm;
    for (;;)
        __asm__ volatile("sleep");
}

/* The simulator's lines are a cycle behind the CPU. */
static void mark(void) {
    __asm__ volatile("nop");
    MARKER = 0;
}

/* Each marker follows one change of PA0. */
ROUTINE(move_pin) {
    PORTA.OUTSET = 1;
    mark();
    PORTA.DIRSET = 1;
    mark();
    PORTA.OUTTGL = 1;
    mark();
    VPORTA.IN |= 1; // NOLINT(clang-analyzer-core.NullDereference): VPORTA is at 0
    mark();
    VPORTA.OUT &= (uint8_t)~1;
    mark();
    PORTA.PIN0CTRL = PORT_PULLUPEN_bm;
    mark();
    PORTA.DIRCLR = 1;
    mark();
    PORTA.PIN0CTRL = 0;
    mark();
    done();
}

ROUTINE(read_pin) {
    MARKER = PORTA.IN & 1;
    MARKER = VPORTA.IN & 1;
    PORTA.PIN0CTRL = PORT_ISC_INPUT_DISABLE_gc;
    MARKER = PORTA.IN & 1;
    done();
}

MARK_PORT(A)

ROUTINE(pin_interrupt) {
    PORTA.DIRSET = 2;
    PORTA.PIN1CTRL = PORT_ISC_FALLING_gc;
    sei();
    for (uint8_t edges = 0; edges < 7; edges++)
        PORTA.OUTTGL = 2;
    done();
}

/* PA1 and PA2 interrupt as they fall, and PA3 at both edges. */
ROUTINE(pins_wake) {
    PORTA.PIN1CTRL = PORTA.PIN2CTRL = PORT_ISC_FALLING_gc;
    PORTA.PIN3CTRL = PORT_ISC_BOTHEDGES_gc;
    wait_for_interrupts();
}

MARK_AND_CLEAR(TCA0_OVF_vect, TCA0.SINGLE.INTFLAGS, TCA_SINGLE_OVF_bm)
MARK_AND_CLEAR(TCA0_HUNF_vect, TCA0.SPLIT.INTFLAGS, TCA_SPLIT_HUNF_bm)
MARK_AND_CLEAR(TCA0_CMP1_vect, TCA0.SINGLE.INTFLAGS, TCA_SINGLE_CMP1_bm)
MARK_AND_CLEAR(TCB0_INT_vect, TCB0.INTFLAGS, TCB_CAPT_bm)
MARK_AND_CLEAR(RTC_CNT_vect, RTC.INTFLAGS, RTC_OVF_bm)
MARK_AND_CLEAR(RTC_PIT_vect, RTC.PITINTFLAGS, RTC_PI_bm)

ROUTINE(tca_single) {
    TCA0.SINGLE.PER = 999;
    TCA0.SINGLE.INTCTRL = TCA_SINGLE_OVF_bm;
    TCA0.SINGLE.CTRLA = TCA_SINGLE_CLKSEL_DIV4_gc | TCA_SINGLE_ENABLE_bm;
    wait_for_interrupts();
}

ROUTINE(tca_compare) {
    TCA0.SINGLE.PER = 2999;
    TCA0.SINGLE.CMP1 = 500;
    TCA0.SINGLE.INTCTRL = TCA_SINGLE_CMP1_bm;
    TCA0.SINGLE.CTRLA = TCA_SINGLE_ENABLE_bm;
    wait_for_interrupts();
}

ROUTINE(tca_split) {
    TCA0.SPLIT.CTRLD = TCA_SPLIT_SPLITM_bm;
    TCA0.SPLIT.HPER = 254;
    TCA0.SPLIT.INTCTRL = TCA_SPLIT_HUNF_bm;
    TCA0.SPLIT.CTRLA = TCA_SPLIT_CLKSEL_DIV64_gc | TCA_SPLIT_ENABLE_bm;
    wait_for_interrupts();
}

ROUTINE(tcb_periodic) {
    TCB0.CCMP = 7999;
    TCB0.INTCTRL = TCB_CAPT_bm;
    TCB0.CTRLA = 1 << TCB_CLKSEL_gp | TCB_ENABLE_bm; /* half the CPU's clock */
    wait_for_interrupts();
}

ROUTINE(tcb_on_tca) {
    TCB0.CTRLB = TCB_CNTMODE_PWM8_gc;
    TCB0.CCMP = 0x80F9;
    TCB0.INTCTRL = TCB_CAPT_bm;
    TCB0.CTRLA = 2 << TCB_CLKSEL_gp | TCB_ENABLE_bm;
    TCA0.SINGLE.CTRLA = TCA_SINGLE_CLKSEL_DIV64_gc | TCA_SINGLE_ENABLE_bm;
    wait_for_interrupts();
}

/* Marks the count, in units of 256, twice. */
ROUTINE(tcb_count) {
    TCB0.CCMP = 0xFFFF;
    TCB0.CTRLA = TCB_ENABLE_bm;
    for (uint8_t i = 0; i < 2; i++) {
        for (volatile uint16_t wait = 0; wait < 500; wait++) {
        }
        MARKER = (uint8_t)(TCB0.CNT >> 8);
    }
    done();
}

#ifdef TCD0
MARK_AND_CLEAR(TCD0_OVF_vect, TCD0.INTFLAGS, TCD_OVF_bm)

/* The CPU has half the oscillator's clock, and the timer all of it. */
ROUTINE(tcd_ramp) {
    _PROTECTED_WRITE(CLKCTRL.MCLKCTRLB, CLKCTRL_PDIV_2X_gc | CLKCTRL_PEN_bm);
    TCD0.CMPBCLR = 509;
    TCD0.INTCTRL = TCD_OVF_bm;
    while (!(TCD0.STATUS & TCD_ENRDY_bm)) {
    }
    TCD0.CTRLA = TCD_CNTPRES_DIV32_gc | TCD_ENABLE_bm;
    wait_for_interrupts();
}
#endif

ROUTINE(rtc_overflow) {
    RTC.PER = 63;
    RTC.INTCTRL = RTC_OVF_bm;
    RTC.CTRLA = RTC_PRESCALER_DIV2_gc | RTC_RTCEN_bm;
    wait_for_interrupts();
}

ROUTINE(rtc_periodic) {
    RTC.PITINTCTRL = RTC_PI_bm;
    RTC.PITCTRLA = RTC_PERIOD_CYC64_gc | RTC_PITEN_bm;
    wait_for_interrupts();
}

#ifdef USART3 /* the Nano Every's Serial */
#define SERIAL          USART3
#define SERIAL_RXC_vect USART3_RXC_vect
#define SERIAL_DRE_vect USART3_DRE_vect
#else
#define SERIAL          USART0
#define SERIAL_RXC_vect USART0_RXC_vect
#define SERIAL_DRE_vect USART0_DRE_vect
#endif

static volatile uint8_t received, copies;

ISR(SERIAL_RXC_vect) {
    received = SERIAL.RXDATAL;
    copies = 4;
    SERIAL.CTRLA |= USART_DREIE_bm;
}

ISR(SERIAL_DRE_vect) {
    SERIAL.TXDATAL = received++;
    if (!--copies)
        SERIAL.CTRLA = USART_RXCIE_bm;
}

/* Answers a letter with four, at 100,000 baud if the clock is 16 MHz. */
ROUTINE(serial_answer) {
    SERIAL.BAUD = 640;
    SERIAL.CTRLA = USART_RXCIE_bm;
    SERIAL.CTRLB = USART_RXEN_bm | USART_TXEN_bm;
    wait_for_interrupts();
}

ROUTINE(software_reset) {
    _PROTECTED_WRITE(RSTCTRL.SWRR, 1);
    done();
}

ROUTINE(watchdog_reset) {
    _PROTECTED_WRITE(WDT.CTRLA, WDT_PERIOD_8CLK_gc);
    wait_for_interrupts();
}

ROUTINE(watchdog_too_early) {
    _PROTECTED_WRITE(WDT.CTRLA, WDT_WINDOW_8CLK_gc | WDT_PERIOD_8CLK_gc);
    __asm__ volatile("wdr\n wdr");
    done();
}

ROUTINE(start_twi) {
    TWI0.MCTRLA = TWI_ENABLE_bm;
    done();
}

ROUTINE(start_spi) {
    SPI0.CTRLA = SPI_ENABLE_bm;
    done();
}

/* Marks the top eight bits of channel 6, first against the supply and then against 2.5 V. */
static void convert(uint8_t command, uint8_t bits) {
    ADC0.MUXPOS = ADC_MUXPOS_AIN6_gc;
    ADC0.CTRLA = ADC_ENABLE_bm;
    ADC0.COMMAND = command;
    while (!(ADC0.INTFLAGS & ADC_RESRDY_bm)) {
    }
#ifdef ADC0_RESULT
    MARKER = (uint8_t)(ADC0.RESULT >> (bits - 8));
#else
    MARKER = (uint8_t)(ADC0.RES >> (bits - 8));
#endif
}

ROUTINE(read_analog) {
#if defined(ADC0_RESULT)
    convert(ADC_MODE_SINGLE_12BIT_gc | ADC_START_IMMEDIATE_gc, 12);
    ADC0.CTRLC = ADC_REFSEL_2500MV_gc;
    convert(ADC_MODE_SINGLE_8BIT_gc | ADC_START_IMMEDIATE_gc, 8);
#elif defined(VREF_ADC0REF)
    VREF.ADC0REF = VREF_REFSEL_VDD_gc;
    convert(ADC_STCONV_bm, 12);
    VREF.ADC0REF = VREF_REFSEL_2V500_gc;
    convert(ADC_STCONV_bm, 12);
#else
    ADC0.CTRLC = ADC_REFSEL_VDDREF_gc;
    convert(ADC_STCONV_bm, 10);
    ADC0.CTRLC = ADC_REFSEL_INTREF_gc;
    VREF.CTRLA = VREF_ADC0REFSEL_2V5_gc;
    convert(ADC_STCONV_bm, 10);
#endif
    done();
}

ROUTINE(adc_interrupt) {
    ADC0.INTCTRL = ADC_RESRDY_bm;
    read_analog();
}

/* For the test to compare with the simulator's record of the part. */
volatile uint16_t header_says[4];
volatile uint8_t reset_flags;

int main(void) {
    header_says[0] = PROGMEM_SIZE / 1024;
    header_says[1] = INTERNAL_SRAM_START;
    header_says[2] = RAMEND;
    header_says[3] = EEPROM_SIZE;
    reset_flags = RSTCTRL.RSTFR;
    RSTCTRL.RSTFR = reset_flags;
    done();
}
