/* The inside of a simulation, for the files that attach it to simavr. */
#ifndef SIM_MCU_H
#define SIM_MCU_H

#include <avr_adc.h>
#include <avr_ioport.h>
#include <avr_spi.h>
#include <avr_twi.h>
#include <avr_uart.h>

#include "mcu/callers.h"
#include "mcu/part.h"
#include "mcu/sim.h"

enum {
    MCU_PORTS = 12, /* A to L */
    ANALOG_CHANNELS = 32,
    PIN_SOURCES = 12 /* eight INTn, and pin changes on four ports */
};

/* The instructions that name one bit of an I/O register, by their high byte. */
enum {
    CBI = 0x98,
    SBIC = 0x99,
    SBI = 0x9A,
    SBIS = 0x9B
};

typedef struct {
    avr_io_write_t call;
    void *param;
} write_hook_t;

/* When the MCU pulled a pin low, let it go high, pulled it low again, and so on. */
typedef struct {
    double *times;
    int count;
} pin_history_t;

/* Each uint8_t here has a bit for each pin. */
typedef struct {
    sim_t *sim; /* NULL if the MCU lacks the port */
    char name;
    avr_io_addr_t port, ddr, pin;
    avr_io_addr_t pull_up; /* the same as port, on most classic AVRs */
    avr_ioport_t *module;
    write_hook_t port_write, ddr_write; /* simavr's own, which keep its pin signals up to date */
    write_hook_t pull_up_write;
    wire_t *wires[8];
    const sim_gap_t *gaps[8];
    uint8_t wired, touched;
    uint8_t listening; /* wired, as a second pin on a line that is only read */
    uint8_t low;       /* driven low */
    pin_history_t history[8];

    /* What the SPI or I²C unit puts in place of the port's registers. */
    uint8_t unit_outputs, unit_levels; /* where DDRx makes these outputs, they have these levels */
    uint8_t unit_inputs, unit_lows;    /* these are inputs, but for those that it pulls low */

    uint8_t held; /* at a voltage, from outside */
    double held_mv[8];
    uint8_t seen; /* the levels that the pin interrupts last saw */
} mcu_port_t;

/* One INTn pin, or the pins of one port that share a pin-change interrupt. */
typedef struct {
    mcu_port_t *port;
    uint8_t pins;
    avr_regbit_t sense[2];       /* ISCn0 and ISCn1 */
    avr_io_addr_t mask_register; /* PCMSKn; 0 for INTn */
    uint8_t mask_shift;          /* how much higher a pin's bit is there than in its port */
    avr_int_vector_t *vector;
} pin_source_t;

/* A register that enables pin interrupts, or chooses their edge. */
typedef struct {
    sim_t *sim;
    write_hook_t before;
} pin_control_t;

typedef struct {
    pin_source_t sources[PIN_SOURCES];
    avr_int_vector_t vectors[PIN_SOURCES];
    pin_control_t controls[PIN_SOURCES];
    int count, control_count;
} pin_interrupts_t;

typedef struct {
    avr_adc_t *unit;
    const char *pins; /* its row of the table in analog.c; NULL if it is not simulated */
    avr_io_read_t simavr_read[2];       /* of ADCL and ADCH */
    double millivolts[ANALOG_CHANNELS]; /* on the channels that are no pin of a port */
} mcu_analog_t;

typedef struct {
    avr_spi_t *unit;
    mcu_port_t *port;
    int mosi, miso, sck; /* bits of that port */
    bool busy;
    int edge; /* the next one of SCK in this byte */
    uint64_t next_cycle;
    uint8_t out, in, received;
    uint32_t pc; /* of the instruction that started the byte */
} mcu_spi_t;

