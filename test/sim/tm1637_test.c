/* The models of the TM1637, its small kin and the TM1640, against their datasheets. */
#include "check.h"
#include "rig.h"

static void registers(void) {
    test("tm1637: GRIDg is address g-1, and every byte is acknowledged");
    rig_start("tm1637");
    open_frame();
    CHECK(put_byte(0xC0));
    for (int grid = 0; grid < 6; grid++)
        CHECK(put_byte((uint8_t)(4 << grid)));
    close_frame();
    CHECK(!chip->view.level);
    send("8A");
    for (int grid = 0; grid < 6; grid++)
        CHECK_INT(chip->view.lit[grid], 4 << grid);
    CHECK_INT(chip->brightness, 2);
    CHECK_STR(broken(), "");

    test("tm1637: STOP keeps whole bytes and drops the rest");
    open_frame();
    put_byte(0xC0);
    put_byte(0x11);
    put_bits(0xFF, 4);
    close_frame();
    CHECK(chip->ram[0] == 0x11 && chip->ram[1] == 8);

    test("tm1637: six bytes from C3 go on from C5 to C0, and only a seventh is too many");
    rig_start("tm1637");
    send("C3 04 05 06 01 02 03");
    for (int address = 0; address < 6; address++)
        CHECK_INT(chip->ram[address], address + 1);
    CHECK_STR(broken(), "");
    send("C3 1 2 3 4 5 6 7");
    CHECK_STR(broken(), "RAM overrun");

    test("tm1640: 16 grids, eight clocks a byte, and DIN is never pulled");
    rig_start("tm1640");
    open_frame();
    put_bits(0xCE, 8);
    put_bits(0x81, 8);
    put_bits(0xFF, 8);
    CHECK(chip->dio->high);
    close_frame();
    send("8F");
    CHECK(chip->view.lit[14] == 0x81 && chip->view.lit[15] == 0xFF);
    CHECK_STR(broken(), "");
}

static uint64_t code_of(int ks, int line) {
    chip_key_at(chip, ks, line, true, 0);
    wait_ms(3.5);
    uint64_t code = read_keys(1);
    chip_key_at(chip, ks, line, false, 0);
    return code;
}

static void keys(void) {
    static const uint8_t codes[2][8] = {{0xF7, 0xF6, 0xF5, 0xF4, 0xF3, 0xF2, 0xF1, 0xF0},
                                        {0xEF, 0xEE, 0xED, 0xEC, 0xEB, 0xEA, 0xE9, 0xE8}};
    test("tm1637: the 16 key codes, and no scan while the display is off");
    rig_start("tm1637");
    CHECK_INT(code_of(1, 0), 0xFF);
    send("88");
    for (int line = 0; line < 2; line++)
        for (int ks = 1; ks <= 8; ks++)
            CHECK_INT(code_of(ks, line), codes[line][ks - 1]);
    wait_ms(3.5);
    CHECK_INT(read_keys(1), 0xFF);
    CHECK_STR(broken(), "");

    test("tm1637: under one reading a held key needs another command before it reads again");
    rig_start_with("tm1637", (chip_options_t){.key_read_once = true}, 10e3, 0, 200);
    send("88");
    CHECK_INT(code_of(2, 1), 0xEE);
    CHECK_INT(code_of(2, 1), 0xFF);
    send("40");
    CHECK_INT(code_of(2, 1), 0xEE);

    test("tm1637: under one reading each key bit comes after the rising edge");
    rig_start_with("tm1637", (chip_options_t){.key_bits_on_rise = true}, 10e3, 0, 200);
    send("88");
    CHECK_INT(code_of(2, 1), 0xDD); /* read too early: a high line, and then 0xEE one bit late */
    CHECK_STR(broken(), "early read");
}

static void acknowledge(void) {
    static const char *const models[] = {"tm1637", "tm1651"};
    for (int early = 0; early <= 1; early++) {
        test("%s: the ACK ends as the ninth clock %s", models[early], early ? "rises" : "falls");
        rig_start(models[early]);
        open_frame();
        CHECK(put_byte(0xC0));
        wait_ns(1000);
        CHECK_INT(chip->dio->high, early);
        CHECK_INT(chip->link.in_frame, !early); /* DIO rose under a high CLK, which is a STOP */
    }
}

static void contention(void) {
    test("tm1637: driven high against its ACK, DIO reaches only about 0.8 V of 3.3 V");
    rig_start("tm1637");
    open_frame();
    put_byte(0xC0);
    drive(chip->dio, DRIVE_HIGH);
    wait_ns(100);
    CHECK(fabs(3.3 * wire_level(chip->dio, bus.now) - 0.8) < 0.05);
    CHECK_STR(broken(), "contention");
}

int main(void) {
    registers();
    keys();
    acknowledge();
    contention();
    return tests_done();
}
