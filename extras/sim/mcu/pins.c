/* Pin names: PD2 on any MCU, and Arduino's numbers on the MCUs of its boards. */
#include <ctype.h>
#include <string.h>

#include "mcu/mcu.h"

/* The port and bit of each number, as the Arduino core has them. */
static const struct {
    const char *mcus, *pins;
    int first_analog;
} arduino[] = {
    {"atmega328 atmega168 atmega8", "D0D1D2D3D4D5D6D7B0B1B2B3B4B5C0C1C2C3C4C5", 14},
    {"atmega2560 atmega1280",
     "E0E1E4E5G5E3H3H4H5H6B4B5B6B7J1J0H1H0D3D2D1D0A0A1A2A3A4A5A6A7C7C6C5C4C3C2C1C0D7G2G1G0"
     "L7L6L5L4L3L2L1L0B3B2B1B0F0F1F2F3F4F5F6F7K0K1K2K3K4K5K6K7",
     54},
    {"atmega32u4", "D2D3D1D0D4C6D7E6B4B5B6B7D6C7B3B1B2B0F7F6F5F4F1F0D4D7B4B5B6D6D5", 18},
    {"attiny85", "B0B1B2B3B4B5B5B2B4B3", 6},
};

/* simavr gives every port eight pins. */
static const struct {
    const char *mcus, *pins;
} absent[] = {
    {"atmega8 atmega48 atmega88 atmega168 atmega328", "C7"},
    {"atmega1280 atmega1281 atmega2560", "G6 G7"},
    {"atmega32u4", "C0 C1 C2 C3 C4 C5 E0 E1 E3 E4 E5 E7 F2 F3"},
    {"attiny13 attiny25 attiny45 attiny85", "B6 B7"},
    {"attiny24 attiny44 attiny84", "B4 B5 B6 B7"},
    {"attiny2313 attiny2313a attiny4313", "A3 A4 A5 A6 A7 D7"},
};

bool pins_listed(const char *list, const char *word) {
    while (*list) {
        size_t length = strcspn(list, " ");
        if (length == strlen(word) && !strncmp(list, word, length))
            return true;
        list += length + (list[length] == ' ');
    }
    return false;
}

static const char *by_number(const sim_t *sim, const char *pin) {
    const char *mcu = sim->avr->mmcu;
    int prefix = toupper((unsigned char)*pin);
    long number;
    if (!text_integer(pin + (prefix == 'A' || prefix == 'D'), 0, 255, &number))
        return NULL;
    if (sim->part)
        return part_arduino_pin(sim->part, (int)number, prefix == 'A');
    for (int i = 0; i < COUNT_OF(arduino); i++) {
        size_t at = 2 * (size_t)(number + (prefix == 'A' ? arduino[i].first_analog : 0));
        if (pins_listed(arduino[i].mcus, mcu) && at < strlen(arduino[i].pins))
            return arduino[i].pins + at;
    }
    return NULL;
}

mcu_port_t *pins_find(sim_t *sim, const char *pin, int *bit) {
    const char *mcu = sim->avr->mmcu;
    bool by_name = strlen(pin) == 3 && toupper((unsigned char)*pin) == 'P';
    const char *place = by_name ? pin + 1 : by_number(sim, pin);
    if (!place)
        return NULL;
    const char name[] = {(char)toupper((unsigned char)place[0]), place[1], 0};
    int port = name[0] - 'A';
    *bit = name[1] - '0';
    if (port < 0 || port >= MCU_PORTS || !sim->ports[port].sim || *bit < 0 || *bit > 7)
        return NULL;
    if (sim->part && !(sim->part->package->pins[port] >> *bit & 1))
        return NULL;
    for (int i = 0; i < COUNT_OF(absent); i++)
        if (pins_listed(absent[i].mcus, mcu) && pins_listed(absent[i].pins, name))
            return NULL;
    return &sim->ports[port];
}
