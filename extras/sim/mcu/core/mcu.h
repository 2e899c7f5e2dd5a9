/* What every MCU has. classic/ or xt/ fills it in, and hands each of its own parts only the
 * pieces that it needs. */
#ifndef SIM_MCU_H
#define SIM_MCU_H

#include "mcu/core/analog.h"
#include "mcu/core/claims.h"
#include "mcu/core/cpu.h"
#include "mcu/core/lines.h"
#include "mcu/core/pin_names.h"
#include "mcu/core/serial.h"

typedef struct {
    core_t core;
    ports_t ports;
    lines_t lines;
    claims_t claims;
    serial_t serial;
    analog_t analog;
    cpu_t cpu;

    const package_t *package;
    avr_io_addr_t gpior0;  /* 0 if there is none */
    const char *sda, *scl; /* as "PC4"; NULL if no I²C unit is simulated */
} mcu_t;

#endif
