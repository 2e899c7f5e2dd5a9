/* Puts a simulation together from its configuration. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "mcu/classic/classic.h"
#include "mcu/simulation.h"
#include "mcu/xt/xt.h"

sim_config_t sim_defaults(void) {
    return (sim_config_t){.hz = 16000000,
                          .supply_mv = 5000,
                          .pullup_ohms = 10e3,
                          .pf = 100,
                          .mcu_threshold = 0.5,
                          .seed = 1};
}

static port_t *find_pin(sim_t *sim, const char *role, const char *pin, int *bit,
                        sim_error_t *error) {
    port_t *port = pin ? simulation_pin(sim, pin, bit) : NULL;
    if (!pin)
        sim_fail(error, "%s needs a pin", role);
    else if (!port)
        sim_fail(error, "%s: the %s has no pin \"%s\"", role, sim->mcu.core.avr->mmcu, pin);
    return port;
}

wire_t *sim_add_line(sim_t *sim, const char *role, const char *pin, double pullup_ohms,
                     sim_error_t *error) {
    int bit;
    port_t *port = find_pin(sim, role, pin, &bit, error);
    if (!port)
        return NULL;
    if (port->wires[bit])
        return port->wires[bit];
    if (sim->bus.wire_count == BUS_MAX_WIRES) {
        sim_fail(error, "%s: there is no room for more than %d lines", role, BUS_MAX_WIRES);
        return NULL;
    }
    const char name[] = {'P', port->name, (char)('0' + bit), 0};
    wire_t *wire = bus_wire(&sim->bus, name, pullup_ohms, sim->pf);
    wire->series_ohms = sim->series_ohms;
    lines_join(&sim->mcu.lines, port, bit, wire);
    return wire;
}

static wire_t *wire_pin(sim_t *sim, const sim_config_t *config, const char *role, const char *pin,
                        sim_error_t *error) {
    return sim_add_line(sim, role, pin, config->pullup_ohms, error);
}

bool sim_i2c_pins(const sim_t *sim, const char **sda, const char **scl) {
    *sda = sim->mcu.sda;
    *scl = sim->mcu.scl;
    return *sda;
}

uint8_t *sim_eeprom(sim_t *sim, size_t *size) {
    *size = sim->mcu.core.avr->e2end + 1;
    return sim->mcu.core.eeprom;
}

static bool add_listener(sim_t *sim, const char *pin, wire_t *wire, sim_error_t *error) {
    int bit;
    port_t *port = find_pin(sim, "the pin that reads DIO", pin, &bit, error);
    if (!port)
        return false;
    if (port->wires[bit] && !(port->wires[bit] == wire && port->listening >> bit & 1))
        return sim_fail(error, "pin %s cannot read DIO, because it has a line of its own", pin);
    port->listening |= (uint8_t)(1 << bit);
    lines_join(&sim->mcu.lines, port, bit, wire);
    return true;
}

static bool add_rtc(sim_t *sim, const sim_config_t *config, sim_error_t *error) {
    const sim_rtc_config_t *rtc = &config->rtc;
    if (!rtc->model)
        return (!rtc->sda && !rtc->scl) ||
               sim_fail(error, "SDA or SCL is given, but no clock chip");
    if (!text_is(rtc->model, "ds1307") && !text_is(rtc->model, "ds3231"))
        return sim_fail(error, "unknown clock chip \"%.40s\"; they are ds1307 and ds3231",
                        rtc->model);
    wire_t *sda =
        wire_pin(sim, config, "the clock chip's SDA", rtc->sda ? rtc->sda : sim->mcu.sda, error);
    if (!sda)
        return false;
    wire_t *scl =
        wire_pin(sim, config, "the clock chip's SCL", rtc->scl ? rtc->scl : sim->mcu.scl, error);
    if (!scl)
        return false;
    if (sda == scl)
        return sim_fail(error, "%s is given to two pins of the clock chip", sda->name);
    rtc_init(&sim->rtc, text_is(rtc->model, "ds1307") ? RTC_DS1307 : RTC_DS3231);
    rtc_attach(&sim->rtc, &sim->bus, sda, scl);
    return true;
}

static bool unknown_chip(const char *name, sim_error_t *error) {
    sim_fail(error, "unknown chip \"%.40s\"; the chips are", name);
    for (int i = 0; i < chip_model_count; i++) {
        size_t used = strlen(error->text);
        snprintf(error->text + used, sizeof error->text - used, " %s", chip_models[i].name);
    }
    return false;
}

/* Adds to an error that may only be there because the MCU was a guess. */
static bool mention_assumed_mcu(const sim_t *sim, const sim_config_t *config, sim_error_t *error) {
    if (!config->mcu && !*sim->firmware.mcu)
        text_append(error->text, sizeof error->text, "; " SIM_MCU_ASSUMED);
    return false;
}

