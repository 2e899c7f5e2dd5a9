/* Pin names: PD2 on any MCU, and Arduino's numbers on the MCUs of its boards and cores. */
#ifndef SIM_PIN_NAMES_H
#define SIM_PIN_NAMES_H

#include "mcu/core/ports.h"

typedef struct {
    uint8_t pins[MCU_PORTS]; /* a mask of the pins that each port has, from A on */
    const char *arduino;     /* the port and bit of each Arduino number */
    int first_analog;        /* the number of A0; 0 where analog names are not an offset */
} package_t;

/* NULL if there is no such pin. */
port_t *pin_names_find(ports_t *ports, const package_t *package, const char *name, int *bit);

#endif
