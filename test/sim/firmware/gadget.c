/* Small programs without a display, which print what they find. A macro chooses one. */
#include <avr/eeprom.h>
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <stdbool.h>
#include <util/delay.h>

#define PIN_7 (1 << PD7)

static void put(char c) {
    UCSR0B = 1 << TXEN0;
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = c;
}

static void print_hex(uint8_t byte) {
    put("0123456789ABCDEF"[byte >> 4]);
    put("0123456789ABCDEF"[byte & 15]);
    put('\n');
}

#if defined(COUNT_STARTS)

static void run(void) {
    uint8_t *const place = (uint8_t *)3;
    uint8_t starts = eeprom_read_byte(place);
    eeprom_write_byte(place, starts + 1);
    print_hex(starts);
}

#elif defined(THERMOMETER)

static uint8_t exchange(uint8_t byte) {
    for (uint8_t i = 0; i < 8; i++) {
        DDRD = PIN_7;
        _delay_us(2);
        DDRD = byte & 1 ? 0 : PIN_7;
        _delay_us(10);
        byte = byte >> 1 | (PIND & PIN_7);
        _delay_us(50);
        DDRD = 0;
        _delay_us(3);
    }
    return byte;
}

static void command(uint8_t byte) {
    DDRD = PIN_7;
    _delay_us(480);
    DDRD = 0;
    _delay_us(480);
    exchange(0xCC);
    exchange(byte);
}

/* Prints the low byte of each temperature. */
static void run(void) {
    for (;;) {
        command(0x44);
        _delay_ms(750);
        command(0xBE);
        print_hex(exchange(0xFF));
    }
}

#elif defined(PWM)

/* Timer 1 has pin 9 from 10 to 20 ms. At 30 ms it has it again, and the pin is read. */
static void run(void) {
    print_hex(1);
    DDRB = 1 << PB1;
    OCR1A = 128;
    TCCR1B = 1 << CS10;
    _delay_ms(10);
    TCCR1A = 1 << COM1A1 | 1 << WGM10;
    _delay_ms(10);
    TCCR1A = 0;
    _delay_ms(10);
    TCCR1A = 1 << COM1A1 | 1 << WGM10;
    loop_until_bit_is_set(PINB, PB1);
}

#else

EMPTY_INTERRUPT(PCINT2_vect)

/* Works for 10 ms at the start and at each change of pin 7, and sleeps in between. */
static void run(void) {
    PCMSK2 = PIN_7;
    PCICR = 1 << PCIE2;
    set_sleep_mode(SLEEP_MODE_PWR_DOWN);
    sei();
    for (;;) {
        uint8_t level = PIND & PIN_7;
        print_hex(level);
        _delay_ms(10);
        if ((PIND & PIN_7) == level)
            sleep_mode();
    }
}

#endif

int main(void) {
    run();
    for (;;)
        continue;
}
