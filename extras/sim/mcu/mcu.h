/* The inside of a simulation, for the files that attach it to simavr. */
#ifndef SIM_MCU_H
#define SIM_MCU_H

#include <avr_twi.h>
#include <avr_uart.h>

#include "mcu/callers.h"
#include "mcu/part.h"
#include "mcu/sim.h"

enum {
    MCU_PORTS = 12 /* A to L */
};

typedef struct {
    avr_io_write_t call;
    void *param;
} write_hook_t;

typedef struct {
    sim_t *sim; /* NULL if the MCU lacks the port */
    char name;
    avr_io_addr_t port, ddr, pin;
    avr_io_addr_t pull_up;              /* the same as port, on most classic AVRs */
    write_hook_t port_write, ddr_write; /* simavr's own, which serve its pin interrupts */
    write_hook_t pull_up_write;
    wire_t *wires[8];
    uint8_t wired, touched;
} mcu_port_t;

typedef struct {
    avr_uart_t *uart;
    sim_serial_t *receiver;
    void *context;
    uint8_t queue[SIM_SERIAL_QUEUE];
    size_t head, count;
} mcu_serial_t;

typedef struct {
    avr_int_vector_t device_vector, endpoint_vector;
    int request; /* which of the host's requests is on offer */
    int offset;  /* how much of it has been read */
} mcu_usb_t;

typedef struct {
    avr_twi_t *unit; /* NULL unless both of its pins are wired */
    mcu_port_t *port;
    wire_t *sda, *scl;
    bool sda_low, scl_low;
    bool owns_bus, addressing, receiving;
    const char *script; /* what is left of the present operation */
    uint16_t out, in;   /* nine bits, the acknowledge last */
    uint8_t status;
    uint32_t pc; /* of the instruction that started it */
} mcu_twi_t;

struct sim {
    avr_t *avr;
    const part_t *part; /* NULL for one of simavr's own cores */
    void *part_memory;
    avr_flashaddr_t (*run_one)(avr_t *avr);
    uint8_t *simavr_flash, *simavr_data; /* given back to simavr for it to free */
    avr_run_t usual_run;
    firmware_t firmware;
    callers_t callers;
    bus_t bus;
    chip_t chips[BUS_MAX_CHIPS];
    int chip_count;
    double cycle_ns, threshold;

    mcu_port_t ports[MCU_PORTS];
    bool pins_toggle;
    mcu_port_t *written; /* by the instruction under way */
    mcu_serial_t serial;
    mcu_usb_t usb;
    mcu_twi_t twi;
    sim_marker_t *marker;
    void *marker_context;

    uint64_t reset_cycle, restarts;
    uint16_t lowest_sp, half_written_sp;
    uint8_t interrupts_on;
    bool masked;
    uint64_t masked_since, longest_masked;
    sim_error_t crash, violation;
};

/* core.c */
bool core_create(sim_t *sim, const char *mcu, uint32_t hz, sim_error_t *error);
void core_destroy(sim_t *sim);
void core_after_reset(avr_t *avr);
void core_crash(sim_t *sim, const char *what);
uint16_t core_opcode(const avr_t *avr, uint32_t pc);
avr_io_t *core_next_module(avr_t *avr, avr_io_t *after, const char *kind);
write_hook_t core_hook_write(avr_t *avr, avr_io_addr_t address, avr_io_write_t call, void *param);
void core_hook_read(avr_t *avr, avr_io_addr_t address, avr_io_read_t call, void *param);

/* run.c */
void run_sync_bus(sim_t *sim);

/* pins.c */
mcu_port_t *pins_find(sim_t *sim, const char *pin, int *bit);
bool pins_listed(const char *list, const char *word); /* in a list with spaces between */

/* ports.c */
void ports_attach(sim_t *sim);
void ports_drive(sim_t *sim, mcu_port_t *port, uint32_t pc);

/* serial.c */
void serial_attach(sim_t *sim);
void serial_feed(sim_t *sim);
void serial_emit(sim_t *sim, uint8_t byte);
uint8_t serial_take(sim_t *sim);

/* usb.c */
void usb_attach(sim_t *sim);

/* twi.c */
void twi_attach(sim_t *sim);
bool twi_drive(const sim_t *sim, const wire_t *wire, bool *low);

#endif
