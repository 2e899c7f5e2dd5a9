#include "mcu/classic/timer_outputs.h"

#include <stdio.h>
#include <string.h>

#include "mcu/classic/mcus.h"
#include "mcu/classic/timers.h"

enum {
    COM_TOGGLE = 1,

    /* The ATtiny441 and 841 */
    TOCPMCOE = 0x66,
    TOCPMSA0 = 0x67,
    TOCPMSA1 = 0x68
};

/* Where simavr has an output's COM bits or its pin wrong, or lacks them. An address of 0 says that
 * there is no such output. In PWM mode, a COM of 1 also takes a second pin, if there is one. */
static const struct {
    const char *mcus, *name;
    avr_io_addr_t address;
    uint8_t bit;
    const char *pins;
} corrections[] = {
    {TINY_13, "0A", 0x4F, 6, "B0"},   {TINY_13, "0B", 0x4F, 4, "B1"},
    {TINY_X4, "0A", 0x50, 6, "B2"},   {TINY_X4, "0B", 0x50, 4, "A7"},
    {TINY_X4, "1A", 0x4F, 6, "A6"},   {TINY_X4, "1B", 0x4F, 4, "A5"},
    {TINY_X5, "1A", 0x50, 4, "B1B0"}, {TINY_X5, "1B", 0x4C, 4, "B4B3"},
    {TINY_X313, "1B", 0x4F, 4, "B4"}, {"atmega1280", "2B", 0xB0, 4, "H6"},
    {MEGA_32U4, "1C", 0x80, 2, "B7"}, {MEGA_32U4, "3B", 0, 0, ""},
    {USB_162, "0A", 0x44, 6, "B7"},   {USB_162, "0B", 0x44, 4, "D0"},
    {USB_162, "1A", 0x80, 6, "C6"},   {USB_162, "1B", 0x80, 4, "C5"},
    {USB_162, "1C", 0x80, 2, "B7"},
};

typedef struct {
    claims_t *claims;
    avr_timer_t *unit;
    avr_timer_comp_t *compare;
    char what[32], pins[5];
    port_t *port;
    int bit;
    bool toggles, high;
} output_t;

static void override_pin(const output_t *output) {
    port_override(output->port, output->bit,
                  !output->toggles ? UNIT_NONE
                  : output->high   ? UNIT_HIGH
                                   : UNIT_LOW);
}

static void matched(avr_irq_t *irq, uint32_t value, void *param) {
    (void)irq;
    (void)value;
    output_t *output = param;
    if (!output->toggles)
        return;
    output->high = !output->high;
    override_pin(output);
    port_drive(output->port, output->claims->ports->core->avr->pc);
}

static void control_written(void *context) {
    output_t *output = context;
    ports_t *ports = output->claims->ports;
    avr_t *avr = ports->core->avr;
    int com = avr_regbit_get(avr, output->compare->com);
    bool toggled = output->toggles;
    output->toggles =
        com == COM_TOGGLE && output->compare->r_ocr && !timers_in_pwm_mode(avr, output->unit);
    if (output->toggles != toggled) {
        override_pin(output);
        port_drive(output->port, avr->pc);
    }
    char pins[sizeof output->pins];
    int length = !com || output->toggles ? 0 : com == COM_TOGGLE ? 4 : 2;
    snprintf(pins, sizeof pins, "%.*s", length, output->pins);
    claims_set(output->claims, output->what, pins, CLAIM_OUTPUTS);
}

static void reset(void *context) {
    output_t *output = context;
    output->toggles = output->high = false;
}

/* simavr would write the output's level into PORTx. Gives the pin that it had. */
static void disconnect(ports_t *ports, avr_timer_t *unit, int index, char *pin) {
    avr_regbit_t *com_pin = &unit->comp[index].com_pin;
    const port_t *port = ports_of(ports, *com_pin);
    if (port) {
        avr_unconnect_irq(unit->io.irq + TIMER_IRQ_OUT_COMP + index, port->irqs + com_pin->bit);
        pin[0] = port->name;
        pin[1] = (char)('0' + com_pin->bit);
    }
    com_pin->reg = 0;
}

static void attach_output(claims_t *claims, avr_timer_t *unit, int index) {
    core_t *core = claims->ports->core;
    const char name[] = {unit->name, (char)('A' + index), 0};
    output_t *output = core_alloc(core, sizeof *output);
    *output = (output_t){.claims = claims, .unit = unit, .compare = &unit->comp[index]};
    disconnect(claims->ports, unit, index, output->pins);
    for (int i = 0; i < COUNT_OF(corrections); i++) {
        if (!core_is(core, corrections[i].mcus) || strcmp(corrections[i].name, name) != 0)
            continue;
        output->compare->com =
            (avr_regbit_t)AVR_IO_REGBITS(corrections[i].address, corrections[i].bit, 3);
        snprintf(output->pins, sizeof output->pins, "%s", corrections[i].pins);
    }
    output->port = ports_at(claims->ports, output->pins, &output->bit);
    if (!output->port || core_is(core, TINY_X41))
        return;
    snprintf(output->what, sizeof output->what, "the timer output OC%s", name);
    avr_irq_register_notify(unit->io.irq + TIMER_IRQ_OUT_COMP + index, matched, output);
    core_after_write(core, output->compare->com.reg, control_written, output);
    core_after_write(core, unit->cs[0].reg, control_written, output);
    core_listen(core, CORE_RESET, reset, output);
}

/* TCCRnA of timers 0, 1 and 2, by the two bits that TOCPMSAn has for a pin. */
static const avr_io_addr_t tiny_x41_controls[] = {0x50, 0x4F, 0xCA, 0xCA};

/* The ATtiny441 and 841 have eight pins for any timer: odd ones for its A, and even for its B. */
static void tiny_x41_written(void *context) {
    static const char pins[][3] = {"A1", "A2", "A3", "A4", "A5", "A6", "A7", "B2"};
    claims_t *claims = context;
    const uint8_t *data = claims->ports->core->avr->data;
    for (int i = 0; i < COUNT_OF(pins); i++) {
        int timer = data[TOCPMSA0 + i / 4] >> 2 * (i % 4) & 3;
        bool on = data[TOCPMCOE] >> i & 1 && data[tiny_x41_controls[timer]] & (i % 2 ? 0xC0 : 0x30);
        char what[32];
        snprintf(what, sizeof what, "the timer output TOCC%d", i);
        claims_set(claims, what, on ? pins[i] : "", CLAIM_OUTPUTS);
    }
}

void timer_outputs_attach(claims_t *claims) {
    core_t *core = claims->ports->core;
    for (avr_io_t *io = NULL; (io = core_next_module(core, io, "timer"));)
        for (int i = 0; i < AVR_TIMER_COMP_COUNT; i++)
            attach_output(claims, (avr_timer_t *)io, i);
    for (int i = 0; core_is(core, TINY_X41) && i <= TOCPMSA1 - TOCPMCOE; i++) {
        core_after_write(core, (avr_io_addr_t)(TOCPMCOE + i), tiny_x41_written, claims);
        core_after_write(core, tiny_x41_controls[i], tiny_x41_written, claims);
    }
}
