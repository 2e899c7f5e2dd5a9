#include "circuit/ds18b20.h"

#include <stdlib.h>
#include <string.h>

#include "circuit/wire.h"

#define LONGEST_CONVERSION_NS 750e6 /* for 12 bits; each bit fewer halves it */

enum {
    FAMILY_CODE = 0x28,

    READ_ROM = 0x33,
    MATCH_ROM = 0x55,
    SKIP_ROM = 0xCC,
    SEARCH_ROM = 0xF0,
    ALARM_SEARCH = 0xEC,

    CONVERT_T = 0x44,
    WRITE_SCRATCHPAD = 0x4E,
    READ_SCRATCHPAD = 0xBE,
    COPY_SCRATCHPAD = 0x48,
    RECALL_EEPROM = 0xB8,

    ROM_BITS = 64,
    SCRATCHPAD_BITS = 72
};

/* The scratchpad */
enum {
    TEMPERATURE_LOW,
    TEMPERATURE_HIGH,
    TH,
    TL,
    CONFIGURATION,
    CRC = 8
};

/* x^8 + x^5 + x^4 + 1, with the lowest bit first. */
static uint8_t crc_of(const uint8_t *bytes, int count) {
    uint8_t crc = 0;
    for (int i = 0; i < count; i++) {
        crc ^= bytes[i];
        for (int bit = 0; bit < 8; bit++)
            crc = crc & 1 ? crc >> 1 ^ 0x8C : crc >> 1;
    }
    return crc;
}

static bool bit_of(const uint8_t *bytes, int index) {
    return bytes[index / 8] >> index % 8 & 1;
}

static void enter(ds18b20_t *sensor, ds18b20_phase_t phase) {
    sensor->phase = phase;
    sensor->slots = 0;
}

void ds18b20_power_up(ds18b20_t *sensor) {
    static const uint8_t at_85_degrees[] = {0x50, 0x05, 0, 0, 0, 0xFF, 0x0C, 0x10};
    memcpy(sensor->scratchpad, at_85_degrees, sizeof at_85_degrees);
    memcpy(&sensor->scratchpad[TH], sensor->eeprom, sizeof sensor->eeprom);
    sensor->converted_at = NEVER;
    sensor->alarm = false;
    enter(sensor, DS18B20_IDLE);
}

/* A search goes from the lowest bit, and takes a 0 first. */
ds18b20_rom_t ds18b20_usual_rom(int index) {
    ds18b20_rom_t rom = {{FAMILY_CODE, (uint8_t)(0x80 >> index)}};
    rom.bytes[7] = crc_of(rom.bytes, 7);
    return rom;
}

bool ds18b20_read_rom(ds18b20_rom_t *rom, const char *digits) {
    if (strlen(digits) != 16 || strspn(digits, "0123456789abcdefABCDEF") != 16)
        return false;
    unsigned long long number = strtoull(digits, NULL, 16);
    for (int i = 0; i < 8; i++)
        rom->bytes[i] = (uint8_t)(number >> 8 * (7 - i));
    return rom->bytes[0] == FAMILY_CODE && rom->bytes[7] == crc_of(rom->bytes, 7);
}

void ds18b20_init(ds18b20_t *sensor, ds18b20_rom_t rom) {
    *sensor = (ds18b20_t){.celsius = 25, .rom = rom, .eeprom = {75, 70, 0x7F}};
    ds18b20_power_up(sensor);
}

void ds18b20_reset(ds18b20_t *sensor) {
    enter(sensor, DS18B20_ROM_COMMAND);
}

static void begin_conversion(ds18b20_t *sensor, double now) {
    int step = 8 >> (sensor->scratchpad[CONFIGURATION] >> 5); /* in sixteenths of a degree */
    sensor->sample = (int16_t)(step * lround(sensor->celsius * 16 / step));
    sensor->converted_at = now + LONGEST_CONVERSION_NS / step;
}

static void finish_conversion(ds18b20_t *sensor) {
    uint8_t *scratchpad = sensor->scratchpad;
    double degrees = floor(sensor->sample / 16.0);
    scratchpad[TEMPERATURE_LOW] = (uint8_t)sensor->sample;
    scratchpad[TEMPERATURE_HIGH] = (uint8_t)((uint16_t)sensor->sample >> 8);
    /* This reserved byte is how libraries tell a real 85 °C from that of power-up. */
    scratchpad[6] = 0x10 - (scratchpad[TEMPERATURE_LOW] & 0x0F);
    sensor->alarm = degrees >= (int8_t)scratchpad[TH] || degrees <= (int8_t)scratchpad[TL];
    sensor->converted_at = NEVER;
}

