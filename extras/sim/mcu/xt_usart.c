/* The USARTs of an AVRxt, with frames of ten bits. The first that the firmware switches on is the
 * simulator's serial port. The pins do not move. */
#include "mcu/xt.h"

enum {
    USART0 = 0x800,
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
    RXMODE = 0x06,
    CLK2X = 0x02,
    CHSIZE_8BIT = 0x03,
    LOWEST_BAUD = 64,
    FRAME_BITS = 10
};

static avr_cycle_count_t frame_cycles(const xt_unit_t *unit) {
    unsigned baud = unit->reg[BAUD] | unit->reg[BAUD + 1] << 8;
    unsigned samples = (unit->reg[CTRLB] & RXMODE) == CLK2X ? 8 : 16;
    return FRAME_BITS * samples * (baud < LOWEST_BAUD ? LOWEST_BAUD : baud) / 64;
}

static void update_interrupts(xt_unit_t *unit) {
    static const uint8_t by_vector[] = {RXCIF, DREIF, TXCIF};
    for (int i = 0; i < COUNT_OF(by_vector); i++)
        xt_request(unit->xt, unit->vector + i, unit->reg[STATUS] & unit->reg[CTRLA] & by_vector[i]);
}

/* Moves the waiting byte to the shift register. */
static void start_frame(xt_unit_t *unit) {
    unit->usart.shifting = true;
    unit->reg[STATUS] |= DREIF;
    if (unit == unit->xt->console)
        serial_emit(unit->xt->sim, unit->reg[TXDATAL]);
}

static avr_cycle_count_t frame_sent(avr_t *avr, avr_cycle_count_t when, void *param) {
    (void)avr;
    xt_unit_t *unit = param;
    unit->usart.shifting = false;
    if (unit->reg[STATUS] & DREIF)
        unit->reg[STATUS] |= TXCIF;
    else
        start_frame(unit);
    update_interrupts(unit);
    return unit->usart.shifting ? when + frame_cycles(unit) : 0;
}

/* Input waits in the simulator's queue until the byte before it has been read. */
static avr_cycle_count_t receive(avr_t *avr, avr_cycle_count_t when, void *param) {
    (void)avr;
    xt_unit_t *unit = param;
    sim_t *sim = unit->xt->sim;
    if (sim->serial.count && !(unit->reg[STATUS] & RXCIF)) {
        unit->reg[RXDATAL] = serial_take(sim);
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
    unit->reg[TXDATAL] = byte;
    unit->reg[STATUS] &= (uint8_t)~DREIF;
    if (unit->usart.shifting)
        return;
    start_frame(unit);
    avr_cycle_timer_register(&unit->xt->avr, frame_cycles(unit), frame_sent, unit);
}

static void write_ctrlb(xt_unit_t *unit, uint8_t value) {
    xt_t *xt = unit->xt;
    unit->reg[CTRLB] = value;
    if (!xt->console && (value & (RXEN | TXEN)))
        xt->console = unit;
    avr_cycle_timer_cancel(&xt->avr, receive, unit);
    if (unit == xt->console && (value & RXEN))
        avr_cycle_timer_register(&xt->avr, frame_cycles(unit), receive, unit);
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
    unit->reg[STATUS] = DREIF;
    unit->reg[CTRLC] = CHSIZE_8BIT;
    unit->usart.shifting = false;
}

/* Only the first 16 bytes are its own: a small tinyAVR has its TWI right after them. */
static const xt_kind_t usart_kind = {16, reset_usart, read_usart, write_usart};

void xt_add_usarts(xt_t *xt) {
    for (int i = 0; i < XT_USARTS && xt->family->usart_vectors[i]; i++)
        xt_add_unit(xt, &usart_kind, USART0 + i * USART_SIZE, xt->family->usart_vectors[i]);
}
