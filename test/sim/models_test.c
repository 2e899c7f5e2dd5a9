/* The chip models and the lines, against numbers from the datasheets. */
#include <string.h>

#include "check.h"
#include "rig.h"

static int lit_count(void) {
    int count = 0;
    for (int grid = 1; grid <= 8; grid++)
        for (int seg = 1; seg <= 16; seg++)
            count += chip_lit(chip, grid, seg);
    return count;
}

static void fill_ram(int bytes) {
    open_frame();
    put_byte(0xC0);
    while (bytes--)
        put_byte(0xFF);
    close_frame();
}

static void sizes(void) {
    static const struct {
        const char *names[8];
        int ram, leds[4];
    } families[] = {
        {{"vk1616", "tm1616"}, 7, {4 * 7}},
        {{"vk1618", "tm1618"}, 14, {4 * 8, 5 * 7, 6 * 6, 7 * 5}},
        {{"vk1620", "tm1620"}, 12, {4 * 10, 5 * 9, 6 * 8}},
        {{"vk1624", "tm1624"}, 14, {4 * 14, 5 * 13, 6 * 12, 7 * 11}},
        {{"vk1628", "vk1668", "vk1q68d", "vk1s68c", "tm1628", "tm1668", "pt6964"},
         14,
         {4 * 13, 5 * 12, 6 * 11, 7 * 10}},
    };
    for (int i = 0; i < COUNT_OF(families); i++) {
        for (const char *const *name = families[i].names; *name; name++) {
            test("%s: each mode lights the datasheet's number of LEDs", *name);
            rig_start(*name);
            fill_ram(families[i].ram);
            for (int mode = 0; mode < 4 && families[i].leds[mode]; mode++) {
                send((const char[]){(char)('0' + mode), 0});
                CHECK_INT(lit_count(), 0);
                send("88");
                CHECK_INT(lit_count(), families[i].leds[mode]);
            }
            CHECK_STR(broken(), "");
        }
    }
    test("tm1638: 8 grids of 10 without a mode command");
    rig_start("tm1638");
    fill_ram(16);
    send("88");
    CHECK_INT(lit_count(), 80);
}

static void three_wire_registers(void) {
    test("power-up is 7 grids, dimmest, off, auto-increment, and RAM is not clear");
    rig_start("vk1628");
    CHECK(chip->grids == 7 && !chip->on && !chip->brightness && !chip->fixed_address);
    CHECK(memcmp(chip->ram, (uint8_t[14]){0}, 14) != 0);

    test("GRIDg owns addresses 2(g-1) and the next, and SEG14 becomes GRID5");
    send("00");
    send("C0 0 0 01 00 0 0 00 24 0 0 0 0 0 0");
    send("8D");
    CHECK(chip_lit(chip, 2, 1) && chip_lit(chip, 4, 14));
    CHECK_INT(lit_count(), 2);
    CHECK_INT(chip->brightness, 5);

    test("a mode command switches off only if the mode changes, and keeps RAM");
    send("00");
    CHECK(chip->on);
    send("01");
    CHECK(!chip->on);
    send("88");
    CHECK(chip_lit(chip, 2, 1) && lit_count() == 1);

    test("a fixed address does not move, and the setting lasts");
    send("44");
    send("C4 11 22");
    send("C6 33 44");
    CHECK(chip->ram[4] == 0x22 && chip->ram[5] == 0 && chip->ram[6] == 0x44);

    test("sending the same again changes nothing visible");
    uint64_t changes = chip->counts.view_changes;
    send("01");
    send("C4 22");
    send("88");
    CHECK_INT(chip->counts.view_changes, changes);

    test("scrambling changes what it is asked to");
    chip_scramble(chip, SCRAMBLE_MODE | SCRAMBLE_ADDRESS_MODE | SCRAMBLE_TEST);
    CHECK(chip->grids != 5 && !chip->fixed_address && chip->test_mode && chip->on);
    CHECK_INT(chip->ram[4], 0x22);
}

static void three_wire_keys(void) {
    static const struct {
        const char *model;
        int ks, k, bytes;
        uint64_t bits;
    } cases[] = {
        {"vk1628", 1, 1, 5, 0x01},          {"vk1628", 1, 2, 5, 0x02}, {"vk1628", 2, 1, 5, 0x08},
        {"vk1628", 10, 2, 5, 0x1000000000}, {"vk1618", 1, 2, 3, 0x02}, {"vk1618", 4, 2, 3, 0x1000},
        {"vk1618", 5, 2, 3, 0x020000},      {"tm1638", 1, 3, 4, 0x01}, {"tm1638", 2, 2, 4, 0x20},
        {"tm1638", 8, 1, 4, 0x40000000},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        test("%s: K%d/KS%d reads in its bit, after a scan", cases[i].model, cases[i].k,
             cases[i].ks);
        rig_start(cases[i].model);
        CHECK(chip_key(chip, model_key(chip->model, cases[i].ks, cases[i].k), true, 0));
        CHECK_INT(read_keys(cases[i].bytes), 0);
        wait_ms(8);
        CHECK_INT(read_keys(cases[i].bytes), cases[i].bits);
        CHECK_STR(broken(), "");
    }
    test("the VK1S68C scans only after a display-control command");
    rig_start("vk1s68c");
    chip_key(chip, 0, true, 0);
    wait_ms(20);
    CHECK_INT(read_keys(5), 0);
    send("80");
    wait_ms(8);
    CHECK_INT(read_keys(5), 1);

    test("random key bits are all of the unused ones and no other");
    rig_start_with("vk1618", (chip_options_t){.random_key_bits = true}, 10e3, 0, 200);
    uint64_t ever = 0;
    for (int i = 0; i < 40; i++)
        ever |= read_keys(3);
    CHECK_INT(ever, 0xFDEDED);

    test("a bouncing key reads both ways, and then settles");
    rig_start("vk1628");
    chip_key(chip, 0, true, 200);
    int down = 0;
    for (int i = 0; i < 24; i++) {
        wait_ms(8);
        down += (int)read_keys(1);
    }
    CHECK(down > 0 && down < 24);
    wait_ms(16);
    CHECK_INT(read_keys(1), 1);
    CHECK_INT(chip->counts.key_reads, 25);
    CHECK(chip->counts.shortest_key_gap_ns > 8e6 && chip->counts.shortest_key_gap_ns < 8.1e6);
}