static bool add_chip(sim_t *sim, const sim_config_t *config, const sim_chip_config_t *chip,
                     sim_error_t *error) {
    const chip_model_t *model = model_find(chip->model);
    if (!model)
        return unknown_chip(chip->model, error);
    bool two_wire = model->interface->two_wire;
    if (two_wire && chip->stb)
        return sim_fail(error, "the %s has no STB pin", model->name);
    int bit;
    if (*chip->pins_not_given && !simulation_pin(sim, "2", &bit))
        return sim_fail(
            error, "%s must be given, as in PB2: Arduino's pin numbers are not known for the %s",
            chip->pins_not_given, sim->mcu.core.avr->mmcu);
    wire_t *dio = wire_pin(sim, config, "DIO", chip->dio, error);
    wire_t *clk = dio ? wire_pin(sim, config, "CLK", chip->clk, error) : NULL;
    wire_t *stb = clk && !two_wire ? wire_pin(sim, config, "STB", chip->stb, error) : NULL;
    if (!clk || (!two_wire && !stb))
        return mention_assumed_mcu(sim, config, error);
    if (dio == clk || dio == stb || clk == stb)
        return sim_fail(error, "%s is given to two pins of the %s", (dio == stb ? dio : clk)->name,
                        model->name);
    chip_attach(&sim->chips[sim->chip_count++], &sim->bus, model, &chip->options, dio, clk, stb,
                !chip->unplugged, config->head_start_ms);
    return true;
}

static bool check_config(const sim_config_t *config, sim_error_t *error) {
    if (!config->firmware)
        return sim_fail(error, "no firmware is given");
    if (config->hz < 100000 || config->hz > 32000000)
        return sim_fail(error, "the clock must be from 100 kHz to 32 MHz, not %u Hz", config->hz);
    if (!(config->pullup_ohms == 0 || (config->pullup_ohms >= 100 && config->pullup_ohms <= 10e6)))
        return sim_fail(error, "the pull-up must be none, or from 100 ohms to 10 megohms");
    if (!(config->series_ohms >= 0 && config->series_ohms <= 10e3))
        return sim_fail(error, "the series resistor must be from 0 to 10 kilohms");
    if (!(config->supply_mv >= 1800 && config->supply_mv <= 5500))
        return sim_fail(error, "the supply must be from 1.8 to 5.5 V");
    if (!(config->pf >= 0 && config->pf <= 1e6))
        return sim_fail(error, "the capacitance must be from 0 to 1 uF");
    if (!(config->mcu_threshold >= 0.3 && config->mcu_threshold <= 0.6))
        return sim_fail(error, "the MCU's input threshold must be from 0.3 to 0.6");
    return true;
}

static avr_t *make_core(const char *mcu, bool *is_xt) {
    char name[32] = "";
    for (size_t i = 0; mcu[i] && i < sizeof name - 1; i++)
        name[i] = (char)tolower((unsigned char)mcu[i]);
    avr_t *avr = xt_make(name);
    *is_xt = avr;
    return avr ? avr : classic_make(name);
}

static bool suits(const firmware_t *firmware, const avr_t *avr) {
    bool is_xt;
    avr_t *intended = *firmware->mcu ? make_core(firmware->mcu, &is_xt) : NULL;
    /* An ATmega328PB's firmware runs on an ATmega328P, as long as it keeps to what both have. */
    bool same = !intended || !strcmp(intended->mmcu, avr->mmcu) ||
                (!strcmp(intended->mmcu, "atmega328pb") && !strcmp(avr->mmcu, "atmega328"));
    free(intended);
    return same;
}

