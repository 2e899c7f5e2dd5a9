#include "mcu/xt/adc.h"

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

typedef struct {
    uint8_t command, muxpos, intctrl; /* INTFLAGS follows INTCTRL */
    uint8_t ground;                   /* the channel of that name */
    setup_t (*setup)(const xt_unit_t *unit);
} model_t;

typedef struct {
    xt_unit_t unit;
    const analog_t *analog;
} adc_t;

static setup_t setup_10_bit(const xt_unit_t *unit) {
    static const int internal[8] = {550, 1100, 2500, 4340, 1500};
    const uint8_t *reg = unit->reg, vref = unit->all->reg[unit->all->family->vref_address];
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
    const uint8_t *reg = unit->reg, vref = unit->all->reg[unit->all->family->vref_address];
    const bool ressel = reg[CTRLA] & 0x04, convmode_leftadj_or_freerun = reg[CTRLA] & 0x32;
    return (setup_t){ressel ? 10 : 12, references[vref & 7],
                     !convmode_leftadj_or_freerun && !reg[CTRLB]};
}

static const model_t *model_of(const xt_unit_t *unit) {
    static const model_t models[] = {[XT_ADC_10_BIT] = {0x08, 0x06, 0x0A, 0x1F, setup_10_bit},
                                     [XT_ADC_TINY_2] = {0x0A, 0x0C, 0x04, 0x30, setup_tiny_2},
                                     [XT_ADC_DX] = {0x0A, 0x08, 0x0C, 0x40, setup_dx}};
    return &models[unit->all->family->adc];
}

static void convert(xt_unit_t *unit) {
    const avr_t *avr = unit->all->core->avr;
    const analog_t *analog = ((adc_t *)unit)->analog;
    const model_t *model = model_of(unit);
    setup_t setup = model->setup(unit);
    uint8_t channel = unit->reg[model->muxpos];
    if (!setup.plain || !setup.reference || unit->reg[model->intctrl] ||
        (channel != model->ground && !analog_has(analog, channel))) {
        xt_not_simulated(unit->all, "the ADC for more than a single conversion of a pin");
        return;
    }
    double millivolts = channel == model->ground ? 0 : analog_read(analog, channel);
    double reference = setup.reference == VDD     ? avr->vcc
                       : setup.reference == VREFA ? avr->aref
                                                  : (uint32_t)setup.reference;
    double steps = 1 << setup.bits;
    unsigned result = (unsigned)fmin(millivolts * steps / reference, steps - 1);
    unit->reg[RESULT] = (uint8_t)result;
    unit->reg[RESULT + 1] = (uint8_t)(result >> 8);
    unit->reg[model->intctrl + 1] |= RESRDY;
}

static uint8_t read_adc(xt_unit_t *unit, uint8_t offset) {
    if (offset == RESULT)
        unit->reg[model_of(unit)->intctrl + 1] &= (uint8_t)~RESRDY;
    return unit->reg[offset];
}

static void write_adc(xt_unit_t *unit, uint8_t offset, uint8_t value) {
    const model_t *model = model_of(unit);
    unit->reg[offset] = offset == model->intctrl + 1 ? unit->reg[offset] & ~value : value;
    if (offset != model->command || !(value & START) || !(unit->reg[CTRLA] & ENABLE))
        return;
    convert(unit);
    unit->reg[offset] &= (uint8_t)~START;
}

void xt_add_adc(xt_units_t *all, analog_t *analog) {
    static const xt_kind_t kind = {0x20, NULL, read_adc, write_adc};
    adc_t *adc = xt_units_add(all, &kind, sizeof *adc, ADC0, 0);
    adc->analog = analog;
    analog->pins = all->family->analog_pins;
}
