#include "mcu/classic/power.h"

#include <string.h>

#include "mcu/classic/mcus.h"
#include "mcu/core/pause.h"

enum {
    MCUCR = 0x55,
    SMCR = 0x53,
    WAKE_CYCLES = 4,
    STANDBY_WAKE_CYCLES = 6, /* more, when the main clock has stood still */
    MOST_UNITS = 16
};

typedef struct {
    const char *mcus;
    avr_io_addr_t control;
    uint8_t se, sm[3]; /* masks in that register */
    avr_io_addr_t prr;
    /* For each value of SM: idle, ADC noise reduction, power-down or power-save. */
    const char *modes;
    const char *units; /* the name of the unit at each bit of PRR, and of the register after it */
} family_t;

/* A reserved sleep mode is taken as power-down. The last row is for all the other MCUs. */
/* clang-format off */
static const family_t families[] = {
    {"atmega8 atmega32", MCUCR, 0x80, {0x10, 0x20, 0x40}, 0,    "IADSDDDS", ""},
    {"atmega16",         MCUCR, 0x40, {0x10, 0x20, 0x80}, 0,    "IADSDDDS", ""},
    {MEGA_128,           MCUCR, 0x20, {0x08, 0x10, 0x04}, 0,    "IADSDDDS", ""},
    {TINY_13,            MCUCR, 0x20, {0x08, 0x10},       0x45, "IADD",     "A0"},
    {TINY_X313,          MCUCR, 0x20, {0x10, 0x40},       0x26, "IDDD",     "a.01"},
    {TINY_X4,            MCUCR, 0x20, {0x08, 0x10},       0x20, "IADD",     "A.01"},
    {TINY_X5,            MCUCR, 0x20, {0x08, 0x10},       0x40, "IADD",     "A.01"},
    {TINY_X41,           MCUCR, 0x20, {0x08, 0x10},       0x70, "IADD",     ".01..a"},
    {MEGA_X8 MEGA_328PB, SMCR,  0x01, {0x02, 0x04, 0x08}, 0x64, "IADSDDDS", "AaS1.02T"},
    {MEGA_X4,            SMCR,  0x01, {0x02, 0x04, 0x08}, 0x64, "IADSDDDS", "AaS1b02T" "3"},
    {NULL,               SMCR,  0x01, {0x02, 0x04, 0x08}, 0x64, "IADSDDDS", "AaS1.02T" "bcd345"},
};
/* clang-format on */

/* What a register held, and what its accesses did, before PRR switched its unit off. */
typedef struct {
    uint8_t value;
    write_hook_t write;
    avr_io_read_t read;
    void *read_param;
} hidden_t;

typedef struct {
    power_unit_t is;
    pause_t pause;
    bool hidden;
    hidden_t registers[POWER_MOST_REGISTERS];
} unit_t;

struct power {
    core_t *core;
    const family_t *family;
    power_mode_t mode;
    unit_t units[MOST_UNITS];
    int count;
};

static void ignore_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    (void)avr;
    (void)address;
    (void)value;
    (void)param;
}

static void hide_registers(core_t *core, unit_t *unit) {
    avr_t *avr = core->avr;
    unit->hidden = true;
    for (int i = 0; i < POWER_MOST_REGISTERS; i++) {
        avr_io_addr_t address = unit->is.registers[i];
        if (!address)
            continue;
        int io = AVR_DATA_TO_IO(address);
        unit->registers[i] =
            (hidden_t){avr->data[address], core_hook_write(core, address, ignore_write, NULL),
                       avr->io[io].r.c, avr->io[io].r.param};
        core_hook_read(core, address, NULL, NULL);
        avr->data[address] = 0;
    }
}

