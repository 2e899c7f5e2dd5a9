/* For every rule, a waveform that breaks only it, and one that only just keeps it. */
#include "check.h"
#include "rig.h"

static bool seen[RULE_COUNT];

static void expect_broken(const char *names) {
    CHECK_STR(broken(), names);
    for (int id = 0; id < RULE_COUNT; id++)
        seen[id] |= bus.rules.tally[id].violations > 0;
}

static void converse(void) {
    int rules = chip->model->interface->rules;
    if (rules & RULE_I2C) {
        send("E0 21");
        send("E0 00 55 AA");
        return;
    }
    if (rules & (RULE_TM1637 | RULE_TM1640)) {
        send("40");
        send("C0 55 AA");
        return;
    }
    send(chip->stb ? "40" : "48 01");
    send(chip->stb ? "C0 55 AA" : "68 55");
    read_keys(1);
}

static void rated_times(void) {
    static const struct {
        const char *model, *name;
        rule_id_t rule;
        double *time, least;
    } cases[] = {
        {"vk1628", "PW_CLK high", RULE_PW_CLK_HIGH, &times.high, 500},
        {"vk1628", "PW_CLK low", RULE_PW_CLK_LOW, &times.low, 500},
        {"vk1628", "tSETUP", RULE_TSETUP, &times.setup, 100},
        {"vk1628", "tHOLD", RULE_THOLD, &times.hold, 100},
        {"vk1628", "PW_STB", RULE_PW_STB, &times.pw_stb, 1000},
        {"vk1628", "tCLK-STB", RULE_TCLK_STB, &times.clk_stb, 1000},
        {"vk1618", "tWAIT", RULE_TWAIT, &times.wait, 2001},
        {"vk1650", "TSSTA", RULE_TSSTA, &times.start_setup, 100},
        {"vk1650", "THSTA", RULE_THSTA, &times.start_hold, 100},
        {"vk1650", "TSSTO", RULE_TSSTO, &times.stop_setup, 100},
        {"vk1650", "THSTO", RULE_THSTO, &times.stop_hold, 100},
        {"vk1650", "TCLOW", RULE_TCLOW, &times.low, 100},
        {"vk1650", "TCHIG", RULE_TCHIG, &times.high, 100},
        {"vk1650", "TSDA", RULE_TSDA, &times.setup, 30},
        {"tm1650", "TM1650 TSDA", RULE_TSDA_TM1650, &times.setup, 40},
        {"tm1637", "CLK high", RULE_CLK_HIGH, &times.high, 1000},
        {"tm1640", "CLK high", RULE_CLK_HIGH, &times.high, 1000},
        {"tm1637", "tSETUP", RULE_TSETUP, &times.setup, 100},
        {"tm1637", "START setup", RULE_START_SETUP, &times.start_setup, 1000},
        {"tm1637", "START hold", RULE_START_HOLD, &times.start_hold, 1000},
        {"tm1637", "STOP setup", RULE_STOP_SETUP, &times.stop_setup, 1000},
        {"tm1640", "idle", RULE_IDLE, &times.stop_hold, 1000},
        {"ht16k33", "tHIGH", RULE_THIGH, &times.high, 600},
        {"ht16k33", "tLOW", RULE_TLOW, &times.low, 1300},
        {"ht16k33", "tSU_DAT", RULE_TSU_DAT, &times.setup, 100},
        {"ht16k33", "tSU_STA", RULE_TSU_STA, &times.start_setup, 600},
        {"ht16k33", "tHD_STA", RULE_THD_STA, &times.start_hold, 600},
        {"ht16k33", "tSU_STO", RULE_TSU_STO, &times.stop_setup, 600},
        {"vk16k33", "tBUF", RULE_TBUF, &times.stop_hold, 1300},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        test("%s: %s passes at %.0f ns and fails 1 ns short", cases[i].model, cases[i].name,
             cases[i].least);
        for (int shortfall = 0; shortfall <= 1; shortfall++) {
            rig_start(cases[i].model);
            *cases[i].time = cases[i].least - shortfall;
            converse();
            expect_broken(shortfall ? cases[i].name : "");
            CHECK_INT((int)bus.rules.tally[cases[i].rule].worst_ns, (int)*cases[i].time);
        }
        CHECK_INT((int)bus.rules.first[0].measured_ns, (int)cases[i].least - 1);
    }
}

