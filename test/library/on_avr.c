#include "on_avr.h"

#include <stdlib.h>

const bool on_avr = true;
sim_t *sim;
sim_short_cuts_t short_cuts;
uint64_t reset_after_cycles, last_call_cycles;

enum {
    SCRATCH_BYTES = 64,
    MOST_TWINS = 16,
    CALL_LIMIT_MS = 2000
};

static struct {
    const void *object;
    uint16_t address;
} twins[MOST_TWINS];
static int twin_count;
static const symbol_t *used_symbols[64];
static int used_count;
static uint16_t ram_free;
static uint32_t flash_free;
static const char *pin_names[3];

static void give_up(const char *what, const char *why) {
    printf("FAIL %s: %s\n", what, why);
    exit(1);
}

/* Searching all the symbols takes longer than most calls, so those in use are looked at first. */
static const symbol_t *symbol_named(const char *name) {
    for (int i = 0; i < used_count; i++)
        if (!strcmp(used_symbols[i]->name, name))
            return used_symbols[i];
    const symbol_t *found = sim_symbol(sim, name);
    if (!found)
        give_up(name, "it is not in the image");
    if (used_count < COUNT_OF(used_symbols))
        used_symbols[used_count++] = found;
    return found;
}

uint32_t address_of(const char *symbol) {
    return symbol_named(symbol)->address;
}

uint8_t *avr_ram(uint16_t address) {
    return &sim_avr(sim)->data[address];
}

static void boot(void) {
    if (!sim_run_until(sim, address_of("idle"), 100))
        give_up("the image", "it does not start");
    twin_count = 0;
    ram_free = address_of("arena") + SCRATCH_BYTES;
}

static sim_chip_config_t config_on(const setup_t *setup, const char *model,
                                   const char *const *pins) {
    return (sim_chip_config_t){
        .model = model, pins[0], pins[1], pins[2], setup->unplugged, setup->options};
}

/* An image is named COMPILER-MCU-HZ-OPTIMISATION.elf. */
bus_t *circuit_build(const setup_t *setup) {
    sim_config_t config = sim_defaults();
    const char *image = setup->image ? setup->image : getenv("WHOLE_IMAGE");
    config.firmware = image ? image : "build/images/whole-atmega644p-16000000-Os.elf";
    char mcu[32], hz[16];
    if (sscanf(strrchr(config.firmware, '/'), "%*[^-]-%31[^-]-%15[0-9]", mcu, hz) != 2)
        give_up(config.firmware, "it is not named as an image");
    config.mcu = mcu;
    config.short_cuts = short_cuts;
    config.hz = (uint32_t)strtoul(hz, NULL, 10);
    if (setup->ohms != 0)
        config.pullup_ohms = setup->ohms < 0 ? 0 : setup->ohms;
    if (setup->pf != 0)
        config.pf = setup->pf;
    if (setup->threshold != 0)
        config.mcu_threshold = setup->threshold;
    config.head_start_ms = setup->cold ? 0 : 1000;
    config.seed = random_bits();
    config.chips[0] = config_on(setup, setup->model, setup->pins);
    config.chips[1] = config_on(setup, setup->other_model, setup->other_pins);
    memcpy(pin_names, setup->pins, sizeof pin_names);

    sim_error_t error;
    if (!(sim = sim_create(&config, &error)))
        give_up(config.firmware, error.text);
    used_count = 0;
    flash_free = 0;
    boot();
    return sim_bus(sim);
}

void circuit_free(void) {
    sim_destroy(sim);
}

const char *first_violation(void) {
    return sim_violation_text(sim, 0);
}

bool counts_cycles(void) {
    return !sim_symbol(sim, "vk16_gpio_write");
}

vk16_pin_t pin_named(const char *name) {
    return (vk16_pin_t)(CALL("pin_of", word(name[1]), word(name[2] - '0')) >> 16);
}

double now_ns(void) {
    return sim_now_ns(sim);
}

