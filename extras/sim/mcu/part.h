/* The MCUs that simavr lacks. Each is a record here, and becomes an ordinary avr_t with ordinary
 * port modules, so the rest of the simulator treats it as one of simavr's own. */
#ifndef SIM_PART_H
#define SIM_PART_H

#include <avr_ioport.h>

#include "mcu/sim.h"

enum {
    PART_PORTS = 7 /* A to G */
};

typedef struct {
    uint8_t pins[PART_PORTS]; /* a mask of the pins that each port has */
    const char *arduino;      /* the port and bit of each Arduino number */
    int first_analog;         /* the number of A0; 0 where analog names are not an offset */
} part_package_t;

typedef struct part part_t;

typedef struct {
    /* A core that avr_init has yet to see, for free() to release. */
    avr_t *(*make)(const part_t *part);
    /* Adds ports and peripherals, after avr_init. What it returns is freed with the core. */
    void *(*attach)(sim_t *sim);
    /* Executes one instruction and gives the next PC, as avr_run_one does. */
    avr_flashaddr_t (*run_one)(avr_t *avr);
    avr_io_addr_t gpior0;
    avr_io_addr_t pull_ups[PART_PORTS]; /* in avr->data; 0 where PORTx switches the pull-ups */
    bool own_usart; /* it has a serial port that is not one of simavr's modules */
    bool spl_first; /* compilers write SPL before SPH, not after it */
    /* For a CPU that takes its interrupts in run_one, and not through simavr. */
    bool (*interrupt_is_due)(const avr_t *avr);
} part_cpu_t;

struct part {
    const char *name;
    const part_cpu_t *cpu;
    const part_package_t *package;
    /* For AVRxt parts only. The others take these from the simavr core that they resemble. */
    const struct xt_family *family;
    uint16_t flash_kb, ram_bytes, eeprom_bytes;
};

/* Each list ends with a record that has no name. */
extern const part_t classic_parts[], xt_parts[];

/* The record of an MCU, by its name in lower case. NULL if there is none. */
const part_t *part_find(const char *name);

/* The port and bit of an Arduino pin number, or of An, as two characters. NULL if there is none. */
const char *part_arduino_pin(const part_t *part, int number, bool analog);

/* Makes the byte at an address of avr->data switch the pull-ups of a port. */
void part_attach_pull_ups(avr_t *avr, avr_ioport_t *port, avr_io_addr_t address);

#endif
