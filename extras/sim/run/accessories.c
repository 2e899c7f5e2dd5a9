#include "run/accessories.h"

#include "files/eeprom.h"

#define SENSOR_PULLUP_OHMS 4.7e3

static wire_t *add_own_line(sim_t *sim, const char *role, const char *pin, double pullup_ohms,
                            sim_error_t *error) {
    if (!sim_wire(sim, pin))
        return sim_add_line(sim, role, pin, pullup_ohms, error);
    sim_fail(error, "%s: pin %s is already a line of another chip", role, pin);
    return NULL;
}

static bool add_sensor(accessories_t *accessories, int index, sim_error_t *error) {
    const char *pin = accessories->setup->sensors[index].pin;
    wire_t *wire = NULL;
    for (int i = 0; i < index; i++)
        if (accessories->sensors[i].wire == sim_wire(accessories->sim, pin))
            wire = accessories->sensors[i].wire;
    if (!wire)
        wire = add_own_line(accessories->sim, "the DS18B20", pin, SENSOR_PULLUP_OHMS, error);
    if (wire)
        one_wire_attach(&accessories->sensors[index], sim_bus(accessories->sim), wire,
                        accessories->setup->sensors[index].rom);
    return wire;
}

static bool add_rtc_output(accessories_t *accessories, double pullup_ohms, sim_error_t *error) {
    const char *pin = accessories->setup->rtc_output_pin;
    rtc_t *rtc = sim_rtc(accessories->sim);
    if (!rtc)
        return sim_fail(error, "--rtc-int needs a clock chip; give --rtc ds3231");
    wire_t *wire =
        add_own_line(accessories->sim, "the clock chip's INT/SQW", pin, pullup_ohms, error);
    if (wire)
        rtc_pin_attach(&accessories->rtc_pin, rtc, wire);
    return wire;
}

void accessories_press_button(accessories_t *accessories, int index, bool down) {
    const button_t *button = &accessories->setup->buttons[index];
    accessories->buttons_down = (accessories->buttons_down & ~(1ull << index)) | (uint64_t)down
                                                                                     << index;
    sim_set_pin(accessories->sim, button->pin,
                down == button->pressed_is_high ? SIM_HIGH : SIM_LOW);
}

static bool preset_eeprom(sim_t *sim, const char *path, sim_error_t *error) {
    size_t size;
    uint8_t *memory = sim_eeprom(sim, &size);
    return eeprom_load(memory, size, path, error);
}

bool accessories_attach(accessories_t *accessories, sim_t *sim, const accessories_setup_t *setup,
                        double pullup_ohms, sim_error_t *error) {
    *accessories = (accessories_t){.setup = setup, .sim = sim};
    for (int i = 0; i < setup->sensor_count; i++)
        if (!add_sensor(accessories, i, error))
            return false;
    if (setup->rtc_output_pin && !add_rtc_output(accessories, pullup_ohms, error))
        return false;
    for (int i = 0; i < setup->button_count; i++) {
        if (!sim_may_set_pin(sim, setup->buttons[i].pin, error))
            return sim_fail_in(error, "--button");
        accessories_press_button(accessories, i, false);
    }
    return !setup->eeprom_file || preset_eeprom(sim, setup->eeprom_file, error);
}
