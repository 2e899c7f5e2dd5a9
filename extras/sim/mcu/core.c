/* Makes a simavr core that is safe to run any bytes on, and frees all of it again. */
#include <avr_eeprom.h>
#include <avr_extint.h>
#include <avr_watchdog.h>
#include <ctype.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "mcu/mcu.h"

#include <sim_core.h> /* needs sim_avr.h before it */

/* simavr reports a stray access and then makes it all the same, so it gets memory for every address
 * that an instruction can form. Pages that are never touched cost nothing. */
#define FLASH_SPACE ((size_t)17 << 20)
#define DATA_SPACE  ((size_t)65 << 10)

uint16_t core_opcode(const avr_t *avr, uint32_t pc) {
    return (uint16_t)(avr->flash[pc] | avr->flash[pc + 1] << 8);
}

void core_crash(sim_t *sim, const char *what) {
    if (sim->crash.text[0])
        return;
    char function[80];
    firmware_function(&sim->firmware, sim->avr->pc, function, sizeof function);
    sim_fail(&sim->crash, "the firmware crashed at %.6f ms: %s (PC 0x%04X%s%s)",
             sim_now_ns(sim) / 1e6, what, sim->avr->pc, *function ? " in " : "", function);
    sim->avr->state = cpu_Crashed;
}

/* simavr's log is the only place where it says what went wrong. */
static void hear_log(avr_t *avr, const int level, const char *format, va_list args) {
    (void)level;
    (void)args;
    sim_t *sim = avr ? avr->custom.data : NULL;
    if (!sim)
        return;
    if (strstr(format, "Invalid Opcode"))
        core_crash(sim, "it ran into an invalid instruction");
    else if (strstr(format, "Invalid write address"))
        core_crash(sim, "it wrote outside RAM");
    else if (strstr(format, "Invalid read address"))
        core_crash(sim, "it read outside RAM");
}

avr_io_t *core_next_module(avr_t *avr, avr_io_t *after, const char *kind) {
    avr_io_t *module = after ? after->next : avr->io_port;
    while (module && strcmp(module->kind, kind) != 0)
        module = module->next;
    return module;
}

write_hook_t core_hook_write(avr_t *avr, avr_io_addr_t address, avr_io_write_t call, void *param) {
    int io = AVR_DATA_TO_IO(address);
    write_hook_t before = {avr->io[io].w.c, avr->io[io].w.param};
    avr->io[io].w.c = call;
    avr->io[io].w.param = param;
    return before;
}

void core_write_through(avr_t *avr, avr_io_addr_t address, uint8_t value, write_hook_t before) {
    if (before.call)
        before.call(avr, address, value, before.param);
    else
        avr->data[address] = value;
}

/* simavr writes back the whole register for SBI and CBI; silicon writes one bit. */
uint8_t core_bits_written(const avr_t *avr, uint8_t value) {
    uint16_t opcode = core_opcode(avr, avr->pc);
    return opcode >> 8 == SBI || opcode >> 8 == CBI ? value & 1 << (opcode & 7) : value;
}

