/* The AVRxt CPU, which the ATmega4809, tinyAVR 0, 1 and 2, and AVR DA, DB and DD have.
 *
 * simavr does the arithmetic, jumps and branches, which are the same as on a classic AVR. These
 * files add what differs: cycle counts, the data space, interrupts and peripherals.
 *
 * An AVRxt has no working registers in its data space, so its first 64 addresses are the I/O
 * registers. They are kept 0x20 higher in avr->data, where simavr expects SP and SREG. RAM is at
 * its own address in avr->data. The peripherals' registers are in xt_t. */
#ifndef SIM_XT_H
#define SIM_XT_H

#include "mcu/mcu.h"

enum {
    XT_IO_SIZE = 0x40,  /* the addresses that IN and OUT reach */
    XT_IO_SHIFT = 0x20, /* how much higher those are in avr->data */
    XT_PULL_UPS = 0x60, /* in avr->data: the PULLUPEN bits of each port, as one byte */
    XT_VPORT_END = 4 * PART_PORTS,
    XT_EEPROM_START = 0x1400,
    XT_MAX_EEPROM = 512,
    XT_UNIT_SPACING = 16, /* every peripheral starts at a multiple of this */
    XT_MAX_UNITS = 32,
    XT_VECTORS = 72,
    XT_TCAS = 2,
    XT_TCBS = 5,
    XT_USARTS = 6,

    /* Registers that are at the same address on every part, with their bits. */
    XT_SLPCTRL_CTRLA = 0x50,
    XT_SEN = 0x01,
    XT_MCLKCTRLB = 0x61,
    XT_CPUINT_STATUS = 0x111,
    XT_LVL0EX = 0x01,
    XT_LVL1EX = 0x02,
    XT_CPUINT_LVL1VEC = 0x113,
    XT_RTC = 0x140,
    XT_TCA0 = 0xA00,
    XT_NVMCTRL_CTRLB = 0x1001
};

typedef struct xt_adc_model xt_adc_model_t;
extern const xt_adc_model_t xt_adc_10_bit, xt_adc_tiny_2, xt_adc_dx;

/* What differs between families: addresses, and the first vector of each peripheral. A vector of 0
 * means that the family lacks that peripheral. */
typedef struct xt_family {
    uint16_t ram_end, mapped_flash;
    bool dx; /* has NVMCTRL's FLMAP and PORT's PINCONFIG, and starts with no clock prescaler */
    uint16_t tcb_address, tcd_address;
    uint16_t twi_mctrla, spi_ctrla;
    const xt_adc_model_t *adc;
    uint16_t vref_address;   /* of the register that chooses the ADC's internal reference */
    const char *analog_pins; /* the port and bit of each channel, or ".." if there is none */
    uint8_t port_vectors[PART_PORTS], tca_vectors[XT_TCAS], tcb_vectors[XT_TCBS];
    uint8_t usart_vectors[XT_USARTS], tcd_vector, rtc_vector;
} xt_family_t;

typedef struct xt xt_t;
typedef struct xt_unit xt_unit_t;

/* A kind of peripheral. Offsets count from its first register. */
typedef struct {
    uint8_t size;
    void (*reset)(xt_unit_t *unit); /* its registers have just been cleared */
    uint8_t (*read)(xt_unit_t *unit, uint8_t offset);
    void (*write)(xt_unit_t *unit, uint8_t offset, uint8_t value);
} xt_kind_t;

struct xt_unit {
    const xt_kind_t *kind;
    xt_t *xt;
    uint8_t *reg;
    uint8_t vector;
    union {
        struct {
            avr_ioport_t *module;
            uint8_t levels; /* as last seen, to find edges */
        } port;
        struct {
            const struct xt_timer_model *model;
            uint64_t counted_to; /* the cycle for which its registers are right */
            uint8_t temp;        /* the other half of a 16-bit access */
        } timer;
        struct {
            bool shifting;
        } usart;
    };
};

struct xt {
    avr_t avr; /* first, so that one pointer is both */
    sim_t *sim;
    const xt_family_t *family;
    uint16_t ram_start;

    uint8_t reg[XT_EEPROM_START], eeprom[XT_MAX_EEPROM];
    xt_unit_t units[XT_MAX_UNITS], *unit_at[XT_EEPROM_START / XT_UNIT_SPACING];
    int unit_count;
    avr_ioport_t ports[PART_PORTS];
    xt_unit_t *console; /* the first USART that the firmware switched on */
    uint8_t reset_cause;

    bool requested[XT_VECTORS];
    int request_count;
    uint64_t no_interrupt_before; /* a cycle */
    bool asleep;
    uint64_t high_store_end; /* the cycle at which the last store to 64 or above ended */
};

extern const part_cpu_t xt_cpu;

/* xt_cpu.c */
avr_flashaddr_t xt_run_one(avr_t *avr);
bool xt_interrupt_is_due(const avr_t *avr);
void xt_request(xt_t *xt, int vector, bool requested); /* an interrupt, for as long as it lasts */

/* xt_memory.c. Addresses are the firmware's. */
uint8_t xt_load(xt_t *xt, uint16_t address);
void xt_store(xt_t *xt, uint16_t address, uint8_t value);
xt_unit_t *xt_add_unit(xt_t *xt, const xt_kind_t *kind, int address, uint8_t vector);
void xt_not_simulated(xt_t *xt, const char *what);

/* xt_system.c */
void xt_restart_watchdog(xt_t *xt);

/* Each adds all the peripherals of its kind that the family has. */
void xt_add_adc(xt_t *xt);
void xt_add_ports(xt_t *xt);
void xt_add_timers(xt_t *xt);
void xt_add_usarts(xt_t *xt);

/* xt_port.c: the VPORT registers, which are the first 28 of the I/O space. */
uint8_t xt_vport_read(xt_t *xt, uint8_t address);
void xt_vport_write(xt_t *xt, uint8_t address, uint8_t value);

#endif
