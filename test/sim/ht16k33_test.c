/* The model of the HT16K33 and VK16K33, against their datasheets. */
#include "check.h"
#include "rig.h"

static void start(chip_options_t options) {
    rig_start_with("vk16k33", options, 10e3, 0, 200);
    send("E0 21");
}

static bool answers(uint8_t address) {
    open_frame();
    bool answered = put_byte((uint8_t)(address << 1));
    close_frame();
    return answered;
}

static void addressing(void) {
    test("it answers at its own address alone, and ignores the frames of other parts");
    rig_start_with("ht16k33", (chip_options_t){.i2c_address = 0x75}, 10e3, 0, 200);
    for (uint8_t address = 0; address < 128; address++)
        CHECK_INT(answers(address), address == 0x75);
    send("D0 21");
    CHECK(chip->asleep);
    CHECK_INT(chip->counts.frames, 1);
    CHECK_STR(broken(), "");

    test("standby refuses RAM and the display command");
    rig_start("ht16k33");
    chip->ram[0] = 0;
    send("E0 00 55");
    send("E0 81");
    CHECK(!chip->ram[0] && !chip->on);

    test("the firmware is not blamed for a standby that a power cut brought");
    start((chip_options_t){0});
    chip_power(chip, false);
    chip_power(chip, true);
    wait_ms(1);
    send("E0 81");
    CHECK(!chip->on);
    CHECK_STR(broken(), "");
}

static void display(void) {
    test("COMc owns addresses 2c and 2c+1, the pointer wraps, and RAM reads back");
    start((chip_options_t){0});
    send("E0 0E 01 80 12 34");
    send("E0 81");
    CHECK(chip->view.lit[7] == 0x8001 && chip->view.lit[0] == 0x3412);
    send("E0 0F");
    CHECK_INT(i2c_read(3), 0x341280);

    test("there are 16 levels, and power-up gives the highest");
    CHECK_INT(chip->view.level, 16);
    send("E0 E4");
    CHECK(chip->view.level == 5 && chip->brightness == 2);

    test("ROW15 is dark while it is INT");
    send("E0 A1");
    CHECK_INT(chip->view.lit[7], 0x0001);

    test("blinking at 1 Hz is half a second lit, and half dark");
    send("E0 85");
    wait_ms(499);
    CHECK(chip_lit(chip, 8, 1));
    wait_ms(2);
    CHECK(!chip_lit(chip, 8, 1));
    wait_ms(500);
    CHECK(chip_lit(chip, 8, 1));
    CHECK_STR(broken(), "");
}

static uint64_t read_at(const char *pointer, int bytes) {
    send(pointer);
    return i2c_read(bytes);
}

static void keys(bool once) {
    test("a key needs two scans, and a held one is reported %s", once ? "once" : "again");
    start((chip_options_t){.key_read_once = once});
    wait_ns(chip->scan_at - bus.now + 1);
    chip_key_at(chip, 1, 0, true, 0);
    chip_key_at(chip, 3, 12, true, 0);
    wait_ms(9.5);
    CHECK_INT(read_at("E0 40", 6), 0);
    wait_ms(9.5);
    CHECK_INT(read_at("E0 60", 1), 0xFF);
    CHECK_INT(read_at("E0 40", 6), 0x100000000001);
    CHECK_INT(read_at("E0 60", 1), 0);
    wait_ms(9.5);
    CHECK_INT(read_at("E0 40", 6), once ? 0 : 0x100000000001);
    CHECK_STR(broken(), "");
}

static void key_memory(void) {
    test("a tap is kept until it is read");
    start((chip_options_t){0});
    chip_key_at(chip, 2, 8, true, 0);
    wait_ms(20);
    chip_key_at(chip, 2, 8, false, 0);
    wait_ms(100);
    CHECK_INT(read_at("E0 40", 6), 0x01000000);

    test("any key ends standby");
    send("E0 20");
    wait_ms(20);
    CHECK(chip->asleep);
    chip_key(chip, 38, true, 0);
    wait_ms(10);
    CHECK(!chip->asleep);

    test("a seventh key byte is too many");
    read_at("E0 40", 7);
    CHECK_STR(broken(), "too many key bytes");
}

int main(void) {
    addressing();
    display();
    keys(false);
    keys(true);
    key_memory();
    return tests_done();
}
