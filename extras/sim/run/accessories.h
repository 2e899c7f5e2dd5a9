/* What a run has besides the MCU and the chips on its buses: thermometers, the clock chip's
 * output, buttons, and the EEPROM's contents. */
#ifndef RUN_ACCESSORIES_H
#define RUN_ACCESSORIES_H

#include "circuit/one_wire.h"
#include "circuit/rtc_pin.h"
#include "mcu/sim.h"

enum {
    MAX_SENSORS = 4,
    MAX_BUTTONS = 16
};

/* A DS18B20 */
typedef struct {
    char pin[8];
    ds18b20_rom_t rom;
} sensor_setup_t;

/* A resistor holds its pin at the other level while it is not pressed. */
typedef struct {
    char pin[8];
    bool pressed_is_high;
} button_t;

typedef struct {
    sensor_setup_t sensors[MAX_SENSORS];
    button_t buttons[MAX_BUTTONS];
    int sensor_count, button_count;
    const char *rtc_output_pin, *eeprom_file; /* NULL for none */
} accessories_setup_t;

typedef struct {
    const accessories_setup_t *setup;
    sim_t *sim;
    one_wire_t sensors[MAX_SENSORS];
    rtc_pin_t rtc_pin;
    uint64_t buttons_down; /* a bit for each */
} accessories_t;

/* Before the first run. The pull-up is that of the clock chip's output. */
bool accessories_attach(accessories_t *accessories, sim_t *sim, const accessories_setup_t *setup,
                        double pullup_ohms, sim_error_t *error);

void accessories_press_button(accessories_t *accessories, int index, bool down);

#endif
