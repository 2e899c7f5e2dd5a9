#include "rig.h"

#include <stdlib.h>
#include <string.h>

bus_t bus;
chip_t *chip;
rig_times_t times;

static bool two_wire(void) {
    return chip->model->interface->two_wire;
}

static int bit_number(int index) {
    return chip->model->interface->low_bit_first ? index : 7 - index;
}

void wait_ns(double ns) {
    bus_advance(&bus, bus.now + ns);
}

void wait_ms(double ms) {
    wait_ns(ms * 1e6);
}

void drive(wire_t *wire, wire_drive_t how) {
    bus_drive(&bus, wire, how, bus.now, 0);
}

void rig_start_with(const char *name, chip_options_t options, double ohms, double pf,
                    double head_start_ms) {
    const chip_model_t *model = model_find(name);
    bus_init(&bus, 1);
    wire_t *dio = bus_wire(&bus, "DIO", ohms, pf), *clk = bus_wire(&bus, "CLK", ohms, pf);
    wire_t *stb = model->interface->two_wire ? NULL : bus_wire(&bus, "STB", ohms, pf);
    static chip_t only_chip;
    chip = chip_attach(&only_chip, &bus, model, &options, dio, clk, stb, true, head_start_ms);
    times = stb ? (rig_times_t){600, 600, 200, 200, 2000, 2000, 3000, 0, 0, 0, 0}
                : (rig_times_t){200, 200, 50, 0, 0, 0, 0, 200, 200, 200, 200};
    if (!stb && !(model->interface->rules & RULE_TWO_WIRE)) /* slower than a 1650 */
        times = (rig_times_t){2200, 2200, 500, 0, 0, 0, 0, 2000, 2000, 2000, 2000};
    drive(clk, DRIVE_HIGH);
    if (stb)
        drive(stb, DRIVE_HIGH);
    wait_ns(1e4);
}

void rig_start(const char *model) {
    rig_start_with(model, (chip_options_t){0}, 10e3, 0, 200);
}

static void put_level(bool high) {
    drive(chip->dio, !high ? DRIVE_LOW : two_wire() ? DRIVE_FLOAT : DRIVE_HIGH);
}

/* Every clock ends as CLK rises, so that what follows decides how long it stays high. */
static double rose;

static void wait_from_rise(double ns) {
    wait_ns(rose + ns - bus.now);
}

static void clock_low(void) {
    wait_from_rise(times.high);
    drive(chip->clk, DRIVE_LOW);
}

static void clock_high(void) {
    drive(chip->clk, DRIVE_HIGH);
    rose = bus.now;
}

static void put_bit(bool high) {
    clock_low();
    wait_ns(times.low - times.setup);
    put_level(high);
    wait_ns(times.setup);
    clock_high();
    if (!two_wire()) {
        wait_ns(times.hold);
        put_level(!high);
    }
}

static bool get_bit(void) {
    clock_low();
    wait_ns(1); /* letting DAT go before CLK is low would be a STOP */
    drive(chip->dio, DRIVE_FLOAT);
    wait_ns(times.low - 1);
    clock_high();
    wait_ns(1);
    bus_check_read(&bus, chip->dio, 0);
    return chip->dio->high;
}

void open_frame(void) {
    if (two_wire()) {
        drive(chip->clk, DRIVE_LOW);
        wait_ns(times.low);
        clock_high();
        wait_ns(times.start_setup);
        drive(chip->dio, DRIVE_LOW);
        rose = bus.now + times.start_hold - times.high;
    } else {
        drive(chip->stb, DRIVE_LOW);
        rose = bus.now;
    }
}

void put_bits(uint8_t byte, int count) {
    for (int i = 0; i < count; i++)
        put_bit(byte >> bit_number(i) & 1);
}

bool put_byte(uint8_t byte) {
    put_bits(byte, 8);
    return two_wire() && !chip->model->interface->no_ack && !get_bit();
}

uint8_t get_bits(void) {
    uint8_t byte = 0;
    for (int i = 0; i < 8; i++)
        byte |= (uint8_t)(get_bit() << bit_number(i));
    return byte;
}

uint8_t get_byte(void) {
    uint8_t byte = get_bits();
    if (two_wire())
        get_bit();
    return byte;
}

void close_frame(void) {
    if (two_wire()) {
        put_bit(false);
        wait_ns(times.stop_setup);
        drive(chip->dio, DRIVE_FLOAT);
        wait_ns(times.stop_hold);
    } else {
        wait_from_rise(times.clk_stb);
        drive(chip->stb, DRIVE_HIGH);
        wait_ns(times.pw_stb);
    }
}

void send(const char *hex) {
    open_frame();
    for (char *end; *hex; hex = end)
        put_byte((uint8_t)strtol(hex, &end, 16));
    close_frame();
}

uint64_t read_keys(int bytes) {
    uint64_t keys = 0;
    open_frame();
    put_byte(chip->model->interface->low_bit_first ? 0x42 : 0x4F);
    if (!two_wire())
        rose += times.wait - times.high;
    for (int i = 0; i < bytes; i++)
        keys |= (uint64_t)get_byte() << 8 * i;
    close_frame();
    return keys;
}

uint64_t i2c_read(int bytes) {
    uint64_t data = 0;
    open_frame();
    put_byte(0xE1);
    for (int i = 0; i < bytes; i++) {
        data |= (uint64_t)get_bits() << 8 * i;
        put_bit(i == bytes - 1);
    }
    close_frame();
    return data;
}

const char *broken(void) {
    static char names[400];
    char *end = names;
    *end = 0;
    for (int id = 0; id < RULE_COUNT; id++)
        if (bus.rules.tally[id].violations)
            end = stpcpy(stpcpy(end, end == names ? "" : ", "), rule_table[id].name);
    return names;
}
