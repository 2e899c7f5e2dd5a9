/* Finds the pins that the firmware really talks to a chip on.
 *
 * The first changes of every pin are kept. Each likely choice of pins is then played to a model of
 * the chip on ideal lines, and the choice that makes the most whole frames wins. */
#include <string.h>

#include "mcu/simulation.h"

enum {
    PINS = 8 * MCU_PORTS,
    CANDIDATES = 10, /* the busiest pins are the only ones tried */
    BYTE_EDGES = 16,
    NO_PIN = -1
};

enum {
    DIO,
    CLK,
    STB,
    LINES
};

typedef struct {
    const chip_model_t *model;
    int pins[LINES];
    int score;       /* whole frames, less those that are broken or blank */
    uint64_t faults; /* of any kind, which tell one model from a similar one */
} guess_t;

static pin_history_t *history_of(sim_t *sim, int pin) {
    return &sim->mcu.ports.each[pin / 8].history[pin % 8];
}

/* A data line that is really some other pin stands still during a byte, and gives 0x00 or 0xFF. */
static void score_frame(void *context, const chip_t *chip, const chip_frame_t *frame) {
    (void)chip;
    guess_t *guess = context;
    if (frame->spare_bits)
        guess->score--;
    else if (frame->bytes[0] != 0x00 && frame->bytes[0] != 0xFF)
        guess->score++;
}

/* The line that changes next. NO_PIN once all have ended, or one was cut short by its limit. */
static int next_line(sim_t *sim, const guess_t *guess, const int *played, double *time_ns) {
    int next = NO_PIN;
    *time_ns = NEVER;
    for (int line = 0; line < LINES && guess->pins[line] != NO_PIN; line++) {
        const pin_history_t *history = history_of(sim, guess->pins[line]);
        if (played[line] == PIN_HISTORY_SIZE)
            return NO_PIN;
        if (played[line] < history->count && history->times[played[line]] < *time_ns) {
            *time_ns = history->times[played[line]];
            next = line;
        }
    }
    return next;
}

static guess_t try_pins(sim_t *sim, const chip_model_t *model, int dio, int clk, int stb) {
    static const char *const names[LINES] = {"DIO", "CLK", "STB"};
    guess_t guess = {.model = model, .pins = {dio, clk, stb}};
    bus_t lines, *bus = &lines;
    chip_t chip;
    wire_t *wires[LINES] = {0};
    bus_init(bus, 1);
    for (int line = 0; line < LINES && guess.pins[line] != NO_PIN; line++)
        wires[line] = bus_wire(bus, names[line], 10e3, 0);
    /* Nobody presses a key here, so a long run need not be scanned all through. */
    const chip_options_t options = {.power_on_ms = -1, .scan_ms = 1e9};
    chip_attach(&chip, bus, model, &options, wires[DIO], wires[CLK], wires[STB], true, 0);
    chip.hooks = (chip_hooks_t){.context = &guess, .frame = score_frame};

    int played[LINES] = {0};
    double time_ns;
    for (int line; (line = next_line(sim, &guess, played, &time_ns)) != NO_PIN;) {
        bus_drive(bus, wires[line], played[line]++ % 2 ? DRIVE_FLOAT : DRIVE_LOW, time_ns, 0);
        bus_advance(bus, time_ns);
    }
    bus_advance(bus, bus->now + 1000);
    guess.faults = bus->rules.violations;
    return guess;
}

static int pin_of(const wire_t *wire) {
    return wire ? 8 * (wire->name[1] - 'A') + wire->name[2] - '0' : NO_PIN;
}

/* A line that picks out another chip: one that the firmware does talk to, or the clock chip. */
static bool selects_another(sim_t *sim, const chip_t *chip, int pin) {
    if (pin == pin_of(sim->rtc.sda) && chip->dio != sim->rtc.sda && chip->clk != sim->rtc.sda)
        return true;
    for (const chip_t *other = sim->chips; other < sim->chips + sim->chip_count; other++)
        if (other != chip && other->counts.frames &&
            pin == pin_of(other->stb ? other->stb : other->dio))
            return other->stb || !chip->stb;
    return false;
}

/* A line that no LED or clock chip is on is there for some other part, such as a sensor. */
static bool is_for_another_part(sim_t *sim, int pin) {
    const wire_t *wire = sim->mcu.ports.each[pin / 8].wires[pin % 8];
    for (const chip_t *chip = sim->chips; chip < sim->chips + sim->chip_count; chip++)
        if (wire == chip->dio || wire == chip->clk || wire == chip->stb)
            return false;
    return wire && wire != sim->rtc.sda && wire != sim->rtc.scl;
}

static int busiest_pins(sim_t *sim, const chip_t *chip, int *pins) {
    int count = 0;
    for (int pin = 0; pin < PINS; pin++) {
        int changes = history_of(sim, pin)->count, at = count;
        if (changes < 2 || selects_another(sim, chip, pin) || is_for_another_part(sim, pin))
            continue;
        for (; at && history_of(sim, pins[at - 1])->count < changes; at--)
            pins[at] = pins[at - 1];
        pins[at] = pin;
        count += count < CANDIDATES;
    }
    return count;
}

static void keep_better(guess_t *best, guess_t guess) {
    if (guess.score > best->score || (guess.score == best->score && guess.faults < best->faults))
        *best = guess;
}

static void search(sim_t *sim, const chip_t *chip, const chip_model_t *model, guess_t *best) {
    int pins[CANDIDATES + 1], count = busiest_pins(sim, chip, pins);
    for (int clk = 0; clk < count && history_of(sim, pins[clk])->count >= BYTE_EDGES; clk++) {
        for (int dio = 0; dio < count; dio++) {
            if (dio != clk && model->interface->two_wire)
                keep_better(best, try_pins(sim, model, pins[dio], pins[clk], NO_PIN));
            for (int stb = 0; stb < count && !model->interface->two_wire; stb++)
                if (dio != clk && stb != clk && stb != dio)
                    keep_better(best, try_pins(sim, model, pins[dio], pins[clk], pins[stb]));
        }
    }
}

bool sim_find_pins(sim_t *sim, const chip_t *chip, sim_found_t *found) {
    guess_t given =
        try_pins(sim, chip->model, pin_of(chip->dio), pin_of(chip->clk), pin_of(chip->stb));
    if (given.score > 0)
        return false;
    guess_t best = {0};
    search(sim, chip, chip->model, &best);
    bool its_own_bus = best.model;
    static const char *const one_of_each_bus[] = {"vk1628", "vk1650", "tm1637", "tm1640",
                                                  "ht16k33"};
    for (int i = 0; i < COUNT_OF(one_of_each_bus) && !its_own_bus; i++)
        search(sim, chip, model_find(one_of_each_bus[i]), &best);
    if (!best.model)
        return false;
    *found = (sim_found_t){.model = best.model};
    char *const names[LINES] = {found->dio, found->clk, found->stb};
    for (int line = 0; line < LINES && best.pins[line] != NO_PIN; line++) {
        const char name[] = {'P', (char)('A' + best.pins[line] / 8),
                             (char)('0' + best.pins[line] % 8), 0};
        memcpy(names[line], name, sizeof name);
    }
    return true;
}