/* With interrupts off the idle loop changes nothing, so it need not be run. */
void wait_ms(double ms) {
    avr_t *avr = sim_avr(sim);
    uint64_t cycles = (uint64_t)(ms * avr->frequency / 1000);
    if (!avr->sreg[S_I]) {
        avr->cycle += cycles;
        cycles = 1;
    }
    sim_run_cycles(sim, cycles);
    sim_run_until(sim, address_of("idle"), 100);
}

void hold_low(int pin, bool held) {
    sim_hold_low(sim, pin_names[pin], held);
}

uint16_t twin_of(const void *object, size_t size) {
    if (!object)
        return 0;
    for (int i = 0; i < twin_count; i++)
        if (twins[i].object == object)
            return twins[i].address;
    if (twin_count == MOST_TWINS ||
        ram_free + size > address_of("arena") + symbol_named("arena")->size)
        give_up("the image", "its arena is full");
    twins[twin_count].object = object;
    twins[twin_count].address = ram_free;
    ram_free += size;
    return twins[twin_count++].address;
}

uint8_t counted_frames(const uint8_t *context) {
    return *avr_ram(twin_of(context, 1));
}

uint16_t copy_to_ram(const void *bytes, size_t size) {
    if (!bytes)
        return 0;
    if (size > SCRATCH_BYTES)
        give_up("an argument", "it is too long for the image");
    memcpy(avr_ram(address_of("arena")), bytes, size);
    return address_of("arena");
}

uint16_t copy_to_flash(const void *bytes, size_t size) {
    if (!bytes)
        return 0;
    static uint32_t flash_end;
    if (!flash_free || flash_free + size > flash_end) {
        const symbol_t *low = sim_symbol(sim, "low_flash");
        flash_free = low ? low->address : sim_firmware(sim)->flash_size;
        flash_end = low ? low->address + low->size : sim_avr(sim)->flashend;
    }
    memcpy(sim_avr(sim)->flash + flash_free, bytes, size);
    flash_free += size;
    return (uint16_t)(flash_free - size);
}

static void push_return_address(avr_t *avr, uint32_t pc) {
    uint16_t sp = (uint16_t)(avr->data[R_SPL] | avr->data[R_SPH] << 8);
    for (int i = 0; i < avr->address_size; i++)
        avr->data[sp--] = (uint8_t)(pc / 2 >> 8 * i);
    avr->data[R_SPL] = (uint8_t)sp;
    avr->data[R_SPH] = (uint8_t)(sp >> 8);
}

uint32_t call(const char *name, const argument_t *arguments) {
    avr_t *avr = sim_avr(sim);
    uint8_t *r = avr->data;
    static uint8_t junk;
    for (int i = 2; i < 32; i++)
        r[i] = junk += 37;
    int lowest = 26;
    for (; arguments->bytes; arguments++) {
        lowest -= arguments->bytes;
        for (int i = 0; i < arguments->bytes; i++)
            r[lowest + i] = (uint8_t)(arguments->value >> 8 * i);
    }
    uint8_t before[32], interrupts_on = avr->sreg[S_I];
    memcpy(before, r, sizeof before);

    uint32_t idle = address_of("idle");
    uint64_t started = avr->cycle;
    push_return_address(avr, idle);
    avr->pc = address_of(name);
    if (reset_after_cycles) {
        sim_run_until(sim, idle, 1000.0 * (double)reset_after_cycles / avr->frequency);
        reset_after_cycles = 0;
        sim_reset_mcu(sim);
        boot();
        return 0;
    }
    if (!sim_run_until(sim, idle, CALL_LIMIT_MS))
        give_up(name, sim_crash(sim) ? sim_crash(sim) : "it does not return");
    last_call_cycles = avr->cycle - started + 2 + avr->address_size; /* with the call itself */

    if (memcmp(before + 1, r + 1, 17) != 0 || memcmp(before + 28, r + 28, 2) != 0)
        give_up(name, "it changed a register of its caller's");
    if (avr->sreg[S_I] != interrupts_on && strcmp(name, "start_noise") != 0)
        give_up(name, "it changed the interrupt flag");
    return (uint32_t)r[25] << 24 | (uint32_t)r[24] << 16 | (uint32_t)r[23] << 8 | r[22];
}
