/* The AVRxt parts: the ATmega4809 and its family, tinyAVR 0, 1 and 2, and AVR DA, DB and DD. */
#ifndef SIM_XT_PARTS_H
#define SIM_XT_PARTS_H

#include "mcu/core/pin_names.h"

enum {
    XT_PORTS = 7, /* A to G */
    XT_TCAS = 2,
    XT_TCBS = 5,
    XT_USARTS = 6
};

typedef enum {
    XT_ADC_10_BIT,
    XT_ADC_TINY_2,
    XT_ADC_DX
} xt_adc_version_t;

typedef enum {
    XT_PINOUT_TINY_0_AND_1,
    XT_PINOUT_TINY_2,
    XT_PINOUT_MEGA_0,
    XT_PINOUT_DA_AND_DB,
    XT_PINOUT_DD
} xt_pinout_t;

/* What differs between families: addresses, and the first vector of each peripheral. A vector of 0
 * means that the family lacks that peripheral. */
typedef struct {
    uint16_t ram_end, mapped_flash;
    bool dx; /* has NVMCTRL's FLMAP, PORT's PINCONFIG and an oscillator of many frequencies */
    xt_pinout_t pinout;
    uint16_t tcb_address, tcd_address, dac_address;
    uint16_t twi_address, spi_address;
    xt_adc_version_t adc;
    uint16_t vref_address;   /* of the register that chooses the ADC's internal reference */
    const char *analog_pins; /* as analog_t has them */
    uint8_t port_vectors[XT_PORTS], tca_vectors[XT_TCAS], tcb_vectors[XT_TCBS];
    uint8_t usart_vectors[XT_USARTS], tcd_vector, rtc_vector;
} xt_family_t;

typedef struct {
    const char *name;
    const package_t *package;
    const xt_family_t *family;
    uint16_t flash_kb, ram_bytes, eeprom_bytes;
} xt_part_t;

const xt_part_t *xt_part_find(const char *name); /* in lower case; NULL if there is none */

#endif