static void clock_at(const char *model, double half_period, const char *names) {
    rig_start(model);
    times.high = times.low = half_period;
    converse();
    expect_broken(names);
}

/* 40 Ω and 100 pF take CLK to half in 2.77 ns, and DAT to 0.8 V in 0.70 ns. */
static void glitch_after_clock(double ns, const char *names) {
    rig_start_with("vk1650", (chip_options_t){0}, 10e3, 100, 200);
    open_frame();
    put_bits(0, 1);
    wait_ns(ns + 2.77 - 0.70);
    drive(chip->dio, DRIVE_HIGH);
    wait_ns(1);
    drive(chip->dio, DRIVE_LOW);
    wait_ns(50);
    expect_broken(names);
}

static void other_times(void) {
    test("Fmax is broken by two pulses that each round up to their limit");
    clock_at("vk1628", 500, "");
    clock_at("vk1628", 499.6, "Fmax");
    test("Rate passes at 4 Mbps and no faster");
    clock_at("vk1650", 125, "");
    clock_at("vk1650", 124.5, "Rate");
    test("THDA passes at 10 ns and fails at 9");
    glitch_after_clock(10, "");
    glitch_after_clock(9, "THDA");

    test("setup counts from VIH, and CLK from half the supply");
    rig_start_with("vk1628", (chip_options_t){0}, 10e3, 1000, 200);
    times = (rig_times_t){.high = 2000, 2000, 1000, 1000, 3000, 3000};
    send("40");
    CHECK_INT((int)bus.rules.tally[RULE_TSETUP].worst_ns, 980); /* 1000 + 40 (ln 2 - ln 1/0.3) */
    CHECK_INT((int)bus.rules.tally[RULE_THOLD].worst_ns, 987);  /* 1000 + 40 (ln 1/0.7 - ln 2) */
}

static void phases(const char *model, double high, double low, const char *names) {
    rig_start(model);
    times.high = high;
    times.low = low;
    times.setup = 100;
    converse();
    expect_broken(names);
}

static void clocks_without_strobe(void) {
    test("CLK low passes at 400 ns, on a TM1640 with a period of 1.4 us");
    phases("tm1640", 1000, 400, "");
    phases("tm1640", 1000, 399, "CLK low");
    test("a TM1637 takes 500 kHz, and a 16K33 400 kHz");
    phases("tm1637", 1000, 1000, "");
    phases("tm1637", 1000, 999, "CLK period");
    phases("ht16k33", 1200, 1300, "");
    phases("ht16k33", 1199, 1300, "fSCL");
    test("a TM1637's keys are read at under 250 kHz");
    for (int low = 2001; low >= 2000; low--) {
        phases("tm1637", 2000, low, "");
        read_keys(1);
        expect_broken(low == 2000 ? "key clock" : "");
    }
}

