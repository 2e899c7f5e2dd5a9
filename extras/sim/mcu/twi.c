/* The AVR's I²C unit as a master on the simulated lines, for drivers that use Arduino's Wire.
 * simavr's own unit passes messages and never moves a pin. */
#include "mcu/mcu.h"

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
 * low, o puts the next bit out, i takes one in, and w waits for both lines to be high. */
#define BIT          "oCic"
#define BYTE_SCRIPT  BIT BIT BIT BIT BIT BIT BIT BIT BIT
#define START_SCRIPT "DCwd.c"
#define STOP_SCRIPT  "dC.D."

static const struct {
    const char *mcus, *sda, *scl;
} unit_pins[] = {
    {"atmega8 atmega48 atmega88 atmega168 atmega328", "PC4", "PC5"},
    {"atmega16 atmega32 atmega164 atmega324 atmega644 atmega1284", "PC1", "PC0"},
    {"atmega128 atmega1280 atmega1281 atmega2560 atmega32u4", "PD1", "PD0"},
};

bool twi_pins(const char *mcu, const char **sda, const char **scl) {
    for (int i = 0; i < COUNT_OF(unit_pins); i++) {
        if (pins_listed(unit_pins[i].mcus, mcu)) {
            *sda = unit_pins[i].sda;
            *scl = unit_pins[i].scl;
            return true;
        }
    }
    return false;
}

/* While the unit is on, it takes its two pins from the port. */
static void claim_pins(sim_t *sim) {
    const mcu_twi_t *twi = &sim->twi;
    bool on = sim->avr->data[twi->unit->r_twcr] & TWEN;
    twi->port->unit_inputs = on ? (uint8_t)(1 << twi->sda | 1 << twi->scl) : 0;
    twi->port->unit_lows = (uint8_t)(twi->sda_low << twi->sda | twi->scl_low << twi->scl);
}

/* A line with no chip on it is taken to have a pull-up. */
static bool is_high(const mcu_port_t *port, int bit) {
    if (port->unit_lows >> bit & 1 && !port->wires[bit])
        return false;
    return !((port->wired | port->held) >> bit & 1) || other_pins_high(port, bit);
}

static avr_cycle_count_t quarter_period(const sim_t *sim) {
    const uint8_t *data = sim->avr->data;
    unsigned shift = 2 * (data[sim->twi.unit->r_twsr] & PRESCALER);
    return (16 + (2u * data[sim->twi.unit->r_twbr] << shift)) / 4;
}

static void set_status(sim_t *sim, uint8_t status) {
    uint8_t *twsr = &sim->avr->data[sim->twi.unit->r_twsr];
    *twsr = (*twsr & PRESCALER) | status;
}

static void finish(sim_t *sim) {
    mcu_twi_t *twi = &sim->twi;
    uint8_t *data = sim->avr->data, status = twi->status;
    twi->script = NULL;
    if (status == NO_STATUS) {
        data[twi->unit->r_twcr] &= ~TWSTO;
        return;
    }
    if (status > RESTARTED && status != LOST_ARBITRATION) {
        status += twi->in & 1 ? 8 : 0;
        data[twi->unit->r_twdr] = (uint8_t)(twi->in >> 1);
    }
    set_status(sim, status);
    data[twi->unit->r_twcr] |= TWINT;
    avr_raise_interrupt(sim->avr, &twi->unit->twi);
}

static void take_bit(sim_t *sim) {
    mcu_twi_t *twi = &sim->twi;
    bool high = is_high(twi->port, twi->sda);
    bool own_bit = (twi->status == RECEIVED) == !twi->script[2];
    if (twi->port->wires[twi->sda])
        bus_check_read(&sim->bus, twi->port->wires[twi->sda], twi->pc);
    twi->in = (uint16_t)(twi->in << 1 | high);
    if (own_bit && !twi->sda_low && !high) {
        twi->status = LOST_ARBITRATION;
        twi->owns_bus = false;
        twi->script = "iC"; /* the first letter is the one under way */
    }
}

static avr_cycle_count_t step(avr_t *avr, avr_cycle_count_t when, void *param) {
    (void)when;
    sim_t *sim = param;
    mcu_twi_t *twi = &sim->twi;
    char action = *twi->script;
    run_sync_bus(sim);
    if ((action == 'i' || action == 'w') && !is_high(twi->port, twi->scl))
        return avr->cycle + quarter_period(sim);
    if (action == 'w' && !is_high(twi->port, twi->sda))
        return avr->cycle + quarter_period(sim);
    if (action == 'i')
        take_bit(sim);
    if (action == 'o') {
        twi->sda_low = !(twi->out & 0x100);
        twi->out <<= 1;
    }
    if (action == 'd' || action == 'D')
        twi->sda_low = action == 'd';
    if (action == 'c' || action == 'C')
        twi->scl_low = action == 'c';
    claim_pins(sim);
    ports_drive(sim, twi->port, twi->pc);
    if (*++twi->script)
        return avr->cycle + quarter_period(sim);
    finish(sim);
    return 0;
}

static void plan(mcu_twi_t *twi, uint8_t control, uint8_t byte) {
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

static void write_control(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    sim_t *sim = param;
    mcu_twi_t *twi = &sim->twi;
    if (!(value & avr->data[address] & TWEN)) {
        avr_cycle_timer_cancel(avr, step, sim);
        twi->script = NULL;
        twi->owns_bus = twi->sda_low = twi->scl_low = false;
        sim->written = twi->port;
    }
    /* Writing a one to TWINT clears it, and starts the next operation. */
    uint8_t flag = value & TWINT ? 0 : avr->data[address] & TWINT;
    if (value & TWINT)
        avr_clear_interrupt(avr, &twi->unit->twi);
    avr->data[address] = (value & ~TWINT) | flag;
    claim_pins(sim);
    if (!(value & TWINT) || !(value & TWEN) || twi->script)
        return;
    set_status(sim, NO_STATUS);
    plan(twi, value, avr->data[twi->unit->r_twdr]);
    twi->pc = avr->pc;
    if (twi->script)
        avr_cycle_timer_register(avr, quarter_period(sim), step, sim);
}

void twi_attach(sim_t *sim) {
    mcu_twi_t *twi = &sim->twi;
    avr_twi_t *unit = (avr_twi_t *)core_next_module(sim->avr, NULL, "twi");
    const char *sda, *scl;
    if (!unit || !twi_pins(sim->avr->mmcu, &sda, &scl))
        return;
    twi->port = pins_find(sim, sda, &twi->sda);
    pins_find(sim, scl, &twi->scl);
    twi->unit = unit;
    core_hook_write(sim->avr, unit->r_twcr, write_control, sim);
    core_hook_write(sim->avr, unit->r_twdr, NULL, NULL);
    core_hook_read(sim->avr, unit->r_twdr, NULL, NULL);
}