typedef struct {
    avr_uart_t *uart;
    write_hook_t data_write; /* simavr's own, for UDR */
    uint8_t format;          /* UCSRC, where that shares its address with UBRRH */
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
    avr_twi_t *unit;
    mcu_port_t *port;
    int sda, scl; /* bits of that port */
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
    rtc_t rtc;
    double cycle_ns, threshold;

    mcu_port_t ports[MCU_PORTS];
    bool pins_toggle;
    mcu_port_t *written; /* by the instruction under way */
    mcu_serial_t serial;
    mcu_usb_t usb;
    mcu_twi_t twi;
    mcu_spi_t spi;
    mcu_analog_t analog;
    pin_interrupts_t pin_interrupts;
    sim_pin_hook_t *pin_hook;
    void *pin_context;
    sim_marker_t *marker;
    void *marker_context;

    bool only_waited; /* no instruction since this was set would spoil a wait loop's round */

    uint64_t reset_cycle, restarts;
    uint16_t lowest_sp, half_written_sp;
    uint8_t interrupts_on;
    bool masked;
    uint64_t masked_since, longest_masked;
    gaps_t gaps;
    sim_short_cuts_t short_cuts;
    double pf, series_ohms;
    uint64_t slept_cycles;
    uint8_t *eeprom;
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
/* Does what a write did before it was hooked. */
void core_write_through(avr_t *avr, avr_io_addr_t address, uint8_t value, write_hook_t before);
/* For a register in which a one acts: the ones that the present instruction really writes. */
uint8_t core_bits_written(const avr_t *avr, uint8_t value);
void core_hook_read(avr_t *avr, avr_io_addr_t address, avr_io_read_t call, void *param);

/* classic_timers.c */
void classic_timers_attach(avr_t *avr);

/* run.c */
#define NO_ADDRESS UINT32_MAX
void run_sync_bus(sim_t *sim);
/* Runs up to the cycle `end`, or until the instruction at `stop` is next. It skips no loop. */
void run_slice(sim_t *sim, uint64_t end, uint32_t stop);
uint64_t run_next_event(const avr_t *avr, uint64_t end); /* the next timer's cycle, or else `end` */
bool run_is_classic(const sim_t *sim);
bool run_xt_has_interrupt(const sim_t *sim); /* simavr knows nothing of an AVRxt's */

/* delay_loop.c and wait_loop.c. Each may run the MCU on, but not past `end` or `stop`. */
bool delay_loop_hurry(sim_t *sim, uint64_t end, uint32_t stop); /* false if it is in no such loop */
void wait_loop_hurry(sim_t *sim, uint64_t end);
/* Whether an instruction that is not plain code may be part of a wait loop. */
bool wait_loop_allows(uint16_t opcode);

/* pins.c */
mcu_port_t *pins_find(sim_t *sim, const char *pin, int *bit);
bool pins_listed(const char *list, const char *word); /* in a list with spaces between */

/* ports.c */
void ports_attach(sim_t *sim);
void ports_reset(sim_t *sim);
uint8_t ports_pulled_up(const mcu_port_t *port); /* if they are inputs */
wire_drive_t ports_drive_of(const mcu_port_t *port, int bit);
double ports_wire_level(const mcu_port_t *port, int bit); /* at a wired pin, 0 to 1 */
/* Each passes what the port's pins now do on to the lines. */
void ports_drive(sim_t *sim, mcu_port_t *port, uint32_t pc);
void ports_drive_at(mcu_port_t *port, double time_ns, uint32_t pc);

/* other_pins.c */
bool other_pins_free(const mcu_port_t *port, int bit, const char *name, sim_error_t *error);
void other_pins_hold(mcu_port_t *port, int bit, double millivolts);
double other_pins_millivolts(const mcu_port_t *port, int bit);
bool other_pins_high(const mcu_port_t *port, int bit);
void other_pins_changed(sim_t *sim);
void other_pins_reset(sim_t *sim);

/* pin_interrupts.c */
void pin_interrupts_attach(sim_t *sim);
void pin_interrupts_reset(sim_t *sim);

/* pin_finder.c */
void pin_finder_note(pin_history_t *history, double time_ns);
void pin_finder_free(sim_t *sim);

/* analog.c */
void analog_attach(sim_t *sim);
bool analog_read(sim_t *sim, int channel, double *millivolts); /* false if there is no such pin */

/* spi.c */
void spi_attach(sim_t *sim);
void spi_catch_up(sim_t *sim); /* makes the edges that are due, before the bus moves on */

/* serial.c */
void serial_attach(sim_t *sim);
void serial_reset(sim_t *sim);
void serial_emit(sim_t *sim, uint8_t byte);
uint8_t serial_take(sim_t *sim);

/* usb.c */
void usb_attach(sim_t *sim);

/* twi.c */
void twi_attach(sim_t *sim);
bool twi_pins(const char *mcu, const char **sda, const char **scl); /* false if it has no unit */

#endif
