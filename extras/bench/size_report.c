/* Prints the flash, static RAM and peak stack of the size benchmark's programs, against budgets. */
#include <stdlib.h>
#include <string.h>

#include "mcu/sim.h"

typedef struct {
    int flash, ram, stack;
} bytes_t;

typedef struct {
    const char *title, *file;
    const char *over; /* the program that it is counted from, if any */
    int flash_budget, ram_budget;
    int flash_reached; /* where the budget is not met: what it must stay within all the same */
    const char *model; /* of its chip; a VK1628 if none */
} program_t;

#define SKETCH(title, name, model, flash, ram, reached)                                            \
    { title, name "/firmware.elf", "Empty/firmware.elf", flash, ram, reached, model }
#define FEATURE(title, name, flash, ram)                                                           \
    { "+ " title, "with-" name ".elf", "with-nothing.elf", flash, ram, 0, NULL }

/* A feature's budget is a little above what it takes, so that growth is noticed. */
static const program_t programs[] = {
    SKETCH("Clock module, VK16xx", "ModuleClock", "tm1637", 3000, 70, 3270),
    SKETCH("Clock module, VK16xxLite", "ModuleClockLite", "tm1637", 2200, 48, 0),
    SKETCH("Clock module, TM1637Display", "CompatibleClock", "tm1637", 1900, 8, 0),
    SKETCH("Thermometer, VK16xx", "ModuleThermometer", "tm1637", 4300, 74, 4670),
    SKETCH("Thermometer, VK16xxLite", "ModuleThermometerLite", "tm1637", 3900, 52, 4030),
    SKETCH("Backpack text, VK16xx", "BackpackText", "ht16k33", 6200, 282, 0),
    SKETCH("Backpack text, VK16xxLite", "BackpackTextLite", "ht16k33", 5600, 258, 0),
    SKETCH("Counter, VK16xx", "Counter", NULL, 2850, 76, 2960),
    SKETCH("Counter, VK16xxLite", "CounterLite", NULL, 2150, 54, 0),
    SKETCH("Front panel, VK16xxUI", "FrontPanel", NULL, 4800, 152, 0),
    {"Counter with keys, C, ATtiny85", "counter.elf", NULL, 1780, 44, 0, NULL},
    {"The same on a TM1637", "counter-tm1637.elf", NULL, 1920, 44, 0, "tm1637"},
    {"Raw segments and keys, ATtiny13", "tiny.elf", NULL, 1024, 44, 0, NULL},
    {"Raw segments, ATmega328P", "with-nothing.elf", NULL, 1420, 44, 0, NULL},
    FEATURE("key reads", "keys", 100, 0),
    FEATURE("integers", "integers", 500, 0),
    FEATURE("text", "text", 960, 0),
    FEATURE("self-repair", "repair", 80, 0),
    FEATURE("key events", "keypad", 1220, 24),
    FEATURE("scrolling", "scroll", 1400, 14),
    FEATURE("blinking", "blink", 960, 26),
    FEATURE("fading", "fade", 470, 7),
    FEATURE("upside down", "upside_down", 400, 0),
    FEATURE("a panel", "panel", 800, 0),
    FEATURE("a 14-segment panel", "14_segments", 1240, 0),
    {"+ a VK1650 in place of the VK1628", "with-two_wires.elf", "with-nothing.elf", 330, 0, 0,
     "vk1650"},
};

static void stop(const char *file, const char *why) {
    fprintf(stderr, "size: %s: %s\n", file, why);
    exit(2);
}

/* The stack is the deepest in a simulated second, in which a key is pressed. */
static bytes_t measure(const char *folder, const char *file, const char *model) {
    char path[256];
    snprintf(path, sizeof path, "%s/%s", folder, file);
    bool tiny = !strcmp(file, "tiny.elf") || !strncmp(file, "counter", 7);
    sim_config_t config = sim_defaults();
    config.firmware = path;
    config.hz = tiny ? 8000000 : 16000000;
    sim_chip_config_t *wired = &config.chips[0];
    *wired = tiny ? (sim_chip_config_t){.model = "vk1628", "PB0", "PB1", "PB2"}
                  : (sim_chip_config_t){.model = "vk1628", "PD2", "PD3", "PD4"};
    if (model)
        *wired = strcmp(model, "ht16k33") != 0
                     ? (sim_chip_config_t){.model = model, wired->dio, wired->clk}
                     : (sim_chip_config_t){.model = model, "PC4", "PC5"};
    sim_error_t error;
    sim_t *sim = sim_create(&config, &error);
    if (!sim)
        stop(file, error.text);
    chip_t *chip = sim_chip(sim, 0);
    sim_run_ms(sim, 400);
    chip_view_t before = chip->view;
    chip_key(chip, 0, true, 0);
    if (!sim_run_ms(sim, 600) || sim_violations(sim))
        stop(file, sim_crash(sim) ? sim_crash(sim) : sim_violation_text(sim, 0));
    if (model && !chip->on)
        stop(file, "its display is off");
    if (tiny && !memcmp(&before, &chip->view, sizeof before))
        stop(file, "its display does not answer the key");

    const avr_t *avr = sim_avr(sim);
    const symbol_t *end = sim_symbol(sim, "__bss_end");
    if (!end)
        stop(file, "it has no __bss_end");
    int ram_start = avr->ioend > 0x5F ? avr->ioend + 1 : 0x60; /* simavr's ATtiny13 has no ioend */
    bytes_t bytes = {(int)sim_firmware(sim)->flash_size, (int)end->address - ram_start,
                     avr->ramend - sim_lowest_sp(sim)};
    if (bytes.ram + bytes.stack > avr->ramend + 1 - ram_start)
        stop(file, "its stack runs into its variables");
    sim_destroy(sim);
    return bytes;
}

int main(int argc, char **argv) {
    const char *folder = argc > 1 ? argv[1] : "build/bench";
    int over_budget = 0;
    puts("Bytes, with -Os -flto. Sketches are counted over an empty one, on an Uno.\n"
         "A row with + is what that adds to the last row without.\n");
    puts(
        "| Program                                      | Flash | Budget | RAM | Budget | Stack |");
    puts(
        "|----------------------------------------------|------:|-------:|----:|-------:|------:|");
    bytes_t base = {0};
    for (const program_t *program = programs; program < programs + COUNT_OF(programs); program++) {
        bytes_t bytes = measure(folder, program->file, program->model);
        if (!program->over)
            base = (bytes_t){0};
        else if (program == programs || !program[-1].over ||
                 strcmp(program[-1].over, program->over) != 0)
            base = measure(folder, program->over, NULL);
        int flash = bytes.flash - base.flash, ram = bytes.ram - base.ram;
        bool not_met = flash > program->flash_budget;
        bool over = (not_met && flash > program->flash_reached) || ram > program->ram_budget;
        char title[80];
        snprintf(title, sizeof title, "%s%s", program->title, not_met ? ": **not met**" : "");
        over_budget += over;
        printf("| %-44s | %5d | %6d | %3d | %6d | %5d |%s\n", title, flash, program->flash_budget,
               ram, program->ram_budget, bytes.stack - base.stack, over ? " OVER" : "");
    }
    printf("\n%d passed, %d failed\n", COUNT_OF(programs) - over_budget, over_budget);
    return over_budget != 0;
}