static ds18b20_phase_t obey_rom_command(const ds18b20_t *sensor) {
    switch (sensor->byte) {
    case READ_ROM:
        return DS18B20_SENDING_ROM;
    case MATCH_ROM:
        return DS18B20_MATCHING_ROM;
    case SKIP_ROM:
        return DS18B20_FUNCTION_COMMAND;
    case SEARCH_ROM:
        return DS18B20_SEARCHING;
    case ALARM_SEARCH:
        return sensor->alarm ? DS18B20_SEARCHING : DS18B20_IDLE;
    default:
        return DS18B20_IDLE;
    }
}

/* An idle sensor reads as ones, which also says "done" and "I have a supply of my own". */
static ds18b20_phase_t obey_function_command(ds18b20_t *sensor, double now) {
    switch (sensor->byte) {
    case CONVERT_T:
        begin_conversion(sensor, now);
        return DS18B20_CONVERTING;
    case WRITE_SCRATCHPAD:
        return DS18B20_TAKING_SCRATCHPAD;
    case READ_SCRATCHPAD:
        sensor->scratchpad[CRC] = crc_of(sensor->scratchpad, CRC);
        return DS18B20_SENDING_SCRATCHPAD;
    case COPY_SCRATCHPAD:
        memcpy(sensor->eeprom, &sensor->scratchpad[TH], sizeof sensor->eeprom);
        return DS18B20_IDLE;
    case RECALL_EEPROM:
        memcpy(&sensor->scratchpad[TH], sensor->eeprom, sizeof sensor->eeprom);
        return DS18B20_IDLE;
    default:
        return DS18B20_IDLE;
    }
}

static void take_scratchpad_byte(ds18b20_t *sensor) {
    int at = TH + sensor->slots / 8 - 1;
    sensor->scratchpad[at] = at == CONFIGURATION ? (sensor->byte & 0x60) | 0x1F : sensor->byte;
    if (at == CONFIGURATION)
        enter(sensor, DS18B20_IDLE);
}

/* The master names the ROM's bits one by one, and a sensor with another ROM drops out. */
static void compare_rom_bit(ds18b20_t *sensor, int index, bool bit) {
    if (bit != bit_of(sensor->rom.bytes, index))
        enter(sensor, DS18B20_IDLE);
    else if (index == ROM_BITS - 1)
        enter(sensor, DS18B20_FUNCTION_COMMAND);
}

bool ds18b20_give_bit(ds18b20_t *sensor, double now) {
    int slot = sensor->slots;
    /* The scratchpad stands still while it is read, or it would not fit its CRC. */
    if (now >= sensor->converted_at && sensor->phase != DS18B20_SENDING_SCRATCHPAD)
        finish_conversion(sensor);
    switch (sensor->phase) {
    case DS18B20_SENDING_ROM:
        return bit_of(sensor->rom.bytes, slot);
    case DS18B20_SEARCHING:
        return slot % 3 == 2 || bit_of(sensor->rom.bytes, slot / 3) == (slot % 3 == 0);
    case DS18B20_CONVERTING:
        return sensor->converted_at == NEVER;
    case DS18B20_SENDING_SCRATCHPAD:
        return bit_of(sensor->scratchpad, slot);
    default:
        return true;
    }
}

void ds18b20_take_bit(ds18b20_t *sensor, bool bit, double now) {
    if (sensor->phase == DS18B20_IDLE || sensor->phase == DS18B20_CONVERTING)
        return;
    int slot = sensor->slots++;
    bool whole_byte = slot % 8 == 7;
    sensor->byte = (uint8_t)(sensor->byte >> 1 | bit << 7);
    if (sensor->phase == DS18B20_ROM_COMMAND && whole_byte)
        enter(sensor, obey_rom_command(sensor));
    else if (sensor->phase == DS18B20_SENDING_ROM && slot == ROM_BITS - 1)
        enter(sensor, DS18B20_FUNCTION_COMMAND);
    else if (sensor->phase == DS18B20_MATCHING_ROM)
        compare_rom_bit(sensor, slot, bit);
    else if (sensor->phase == DS18B20_SEARCHING && slot % 3 == 2)
        compare_rom_bit(sensor, slot / 3, bit);
    else if (sensor->phase == DS18B20_FUNCTION_COMMAND && whole_byte)
        enter(sensor, obey_function_command(sensor, now));
    else if (sensor->phase == DS18B20_TAKING_SCRATCHPAD && whole_byte)
        take_scratchpad_byte(sensor);
    else if (sensor->phase == DS18B20_SENDING_SCRATCHPAD && slot == SCRATCHPAD_BITS - 1)
        enter(sensor, DS18B20_IDLE);
}
