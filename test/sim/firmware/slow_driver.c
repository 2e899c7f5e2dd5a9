/* A two-wire driver that takes 3 ms for a byte, on DIO PB0 and CLK PB1.
 *
 * On a TM1637 it shows 1234 and then 5238, with a frame for each digit. Meanwhile it prints one
 * line in two halves. With LOW_NINTH it reads a 1650's keys, and holds the ninth bit low. */
#include <avr/io.h>
#include <stdbool.h>
#include <util/delay.h>

enum {
    DIO = 1,
    CLK = 2
};

static void set(uint8_t line, bool high) {
    DDRB = high ? DDRB & ~line : DDRB | line;
    _delay_us(100);
}

/* Nine bits, the lowest first. */
static void put(uint16_t bits) {
    for (uint8_t i = 0; i < 9; i++) {
        set(CLK, false);
        set(DIO, bits >> i & 1);
        set(CLK, true);
    }
}

static void stop(void) {
    set(CLK, false);
    set(DIO, false);
    set(CLK, true);
    set(DIO, true);
}

static void command(uint8_t byte) {
    set(DIO, false);
    put(0x100 | byte);
}

#ifdef LOW_NINTH

int main(void) {
    command(0xF2); /* 0x4F, for a chip that takes the highest bit first */
    put(0x0FF);
    stop();
    for (;;)
        continue;
}

#else

static void show(const char *segments) {
    for (uint8_t i = 0; i < 6; i++) {
        command(0xC0 + i);
        put(0x100 | (i < 4 ? segments[i] : 0));
        stop();
    }
}

static void print(const char *text) {
    for (; *text; text++) {
        loop_until_bit_is_set(UCSR0A, UDRE0);
        UDR0 = *text;
    }
}

int main(void) {
    UCSR0B = 1 << TXEN0;
    show("\x06\x5B\x4F\x66");
    command(0x8F);
    stop();
    print("one ");
    _delay_ms(100);
    show("\x6D\x5B\x4F\x7F");
    print("line\n");
    for (;;)
        continue;
}

#endif
