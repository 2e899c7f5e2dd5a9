/* The AVRxt parts, with the figures of Microchip's device headers. A family lists the peripherals
 * of its largest member. */
#include "mcu/xt.h"

/* In a list of pins, the eight of one port. */
#define ALL(port) #port "0" #port "1" #port "2" #port "3" #port "4" #port "5" #port "6" #port "7"

#define TINY_0_AND_1                                                                               \
    .ram_end = 0x3FFF, .mapped_flash = 0x8000, .tcb_address = 0xA40, .tcd_address = 0xA80,         \
    .adc = &xt_adc_10_bit, .vref_address = 0xA0, .analog_pins = ALL(A) "B5B4B1B0",                 \
    .twi_mctrla = 0x813, .spi_ctrla = 0x820, .port_vectors = {3, 4, 5}, .rtc_vector = 6,           \
    .tca_vectors = {8}

/* The tinyAVR 0 and 1 have two vector tables, by the size of their flash. */
static const xt_family_t tiny_small = {TINY_0_AND_1, .tcb_vectors = {13}, .tcd_vector = 14,
                                       .usart_vectors = {22}};
static const xt_family_t tiny_large = {TINY_0_AND_1, .tcb_vectors = {13, 14}, .tcd_vector = 15,
                                       .usart_vectors = {27}};

static const xt_family_t tiny_2 = {
    .ram_end = 0x3FFF,
    .mapped_flash = 0x8000,
    .tcb_address = 0xA80,
    .adc = &xt_adc_tiny_2,
    .analog_pins = "..A1A2A3A4A5A6A7B5B4B1B0C0C1C2C3",
    .twi_mctrla = 0x8A3,
    .spi_ctrla = 0x8C0,
    .port_vectors = {6, 7, 24},
    .rtc_vector = 3,
    .tca_vectors = {8},
    .tcb_vectors = {13, 25},
    .usart_vectors = {17, 26},
};

static const xt_family_t mega_0 = {
    .ram_end = 0x3FFF,
    .mapped_flash = 0x4000,
    .tcb_address = 0xA80,
    .adc = &xt_adc_10_bit,
    .vref_address = 0xA0,
    .analog_pins = ALL(D) "E0E1E2E3F2F3F4F5",
    .twi_mctrla = 0x8A3,
    .spi_ctrla = 0x8C0,
    .port_vectors = {6, 34, 24, 20, 35, 29},
    .rtc_vector = 3,
    .tca_vectors = {7},
    .tcb_vectors = {12, 13, 25, 36},
    .usart_vectors = {17, 26, 31, 37},
};

#define DX                                                                                         \
    .dx = true, .ram_end = 0x7FFF, .mapped_flash = 0x8000, .tcb_address = 0xB00,                   \
    .tcd_address = 0xB80, .adc = &xt_adc_dx, .twi_mctrla = 0x903, .spi_ctrla = 0x940

