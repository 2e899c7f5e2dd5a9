#include "mcu/classic/twi.h"

#include <avr_twi.h>

#include "mcu/classic/mcus.h"

enum {
    TWINT = 0x80,
    TWEA = 0x40,
    TWSTA = 0x20,
    TWSTO = 0x10,
    TWEN = 0x04,
    PRESCALER = 0x03,

    /* TWSR. Each status for a byte is 8 higher without an acknowledge. */
    STARTED = 0x08,
    RESTARTED = 0x10,
    WRITE_ADDRESSED = 0x18,
    SENT = 0x28,
    LOST_ARBITRATION = 0x38,
    READ_ADDRESSED = 0x40,
    RECEIVED = 0x50,
    NO_STATUS = 0xF8
};

/* One letter for each quarter of a clock period: D and C release SDA and SCL, d and c pull them
 * low, o puts the next bit out, i takes one in, s waits for SCL to be high, and w for both lines.
 */
#define BIT          "oCic"
#define BYTE_SCRIPT  BIT BIT BIT BIT BIT BIT BIT BIT BIT
#define START_SCRIPT "DCwd.c"
#define STOP_SCRIPT  "dCsD."

static const struct {
    const char *mcus, *sda, *scl;
} unit_pins[] = {
    {MEGA_8 MEGA_X8 MEGA_328PB, "PC4", "PC5"},
    {MEGA_32 MEGA_X4, "PC1", "PC0"},
    {MEGA_128 MEGA_X0 MEGA_X1 MEGA_32U4, "PD1", "PD0"},
};

typedef struct {
    core_t *core;
    avr_twi_t *unit;
    port_t *port;
    int sda, scl; /* bits of that port */
    bool sda_low, scl_low;
    bool owns_bus, addressing, receiving;
    const char *script; /* what is left of the present operation */
    uint16_t out, in;   /* nine bits, the acknowledge last */
    uint8_t status;
    uint32_t pc; /* of the instruction that started it */
} twi_t;

/* While the unit is on, it takes its two pins from the port. */
static void claim_pins(const twi_t *twi) {
    port_override_t released =
        twi->core->avr->data[twi->unit->r_twcr] & TWEN ? UNIT_INPUT : UNIT_NONE;
    port_override(twi->port, twi->sda, twi->sda_low ? UNIT_PULLS_LOW : released);
    port_override(twi->port, twi->scl, twi->scl_low ? UNIT_PULLS_LOW : released);
}

/* A line with no chip on it is taken to have a pull-up. */
static bool is_high(const port_t *port, int bit) {
    if (port->unit_lows >> bit & 1 && !port->wires[bit])
        return false;
    return !((port->wired | port->held) >> bit & 1) || port_is_high(port, bit);
}

static avr_cycle_count_t quarter_period(const twi_t *twi) {
    const uint8_t *data = twi->core->avr->data;
    unsigned shift = 2 * (data[twi->unit->r_twsr] & PRESCALER);
    return (16 + (2u * data[twi->unit->r_twbr] << shift)) / 4;
}

static void set_status(twi_t *twi, uint8_t status) {
    uint8_t *twsr = &twi->core->avr->data[twi->unit->r_twsr];
    *twsr = (*twsr & PRESCALER) | status;
}

static void finish(twi_t *twi) {
    uint8_t *data = twi->core->avr->data, status = twi->status;
    twi->script = NULL;
    if (status == NO_STATUS) {
        data[twi->unit->r_twcr] &= ~TWSTO;
        return;
    }
    if (status > RESTARTED && status != LOST_ARBITRATION) {
        status += twi->in & 1 ? 8 : 0;
        data[twi->unit->r_twdr] = (uint8_t)(twi->in >> 1);
    }
    set_status(twi, status);
    data[twi->unit->r_twcr] |= TWINT;
    avr_raise_interrupt(twi->core->avr, &twi->unit->twi);
}

static void take_bit(twi_t *twi) {
    bool high = is_high(twi->port, twi->sda);
    bool own_bit = (twi->status == RECEIVED) == !twi->script[2];
    if (twi->port->wires[twi->sda])
        bus_check_read(twi->core->bus, twi->port->wires[twi->sda], twi->pc);
    twi->in = (uint16_t)(twi->in << 1 | high);
    if (own_bit && !twi->sda_low && !high) {
        twi->status = LOST_ARBITRATION;
        twi->owns_bus = false;
        twi->script = "iC"; /* the first letter is the one under way */
    }
}

