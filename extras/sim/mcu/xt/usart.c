#include "mcu/xt/usart.h"

#include "mcu/core/pause.h"

enum {
    USART_SIZE = 0x20,

    RXDATAL = 0,
    RXDATAH = 1,
    TXDATAL = 2,
    STATUS = 4,
    CTRLA = 5,
    CTRLB = 6,
    CTRLC = 7,
    BAUD = 8,

    /* In STATUS. CTRLA has the interrupts' enable bits in the same places. */
    RXCIF = 0x80,
    TXCIF = 0x40,
    DREIF = 0x20,

    RXEN = 0x80,
    TXEN = 0x40,
    SFDEN = 0x10,
    RXMODE = 0x06,
    CLK2X = 0x02,

    /* CTRLC */
    MASTER_SPI = 0xC0,
    PARITY = 0x20,
    SBMODE = 0x08,
    CHSIZE = 0x07,
    CHSIZE_8BIT = 0x03,

    LOWEST_BAUD = 64
};

typedef struct {
    xt_unit_t unit;
    serial_t *serial; /* whose `port` is the USART that is Serial */
    bool shifting;
    pause_t pause;
} usart_t;

static usart_t *usart_of(xt_unit_t *unit) {
    return (usart_t *)unit;
}

static bool is_serial(const xt_unit_t *unit) {
    return ((const usart_t *)unit)->serial->port == unit;
}

static avr_cycle_count_t frame_cycles(const xt_unit_t *unit) {
    uint8_t format = unit->reg[CTRLC];
    unsigned data_bits = (format & CHSIZE) > CHSIZE_8BIT ? 9 : 5 + (format & CHSIZE);
    unsigned bits = 1 + data_bits + !!(format & PARITY) + (format & SBMODE ? 2 : 1);
    unsigned baud = unit->reg[BAUD] | unit->reg[BAUD + 1] << 8;
    unsigned samples = (unit->reg[CTRLB] & RXMODE) == CLK2X ? 8 : 16;
    return bits * samples * (baud < LOWEST_BAUD ? LOWEST_BAUD : baud) / 64;
}

static void update_interrupts(xt_unit_t *unit) {
    static const uint8_t by_vector[] = {RXCIF, DREIF, TXCIF};
    for (int i = 0; i < COUNT_OF(by_vector); i++)
        xt_unit_request(unit, i, unit->reg[STATUS] & unit->reg[CTRLA] & by_vector[i]);
}

/* Moves the waiting byte to the shift register. */
static void start_frame(xt_unit_t *unit) {
    usart_of(unit)->shifting = true;
    unit->reg[STATUS] |= DREIF;
    if (is_serial(unit))
        serial_emit(usart_of(unit)->serial, unit->reg[TXDATAL]);
}

static avr_cycle_count_t frame_sent(avr_t *avr, avr_cycle_count_t when, void *param) {
    (void)avr;
    xt_unit_t *unit = param;
    usart_of(unit)->shifting = false;
    if (unit->reg[STATUS] & DREIF)
        unit->reg[STATUS] |= TXCIF;
    else
        start_frame(unit);
    update_interrupts(unit);
    return usart_of(unit)->shifting ? when + frame_cycles(unit) : 0;
}

/* Input waits in the simulator's queue until the byte before it has been read. */
static avr_cycle_count_t receive(avr_t *avr, avr_cycle_count_t when, void *param) {
    (void)avr;
    xt_unit_t *unit = param;
    serial_t *serial = usart_of(unit)->serial;
    if (serial->count && !(unit->reg[STATUS] & RXCIF)) {
        unit->reg[RXDATAL] = serial_take(serial);
        unit->reg[STATUS] |= RXCIF;
        update_interrupts(unit);
    }
    return when + frame_cycles(unit);
}

static uint8_t read_usart(xt_unit_t *unit, uint8_t offset) {
    if (offset == RXDATAH)
        return unit->reg[STATUS] & RXCIF;
    if (offset == RXDATAL) {
        unit->reg[STATUS] &= (uint8_t)~RXCIF;
        update_interrupts(unit);
    }
    return unit->reg[offset];
}

static void transmit(xt_unit_t *unit, uint8_t byte) {
    if (!(unit->reg[CTRLB] & TXEN) || !(unit->reg[STATUS] & DREIF))
        return;
    if ((unit->reg[CTRLC] & MASTER_SPI) == MASTER_SPI)
        core_gap(unit->all->core, "a USART in SPI mode", SPOILS_RUN);
    unit->reg[TXDATAL] = byte;
    unit->reg[STATUS] &= (uint8_t)~DREIF;
    if (usart_of(unit)->shifting)
        return;
    start_frame(unit);
    avr_cycle_timer_register(unit->all->core->avr, frame_cycles(unit), frame_sent, unit);
}

static void write_ctrlb(xt_unit_t *unit, uint8_t value) {
    serial_t *serial = usart_of(unit)->serial;
    unit->reg[CTRLB] = value;
    if (!serial->port && (value & (RXEN | TXEN)))
        serial->port = unit;
    avr_cycle_timer_cancel(unit->all->core->avr, receive, unit);
    if (is_serial(unit) && (value & RXEN))
        avr_cycle_timer_register(unit->all->core->avr, frame_cycles(unit), receive, unit);
}

static void write_usart(xt_unit_t *unit, uint8_t offset, uint8_t value) {
    if (offset == TXDATAL)
        transmit(unit, value);
    else if (offset == STATUS)
        unit->reg[STATUS] &= (uint8_t) ~(value & TXCIF);
    else if (offset == CTRLB)
        write_ctrlb(unit, value);
    else if (offset > RXDATAH)
        unit->reg[offset] = value;
    update_interrupts(unit);
}

static void reset_usart(xt_unit_t *unit) {
    usart_t *usart = usart_of(unit);
    unit->reg[STATUS] = DREIF;
    unit->reg[CTRLC] = CHSIZE_8BIT;
    usart->shifting = usart->pause.paused = false;
    usart->serial->port = NULL;
}

/* In standby, the start of a frame can bring the clock back. */
static void follow_sleep(void *context) {
    usart_t *usart = context;
    const xt_unit_t *unit = &usart->unit;
    xt_sleep_t sleep = unit->all->sleep;
    if (sleep > XT_IDLE && usart->shifting && is_serial(unit))
        serial_cut(usart->serial);
    if (sleep == XT_POWER_DOWN || (sleep == XT_STANDBY && !(unit->reg[CTRLB] & SFDEN)))
        pause_begin(&usart->pause, unit->all->core->avr, unit);
    else if (usart->pause.paused)
        pause_end(&usart->pause, unit->all->core->avr);
}

void xt_add_usarts(xt_units_t *all, serial_t *serial) {
    /* Only the first 16 bytes are its own: a small tinyAVR has its TWI right after them. */
    static const xt_kind_t kind = {16, reset_usart, read_usart, write_usart};
    serial->has_port = true;
    for (int i = 0; i < XT_USARTS && all->family->usart_vectors[i]; i++) {
        usart_t *usart = xt_units_add(all, &kind, sizeof *usart, XT_USART0 + i * USART_SIZE,
                                      all->family->usart_vectors[i]);
        usart->serial = serial;
        core_listen(all->core, CORE_SLEEP, follow_sleep, usart);
        core_listen(all->core, CORE_WAKE, follow_sleep, usart);
    }
}

bool xt_usart_is_serial(const xt_units_t *all, int number) {
    return is_serial(all->at[(XT_USART0 + number * USART_SIZE) / XT_UNIT_SPACING]);
}
