#include "mcu/classic/classic.h"

#include <string.h>

#include "mcu/classic/adc.h"
#include "mcu/classic/instructions.h"
#include "mcu/classic/missing.h"
#include "mcu/classic/parts.h"
#include "mcu/classic/pin_interrupts.h"
#include "mcu/classic/prescaler.h"
#include "mcu/classic/spi.h"
#include "mcu/classic/timer_flags.h"
#include "mcu/classic/timer_outputs.h"
#include "mcu/classic/timers.h"
#include "mcu/classic/twi.h"
#include "mcu/classic/uart.h"
#include "mcu/classic/usb.h"
#include "mcu/classic/watchdog.h"

avr_t *classic_make(const char *name) {
    avr_t *avr = parts_make(name);
    /* An A at the end marks a later die of the same part. */
    char shorter[32];
    size_t length = strlen(name);
    if (!avr && length && length < sizeof shorter && name[length - 1] == 'a') {
        memcpy(shorter, name, length - 1);
        shorter[length - 1] = 0;
        avr = parts_make(shorter);
    }
    return avr;
}

void classic_attach(mcu_t *mcu) {
    core_t *core = &mcu->core;
    mcu->cpu.kind = &instructions_classic;
    mcu->cpu.self = core->avr;
    parts_attach(mcu);

    power_t *power = power_attach(core);
    prescaler_attach(core);
    watchdog_attach(core);
    pin_interrupts_attach(&mcu->ports, power);
    timer_flags_attach(core);
    timers_attach(&mcu->ports, power);
    timer_outputs_attach(&mcu->claims);
    adc_attach(&mcu->analog, power);
    uart_attach(&mcu->serial, &mcu->claims, power);
    usb_attach(&mcu->serial);
    spi_attach(&mcu->claims, power);
    twi_attach(&mcu->ports, power, &mcu->sda, &mcu->scl);
    missing_attach(&mcu->claims);
}
