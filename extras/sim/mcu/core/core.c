#include "mcu/core/core.h"

#include <avr_eeprom.h>
#include <avr_watchdog.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "mcu/core/opcodes.h"

/* simavr reports a stray access and then makes it all the same, so it gets memory for every address
 * that an instruction can form. Pages that are never touched cost nothing. */
#define FLASH_SPACE ((size_t)17 << 20)
#define DATA_SPACE  ((size_t)65 << 10)

struct core_block {
    struct core_block *next;
    max_align_t memory[];
};

/* A listener to an event or a register. */
typedef struct core_link {
    core_listener_t *call;
    void *context;
    struct core_link *next;
    write_hook_t write;
    avr_io_read_t read;
    void *read_param;
} link_t;

void *core_alloc(core_t *core, size_t size) {
    struct core_block *block = sim_alloc(1, sizeof *block + size);
    block->next = core->blocks;
    core->blocks = block;
    return block->memory;
}

bool core_is(const core_t *core, const char *mcus) {
    const char *name = core->avr->mmcu;
    for (size_t length; *mcus; mcus += length + (mcus[length] == ' ')) {
        length = strcspn(mcus, " ");
        if (length == strlen(name) && !strncmp(mcus, name, length))
            return true;
    }
    return false;
}

avr_io_t *core_next_module(const core_t *core, avr_io_t *after, const char *kind) {
    avr_io_t *module = after ? after->next : core->avr->io_port;
    while (module && strcmp(module->kind, kind) != 0)
        module = module->next;
    return module;
}

static link_t *new_link(core_t *core, core_listener_t *call, void *context) {
    link_t *link = core_alloc(core, sizeof *link);
    *link = (link_t){.call = call, .context = context};
    return link;
}

void core_listen(core_t *core, core_event_t event, core_listener_t *call, void *context) {
    link_t **last = &core->listeners[event];
    while (*last)
        last = &(*last)->next;
    *last = new_link(core, call, context);
}

void core_tell(const core_t *core, core_event_t event) {
    for (const link_t *link = core->listeners[event]; link; link = link->next)
        link->call(link->context);
}

uint64_t core_cycles_until(const core_t *core, double time_ns) {
    return (uint64_t)fmax(1, ceil((time_ns - core_now_ns(core)) / core->cycle_ns));
}

void core_set_clock(core_t *core, double hz) {
    if (1e9 / hz != core->cycle_ns) {
        core->base_ns = core_now_ns(core);
        core->base_cycle = core->avr->cycle;
        core->cycle_ns = 1e9 / hz;
    }
    core_tell(core, CORE_CLOCK_CHANGED);
}

/* The bus stays a cycle behind, because that is what the input synchroniser shows the MCU. */
void core_sync_bus(core_t *core) {
    core_tell(core, CORE_CATCH_UP);
    core->bus->owner_now = core_now_ns(core);
    if (core->avr->cycle)
        bus_advance(core->bus, core_ns_at(core, core->avr->cycle - 1));
}

write_hook_t core_hook_write(core_t *core, avr_io_addr_t address, avr_io_write_t call,
                             void *param) {
    avr_t *avr = core->avr;
    int io = AVR_DATA_TO_IO(address);
    write_hook_t before = {avr->io[io].w.c, avr->io[io].w.param};
    avr->io[io].w.c = call;
    avr->io[io].w.param = param;
    return before;
}

void core_hook_read(core_t *core, avr_io_addr_t address, avr_io_read_t call, void *param) {
    core->avr->io[AVR_DATA_TO_IO(address)].r.c = call;
    core->avr->io[AVR_DATA_TO_IO(address)].r.param = param;
}

void core_write_through(avr_t *avr, avr_io_addr_t address, uint8_t value, write_hook_t before) {
    if (before.call)
        before.call(avr, address, value, before.param);
    else
        avr->data[address] = value;
}

static void write_then_call(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    const link_t *link = param;
    core_write_through(avr, address, value, link->write);
    link->call(link->context);
}

static void call_then_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    const link_t *link = param;
    link->call(link->context);
    core_write_through(avr, address, value, link->write);
}

static uint8_t call_then_read(avr_t *avr, avr_io_addr_t address, void *param) {
    const link_t *link = param;
    link->call(link->context);
    return link->read ? link->read(avr, address, link->read_param) : avr->data[address];
}

void core_after_write(core_t *core, avr_io_addr_t address, core_listener_t *call, void *context) {
    if (!address)
        return;
    link_t *link = new_link(core, call, context);
    link->write = core_hook_write(core, address, write_then_call, link);
}

void core_before_write(core_t *core, avr_io_addr_t address, core_listener_t *call, void *context) {
    if (!address)
        return;
    link_t *link = new_link(core, call, context);
    link->write = core_hook_write(core, address, call_then_write, link);
}

void core_before_read(core_t *core, avr_io_addr_t address, core_listener_t *call, void *context) {
    if (!address)
        return;
    link_t *link = new_link(core, call, context);
    link->read = core->avr->io[AVR_DATA_TO_IO(address)].r.c;
    link->read_param = core->avr->io[AVR_DATA_TO_IO(address)].r.param;
    core_hook_read(core, address, call_then_read, link);
}