static uint64_t code_after_scan(void) {
    wait_ms(40);
    return read_keys(1);
}

static void two_wire_keys(void) {
    static const uint8_t first_column[] = {0x44, 0x4C, 0x54, 0x5C, 0x64, 0x6C, 0x74};
    test("vk1650: 0x2E at power-up, and no scan while it is off");
    rig_start("vk1650");
    chip_key(chip, 0, true, 0);
    CHECK_INT(code_after_scan(), 0x2E);

    test("vk1650: the 28 key codes, with bit 6 clear after release");
    send("48 01");
    for (int key = 0; key < 28; key++) {
        chip_key_at(chip, 1 + key / 4, key % 4, true, 0);
        CHECK_INT(code_after_scan(), first_column[key / 4] + key % 4);
        chip_key(chip, key, false, 0);
        CHECK_INT(code_after_scan(), first_column[key / 4] + key % 4 - 0x40);
    }
    CHECK_STR(broken(), "");

    for (int twin = 0; twin <= 1; twin++) {
        test("KS1 with KS2 on GR3 is %s", twin ? "0x7E on a twin" : "one key on the VK1650");
        rig_start(twin ? "fd650" : "vk1650");
        send("48 01");
        chip_key_at(chip, 1, 2, true, 0);
        chip_key_at(chip, 2, 2, true, 0);
        CHECK_INT(code_after_scan(), twin ? 0x7E : 0x46);
    }
}

static void two_wire_registers(void) {
    test("vk1650: four digits, and brightness 1 to 7 and then 0");
    rig_start("vk1650");
    send("68 01");
    send("6A 00");
    send("6C 00");
    send("6E 80");
    static const char *const rising[] = {"48 11", "48 21", "48 31", "48 41",
                                         "48 51", "48 61", "48 71", "48 01"};
    for (int level = 0; level < 8; level++) {
        send(rising[level]);
        CHECK_INT(chip->brightness, level);
    }
    CHECK(chip_lit(chip, 1, 1) && chip_lit(chip, 4, 8) && lit_count() == 2);

    test("vk1650: in 7-segment mode DP/KP is low from a press until the read");
    send("48 09");
    CHECK(chip_lit(chip, 1, 8));
    chip_key(chip, 27, true, 0);
    wait_ms(40);
    CHECK(chip->key_flag && !chip_lit(chip, 4, 8));
    read_keys(1);
    CHECK(!chip->key_flag && chip_lit(chip, 1, 8));

    test("vk1650: a key on KS4 wakes it with the display on, and one on KS7 does not");
    send("48 05");
    wait_ms(100);
    CHECK(chip->asleep && !lit_count());
    chip_key_at(chip, 4, 0, true, 0);
    wait_ms(40);
    CHECK(!chip->asleep && lit_count() == 2);

    test("vk1650: deaf for TPR after power comes");
    chip_power(chip, false);
    CHECK_INT(read_keys(1), 0xFF);
    chip_power(chip, true);
    wait_ms(59.9);
    CHECK_INT(read_keys(1), 0xFF);
    CHECK_INT(chip->counts.missed_frames, 1);
    wait_ms(0.1);
    CHECK_INT(read_keys(1), 0x2E);
}

static double rise_ns(const char *model, double ohms, double pf, wire_drive_t release) {
    rig_start_with(model, (chip_options_t){0}, ohms, pf, 200);
    drive(chip->dio, DRIVE_LOW);
    wait_ms(1);
    drive(chip->dio, release);
    int ns = 0;
    for (; !chip->dio->high && ns < 100000; ns++)
        wait_ns(1);
    return ns;
}

static void lines(void) {
    test("a line reaches half the supply in RC ln 2");
    CHECK_INT(rise_ns("vk1628", 10e3, 100, DRIVE_FLOAT), 694);
    CHECK_INT(rise_ns("vk1628", 10e3, 10e3, DRIVE_FLOAT), 69315);
    CHECK_INT(rise_ns("vk1628", 10e3, 10e3, DRIVE_HIGH), 278);
    CHECK_INT(rise_ns("vk1628", 0, 140, DRIVE_PULLUP), 3397);
    CHECK_INT(rise_ns("vk1650", 0, 100, DRIVE_FLOAT), 2311); /* IUP2, 150 µA at 5 V */

    test("a line without a pull-up stays where it was left, and a short beats the driver");
    CHECK_INT(rise_ns("vk1628", 0, 100, DRIVE_FLOAT), 100000);
    bus_short(&bus, chip->clk, true);
    wait_ns(1);
    CHECK(wire_level(chip->clk, bus.now) < 0.01);
}

int main(void) {
    sizes();
    three_wire_registers();
    three_wire_keys();
    two_wire_keys();
    two_wire_registers();
    lines();
    return tests_done();
}
