/* The AVRxt parts, with the figures of Microchip's device headers. A family lists the peripherals
 * of its largest member. */
#include "mcu/xt/parts.h"

#include <string.h>

/* In a list of pins, the eight of one port. */
#define ALL(port) #port "0" #port "1" #port "2" #port "3" #port "4" #port "5" #port "6" #port "7"

#define TINY_0_AND_1                                                                               \
    .ram_end = 0x3FFF, .mapped_flash = 0x8000, .tcb_address = 0xA40, .tcd_address = 0xA80,         \
    .adc = XT_ADC_10_BIT, .vref_address = 0xA0, .analog_pins = ALL(A) "B5B4B1B0",                  \
    .twi_address = 0x810, .spi_address = 0x820, .port_vectors = {3, 4, 5}, .rtc_vector = 6,        \
    .tca_vectors = {8}, .pinout = XT_PINOUT_TINY_0_AND_1

/* The tinyAVR 0 and 1 have two vector tables, by the size of their flash. */
static const xt_family_t tiny_small = {TINY_0_AND_1, .tcb_vectors = {13}, .tcd_vector = 14,
                                       .dac_address = 0x680, .usart_vectors = {22}};
static const xt_family_t tiny_large = {TINY_0_AND_1, .tcb_vectors = {13, 14}, .tcd_vector = 15,
                                       .dac_address = 0x6A0, .usart_vectors = {27}};

static const xt_family_t tiny_2 = {
    .ram_end = 0x3FFF,
    .mapped_flash = 0x8000,
    .tcb_address = 0xA80,
    .adc = XT_ADC_TINY_2,
    .pinout = XT_PINOUT_TINY_2,
    .analog_pins = "..A1A2A3A4A5A6A7B5B4B1B0C0C1C2C3",
    .twi_address = 0x8A0,
    .spi_address = 0x8C0,
    .port_vectors = {6, 7, 24},
    .rtc_vector = 3,
    .tca_vectors = {8},
    .tcb_vectors = {13, 25},
    .usart_vectors = {17, 26},
};

static const xt_family_t mega_0 = {
    .ram_end = 0x3FFF,
    .mapped_flash = 0x4000,
    .pinout = XT_PINOUT_MEGA_0,
    .tcb_address = 0xA80,
    .adc = XT_ADC_10_BIT,
    .vref_address = 0xA0,
    .analog_pins = ALL(D) "E0E1E2E3F2F3F4F5",
    .twi_address = 0x8A0,
    .spi_address = 0x8C0,
    .port_vectors = {6, 34, 24, 20, 35, 29},
    .rtc_vector = 3,
    .tca_vectors = {7},
    .tcb_vectors = {12, 13, 25, 36},
    .usart_vectors = {17, 26, 31, 37},
};

#define DX                                                                                         \
    .dx = true, .ram_end = 0x7FFF, .mapped_flash = 0x8000, .tcb_address = 0xB00,                   \
    .tcd_address = 0xB80, .adc = XT_ADC_DX, .dac_address = 0x6A0, .twi_address = 0x900,            \
    .spi_address = 0x940

static const xt_family_t da = {
    DX,
    .pinout = XT_PINOUT_DA_AND_DB,
    .vref_address = 0xA0,
    .analog_pins = ALL(D) ALL(E) "F0F1F2F3F4F5",
    .port_vectors = {6, 44, 29, 22, 45, 34, 58},
    .rtc_vector = 3,
    .tca_vectors = {7, 46},
    .tcb_vectors = {12, 13, 30, 41, 60},
    .tcd_vector = 14,
    .usart_vectors = {19, 31, 37, 52, 55, 61},
};

static const xt_family_t db = {
    DX,
    .pinout = XT_PINOUT_DA_AND_DB,
    .vref_address = 0xB0,
    .analog_pins = ALL(D) ALL(E) "F0F1F2F3F4F5",
    .port_vectors = {8, 45, 30, 24, 46, 35, 59},
    .rtc_vector = 5,
    .tca_vectors = {9, 47},
    .tcb_vectors = {14, 15, 31, 44, 61},
    .tcd_vector = 16,
    .usart_vectors = {21, 32, 38, 53, 56, 62},
};

static const xt_family_t dd = {
    DX,
    .pinout = XT_PINOUT_DD,
    .vref_address = 0xB0,
    .analog_pins = ALL(D) "................F0F1F2F3F4F5A2A3A4A5A6A7C0C1C2C3",
    .port_vectors = {8, 0, 29, 24, 0, 34},
    .rtc_vector = 5,
    .tca_vectors = {9},
    .tcb_vectors = {14, 15, 30},
    .tcd_vector = 16,
    .usart_vectors = {21, 31},
};