void core_hook_read(avr_t *avr, avr_io_addr_t address, avr_io_read_t call, void *param) {
    avr->io[AVR_DATA_TO_IO(address)].r.c = call;
    avr->io[AVR_DATA_TO_IO(address)].r.param = param;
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

static avr_t *make_core(const char *mcu) {
    char name[32] = "";
    for (size_t i = 0; mcu[i] && i < sizeof name - 1; i++)
        name[i] = (char)tolower((unsigned char)mcu[i]);
    const part_t *part = part_find(name);
    if (part)
        return part->cpu->make(part);
    avr_t *avr = avr_make_mcu_by_name(name);
    /* An A at the end marks a later die of the same part. */
    size_t length = strlen(name);
    if (!avr && length && name[length - 1] == 'a') {
        name[length - 1] = 0;
        avr = avr_make_mcu_by_name(name);
    }
    return avr;
}

static bool load(sim_t *sim, const char *mcu, sim_error_t *error) {
    avr_t *avr = sim->avr;
    firmware_t *firmware = &sim->firmware;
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
    sim->simavr_flash = avr->flash;
    sim->simavr_data = avr->data;
    avr->flash = memset(memory, 0xFF, avr->flashend + 1);
    avr->data = memcpy(memory + FLASH_SPACE, avr->data, avr->ramend + 1);
    memcpy(avr->flash, firmware->flash, firmware->flash_size);
    avr_eeprom_desc_t eeprom = {.ee = firmware->eeprom, .size = firmware->eeprom_size};
    avr_eeprom_t *unit = (avr_eeprom_t *)core_next_module(avr, NULL, "eeprom");
    sim->eeprom = unit ? unit->eeprom : NULL;
    if (eeprom.size)
        avr_ioctl(avr, AVR_IOCTL_EEPROM_SET, &eeprom);
    return true;
}

static bool check_built_for(sim_t *sim, const char *mcu, sim_error_t *error) {
    avr_t *intended = *sim->firmware.mcu ? make_core(sim->firmware.mcu) : NULL;
    /* An ATmega328PB's firmware runs on an ATmega328P, as long as it keeps to what both have. */
    bool same = !intended || !strcmp(intended->mmcu, sim->avr->mmcu) ||
                (!strcmp(intended->mmcu, "atmega328pb") && !strcmp(sim->avr->mmcu, "atmega328"));
    free(intended);
    return same ||
           sim_fail(error, "the firmware was built for the %s, not the %s", sim->firmware.mcu, mcu);
}

void core_after_reset(avr_t *avr) {
    avr->interrupts.running_ptr = 0;
    /* Otherwise simavr polls an INTn pin at every cycle for which it is low, enabled or not. */
    for (int i = 0; i < EXTINT_COUNT; i++)
        avr_extint_set_strict_lvl_trig(avr, (uint8_t)i, 0);
    /* A reset clears PINx, but simavr would not pass on a level that it had sent before. */
    for (avr_io_t *port = NULL; (port = core_next_module(avr, port, "port"));)
        for (int bit = 0; bit < 8; bit++)
            port->irq[bit].flags |= IRQ_FLAG_INIT;
}

bool core_create(sim_t *sim, const char *mcu, uint32_t hz, sim_error_t *error) {
    avr_global_logger_set(hear_log);
    avr_t *avr = sim->avr = make_core(mcu);
    if (!avr)
        return sim_fail(error,
                        "unknown MCU \"%s\"; there are atmega328p, atmega2560, atmega32u4, "
                        "atmega1284p, atmega8, attiny84, attiny85, attiny13, atmega4809, "
                        "attiny1614, avr128da28 and their relatives",
                        mcu);
    init_quietly(avr);
    avr->custom.data = sim;
    avr->frequency = hz;
    sim->usual_run = avr->run;
    sim->cycle_ns = 1e9 / hz;
    sim->part = part_find(avr->mmcu);
    sim->run_one = sim->part ? sim->part->cpu->run_one : avr_run_one;
    if (!check_built_for(sim, mcu, error) || !load(sim, mcu, error))
        return false;
    if (sim->part)
        sim->part_memory = sim->part->cpu->attach(sim);
    classic_timers_attach(avr);
    core_after_reset(avr);
    return true;
}

void core_destroy(sim_t *sim) {
    avr_t *avr = sim->avr;
    if (!avr)
        return;
    if (sim->simavr_flash) {
        munmap(avr->flash, FLASH_SPACE + DATA_SPACE);
        avr->flash = sim->simavr_flash;
        avr->data = sim->simavr_data;
    }
    /* avr_terminate leaves the signals of I/O registers and of interrupt vectors behind. The
     * vectors go first, because it frees the memory that those of the USB unit lie in. */
    avr_io_t *watchdog = core_next_module(avr, NULL, "watchdog");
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
    free(sim->part_memory);
}
