/* A DS18B20 thermometer with a supply of its own: its commands and its scratchpad. It takes and
 * gives single bits, and one_wire.c puts it on a line. Times are in ns. */
#ifndef SIM_DS18B20_H
#define SIM_DS18B20_H

#include <stdbool.h>
#include <stdint.h>

#define DS18B20_COLDEST (-55.0)
#define DS18B20_HOTTEST 125.0

typedef enum {
    DS18B20_IDLE, /* until the next reset pulse */
    DS18B20_ROM_COMMAND,
    DS18B20_SENDING_ROM,
    DS18B20_MATCHING_ROM,
    DS18B20_SEARCHING, /* for each bit of the ROM: that bit, its opposite, and the master's choice
                        */
    DS18B20_FUNCTION_COMMAND,
    DS18B20_CONVERTING,
    DS18B20_TAKING_SCRATCHPAD,
    DS18B20_SENDING_SCRATCHPAD
} ds18b20_phase_t;

/* The family code, six bytes of serial number, and the CRC. */
typedef struct {
    uint8_t bytes[8];
} ds18b20_rom_t;

typedef struct {
    double celsius; /* around it; change this at will */
    ds18b20_rom_t rom;
    uint8_t scratchpad[9];
    uint8_t eeprom[3];   /* TH, TL and the configuration */
    double converted_at; /* when the conversion under way ends, or NEVER */
    int16_t sample;      /* what that conversion will give, in sixteenths of a degree */
    bool alarm;
    ds18b20_phase_t phase;
    int slots; /* so far in this phase */
    uint8_t byte;
} ds18b20_t;

/* The ROM of the sensor that a search finds after so many others, from 0 to 7. */
ds18b20_rom_t ds18b20_usual_rom(int index);

/* Reads a ROM from 16 hex digits. False unless it has a DS18B20's family code and the right CRC. */
bool ds18b20_read_rom(ds18b20_rom_t *rom, const char *digits);

/* At 25 °C, as it comes from the factory. */
void ds18b20_init(ds18b20_t *sensor, ds18b20_rom_t rom);
void ds18b20_power_up(ds18b20_t *sensor);

/* The master has sent a reset pulse. */
void ds18b20_reset(ds18b20_t *sensor);

/* In each time slot the sensor first gives a bit, which is 1 if it has nothing to say. It then
 * takes the level of the line. */
bool ds18b20_give_bit(ds18b20_t *sensor, double now);
void ds18b20_take_bit(ds18b20_t *sensor, bool bit, double now);

#endif