/* From the last to the first, so that a register which comes twice ends as it began. */
static void show_registers(core_t *core, unit_t *unit, bool with_values) {
    unit->hidden = false;
    for (int i = POWER_MOST_REGISTERS; i--;) {
        avr_io_addr_t address = unit->is.registers[i];
        const hidden_t *hidden = &unit->registers[i];
        if (!address)
            continue;
        core_hook_write(core, address, hidden->write.call, hidden->write.param);
        core_hook_read(core, address, hidden->read, hidden->read_param);
        if (with_values)
            core->avr->data[address] = hidden->value;
    }
}

static bool runs_in(const unit_t *unit, power_mode_t mode) {
    return mode <= POWER_IDLE || (unit->is.runs_in && unit->is.runs_in(unit->is.self, mode));
}

static bool is_switched_off(const power_t *power, const unit_t *unit) {
    const char *letter = strchr(power->family->units, unit->is.name);
    int bit = letter ? (int)(letter - power->family->units) : 0;
    return letter && power->core->avr->data[power->family->prr + bit / 8] >> bit % 8 & 1 &&
           !runs_in(unit, POWER_REDUCED);
}

static void update(void *context) {
    power_t *power = context;
    core_t *core = power->core;
    core_tell(core, CORE_CATCH_UP);
    for (unit_t *unit = power->units; unit < power->units + power->count; unit++) {
        bool off = is_switched_off(power, unit), runs = !off && runs_in(unit, power->mode);
        if (!off && unit->hidden)
            show_registers(core, unit, true);
        if (runs && unit->pause.paused) {
            uint64_t lost = pause_end(&unit->pause, core->avr);
            if (unit->is.restarted)
                unit->is.restarted(unit->is.self, lost);
        } else if (!runs && !unit->pause.paused) {
            pause_begin(&unit->pause, core->avr, unit->is.param);
            if (unit->is.stopped)
                unit->is.stopped(unit->is.self);
        }
        if (off && !unit->hidden)
            hide_registers(core, unit);
    }
}

static void fall_asleep(void *context) {
    static const char letters[] = "IADS";
    static const power_mode_t modes[] = {POWER_IDLE, POWER_ADC_ONLY, POWER_DOWN, POWER_SAVE};
    power_t *power = context;
    const family_t *family = power->family;
    avr_t *avr = power->core->avr;
    uint8_t control = avr->data[family->control];
    if (!(control & family->se)) {
        avr->state = cpu_Running;
        return;
    }
    int choice = 0;
    for (int i = 0; i < COUNT_OF(family->sm); i++)
        choice |= !!(control & family->sm[i]) << i;
    power->mode = modes[strchr(letters, family->modes[choice]) - letters];
    update(power);
}

static void wake(void *context) {
    power_t *power = context;
    avr_t *avr = power->core->avr;
    avr->cycle += power->mode >= POWER_SAVE ? STANDBY_WAKE_CYCLES : 0;
    power->mode = POWER_AWAKE;
    update(power);
    avr->cycle += WAKE_CYCLES;
}

static void reset(void *context) {
    power_t *power = context;
    power->mode = POWER_AWAKE;
    for (unit_t *unit = power->units; unit < power->units + power->count; unit++) {
        unit->pause.paused = false;
        if (unit->hidden)
            show_registers(power->core, unit, false);
    }
}

power_t *power_attach(core_t *core) {
    power_t *power = core_alloc(core, sizeof *power);
    power->core = core;
    for (power->family = families; power->family->mcus && !core_is(core, power->family->mcus);)
        power->family++;
    for (size_t bit = 0; bit < strlen(power->family->units); bit += 8)
        core_after_write(core, (avr_io_addr_t)(power->family->prr + bit / 8), update, power);
    core_listen(core, CORE_RESET, reset, power);
    core_listen(core, CORE_SLEEP, fall_asleep, power);
    core_listen(core, CORE_WAKE, wake, power);
    return power;
}

void power_add_unit(power_t *power, power_unit_t unit) {
    power->units[power->count++].is = unit;
}

power_mode_t power_mode(const power_t *power) {
    return power->mode;
}