static void commands(void) {
    static const struct {
        const char *model, *good, *bad, *name;
    } cases[] = {
        {"vk1628", "44", "48", "test mode"},
        {"vk1628", "40", "41", "forbidden data command"},
        {"vk1628", "42", "43", "forbidden data command"},
        {"vk1624", "40", "42", "forbidden data command"},
        {"vk1620", "02", "03", "bad mode"},
        {"vk1616", "00", "01", "bad mode"},
        {"tm1638", "40", "03", "bad mode"},
        {"vk1628", "CD 01", "CE 01", "bad address"},
        {"vk1620", "CB 01", "CC 01", "bad address"},
        {"vk1616", "C6 01", "C1 01", "bad address"},
        {"vk1628", "CC 1 2", "CC 1 2 3", "RAM overrun"},
        {"tm1638", "CE 1 2", "CE 1 2 3", "RAM overrun"},
        {"vk1628", "8F", "8F 00", "extra byte"},
        {"vk1650", "68 01", "68 01 02", "extra byte"},
        {"vk1650", "6E 01", "70 01", "unknown command"},
        {"vk1650", "48 7D", "48 81", "unknown command"},
        {"tm1630", "03", "01", "bad mode"},
        {"tm1630", "C9 01", "CA 01", "bad address"},
        {"tm1629a", "40", "42", "forbidden data command"},
        {"tm1637", "44", "48", "test mode"},
        {"tm1637", "40", "03", "bad mode"},
        {"tm1637", "C5 01", "C6 01", "bad address"},
        {"tm1636", "C2 1 2", "C2 1 2 3", "RAM overrun"},
        {"tm1640", "40", "42", "forbidden data command"},
        {"tm1640", "CF 1", "CF 1 2", "RAM overrun"},
        {"ht16k33", "E0 20", "E0 81", "standby"},
        {"ht16k33", "E0", "E0 00 01", "standby"},
        {"ht16k33", "E0 21", "E0 D9", "test mode"},
        {"ht16k33", "E0 21", "E0 30", "unknown command"},
        {"ht16k33", "E0 21", "E0 81 EF", "extra byte"},
        {"ht16k33", "E0 21", "E0 46", "bad address"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        test("%s: %s is fine, and %s is \"%s\"", cases[i].model, cases[i].good, cases[i].bad,
             cases[i].name);
        rig_start(cases[i].model);
        send(cases[i].good);
        expect_broken("");
        send(cases[i].bad);
        expect_broken(cases[i].name);
    }
}

static void framing(const char *model, int key_bytes) {
    for (int bits = 1; bits < 7; bits++) {
        test("%s: a frame of %d bits is a partial byte", model, bits);
        rig_start(model);
        open_frame();
        put_bits(0, bits);
        close_frame();
        expect_broken("partial byte");
    }
    test("%s: %d key bytes may be read, and no more", model, key_bytes);
    rig_start(model);
    read_keys(1);
    read_keys(key_bytes);
    expect_broken("");
    read_keys(key_bytes + 1);
    expect_broken("too many key bytes");

    test("%s: an empty frame, and clocks outside a frame, do no harm", model);
    rig_start(model);
    open_frame();
    close_frame();
    times.high = times.low = times.setup = times.hold = 10;
    put_bits(0xFF, 8);
    expect_broken("");
    CHECK_INT(chip->counts.frames, 0);
}

/* Leaves CLK just fallen, for the first key bit or the acknowledge. */
static void until_the_chip_answers(wire_drive_t dio) {
    open_frame();
    put_bits(chip->stb ? 0x42 : chip->model->interface->low_bit_first ? 0xC0 : 0x4F, 8);
    drive(chip->dio, dio);
    wait_ns(3000);
    drive(chip->clk, DRIVE_LOW);
}

static void release_after(const char *model, double ns, const char *names) {
    rig_start(model);
    until_the_chip_answers(DRIVE_HIGH);
    wait_ns(ns);
    drive(chip->dio, DRIVE_FLOAT);
    wait_ns(500);
    expect_broken(names);
}

/* Key 1 is the second bit, so DIO is let go 300 ns after the second fall and rises with 1 µs. */
static void read_second_bit_after(double ns, const char *names) {
    rig_start_with("vk1628", (chip_options_t){0}, 10e3, 100, 200);
    chip_key(chip, 1, true, 0);
    wait_ms(10);
    until_the_chip_answers(DRIVE_FLOAT);
    wait_ns(600);
    drive(chip->clk, DRIVE_HIGH);
    wait_ns(600);
    drive(chip->clk, DRIVE_LOW);
    wait_ns(ns);
    bus_check_read(&bus, chip->dio, 0);
    expect_broken(names);
}

static void levels(void) {
    test("driving high is contention from 100 ns after the fall, or 2 ns on two wires");
    release_after("vk1628", 99, "");
    release_after("vk1628", 101, "contention");
    release_after("vk1650", 1, "");
    release_after("vk1650", 3, "contention");

    test("a TM1637 may pull as soon as the eighth clock falls");
    release_after("tm1637", 1, "contention");

    test("the MCU must wait for a key bit to pass 0.6 VCC");
    read_second_bit_after(640, "early read");
    read_second_bit_after(660, "between thresholds");
    read_second_bit_after(1200, "between thresholds");
    read_second_bit_after(1220, "");

    test("an open-drain write at full speed is sampled between thresholds");
    rig_start_with("vk1650", (chip_options_t){0}, 10e3, 100, 200);
    times.setup = 200;
    times.low = 300;
    open_frame();
    put_bits(0x40, 2);
    wait_ns(5);
    expect_broken("between thresholds");

    /* Through 40 Ω, 10 nF takes 733 ns from the supply to a VIL of 0.16. */
    test("on two wires DAT must wait until a slow CLK is down to VIL");
    for (int wait = 700; wait <= 760; wait += 60) {
        rig_start("vk1650");
        open_frame();
        wait_ns(1000);
        chip->clk->pf = 10e3;
        drive(chip->clk, DRIVE_LOW);
        wait_ns(wait);
        drive(chip->dio, DRIVE_HIGH);
        wait_ns(1000);
        expect_broken(wait < 733 ? "between thresholds" : "");
    }
}

static void reading(void) {
    test("data after a key read is flagged without a write command, but stored");
    rig_start("vk1628");
    read_keys(5);
    send("40");
    send("C0 11");
    expect_broken("");
    read_keys(5);
    send("C0 22");
    expect_broken("write in read mode");
    CHECK_INT(chip->ram[0], 0x22);

    test("data that follows 0x44 in its frame is flagged, and goes to the last address");
    rig_start("vk1628");
    send("C4");
    send("44 5A");
    expect_broken("extra byte");
    CHECK_INT(chip->ram[4], 0x5A);
    send("8F 00");
    CHECK_INT(chip->ram[4], 0x5A);

    test("the ninth bit of the VK1650's key byte must be high");
    rig_start("vk1650");
    open_frame();
    put_byte(0x4F);
    put_bits(0xFF, 8);
    put_bits(0, 1);
    close_frame();
    expect_broken("ninth bit");

    test("a long acknowledge fights a driver that takes DAT back at once");
    for (int extra = 0; extra <= 100; extra += 100) {
        rig_start_with("vk1650", (chip_options_t){.ack_extra_ns = extra}, 10e3, 0, 200);
        open_frame();
        put_byte(0x68);
        wait_ns(200);
        drive(chip->clk, DRIVE_LOW);
        wait_ns(50);
        drive(chip->dio, DRIVE_HIGH);
        wait_ns(200);
        expect_broken(extra ? "contention" : "");
    }
}

static void injected_faults(const char *model) {
    static const char *const faults[] = {"an MCU reset", "a power dip", "unplugging", "a short"};
    for (int fault = 0; fault < COUNT_OF(faults); fault++) {
        test("%s: a frame cut by %s is not blamed on the firmware, but the next is", model,
             faults[fault]);
        rig_start(model);
        open_frame();
        put_bits(0, 3);
        if (fault == 0)
            bus_abandon(&bus);
        for (int back = 0; back <= 1; back++) {
            if (fault == 1)
                chip_power(chip, back);
            if (fault == 2)
                chip_plug(chip, back);
            if (fault == 3)
                bus_short(&bus, chip->clk, !back);
            wait_ns(10);
        }
        close_frame();
        expect_broken("");
        wait_ms(60);
        open_frame();
        put_bits(0, 3);
        close_frame();
        expect_broken("partial byte");
    }
}

int main(void) {
    rated_times();
    other_times();
    clocks_without_strobe();
    commands();
    framing("vk1618", 3);
    framing("vk1628", 5);
    framing("tm1638", 4);
    framing("vk1650", 1);
    framing("tm1637", 1);
    levels();
    reading();
    injected_faults("vk1628");
    injected_faults("vk1650");
    injected_faults("tm1637");
    injected_faults("ht16k33");

    test("every rule of the bus has been broken above");
    for (int id = 0; id < RULE_COUNT; id++)
        CHECKF(seen[id] || id == RULE_PIN_WRITE, "nothing broke %s", rule_table[id].name);
    return tests_done();
}
