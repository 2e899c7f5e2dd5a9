/* A reset of the MCU can cut a frame at any edge. The I²C specification (3.1.10, 3.1.16) says what
 * a target does then: it lets SDA go within nine clocks, and it obeys every START and STOP. */
#include "check.h"
#include "rig.h"

#define QUARTER_NS 2500

typedef struct {
    const char *model;
    bool clock_chip;  /* the frames are for a DS3231 on the same lines */
    uint8_t write[3]; /* a frame that stores its last byte */
    int write_length;
    uint8_t read_command;
} target_t;

static rtc_t rtc;
static int edges_left; /* until the reset; negative for none */

static void move(wire_t *wire, bool high) {
    if (!edges_left)
        return;
    edges_left--;
    drive(wire, high ? DRIVE_FLOAT : DRIVE_LOW);
    wait_ns(QUARTER_NS);
}

static void clock_bit(bool high) {
    move(chip->clk, false);
    move(chip->dio, high);
    move(chip->clk, true);
}

static void clock_byte(uint8_t byte) {
    for (int i = 0; i < 8; i++)
        clock_bit(byte >> (chip->model->interface->low_bit_first ? i : 7 - i) & 1);
    clock_bit(true);
}

static void stop(void) {
    clock_bit(false);
    move(chip->dio, true);
}

static void frame(const uint8_t *bytes, int count) {
    move(chip->dio, false);
    for (int i = 0; i < count; i++)
        clock_byte(bytes[i]);
    stop();
}

static uint8_t *stored(const target_t *target) {
    return target->clock_chip ? &rtc.registers[target->write[1]] : &chip->ram[0];
}

/* False if the frame ended before that edge. */
static bool cut_frame(const target_t *target, bool reading, int edge) {
    rig_start_with(target->model, (chip_options_t){0}, 10e3, 100, 200);
    rtc_init(&rtc, RTC_DS3231);
    if (target->clock_chip)
        rtc_attach(&rtc, &bus, chip->dio, chip->clk);
    chip->asleep = false;
    edges_left = edge;
    if (reading)
        frame((uint8_t[]){target->read_command, 0xFF}, 2);
    else
        frame(target->write, target->write_length);
    bool cut = !edges_left;
    edges_left = -1;
    bus_abandon(&bus);
    wait_ms(0.3);
    *stored(target) = 0;
    return cut;
}

static void free_the_bus(void) {
    for (int clocks = 0; clocks < 9 && !chip->dio->high; clocks++)
        clock_bit(true);
}

static void next_start(const target_t *target, bool reading) {
    test("%s: after a %s that is cut at any edge, the next START is obeyed",
         target->clock_chip ? "ds3231" : target->model, reading ? "read" : "write");
    for (int edge = 1; cut_frame(target, reading, edge); edge++) {
        free_the_bus();
        frame(target->write, target->write_length);
        CHECKF(*stored(target) == target->write[target->write_length - 1], "cut at edge %d", edge);
    }
}

static void stop_in_a_read(void) {
    static const target_t target = {"ht16k33", .read_command = 0xE1};
    test("a STOP ends a read also while the chip sends a one");
    cut_frame(&target, true, 1 + 9 * 3 - 1);
    chip->ram[0] = 0xFF;
    stop();
    CHECK(!chip->link.in_frame);
}

int main(void) {
    static const target_t targets[] = {
        {"ht16k33", false, {0xE0, 0x00, 0x5A}, 3, 0xE1}, {"vk1650", false, {0x68, 0x5A}, 2, 0x4F},
        {"tm1650", false, {0x68, 0x5A}, 2, 0x4F},        {"tm1637", false, {0xC0, 0x5A}, 2, 0x42},
        {"ht16k33", true, {0xD0, 0x07, 0x5A}, 3, 0xD1},
    };
    for (int i = 0; i < COUNT_OF(targets); i++) {
        next_start(&targets[i], false);
        next_start(&targets[i], true);
    }
    stop_in_a_read();
    return tests_done();
}