/* Arduino's numbers are megaTinyCore's, the Nano Every's and DxCore's. */
/* clang-format off */
static const package_t
    tiny_8  = {{0xCF},             "A6A7A1A2A3A0", 0},
    tiny_14 = {{0xFF, 0x0F},       "A4A5A6A7B3B2B1B0A1A2A3A0", 0},
    tiny_20 = {{0xFF, 0x3F, 0x0F}, "A4A5A6A7B5B4B3B2B1B0C0C1C2C3A1A2A3A0", 0},
    tiny_24 = {{0xFF, 0xFF, 0x3F}, "A4A5A6A7B7B6B5B4B3B2B1B0C0C1C2C3C4C5A1A2A3A0", 0},

    mega_32 = {{0xFF, 0, 0x0F, 0xFF, 0, 0x7F}, "", 0},
    mega_48 = {{0xFF, 0x3F, 0xFF, 0xFF, 0x0F, 0x7F},
               "C5C4A0F5C6B2F4A1E3B0B1E0E1E2D3D2D1D0F2F3D4D5", 14},

    da_28 = {{0xFF, 0, 0x0F, 0xFF, 0, 0x43}, ALL(A) "C0C1C2C3" ALL(D) "F0F1F6", 0},
    db_28 = {{0xFF, 0, 0x0F, 0xFE, 0, 0x43}, ALL(A) "C0C1C2C3" ALL(D) "F0F1F6", 0},
    da_32 = {{0xFF, 0, 0x0F, 0xFF, 0, 0x7F}, ALL(A) "C0C1C2C3" ALL(D) ALL(F), 0},
    db_32 = {{0xFF, 0, 0x0F, 0xFE, 0, 0x7F}, ALL(A) "C0C1C2C3" ALL(D) ALL(F), 0},
    dx_48 = {{0xFF, 0x3F, 0xFF, 0xFF, 0x0F, 0x7F},
             ALL(A) "B0B1B2B3B4B5" ALL(C) ALL(D) "E0E1E2E3" ALL(F), 0},
    dx_64 = {{0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0x7F, 0xFF},
             ALL(A) ALL(B) ALL(C) ALL(D) ALL(E) "F0F1F2F3F4F5" ALL(G) "F6", 0},

    dd_14 = {{0x03, 0, 0x0E, 0xF0, 0, 0xC0}, ALL(A) "C0C1C2C3" ALL(D) "F6F7", 0},
    dd_20 = {{0xFF, 0, 0x0E, 0xF0, 0, 0xC0}, ALL(A) "C0C1C2C3" ALL(D) "F6F7", 0},
    dd_28 = {{0xFF, 0, 0x0F, 0xFE, 0, 0xC3}, ALL(A) "C0C1C2C3" ALL(D) ALL(F), 0},
    dd_32 = {{0xFF, 0, 0x0F, 0xFE, 0, 0xFF}, ALL(A) "C0C1C2C3" ALL(D) ALL(F), 0};

