#include "mcu/classic/missing.h"

#include "mcu/classic/mcus.h"

enum {
    READ = 0,

    /* SPMCSR */
    SIGRD = 0x20,
    BLBSET = 0x08,
    SPMEN = 0x01,
    CALIBRATION_BYTE = 1, /* its address in the signature row */

    /* ACSR */
    ACD = 0x80,
    ACIE_OR_ACIC = 0x0C,
    WRITE_BACK_CYCLES = 16
};

/* A unit is in use when the register is written with one of those bits set, or when it is READ.
 * Arduino's cores start every timer, so that alone is no use of one. */
typedef struct {
    const char *mcus, *what;
    avr_io_addr_t address;
    uint8_t bits;
    const char *outputs; /* if given, only these pins are in doubt, and not the whole run */
} use_t;

/* clang-format off */
#define TIMER(mcus, n, timsk, tifr, tcnt) \
    {mcus, "timer " #n, timsk, 0xFF, NULL}, {mcus, "timer " #n, tifr, READ, NULL}, \
    {mcus, "timer " #n, tcnt, READ, NULL}

static const use_t uses[] = {
    {TINY_X313 TINY_X4 TINY_X5, "the USI", 0x2D, 0xFF, NULL},
    {NEW_MEGAS, "the EEPROM's interrupt", 0x3F, 0x08, NULL},
    {OLD_MEGAS TINIES, "the EEPROM's interrupt", 0x3C, 0x08, NULL},
    {MEGA_128,  "the clock divider XDIV", 0x5C, 0x80, NULL},
    {USB_162,   "USB", 0xD8, 0x80, NULL},

    TIMER(MEGA_X1, 4, 0x72, 0x39, 0xA4),
    TIMER(MEGA_X1, 5, 0x73, 0x3A, 0x124),

    TIMER(MEGA_32U4, 4, 0x72, 0x39, 0xBE),
    {MEGA_32U4, "the timer output OC4A", 0xC0, 0xC0, "C7"},
    {MEGA_32U4, "the timer output OC4B", 0xC0, 0x30, "B6"},
    {MEGA_32U4, "the timer output OC4D", 0xC2, 0x0C, "D7"},

    TIMER(MEGA_328PB, 3, 0x71, 0x38, 0x94),
    TIMER(MEGA_328PB, 4, 0x72, 0x39, 0xA4),
    {MEGA_328PB, "the timer output OC3A", 0x90, 0xC0, "D0"},
    {MEGA_328PB, "the timer output OC3B", 0x90, 0x30, "D2"},
    {MEGA_328PB, "the timer output OC4A", 0xA0, 0xC0, "D1"},
    {MEGA_328PB, "the timer output OC4B", 0xA0, 0x30, "D2"},
    {MEGA_328PB, "USART1", 0xC9, 0x18, NULL},
    {MEGA_328PB, "SPI1", 0xAC, 0x40, NULL},
    {MEGA_328PB, "TWI1", 0xDC, 0x04, NULL},
    {MEGA_328PB, "a pin-change interrupt on port E", 0x73, 0x0F, NULL},

    TIMER(TINY_X41, 2, 0x31, 0x30, 0xC6),
    {TINY_X41, "the ADC", 0x25, 0x40, NULL},
    {TINY_X41, "USART1", 0x95, 0x18, NULL},
    {TINY_X41, "the SPI", 0xB2, 0x40, NULL},
    {TINY_X41, "the TWI", 0xA5, 0x08, NULL},
    {TINY_X41, "other pins for USART0 or the SPI (REMAP)", 0x65, 0x03, NULL},
    {TINY_X41, "a change of the clock's source", 0x72, 0x0F, NULL},
};
/* clang-format on */

typedef struct {
    claims_t *claims;
    const use_t *use;
} watch_t;

static void accessed(void *context) {
    const watch_t *watch = context;
    const use_t *use = watch->use;
    core_t *core = watch->claims->ports->core;
    bool used = use->bits == READ || core->avr->data[use->address] & use->bits;
    if (use->outputs)
        claims_set(watch->claims, use->what, used ? use->outputs : "", CLAIM_OUTPUTS);
    else if (used)
        core_gap(core, use->what, SPOILS_RUN);
}

static avr_io_addr_t spmcsr(const core_t *core) {
    return core_is(core, MEGA_128) ? 0x68 : 0x57;
}

/* ATTinyCore reads the calibration byte at the start. It goes to OSCCAL, which has no effect. */
static void spmcsr_written(void *context) {
    core_t *core = context;
    const uint8_t *data = core->avr->data, command = data[spmcsr(core)];
    if (command & SIGRD && data[R_ZL] == CALIBRATION_BYTE)
        return;
    if (command & (SIGRD | BLBSET))
        core_gap(core, "reading the fuses or the signature", SPOILS_RUN);
    else if (command & SPMEN && core_is(core, TINIES))
        core_gap(core, "writing to flash", SPOILS_RUN);
}

/* ---- The analog comparator is on from the start. A read of ACSR is a use of it, unless a write
 * follows at once, as when the firmware switches it off. */

typedef struct {
    core_t *core;
    const uint8_t *acsr;
} comparator_t;

static avr_cycle_count_t comparator_used(avr_t *avr, avr_cycle_count_t when, void *param) {
    (void)avr;
    (void)when;
    core_gap(((comparator_t *)param)->core, "the analog comparator", SPOILS_RUN);
    return 0;
}

static void comparator_read(void *context) {
    comparator_t *comparator = context;
    avr_t *avr = comparator->core->avr;
    if (!(*comparator->acsr & ACD) && !avr_cycle_timer_status(avr, comparator_used, comparator))
        avr_cycle_timer_register(avr, WRITE_BACK_CYCLES, comparator_used, comparator);
}

static void comparator_written(void *context) {
    comparator_t *comparator = context;
    avr_cycle_timer_cancel(comparator->core->avr, comparator_used, comparator);
    if (!(*comparator->acsr & ACD) && *comparator->acsr & ACIE_OR_ACIC)
        comparator_used(comparator->core->avr, 0, comparator);
}

static void watch_comparator(core_t *core, avr_io_addr_t acsr) {
    comparator_t *comparator = core_alloc(core, sizeof *comparator);
    *comparator = (comparator_t){core, &core->avr->data[acsr]};
    core_before_read(core, acsr, comparator_read, comparator);
    core_after_write(core, acsr, comparator_written, comparator);
}

void missing_attach(claims_t *claims) {
    core_t *core = claims->ports->core;
    for (const use_t *use = uses; use < uses + COUNT_OF(uses); use++) {
        if (!core_is(core, use->mcus))
            continue;
        watch_t *watch = core_alloc(core, sizeof *watch);
        *watch = (watch_t){claims, use};
        (use->bits == READ ? core_before_read : core_after_write)(core, use->address, accessed,
                                                                  watch);
    }
    core_after_write(core, spmcsr(core), spmcsr_written, core);
    if (core_is(core, TINY_X41)) {
        watch_comparator(core, 0x2A);
        watch_comparator(core, 0x2C);
    } else {
        watch_comparator(core, core_is(core, OLD_MEGAS TINIES) ? 0x28 : 0x50);
    }
}
