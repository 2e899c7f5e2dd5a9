/* Damaged copies of good files go through every parser, under the sanitizers. Each must be taken,
 * or refused with a reason. $SEED picks other damage, and $FUZZ multiplies how much. */
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "cli/options.h"
#include "files/eeprom.h"
#include "report/draw.h"
#include "report/picture.h"
#include "rig.h"
#include "scenario/scenario.h"
#include "scenario/steps.h"

#define PLAIN_ELF FIRMWARE("plain-atmega328p-THREE_WIRE.elf")

typedef bool parser_t(const uint8_t *bytes, size_t size, sim_error_t *error);

static session_t session;
static film_t *film;

static int rounds(int usual) {
    const char *factor = getenv("FUZZ");
    return usual * (factor ? (int)strtol(factor, NULL, 10) : 1);
}

static size_t damage(uint8_t *bytes, size_t size, size_t room) {
    static const char telling[] = "\0\xFF\xFE\x80\xC2\xE2\n\r \"\\#=/:.-0129";
    size_t at = random_below((uint32_t)size), from = random_below((uint32_t)size);
    size_t length = 1 + random_below(random_below(8) ? 24 : 1500);
    switch (random_below(8)) {
    case 0:
        return 1 + at;
    case 1: /* cut a piece out */
        length = length < size - at ? length : 0;
        memmove(bytes + at, bytes + at + length, size - at - length);
        return size - length;
    case 2: /* put a piece in twice */
        length = length <= size - from && size + length <= room ? length : 0;
        memmove(bytes + at + length, bytes + at, size - at);
        memmove(bytes + at, bytes + from, length);
        return size + length;
    case 3: /* an ELF file has its tables at the two ends */
        at = at % 160 < size ? at % 160 : 0;
        break;
    case 4:
        at = size - 1 - at % 600;
        break;
    default:
        break;
    }
    bytes[at] = random_below(2) ? (uint8_t)random_bits() : (uint8_t)telling[from % sizeof telling];
    return size;
}

static void fuzz(const char *what, parser_t *parser, const void *sample, size_t size, int count) {
    test("damaged %s files are taken or refused with a reason", what);
    sim_error_t error = {""};
    CHECKF(parser(sample, size, &error), "the sample itself is refused: %s", error.text);
    uint8_t *bytes = sim_alloc(2 * size + 4096, 1);
    int taken = 0;
    for (int round = 0; round < count; round++) {
        size_t length = size;
        memcpy(bytes, sample, size);
        for (uint32_t blows = 1 + random_below(4); blows; blows--)
            length = damage(bytes, length, 2 * size + 4096);
        /* A block of just that size lets the sanitizer see one byte too many. */
        uint8_t *exact = memcpy(sim_alloc(length, 1), bytes, length);
        error.text[0] = 0;
        bool good = parser(exact, length, &error);
        CHECKF(good || error.text[0], "round %d is refused without a reason", round);
        taken += good;
        free(exact);
    }
    CHECKF(taken > 0 && taken < count, "%d of %d are taken", taken, count);
    free(bytes);
}

static bool parse_firmware(const uint8_t *bytes, size_t size, sim_error_t *error) {
    firmware_t firmware;
    char name[16];
    if (!firmware_parse(&firmware, bytes, size, error))
        return false;
    for (uint32_t pc = 0; pc < 600; pc += 100)
        firmware_function(&firmware, pc, name, sizeof name);
    firmware_symbol(&firmware, "absent");
    firmware_free(&firmware);
    return true;
}

static bool parse_wiring(const uint8_t *bytes, size_t size, sim_error_t *error) {
    static FILE *sink;
    sink = sink ? sink : fopen("/dev/null", "w");
    board_t *board = &session.boards[1];
    chip_t *second = sim_chip(session.sim, 1);
    char *text = text_decode(bytes, size, error);
    bool good = text && board_parse(board, second->model, text, "fuzz", error);
    if (good) {
        chip_scramble(second, SCRAMBLE_RAM | SCRAMBLE_ON);
        board_shows(board, second, text);
        draw_summary(board, second);
        draw_board(board, second,
                   &(pen_t){sink, "\n", (int)random_below(100), true, random_below(2)});
        session_settle(&session);
        picture_write(film, sink);
    }
    free(text);
    return good;
}

static bool parse_scenario(const uint8_t *bytes, size_t size, sim_error_t *error) {
    char *text = text_decode(bytes, size, error);
    scenario_t scenario;
    bool good = text && scenario_parse(&scenario, &session, text, "fuzz", error);
    for (int i = 0; good && i < scenario.count; i++) {
        const step_t *step = &scenario.lines[i].step;
        finding_t finding = {"", ""};
        if (step->kind && step->kind->holds && !step->kind->holds(&session, step))
            step->kind->describe(&session, step, &finding);
        if (step->kind && !strncmp(step->kind->name, "set ", 4)) /* these take no time */
            step->kind->act(&session, step, error);
    }
    if (good)
        scenario_free(&scenario);
    free(text);
    return good;
}