static avr_cycle_count_t step(avr_t *avr, avr_cycle_count_t when, void *param) {
    (void)when;
    twi_t *twi = param;
    char action = *twi->script;
    core_sync_bus(twi->core);
    if ((action == 'i' || action == 's' || action == 'w') && !is_high(twi->port, twi->scl))
        return avr->cycle + quarter_period(twi);
    if (action == 'w' && !is_high(twi->port, twi->sda))
        return avr->cycle + quarter_period(twi);
    if (action == 'i')
        take_bit(twi);
    if (action == 'o') {
        twi->sda_low = !(twi->out & 0x100);
        twi->out <<= 1;
    }
    if (action == 'd' || action == 'D')
        twi->sda_low = action == 'd';
    if (action == 'c' || action == 'C')
        twi->scl_low = action == 'c';
    claim_pins(twi);
    port_drive(twi->port, twi->pc);
    if (*++twi->script)
        return avr->cycle + quarter_period(twi);
    finish(twi);
    return 0;
}

static void plan(twi_t *twi, uint8_t control, uint8_t byte) {
    if (control & TWSTO) {
        twi->script = twi->owns_bus ? STOP_SCRIPT : ".";
        twi->status = NO_STATUS;
        twi->owns_bus = false;
    } else if (control & TWSTA) {
        twi->script = START_SCRIPT;
        twi->status = twi->owns_bus ? RESTARTED : STARTED;
        twi->owns_bus = twi->addressing = true;
    } else if (twi->owns_bus) {
        twi->script = BYTE_SCRIPT;
        twi->out = (uint16_t)(byte << 1 | 1);
        if (twi->addressing) {
            twi->addressing = false;
            twi->receiving = byte & 1;
            twi->status = twi->receiving ? READ_ADDRESSED : WRITE_ADDRESSED;
        } else if (twi->receiving) {
            twi->out = control & TWEA ? 0x1FE : 0x1FF;
            twi->status = RECEIVED;
        } else {
            twi->status = SENT;
        }
    }
}

static void give_up_bus(twi_t *twi) {
    twi->script = NULL;
    twi->owns_bus = twi->sda_low = twi->scl_low = false;
}

static void write_control(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    twi_t *twi = param;
    if (!(value & avr->data[address] & TWEN)) {
        avr_cycle_timer_cancel(avr, step, twi);
        give_up_bus(twi);
        twi->port->all->written = twi->port;
    }
    /* Writing a one to TWINT clears it, and starts the next operation. */
    uint8_t flag = value & TWINT ? 0 : avr->data[address] & TWINT;
    if (value & TWINT)
        avr_clear_interrupt(avr, &twi->unit->twi);
    avr->data[address] = (value & ~TWINT) | flag;
    claim_pins(twi);
    if (!(value & TWINT) || !(value & TWEN) || twi->script)
        return;
    set_status(twi, NO_STATUS);
    plan(twi, value, avr->data[twi->unit->r_twdr]);
    twi->pc = avr->pc;
    if (twi->script)
        avr_cycle_timer_register(avr, quarter_period(twi), step, twi);
}

static void reset(void *context) {
    twi_t *twi = context;
    give_up_bus(twi);
    set_status(twi, NO_STATUS);
    twi->core->avr->data[twi->unit->r_twdr] = 0xFF;
}

void twi_attach(ports_t *ports, power_t *power, const char **sda, const char **scl) {
    core_t *core = ports->core;
    avr_twi_t *unit = (avr_twi_t *)core_next_module(core, NULL, "twi");
    for (int i = 0; unit && i < COUNT_OF(unit_pins); i++) {
        if (!core_is(core, unit_pins[i].mcus))
            continue;
        *sda = unit_pins[i].sda;
        *scl = unit_pins[i].scl;
        twi_t *twi = core_alloc(core, sizeof *twi);
        *twi = (twi_t){.core = core, .unit = unit};
        twi->port = ports_at(ports, *sda + 1, &twi->sda);
        ports_at(ports, *scl + 1, &twi->scl);
        core_hook_write(core, unit->r_twcr, write_control, twi);
        core_hook_write(core, unit->r_twdr, NULL, NULL);
        core_hook_read(core, unit->r_twdr, NULL, NULL);
        core_listen(core, CORE_RESET, reset, twi);
        power_add_unit(power, (power_unit_t){'T', twi,
                                             .registers = {unit->r_twcr, unit->r_twbr, unit->r_twsr,
                                                           unit->r_twdr}});
    }
}
