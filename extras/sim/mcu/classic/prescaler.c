#include "mcu/classic/prescaler.h"

#include "mcu/classic/mcus.h"

enum {
    CLKPCE = 0x80,
    CLKPS = 0x0F,
    LAST_CLKPS = 8,
    OPEN_CYCLES = 4,

    /* The ATtiny441 and 841 open CLKPR with a write to CCP. */
    CCP = 0x71,
    CCP_SIGNATURE = 0xD8
};

typedef struct {
    core_t *core;
    bool has_ccp;
    uint64_t open_until; /* a cycle */
    double source_hz;
} prescaler_t;

static void open_register(prescaler_t *prescaler) {
    prescaler->open_until = prescaler->core->avr->cycle + OPEN_CYCLES + 1;
}

/* Start-up code that divides an oscillator of 8 or 16 MHz down to the user's clock is how the
 * firmware gets that clock. ATTinyCore does so for 4 MHz, for example. */
static bool gives_users_clock(const core_t *core, unsigned divisor) {
    uint64_t source_hz = (uint64_t)core->avr->frequency * divisor;
    return !core->has_enabled_interrupts && (source_hz == 8000000 || source_hz == 16000000);
}

static void write_clkpr(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    prescaler_t *prescaler = param;
    bool is_open = avr->cycle <= prescaler->open_until && prescaler->open_until;
    if (value == CLKPCE && !is_open && !prescaler->has_ccp)
        open_register(prescaler);
    if (!is_open || value & CLKPCE || (value & CLKPS) > LAST_CLKPS)
        return;
    prescaler->open_until = 0;
    avr->data[address] = value & CLKPS;
    unsigned divisor = 1u << avr->data[address];
    if (prescaler->source_hz == 0)
        prescaler->source_hz =
            (double)avr->frequency * (gives_users_clock(prescaler->core, divisor) ? divisor : 1);
    core_set_clock(prescaler->core, prescaler->source_hz / divisor);
}

static void ccp_written(void *context) {
    prescaler_t *prescaler = context;
    if (prescaler->core->avr->data[CCP] == CCP_SIGNATURE)
        open_register(prescaler);
}

static void reset(void *context) {
    prescaler_t *prescaler = context;
    prescaler->open_until = 0;
    prescaler->source_hz = 0;
    core_set_clock(prescaler->core, prescaler->core->avr->frequency);
}

void prescaler_attach(core_t *core) {
    if (core_is(core, OLD_MEGAS))
        return;
    prescaler_t *prescaler = core_alloc(core, sizeof *prescaler);
    *prescaler = (prescaler_t){.core = core, .has_ccp = core_is(core, TINY_X41)};
    avr_io_addr_t clkpr = prescaler->has_ccp ? 0x73 : core_is(core, TINIES) ? 0x46 : 0x61;
    core_hook_write(core, clkpr, write_clkpr, prescaler);
    core_after_write(core, prescaler->has_ccp ? CCP : 0, ccp_written, prescaler);
    core_listen(core, CORE_RESET, reset, prescaler);
}