static bool parse_eeprom(const uint8_t *bytes, size_t size, sim_error_t *error) {
    uint8_t memory[64];
    return eeprom_parse(memory, sizeof memory, bytes, size, "fuzz", error);
}

static void fuzz_file(const char *what, const char *path, int count) {
    size_t size;
    sim_error_t error;
    uint8_t *bytes = file_read(path, FIRMWARE_MAX_FILE, &size, &error);
    fuzz(what, parse_firmware, bytes, size, count);
    free(bytes);
}

static void fuzz_text(const char *what, parser_t *parser, const char *text) {
    size_t size = strlen(text);
    fuzz(what, parser, text, size, rounds(3000));
    uint8_t *wide = sim_alloc(size, 2);
    for (size_t i = 0; i < size; i++)
        wide[2 * i] = (uint8_t)text[i];
    fuzz("UTF-16", parser, wide, 2 * size, rounds(1000));
    free(wide);
}

static void fuzz_scenario(const char *path) {
    test("%s has every kind of step", path);
    sim_error_t error;
    scenario_t scenario = {0};
    char *text = text_read(path, &error);
    if (CHECKF(text && scenario_parse(&scenario, &session, text, path, &error), "%s", error.text)) {
        const step_kind_t *kind;
        for (int i = 0; (kind = step_kind_at(i)); i++) {
            int uses = 0;
            for (int line = 0; line < scenario.count; line++)
                uses += scenario.lines[line].step.kind == kind;
            CHECKF(uses > 0, "it lacks \"%s\"", kind->name);
        }
        scenario_free(&scenario);
        fuzz_text("scenario", parse_scenario, text);
    }
    free(text);
}

static void random_programs(void) {
    test("random bytes as a program end in a crash or at the time limit");
    int crashes = 0;
    for (int round = 0; round < rounds(100); round++) {
        sim_error_t error;
        sim_t *sim = sim_create(&session.setup->config, &error);
        for (int i = 0; i < 600; i++)
            sim_avr(sim)->flash[random_below(700)] = (uint8_t)random_bits();
        crashes += !sim_run_ms(sim, 1);
        CHECK(sim_crash(sim) || sim_cycles(sim) >= 16000);
        sim_destroy(sim);
    }
    CHECK(crashes > 0);
}

static void random_edges(const char *model) {
    test("%s: after any edges at all, the chip takes a good frame again", model);
    rig_start_with(model, (chip_options_t){0}, 10e3, 0, 200);
    for (int i = 0; i < rounds(50000); i++) {
        uint32_t which = random_below(100);
        wire_t *wire = which < 70 ? chip->clk : which < 99 || !chip->stb ? chip->dio : chip->stb;
        if (wire != chip->dio || !chip->clk->high || which == 99)
            drive(wire, (wire_drive_t)(1 + random_below(3)));
        wait_ns(random_below(700));
    }
    CHECK(chip->counts.frames > 0);
    drive(chip->dio, DRIVE_FLOAT);
    for (int i = 0; i < 9; i++)
        close_frame();
    if (chip->stb)
        send("40");
    send(chip->stb ? "C0 A5" : "68 A5");
    CHECK_INT(chip->ram[0], 0xA5);
}

int main(void) {
    char firmware[] = PLAIN_ELF;
    char *words[] = {"--dio=8",      "--clk=9",     "--chip=tm1638", "--wiring=led-and-key",
                     "--dots",       "--stb=10",    "--chip=vk1628", "--stb=7",
                     "--rtc=ds3231", "--rtc-int=2", "--ds18b20=4",   "--ds18b20=4",
                     firmware};
    static options_t options;
    sim_error_t error;
    if (!options_parse(&options, COUNT_OF(words), words, &error) ||
        !session_open(&session, &options.setup, &error)) {
        puts(error.text);
        return 1;
    }
    film = film_start(&session);
    fuzz_file("ELF", PLAIN_ELF, rounds(3000));
    fuzz_file("hex", FIRMWARE("crash-atmega328p-SILENT.hex"), rounds(3000));
    fuzz_scenario("test/sim/every-step.scenario");
    fuzz_text(
        "wiring", parse_wiring,
        "segments SEG1 SEG2 SEG3 SEG4 SEG5 SEG6 SEG7 SEG8\ndigits GRID1 GRID2 GRID3\n"
        "digit GRID4 g=SEG9 h=GRID5/SEG10 dp=none\ncolon 2 GRID2/SEG9 GRID3/SEG9\n"
        "icon \"<play>\" GRID1/SEG10\nkeys K1/KS1 K2/KS10\nrows GRID6 GRID7\ncolumns SEG1 SEG2\n"
        "upside-down\n");
    fuzz_text("EEPROM", parse_eeprom, ":02000004008179\n:040010000102030ADC\n:00000001FF\n");
    random_programs();
    random_edges("vk1628");
    random_edges("vk1650");
    free(film);
    session_close(&session);
    return tests_done();
}