static bool add_mcu(sim_t *sim, const char *name, const sim_config_t *config, sim_error_t *error) {
    bool is_xt;
    core_take_over_log();
    avr_t *avr = make_core(name, &is_xt);
    if (!avr)
        return sim_fail(error,
                        "unknown MCU \"%s\"; there are atmega328p, atmega2560, atmega32u4, "
                        "atmega1284p, atmega8, attiny84, attiny85, attiny13, atmega4809, "
                        "attiny1614, avr128da28 and their relatives",
                        name);
    if (!suits(&sim->firmware, avr)) {
        free(avr);
        return sim_fail(error, "the firmware was built for the %s, not the %s", sim->firmware.mcu,
                        name);
    }
    mcu_t *mcu = &sim->mcu;
    mcu->core = (core_t){.firmware = &sim->firmware, .bus = &sim->bus};
    if (!core_start(&mcu->core, avr, name, config->hz, error))
        return false;
    avr->vcc = avr->avcc = avr->aref = (uint32_t)lround(config->supply_mv);
    ports_init(&mcu->ports, &mcu->core, config->mcu_threshold);
    lines_init(&mcu->lines, &mcu->ports);
    claims_init(&mcu->claims, &mcu->ports);
    cpu_init(&mcu->cpu, &mcu->ports);
    mcu->serial.core = &mcu->core;
    mcu->analog.ports = &mcu->ports;
    (is_xt ? xt_attach : classic_attach)(mcu);
    cpu_reset(&mcu->cpu, RESET_POWER_ON);
    cpu_clear_lowest_sp(&mcu->cpu);
    return true;
}

static bool assemble(sim_t *sim, const sim_config_t *config, sim_error_t *error) {
    if (!check_config(config, error) || !firmware_load(&sim->firmware, config->firmware, error))
        return false;
    sim->short_cuts = config->short_cuts;
    sim->pf = config->pf;
    sim->series_ohms = config->series_ohms;
    bus_init(&sim->bus, config->seed);
    const char *assumed = *sim->firmware.mcu ? sim->firmware.mcu : "atmega328p";
    if (!add_mcu(sim, config->mcu ? config->mcu : assumed, config, error))
        return mention_assumed_mcu(sim, config, error);
    for (int i = 0; i < BUS_MAX_CHIPS && config->chips[i].model; i++)
        if (!add_chip(sim, config, &config->chips[i], error))
            return false;
    if (!add_rtc(sim, config, error))
        return false;
    for (int i = 0; i < sim->chip_count; i++)
        if (config->chips[i].dio_in &&
            !add_listener(sim, config->chips[i].dio_in, sim->chips[i].dio, error))
            return false;
    return true;
}

sim_t *sim_create(const sim_config_t *config, sim_error_t *error) {
    sim_t *sim = sim_alloc(1, sizeof *sim);
    if (assemble(sim, config, error))
        return sim;
    sim_destroy(sim);
    return NULL;
}

void sim_destroy(sim_t *sim) {
    if (!sim)
        return;
    core_end(&sim->mcu.core);
    firmware_free(&sim->firmware);
    free(sim);
}

chip_t *sim_chip(sim_t *sim, int index) {
    return index >= 0 && index < sim->chip_count ? &sim->chips[index] : NULL;
}

rtc_t *sim_rtc(sim_t *sim) {
    return sim->rtc.kind != RTC_NONE ? &sim->rtc : NULL;
}

bus_t *sim_bus(sim_t *sim) {
    return &sim->bus;
}

avr_t *sim_avr(sim_t *sim) {
    return sim->mcu.core.avr;
}

const firmware_t *sim_firmware(const sim_t *sim) {
    return &sim->firmware;
}

const symbol_t *sim_symbol(const sim_t *sim, const char *name) {
    return firmware_symbol(&sim->firmware, name);
}