static const xt_part_t parts[] = {
    /* name, package, family, flash in KB, RAM and EEPROM in bytes */
    {"attiny202",   &tiny_8,  &tiny_small,   2,   128,  64},
    {"attiny204",   &tiny_14, &tiny_small,   2,   128,  64},
    {"attiny402",   &tiny_8,  &tiny_small,   4,   256, 128},
    {"attiny404",   &tiny_14, &tiny_small,   4,   256, 128},
    {"attiny406",   &tiny_20, &tiny_small,   4,   256, 128},
    {"attiny804",   &tiny_14, &tiny_large,   8,   512, 128},
    {"attiny806",   &tiny_20, &tiny_large,   8,   512, 128},
    {"attiny807",   &tiny_24, &tiny_large,   8,   512, 128},
    {"attiny1604",  &tiny_14, &tiny_large,  16,  1024, 256},
    {"attiny1606",  &tiny_20, &tiny_large,  16,  1024, 256},
    {"attiny1607",  &tiny_24, &tiny_large,  16,  1024, 256},

    {"attiny212",   &tiny_8,  &tiny_small,   2,   128,  64},
    {"attiny214",   &tiny_14, &tiny_small,   2,   128,  64},
    {"attiny412",   &tiny_8,  &tiny_small,   4,   256, 128},
    {"attiny414",   &tiny_14, &tiny_small,   4,   256, 128},
    {"attiny416",   &tiny_20, &tiny_small,   4,   256, 128},
    {"attiny417",   &tiny_24, &tiny_small,   4,   256, 128},
    {"attiny814",   &tiny_14, &tiny_small,   8,   512, 128},
    {"attiny816",   &tiny_20, &tiny_small,   8,   512, 128},
    {"attiny817",   &tiny_24, &tiny_small,   8,   512, 128},
    {"attiny1614",  &tiny_14, &tiny_large,  16,  2048, 256},
    {"attiny1616",  &tiny_20, &tiny_large,  16,  2048, 256},
    {"attiny1617",  &tiny_24, &tiny_large,  16,  2048, 256},
    {"attiny3216",  &tiny_20, &tiny_large,  32,  2048, 256},
    {"attiny3217",  &tiny_24, &tiny_large,  32,  2048, 256},

    {"attiny424",   &tiny_14, &tiny_2,       4,   512, 128},
    {"attiny426",   &tiny_20, &tiny_2,       4,   512, 128},
    {"attiny427",   &tiny_24, &tiny_2,       4,   512, 128},
    {"attiny824",   &tiny_14, &tiny_2,       8,  1024, 128},
    {"attiny826",   &tiny_20, &tiny_2,       8,  1024, 128},
    {"attiny827",   &tiny_24, &tiny_2,       8,  1024, 128},
    {"attiny1624",  &tiny_14, &tiny_2,      16,  2048, 256},
    {"attiny1626",  &tiny_20, &tiny_2,      16,  2048, 256},
    {"attiny1627",  &tiny_24, &tiny_2,      16,  2048, 256},
    {"attiny3224",  &tiny_14, &tiny_2,      32,  3072, 256},
    {"attiny3226",  &tiny_20, &tiny_2,      32,  3072, 256},
    {"attiny3227",  &tiny_24, &tiny_2,      32,  3072, 256},

    {"atmega808",   &mega_32, &mega_0,       8,  1024, 256},
    {"atmega809",   &mega_48, &mega_0,       8,  1024, 256},
    {"atmega1608",  &mega_32, &mega_0,      16,  2048, 256},
    {"atmega1609",  &mega_48, &mega_0,      16,  2048, 256},
    {"atmega3208",  &mega_32, &mega_0,      32,  4096, 256},
    {"atmega3209",  &mega_48, &mega_0,      32,  4096, 256},
    {"atmega4808",  &mega_32, &mega_0,      48,  6144, 256},
    {"atmega4809",  &mega_48, &mega_0,      48,  6144, 256},

    {"avr32da28",   &da_28,   &da,          32,  4096, 512},
    {"avr32da32",   &da_32,   &da,          32,  4096, 512},
    {"avr32da48",   &dx_48,   &da,          32,  4096, 512},
    {"avr64da28",   &da_28,   &da,          64,  8192, 512},
    {"avr64da32",   &da_32,   &da,          64,  8192, 512},
    {"avr64da48",   &dx_48,   &da,          64,  8192, 512},
    {"avr64da64",   &dx_64,   &da,          64,  8192, 512},
    {"avr128da28",  &da_28,   &da,         128, 16384, 512},
    {"avr128da32",  &da_32,   &da,         128, 16384, 512},
    {"avr128da48",  &dx_48,   &da,         128, 16384, 512},
    {"avr128da64",  &dx_64,   &da,         128, 16384, 512},

    {"avr32db28",   &db_28,   &db,          32,  4096, 512},
    {"avr32db32",   &db_32,   &db,          32,  4096, 512},
    {"avr32db48",   &dx_48,   &db,          32,  4096, 512},
    {"avr64db28",   &db_28,   &db,          64,  8192, 512},
    {"avr64db32",   &db_32,   &db,          64,  8192, 512},
    {"avr64db48",   &dx_48,   &db,          64,  8192, 512},
    {"avr64db64",   &dx_64,   &db,          64,  8192, 512},
    {"avr128db28",  &db_28,   &db,         128, 16384, 512},
    {"avr128db32",  &db_32,   &db,         128, 16384, 512},
    {"avr128db48",  &dx_48,   &db,         128, 16384, 512},
    {"avr128db64",  &dx_64,   &db,         128, 16384, 512},

    {"avr64dd14",   &dd_14,   &dd,          64,  8192, 256},
    {"avr64dd20",   &dd_20,   &dd,          64,  8192, 256},
    {"avr64dd28",   &dd_28,   &dd,          64,  8192, 256},
    {"avr64dd32",   &dd_32,   &dd,          64,  8192, 256},
};
/* clang-format on */

const xt_part_t *xt_part_find(const char *name) {
    for (const xt_part_t *part = parts; part < parts + COUNT_OF(parts); part++)
        if (!strcmp(part->name, name))
            return part;
    return NULL;
}
