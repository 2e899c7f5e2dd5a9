/* Sleep modes and PRR, which both take the clock away from units. A unit that has no clock stands
 * still. While PRR has switched it off, its registers also read 0 and ignore writes. */
#ifndef SIM_CLASSIC_POWER_H
#define SIM_CLASSIC_POWER_H

#include "mcu/core/core.h"

typedef enum {
    POWER_AWAKE,
    POWER_IDLE,
    POWER_ADC_ONLY, /* "ADC noise reduction" */
    POWER_SAVE,     /* and extended standby */
    POWER_DOWN,     /* and standby */
    POWER_REDUCED   /* no sleep mode: what PRR does to one unit */
} power_mode_t;

enum {
    POWER_MOST_REGISTERS = 16
};

typedef struct {
    /* Its bit in PRR: '0' to '5' for timers, 'a' to 'd' for USARTs, and 'A', 'S' or 'T' for the
     * ADC, SPI or TWI. */
    char name;
    const void *param;                             /* of its cycle timers */
    avr_io_addr_t registers[POWER_MOST_REGISTERS]; /* any of them may be 0, or come twice */

    /* All of these are optional. Without the first, it runs only awake and in idle. */
    void *self;
    bool (*runs_in)(const void *self, power_mode_t mode);
    void (*stopped)(void *self);
    void (*restarted)(void *self, uint64_t cycles_lost);
} power_unit_t;

typedef struct power power_t;

power_t *power_attach(core_t *core);
void power_add_unit(power_t *power, power_unit_t unit);

/* It is already the new mode when the parts that were attached later hear of sleep or waking. */
power_mode_t power_mode(const power_t *power);

#endif
