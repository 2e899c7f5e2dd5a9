/* Wiring a chip to the MCU of any bus image, and checking that its writes and keys are right. */
#ifndef BUS_RIG_H
#define BUS_RIG_H

#include "on_avr.h"

/* Pins on as many ports as the MCU has, and the address of DIO's PORTx or OUT register. */
typedef struct {
    const char *mcu, *pins[3];
    uint16_t port;
} mcu_pins_t;

const mcu_pins_t *pins_for(const char *image);
void start_on(const char *image, setup_t setup);

/* vk16_begin on four digits, which must return in time. */
vk16_status_t begin(void);

bool has_keys(void);
void check_writes(void);
void check_keys(void);

#endif
