#include "mcu/classic/adc.h"

#include <avr_adc.h>

#include "mcu/classic/mcus.h"

/* As analog_t has them. */
static const struct {
    const char *mcus, *pins;
} channel_pins[] = {
    {MEGA_8 MEGA_X8, "C0C1C2C3C4C5----"},
    {MEGA_328PB, "C0C1C2C3C4C5E2E3"},
    {MEGA_32 MEGA_X4 TINY_X4, "A0A1A2A3A4A5A6A7"},
    {MEGA_128 MEGA_X1, "F0F1F2F3F4F5F6F7"},
    {MEGA_X0, "F0F1F2F3F4F5F6F7K0K1K2K3K4K5K6K7"},
    {MEGA_32U4, "F0F1....F4F5F6F7D4D6D7B4B5B6"},
    {TINY_13 TINY_X5, "B5B2B4B3"},
};

typedef struct {
    core_t *core;
    const analog_t *analog;
    const power_t *power;
    avr_adc_t *unit;
} adc_t;

static double reference_millivolts(avr_t *avr, avr_adc_t *unit) {
    int choice = avr_regbit_get_array(avr, unit->ref, COUNT_OF(unit->ref));
    uint16_t reference = choice < COUNT_OF(unit->ref_values) ? unit->ref_values[choice] : 0;
    if (reference == ADC_VREF_VCC || reference == ADC_VREF_AVCC)
        return avr->vcc;
    return reference == ADC_VREF_AREF ? avr->aref : reference;
}

static double millivolts_at(const adc_t *adc, int channel) {
    return analog_has(adc->analog, channel) ? analog_read(adc->analog, channel) : 0;
}

/* simavr works a result out when it is first read, and so does this. */
static void convert(void *context) {
    const adc_t *adc = context;
    avr_t *avr = adc->core->avr;
    avr_adc_t *unit = adc->unit;
    if (unit->read_status)
        return;
    avr_adc_mux_t mux = unit->muxmode[avr_regbit_get_array(avr, unit->mux, COUNT_OF(unit->mux))];
    if (mux.kind == ADC_MUX_TEMP || mux.kind == ADC_MUX_NONE)
        core_gap(adc->core, "the temperature sensor or another inner channel of the ADC",
                 SPOILS_RUN);
    if (mux.kind != ADC_MUX_SINGLE || mux.src >= ANALOG_CHANNELS) {
        for (int channel = 0; channel < COUNT_OF(unit->adc_values); channel++)
            unit->adc_values[channel] = (uint16_t)lround(millivolts_at(adc, channel));
        return;
    }
    double steps = millivolts_at(adc, mux.src) * 1024 / reference_millivolts(avr, unit);
    unsigned result = (unsigned)fmin(steps, 1023) << (avr_regbit_get(avr, unit->adlar) ? 6 : 0);
    avr->data[unit->r_adcl] = (uint8_t)result;
    avr->data[unit->r_adch] = (uint8_t)(result >> 8);
    unit->read_status = 1;
}

static void control_written(void *context) {
    const adc_t *adc = context;
    avr_t *avr = adc->core->avr;
    if (avr_regbit_get(avr, adc->unit->adate) &&
        avr_regbit_get_array(avr, adc->unit->adts, COUNT_OF(adc->unit->adts)))
        core_gap(adc->core, "a trigger for the ADC", SPOILS_RUN);
}

/* Entering idle or noise reduction starts a conversion. */
static void fall_asleep(void *context) {
    const adc_t *adc = context;
    avr_t *avr = adc->core->avr;
    power_mode_t mode = power_mode(adc->power);
    avr_io_addr_t address = adc->unit->r_adcsra;
    int io = AVR_DATA_TO_IO(address);
    if ((mode == POWER_IDLE || mode == POWER_ADC_ONLY) && avr_regbit_get(avr, adc->unit->aden))
        core_write_through(avr, address, (uint8_t)(avr->data[address] | 1 << adc->unit->adsc.bit),
                           (write_hook_t){avr->io[io].w.c, avr->io[io].w.param});
}

static bool runs_in(const void *self, power_mode_t mode) {
    (void)self;
    return mode == POWER_ADC_ONLY;
}

void adc_attach(analog_t *analog, power_t *power) {
    core_t *core = analog->ports->core;
    avr_adc_t *unit = (avr_adc_t *)core_next_module(core, NULL, "adc");
    for (int i = 0; unit && i < COUNT_OF(channel_pins); i++)
        if (core_is(core, channel_pins[i].mcus))
            analog->pins = channel_pins[i].pins;
    if (!unit || !analog->pins)
        return;
    adc_t *adc = core_alloc(core, sizeof *adc);
    *adc = (adc_t){core, analog, power, unit};
    core_before_read(core, unit->r_adcl, convert, adc);
    core_before_read(core, unit->r_adch, convert, adc);
    core_after_write(core, unit->r_adcsra, control_written, adc);
    core_after_write(core, unit->r_adcsrb, control_written, adc);
    core_listen(core, CORE_SLEEP, fall_asleep, adc);
    power_add_unit(
        power, (power_unit_t){
                   'A', unit, {unit->r_adcsra, unit->r_adcl, unit->r_adch}, .runs_in = runs_in});
}
