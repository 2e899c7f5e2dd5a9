/* The first ADC of an AVRxt, for single conversions of one pin, which is what analogRead asks for.
 * A conversion takes no time. */
#include <math.h>

#include "mcu/xt.h"

enum {
    ADC0 = 0x600,
    CTRLA = 0x00,
    CTRLB = 0x01,
    CTRLC = 0x02,
    RESULT = 0x10,
    ENABLE = 0x01,
    RESRDY = 0x01,
    START = 0x07,

    /* In the tables of references, beside millivolts. */
    VDD = 1,
    VREFA = 2
};

/* How the ADC is set up. */
typedef struct {
    int bits, reference;
    bool plain; /* not free-running, differential, accumulating or left-adjusted */
} setup_t;

struct xt_adc_model {
    uint8_t command, muxpos, intctrl; /* INTFLAGS follows INTCTRL */
    uint8_t ground;                   /* the channel of that name */
    setup_t (*setup)(const xt_unit_t *unit);
};

static setup_t setup_10_bit(const xt_unit_t *unit) {
    static const int internal[8] = {550, 1100, 2500, 4340, 1500};
    const uint8_t *reg = unit->reg, vref = unit->xt->reg[unit->xt->family->vref_address];
    const int references[] = {internal[vref >> 4 & 7], VDD, VREFA, 0};
    const bool ressel = reg[CTRLA] & 0x04, freerun = reg[CTRLA] & 0x02;
    return (setup_t){ressel ? 8 : 10, references[reg[CTRLC] >> 4 & 3], !freerun && !reg[CTRLB]};
}

static setup_t setup_tiny_2(const xt_unit_t *unit) {
    static const int references[] = {VDD, 0, VREFA, 0, 1024, 2048, 2500, 4096};
    const uint8_t *reg = unit->reg, diff_and_mode = reg[0x0A] >> 4;
    const bool freerun_or_leftadj = reg[0x09] & 0x30;
    return (setup_t){diff_and_mode ? 12 : 8, references[reg[CTRLC] & 7],
                     diff_and_mode <= 1 && !freerun_or_leftadj};
}

static setup_t setup_dx(const xt_unit_t *unit) {
    static const int references[] = {1024, 2048, 4096, 2500, 0, VDD, VREFA, 0};
    const uint8_t *reg = unit->reg, vref = unit->xt->reg[unit->xt->family->vref_address];
    const bool ressel = reg[CTRLA] & 0x04, convmode_leftadj_or_freerun = reg[CTRLA] & 0x32;
    return (setup_t){ressel ? 10 : 12, references[vref & 7],
                     !convmode_leftadj_or_freerun && !reg[CTRLB]};
}

const xt_adc_model_t xt_adc_10_bit = {0x08, 0x06, 0x0A, 0x1F, setup_10_bit},
                     xt_adc_tiny_2 = {0x0A, 0x0C, 0x04, 0x30, setup_tiny_2},
                     xt_adc_dx = {0x0A, 0x08, 0x0C, 0x40, setup_dx};

static void convert(xt_unit_t *unit) {
    xt_t *xt = unit->xt;
    const xt_adc_model_t *model = xt->family->adc;
    setup_t setup = model->setup(unit);
    uint8_t channel = unit->reg[model->muxpos];
    double millivolts = 0;
    if (!setup.plain || !setup.reference || unit->reg[model->intctrl] ||
        (channel != model->ground && !analog_read(xt->sim, channel, &millivolts))) {
        xt_not_simulated(xt, "the ADC for more than a single conversion of a pin");
        return;
    }
    double reference = setup.reference == VDD     ? xt->avr.vcc
                       : setup.reference == VREFA ? xt->avr.aref
                                                  : (uint32_t)setup.reference;
    double steps = 1 << setup.bits;
    unsigned result = (unsigned)fmin(millivolts * steps / reference, steps - 1);
    unit->reg[RESULT] = (uint8_t)result;
    unit->reg[RESULT + 1] = (uint8_t)(result >> 8);
    unit->reg[model->intctrl + 1] |= RESRDY;
}

static uint8_t read_adc(xt_unit_t *unit, uint8_t offset) {
    if (offset == RESULT)
        unit->reg[unit->xt->family->adc->intctrl + 1] &= (uint8_t)~RESRDY;
    return unit->reg[offset];
}

static void write_adc(xt_unit_t *unit, uint8_t offset, uint8_t value) {
    const xt_adc_model_t *model = unit->xt->family->adc;
    unit->reg[offset] = offset == model->intctrl + 1 ? unit->reg[offset] & ~value : value;
    if (offset != model->command || !(value & START) || !(unit->reg[CTRLA] & ENABLE))
        return;
    convert(unit);
    unit->reg[offset] &= (uint8_t)~START;
}

static const xt_kind_t adc_kind = {0x20, NULL, read_adc, write_adc};

void xt_add_adc(xt_t *xt) {
    xt_add_unit(xt, &adc_kind, ADC0, 0);
    xt->sim->analog.pins = xt->family->analog_pins;
}