static const xt_family_t da = {
    DX,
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
static const part_package_t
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

const part_t xt_parts[] = {
    /* name, CPU, package, family, flash in KB, RAM and EEPROM in bytes */
    {"attiny202",   &xt_cpu, &tiny_8,  &tiny_small,   2,   128,  64},
    {"attiny204",   &xt_cpu, &tiny_14, &tiny_small,   2,   128,  64},
    {"attiny402",   &xt_cpu, &tiny_8,  &tiny_small,   4,   256, 128},
    {"attiny404",   &xt_cpu, &tiny_14, &tiny_small,   4,   256, 128},
    {"attiny406",   &xt_cpu, &tiny_20, &tiny_small,   4,   256, 128},
    {"attiny804",   &xt_cpu, &tiny_14, &tiny_large,   8,   512, 128},
    {"attiny806",   &xt_cpu, &tiny_20, &tiny_large,   8,   512, 128},
    {"attiny807",   &xt_cpu, &tiny_24, &tiny_large,   8,   512, 128},
    {"attiny1604",  &xt_cpu, &tiny_14, &tiny_large,  16,  1024, 256},
    {"attiny1606",  &xt_cpu, &tiny_20, &tiny_large,  16,  1024, 256},
    {"attiny1607",  &xt_cpu, &tiny_24, &tiny_large,  16,  1024, 256},

    {"attiny212",   &xt_cpu, &tiny_8,  &tiny_small,   2,   128,  64},
    {"attiny214",   &xt_cpu, &tiny_14, &tiny_small,   2,   128,  64},
    {"attiny412",   &xt_cpu, &tiny_8,  &tiny_small,   4,   256, 128},
    {"attiny414",   &xt_cpu, &tiny_14, &tiny_small,   4,   256, 128},
    {"attiny416",   &xt_cpu, &tiny_20, &tiny_small,   4,   256, 128},
    {"attiny417",   &xt_cpu, &tiny_24, &tiny_small,   4,   256, 128},
    {"attiny814",   &xt_cpu, &tiny_14, &tiny_small,   8,   512, 128},
    {"attiny816",   &xt_cpu, &tiny_20, &tiny_small,   8,   512, 128},
    {"attiny817",   &xt_cpu, &tiny_24, &tiny_small,   8,   512, 128},
    {"attiny1614",  &xt_cpu, &tiny_14, &tiny_large,  16,  2048, 256},
    {"attiny1616",  &xt_cpu, &tiny_20, &tiny_large,  16,  2048, 256},
    {"attiny1617",  &xt_cpu, &tiny_24, &tiny_large,  16,  2048, 256},
    {"attiny3216",  &xt_cpu, &tiny_20, &tiny_large,  32,  2048, 256},
    {"attiny3217",  &xt_cpu, &tiny_24, &tiny_large,  32,  2048, 256},

    {"attiny424",   &xt_cpu, &tiny_14, &tiny_2,       4,   512, 128},
    {"attiny426",   &xt_cpu, &tiny_20, &tiny_2,       4,   512, 128},
    {"attiny427",   &xt_cpu, &tiny_24, &tiny_2,       4,   512, 128},
    {"attiny824",   &xt_cpu, &tiny_14, &tiny_2,       8,  1024, 128},
    {"attiny826",   &xt_cpu, &tiny_20, &tiny_2,       8,  1024, 128},
    {"attiny827",   &xt_cpu, &tiny_24, &tiny_2,       8,  1024, 128},
    {"attiny1624",  &xt_cpu, &tiny_14, &tiny_2,      16,  2048, 256},
    {"attiny1626",  &xt_cpu, &tiny_20, &tiny_2,      16,  2048, 256},
    {"attiny1627",  &xt_cpu, &tiny_24, &tiny_2,      16,  2048, 256},
    {"attiny3224",  &xt_cpu, &tiny_14, &tiny_2,      32,  3072, 256},
    {"attiny3226",  &xt_cpu, &tiny_20, &tiny_2,      32,  3072, 256},
    {"attiny3227",  &xt_cpu, &tiny_24, &tiny_2,      32,  3072, 256},

    {"atmega808",   &xt_cpu, &mega_32, &mega_0,       8,  1024, 256},
    {"atmega809",   &xt_cpu, &mega_48, &mega_0,       8,  1024, 256},
    {"atmega1608",  &xt_cpu, &mega_32, &mega_0,      16,  2048, 256},
    {"atmega1609",  &xt_cpu, &mega_48, &mega_0,      16,  2048, 256},
    {"atmega3208",  &xt_cpu, &mega_32, &mega_0,      32,  4096, 256},
    {"atmega3209",  &xt_cpu, &mega_48, &mega_0,      32,  4096, 256},
    {"atmega4808",  &xt_cpu, &mega_32, &mega_0,      48,  6144, 256},
    {"atmega4809",  &xt_cpu, &mega_48, &mega_0,      48,  6144, 256},

    {"avr32da28",   &xt_cpu, &da_28,   &da,          32,  4096, 512},
    {"avr32da32",   &xt_cpu, &da_32,   &da,          32,  4096, 512},
    {"avr32da48",   &xt_cpu, &dx_48,   &da,          32,  4096, 512},
    {"avr64da28",   &xt_cpu, &da_28,   &da,          64,  8192, 512},
    {"avr64da32",   &xt_cpu, &da_32,   &da,          64,  8192, 512},
    {"avr64da48",   &xt_cpu, &dx_48,   &da,          64,  8192, 512},
    {"avr64da64",   &xt_cpu, &dx_64,   &da,          64,  8192, 512},
    {"avr128da28",  &xt_cpu, &da_28,   &da,         128, 16384, 512},
    {"avr128da32",  &xt_cpu, &da_32,   &da,         128, 16384, 512},
    {"avr128da48",  &xt_cpu, &dx_48,   &da,         128, 16384, 512},
    {"avr128da64",  &xt_cpu, &dx_64,   &da,         128, 16384, 512},

    {"avr32db28",   &xt_cpu, &db_28,   &db,          32,  4096, 512},
    {"avr32db32",   &xt_cpu, &db_32,   &db,          32,  4096, 512},
    {"avr32db48",   &xt_cpu, &dx_48,   &db,          32,  4096, 512},
    {"avr64db28",   &xt_cpu, &db_28,   &db,          64,  8192, 512},
    {"avr64db32",   &xt_cpu, &db_32,   &db,          64,  8192, 512},
    {"avr64db48",   &xt_cpu, &dx_48,   &db,          64,  8192, 512},
    {"avr64db64",   &xt_cpu, &dx_64,   &db,          64,  8192, 512},
    {"avr128db28",  &xt_cpu, &db_28,   &db,         128, 16384, 512},
    {"avr128db32",  &xt_cpu, &db_32,   &db,         128, 16384, 512},
    {"avr128db48",  &xt_cpu, &dx_48,   &db,         128, 16384, 512},
    {"avr128db64",  &xt_cpu, &dx_64,   &db,         128, 16384, 512},

    {"avr64dd14",   &xt_cpu, &dd_14,   &dd,          64,  8192, 256},
    {"avr64dd20",   &xt_cpu, &dd_20,   &dd,          64,  8192, 256},
    {"avr64dd28",   &xt_cpu, &dd_28,   &dd,          64,  8192, 256},
    {"avr64dd32",   &xt_cpu, &dd_32,   &dd,          64,  8192, 256},
    {0},
};
/* clang-format on */
