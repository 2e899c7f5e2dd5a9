/* The DS18B20, against its datasheet, under a master with the times of that sheet's figures. */
#include <stdlib.h>

#include "check.h"
#include "circuit/one_wire.h"
#include "rig.h"

static one_wire_t parts[3];
static wire_t *line;

static void start(int count) {
    bus_init(&bus, 1);
    line = bus_wire(&bus, "DQ", 4.7e3, 100);
    for (int i = 0; i < count; i++)
        one_wire_attach(&parts[i], &bus, line, ds18b20_usual_rom(i));
}

/* Pulls the line low, samples it at a time from that edge, and waits to the end. All in µs. */
static bool pulse(double low, double sample, double end) {
    drive(line, DRIVE_LOW);
    wait_ns(low * 1e3);
    drive(line, DRIVE_FLOAT);
    wait_ns((sample - low) * 1e3);
    bool high = line->high;
    wait_ns((end - sample) * 1e3);
    return high;
}

static bool reset_finds_one(void) {
    return !pulse(480, 480 + 70, 960);
}

static bool slot(bool bit) {
    return bit ? pulse(2, 14, 62) : pulse(60, 60, 62);
}

static uint8_t exchange(uint8_t byte) {
    for (int i = 0; i < 8; i++)
        byte = (uint8_t)(byte >> 1 | slot(byte & 1) << 7);
    return byte;
}

/* A reset, these bytes in hex, and so many bytes read. */
static const char *ask(const char *hex, int count) {
    static char answer[40];
    answer[0] = 0;
    CHECK(reset_finds_one());
    for (char *end; *hex; hex = end)
        exchange((uint8_t)strtol(hex, &end, 16));
    for (int i = 0; i < count; i++)
        text_append(answer, sizeof answer, i ? " %02X" : "%02X", exchange(0xFF));
    return answer;
}

static const char *measure(double celsius) {
    parts[0].sensor.celsius = celsius;
    ask("CC 44", 0);
    wait_ms(750);
    return ask("CC BE", 2);
}

static void temperatures(void) {
    static const struct {
        double celsius;
        const char *bytes;
    } table[] = {{125, "D0 07"},     {25.0625, "91 01"},  {10.125, "A2 00"},
                 {0.5, "08 00"},     {0, "00 00"},        {-0.5, "F8 FF"},
                 {-10.125, "5E FF"}, {-25.0625, "6F FE"}, {-55, "90 FC"}};
    test("after power-up it reads 85 °C, with the CRC that real ones send");
    start(1);
    CHECK_STR(ask("CC BE", 10), "50 05 4B 46 7F FF 0C 10 1C FF");

    test("the sheet's table of temperatures");
    for (int i = 0; i < COUNT_OF(table); i++)
        CHECK_STR(measure(table[i].celsius), table[i].bytes);

    test("a driver that does not wait for the conversion gets the old temperature");
    parts[0].sensor.celsius = 20;
    ask("CC 44", 0);
    wait_ms(700);
    CHECK_STR(ask("CC BE", 2), "90 FC");
    wait_ms(50);
    CHECK_STR(ask("CC BE", 2), "40 01");

    for (int bits = 9; bits <= 12; bits++) {
        test("with %d bits a conversion reads as busy for the sheet's time", bits);
        char command[24];
        snprintf(command, sizeof command, "CC 4E 00 00 %02X", (bits - 9) << 5);
        ask(command, 0);
        ask("CC 44", 0);
        wait_ms(93.75 * (1 << (bits - 9)) - 1);
        CHECK(!slot(true));
        wait_ms(1);
        CHECK(slot(true));
    }
    test("with 9 bits it counts in half degrees");
    ask("CC 4E 00 00 00", 0);
    CHECK_STR(measure(21.4), "58 01");
}

static void memory(void) {
    test("the limits and the resolution outlast a power cut only once they are copied");
    start(1);
    ask("CC 4E 1E 0A 3F", 0);
    ask("CC 48", 0);
    ask("CC 4E 01 02 5F", 0);
    CHECK_STR(ask("CC BE", 5), "50 05 01 02 5F");
    ask("CC B8", 0);
    CHECK_STR(ask("CC BE", 5), "50 05 1E 0A 3F");
    ask("CC 4E 01 02 5F", 0);
    one_wire_plug(&parts[0], false);
    CHECK(!reset_finds_one());
    one_wire_plug(&parts[0], true);
    CHECK_STR(ask("CC BE", 5), "50 05 1E 0A 3F");

    test("it has a supply of its own, and ignores a pulse that is too short for a reset");
    CHECK_STR(ask("CC B4", 1), "FF");
    CHECK(pulse(300, 300 + 70, 960));
}

/* Follows a search, taking the zeros at each fork. Gives the second byte of the ROM, or -1. */
static int search(const char *command) {
    int second_byte = 0;
    ask(command, 0);
    for (int i = 0; i < 64; i++) {
        bool bit = slot(true), opposite = slot(true);
        if (bit && opposite)
            return -1;
        slot(bit);
        second_byte |= i / 8 == 1 ? bit << i % 8 : 0;
    }
    return second_byte;
}

static void addresses(void) {
    test("a ROM is read from its digits only with the right family and CRC, and is then sent");
    ds18b20_rom_t rom;
    CHECK(!ds18b20_read_rom(&rom, "021CB801000000A2")); /* Maxim's example of a right CRC */
    CHECK(!ds18b20_read_rom(&rom, "280100000000002A"));
    CHECK(!ds18b20_read_rom(&rom, "28010000000000"));
    CHECK(ds18b20_read_rom(&rom, "2801000000000029"));
    start(0);
    one_wire_attach(&parts[0], &bus, line, rom);
    CHECK_STR(ask("33", 8), "28 01 00 00 00 00 00 29");

    test("only the sensor that is matched answers");
    one_wire_attach(&parts[1], &bus, line, ds18b20_usual_rom(0));
    parts[1].sensor.celsius = -1;
    measure(1);
    CHECK_STR(ask("55 28 01 00 00 00 00 00 29 BE", 2), "10 00");
    CHECK_STR(ask("55 28 03 00 00 00 00 00 29 BE", 2), "FF FF");

    test("a search finds sensors in the order in which they were given");
    start(3);
    for (int i = 0; i < 2; i++) {
        CHECK_INT(search("F0"), parts[i].sensor.rom.bytes[1]);
        one_wire_plug(&parts[i], false);
    }

    test("an alarm search finds a sensor at or beyond its limits");
    start(1);
    ask("CC 4E 1E F6 7F", 0); /* 30 and -10 °C */
    static const double celsius[] = {29.9, 30, -9, -10};
    for (int i = 0; i < COUNT_OF(celsius); i++) {
        measure(celsius[i]);
        CHECK_INT(search("EC") >= 0, i % 2);
    }
}

static void any_pulses(void) {
    test("after any pulses at all, it measures again");
    start(1);
    for (int i = 0; i < 20000; i++) {
        static const char *const commands[] = {"33", "55", "F0", "EC", "CC 4E", "CC BE", "CC 44"};
        double low = random_below(50) ? 1 + random_below(70) : random_below(600);
        pulse(low, low, low + random_below(100));
        if (!random_below(200)) {
            wait_ms(1);
            ask(commands[random_below(COUNT_OF(commands))], 0);
        }
    }
    wait_ms(1);
    CHECK_STR(measure(16), "00 01");
}

int main(void) {
    temperatures();
    memory();
    addresses();
    any_pulses();
    return tests_done();
}