/* simavr writes back the whole register for SBI and CBI; silicon writes one bit. */
uint8_t core_bits_written(const avr_t *avr, uint8_t value) {
    uint16_t opcode = core_opcode(avr, avr->pc);
    return opcode >> 8 == SBI || opcode >> 8 == CBI ? value & 1 << (opcode & 7) : value;
}

void core_crash(core_t *core, const char *what) {
    if (core->crash.text[0])
        return;
    char function[80];
    firmware_function(core->firmware, core->avr->pc, function, sizeof function);
    sim_fail(&core->crash, "the firmware crashed at %.6f ms: %s (PC 0x%04X%s%s)",
             core_now_ns(core) / 1e6, what, core->avr->pc, *function ? " in " : "", function);
    core->avr->state = cpu_Crashed;
}

void core_gap(core_t *core, const char *what, gap_reach_t reach) {
    gaps_note(&core->gaps, what, "", reach, core_now_ns(core));
}

/* simavr's log is the only place where it says what went wrong. */
static void hear_log(avr_t *avr, const int level, const char *format, va_list args) {
    (void)level;
    (void)args;
    core_t *core = avr ? avr->custom.data : NULL;
    if (!core)
        return;
    if (strstr(format, "Invalid Opcode"))
        core_crash(core, "it ran into an invalid instruction");
    else if (strstr(format, "Invalid write address"))
        core_crash(core, "it wrote outside RAM");
    else if (strstr(format, "Invalid read address"))
        core_crash(core, "it read outside RAM");
}

void core_take_over_log(void) {
    avr_global_logger_set(hear_log);
}

/* Some cores print a remark to stdout as they start. */
static void init_quietly(avr_t *avr) {
    fflush(stdout);
    int saved = dup(STDOUT_FILENO), null = open("/dev/null", O_WRONLY);
    bool diverted = saved >= 0 && null >= 0 && dup2(null, STDOUT_FILENO) >= 0;
    avr_init(avr);
    fflush(stdout);
    if (diverted)
        dup2(saved, STDOUT_FILENO);
    if (saved >= 0)
        close(saved);
    if (null >= 0)
        close(null);
}

static bool load(core_t *core, const char *mcu, sim_error_t *error) {
    avr_t *avr = core->avr;
    const firmware_t *firmware = core->firmware;
    if (firmware->flash_size > avr->flashend + 1)
        return sim_fail(error, "the firmware takes %u bytes of flash, and the %s has %u",
                        firmware->flash_size, mcu, avr->flashend + 1);
    if (firmware->eeprom_size > avr->e2end + 1)
        return sim_fail(error, "the firmware takes %u bytes of EEPROM, and the %s has %u",
                        firmware->eeprom_size, mcu, avr->e2end + 1);
    uint8_t *memory = mmap(NULL, FLASH_SPACE + DATA_SPACE, PROT_READ | PROT_WRITE,
                           MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED)
        return sim_fail(error, "out of memory");
    core->simavr_flash = avr->flash;
    core->simavr_data = avr->data;
    avr->flash = memset(memory, 0xFF, avr->flashend + 1);
    avr->data = memcpy(memory + FLASH_SPACE, avr->data, avr->ramend + 1);
    memcpy(avr->flash, firmware->flash, firmware->flash_size);
    avr_eeprom_t *unit = (avr_eeprom_t *)core_next_module(core, NULL, "eeprom");
    core->eeprom = unit ? unit->eeprom : core_alloc(core, avr->e2end + 1);
    memset(core->eeprom, 0xFF, avr->e2end + 1);
    memcpy(core->eeprom, firmware->eeprom, firmware->eeprom_size);
    return true;
}

bool core_start(core_t *core, avr_t *avr, const char *name, uint32_t hz, sim_error_t *error) {
    init_quietly(core->avr = avr);
    avr->custom.data = core;
    avr->frequency = hz;
    core->cycle_ns = 1e9 / hz;
    return load(core, name, error);
}

void core_end(core_t *core) {
    avr_t *avr = core->avr;
    if (!avr)
        return;
    if (core->simavr_flash) {
        munmap(avr->flash, FLASH_SPACE + DATA_SPACE);
        avr->flash = core->simavr_flash;
        avr->data = core->simavr_data;
    }
    /* avr_terminate leaves the signals of I/O registers and of interrupt vectors behind. The
     * vectors go first, because it frees the memory that those of the USB unit lie in. */
    avr_io_t *watchdog = core_next_module(core, NULL, "watchdog");
    if (watchdog)
        avr_free_irq(((avr_watchdog_t *)watchdog)->watchdog.irq, 1);
    for (int i = 0; i < avr->irq_pool.count; i++) {
        avr_irq_t *irq = avr->irq_pool.irq[i];
        if (irq && !(irq->flags & IRQ_FLAG_ALLOC))
            avr_free_irq(irq, 1);
    }
    avr_terminate(avr);
    for (int io = 0; io < MAX_IOs; io++)
        avr_free_irq(avr->io[io].irq, AVR_IOMEM_IRQ_ALL + 1);
    free(avr->irq_pool.irq);
    free(avr);
    for (struct core_block *block; (block = core->blocks); free(block))
        core->blocks = block->next;
}
