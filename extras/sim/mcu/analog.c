/* Analog inputs. simavr's converter keeps the time, and this file gives the results of its
 * single-ended channels: simavr knows only the first eight, and scales by 1023 where the datasheets
 * say 1024. */
#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "mcu/mcu.h"

/* The port and bit of each channel in turn. "--" is a channel with a pin of its own, and ".." is
 * one that does not exist. */
static const struct {
    const char *mcus, *pins;
} channel_pins[] = {
    {"atmega8 atmega48 atmega88 atmega168 atmega328", "C0C1C2C3C4C5----"},
    {"atmega328pb", "C0C1C2C3C4C5E2E3"},
    {"atmega16 atmega32 atmega164 atmega324 atmega644 atmega1284 attiny24 attiny44 attiny84",
     "A0A1A2A3A4A5A6A7"},
    {"atmega128 atmega1281", "F0F1F2F3F4F5F6F7"},
    {"atmega1280 atmega2560", "F0F1F2F3F4F5F6F7K0K1K2K3K4K5K6K7"},
    {"atmega32u4", "F0F1....F4F5F6F7D4D6D7B4B5B6"},
    {"attiny13 attiny25 attiny45 attiny85", "B5B2B4B3"},
};

enum {
    NO_CHANNEL = -1,
    REFERENCE = ANALOG_CHANNELS
};

/* The two letters of a channel in the table, or NULL if there is no such channel. */
static const char *place_of(const mcu_analog_t *analog, long channel) {
    if (!analog->pins || 2 * (size_t)channel >= strlen(analog->pins))
        return NULL;
    return analog->pins[2 * channel] == '.' ? NULL : analog->pins + 2 * channel;
}

static mcu_port_t *port_of(sim_t *sim, int channel, int *bit) {
    const char *place = place_of(&sim->analog, channel);
    if (!place || *place == '-' || !sim->ports[place[0] - 'A'].sim)
        return NULL;
    *bit = place[1] - '0';
    return &sim->ports[place[0] - 'A'];
}

/* A pin's name or Arduino number, ADCn, or An where Arduino has no such digital pin. */
static int channel_named(sim_t *sim, const char *name) {
    int bit, channel_bit;
    const mcu_port_t *port = pins_find(sim, name, &bit);
    for (int channel = 0; port && channel < ANALOG_CHANNELS; channel++)
        if (port_of(sim, channel, &channel_bit) == port && channel_bit == bit)
            return channel;
    if (text_is(name, "AREF") && sim->analog.pins)
        return REFERENCE;
    long number;
    size_t letters = !strncasecmp(name, "ADC", 3) ? 3 : 1;
    if (port || toupper((unsigned char)*name) != 'A' ||
        !text_integer(name + letters, 0, ANALOG_CHANNELS - 1, &number))
        return NO_CHANNEL;
    return place_of(&sim->analog, number) ? (int)number : NO_CHANNEL;
}

bool sim_may_set_analog(sim_t *sim, const char *input, double millivolts, sim_error_t *error) {
    int bit, channel = channel_named(sim, input);
    if (!sim->analog.pins)
        return sim_fail(error, "the analog inputs of the %s are not simulated", sim->avr->mmcu);
    if (channel == NO_CHANNEL)
        return sim_fail(error, "the %s has no analog input \"%s\"", sim->avr->mmcu, input);
    double least = channel == REFERENCE ? 1000 : 0;
    if (!(millivolts >= least && millivolts <= sim->avr->vcc))
        return sim_fail(error, "%s takes %.0f to %u mV, which is the supply, not %g mV", input,
                        least, sim->avr->vcc, millivolts);
    const mcu_port_t *port = port_of(sim, channel, &bit);
    return !port || other_pins_free(port, bit, input, error);
}

bool sim_set_analog(sim_t *sim, const char *input, double millivolts) {
    sim_error_t error;
    if (!sim_may_set_analog(sim, input, millivolts, &error))
        return false;
    int bit, channel = channel_named(sim, input);
    mcu_port_t *port = port_of(sim, channel, &bit);
    if (channel == REFERENCE)
        sim->avr->aref = (uint32_t)lround(millivolts);
    else if (port)
        other_pins_hold(port, bit, millivolts);
    else
        sim->analog.millivolts[channel] = millivolts;
    return true;
}

static double millivolts_at(sim_t *sim, int channel) {
    int bit;
    const mcu_port_t *port = port_of(sim, channel, &bit);
    return port ? other_pins_millivolts(port, bit) : sim->analog.millivolts[channel];
}

bool analog_read(sim_t *sim, int channel, double *millivolts) {
    if (!place_of(&sim->analog, channel))
        return false;
    run_sync_bus(sim);
    *millivolts = millivolts_at(sim, channel);
    return true;
}

static double reference_millivolts(avr_t *avr, avr_adc_t *unit) {
    int choice = avr_regbit_get_array(avr, unit->ref, COUNT_OF(unit->ref));
    uint16_t reference = choice < COUNT_OF(unit->ref_values) ? unit->ref_values[choice] : 0;
    if (reference == ADC_VREF_VCC || reference == ADC_VREF_AVCC)
        return avr->vcc;
    return reference == ADC_VREF_AREF ? avr->aref : reference;
}

/* simavr works a result out when it is first read, and so does this. */
static void convert(sim_t *sim) {
    avr_t *avr = sim->avr;
    avr_adc_t *unit = sim->analog.unit;
    avr_adc_mux_t mux = unit->muxmode[avr_regbit_get_array(avr, unit->mux, COUNT_OF(unit->mux))];
    run_sync_bus(sim);
    if (mux.kind != ADC_MUX_SINGLE || mux.src >= ANALOG_CHANNELS) {
        for (int channel = 0; channel < COUNT_OF(unit->adc_values); channel++)
            unit->adc_values[channel] = (uint16_t)lround(millivolts_at(sim, channel));
        return;
    }
    double steps = millivolts_at(sim, mux.src) * 1024 / reference_millivolts(avr, unit);
    unsigned result = (unsigned)fmin(steps, 1023) << (avr_regbit_get(avr, unit->adlar) ? 6 : 0);
    avr->data[unit->r_adcl] = (uint8_t)result;
    avr->data[unit->r_adch] = (uint8_t)(result >> 8);
    unit->read_status = 1;
}

static uint8_t read_result(avr_t *avr, avr_io_addr_t address, void *param) {
    mcu_analog_t *analog = &((sim_t *)param)->analog;
    if (!analog->unit->read_status)
        convert(param);
    return analog->simavr_read[address == analog->unit->r_adch](avr, address, analog->unit);
}

void analog_attach(sim_t *sim) {
    mcu_analog_t *analog = &sim->analog;
    analog->unit = (avr_adc_t *)core_next_module(sim->avr, NULL, "adc");
    for (int i = 0; analog->unit && i < COUNT_OF(channel_pins); i++)
        if (pins_listed(channel_pins[i].mcus, sim->avr->mmcu))
            analog->pins = channel_pins[i].pins;
    if (!analog->unit || !analog->pins)
        return;
    const avr_io_addr_t halves[] = {analog->unit->r_adcl, analog->unit->r_adch};
    for (int i = 0; i < 2; i++) {
        analog->simavr_read[i] = sim->avr->io[AVR_DATA_TO_IO(halves[i])].r.c;
        core_hook_read(sim->avr, halves[i], read_result, sim);
    }
}
