#include "faults/trial.h"

#include <stdarg.h>
#include <string.h>
#include <unistd.h>
#include <vk16/types.h>

/* In milliseconds. */
enum {
    LOOP_PERIOD = 25,
    REPAIR_PERIOD = 256,
    WHOLE_WITHIN = 500,
    LONGEST_BEGIN = 250,
    LONGEST_OTHER_CALL = 20,
    LONGEST_RESCAN = 30,  /* on top, if a sketch has read a key from a 16K33 */
    LONGEST_STRETCH = 125 /* on top of those, if SCL is held */
};

static const struct {
    call_t call;
    int value;
} calls[STEP_COUNT] = {
    [A_BEGIN] = {BEGIN, 0},
    [A_DRAW] = {SHOW, 2000},
    [A_BRIGHTNESS_CHANGE] = {BRIGHTNESS, 2},
    [A_KEY_READ] = {UPDATE, 0},
    [A_READ_OF_A_HELD_KEY] = {UPDATE, 0},
    [A_REPAIR] = {UPDATE, 0},
    [A_SLEEP] = {SLEEP, 0},
    [AN_END] = {END, 0},
    [A_WRITE_TO_ANOTHER_DEVICE] = {SET_ALARM, 0},
};

static const subject_t *subject;
static step_t step;
static fault_t fault;
static bool fault_is_on;
static double call_began_ms;
static char *complaint;

/* What the calls so far have asked for. */
static struct {
    int number; /* 0 for blank digits */
    int brightness;
    bool dark;
} wanted;

__attribute__((format(printf, 2, 3))) static void must(bool hold, const char *format, ...) {
    if (hold)
        return;
    va_list args;
    va_start(args, format);
    if (complaint)
        vsnprintf(complaint, COMPLAINT_SIZE, format, args);
    else
        vdprintf(STDOUT_FILENO, format, args);
    va_end(args);
    _exit(1);
}

static bool is_as_wanted(void) {
    char text[12] = "";
    if (wanted.dark)
        return shows("") && (!chip->on || chip->asleep);
    if (wanted.number)
        snprintf(text, sizeof text, "%d", wanted.number);
    return shows(text) && chip->on && !chip->asleep && !chip->test_mode &&
           chip->brightness == wanted.brightness;
}

static void must_be_as_wanted(const char *when) {
    wait_until(now_ms() + 0.01);
    must(is_as_wanted(), "%s the chip shows \"%s\" at brightness %d, and is %s", when,
         what_it_shows(), chip->brightness,
         chip->asleep ? "asleep"
         : chip->on   ? "on"
                      : "off");
}

/* ---- Faults */

static void switch_fault(bool on) {
    fault_is_on = on;
    if (fault.kind == DEAF_CHIP)
        chip->ready_at = on ? NEVER : 0;
    else if (fault.kind == POWER_DIP)
        chip_power(chip, !on);
    else
        hold_line(fault.kind == STRETCHED_CLOCK ? CLK_HELD : (int)fault.kind, on);
}

/* A chip is deaf for a while after its power has come back. */
static double fault_is_gone_at_ms(void) {
    return fault_is_on ? NEVER : fmax(fault.until_ms, chip->ready_at / 1e6);
}

static void pause_until(double time_ms) {
    if (fault_is_on && fault.until_ms <= time_ms) {
        wait_until(fault.until_ms);
        switch_fault(false);
    }
    wait_until(time_ms);
}

/* ---- Calls */

static void start(call_t call, int value) {
    if (call == BEGIN)
        wanted.number = 0, wanted.brightness = 7;
    if (call == SHOW)
        wanted.number = value;
    if (call == BRIGHTNESS)
        wanted.brightness = value;
    if (call == BEGIN || call == WAKE || call == SLEEP || call == END)
        wanted.dark = call == SLEEP || call == END;
    start_call(call, value);
    call_began_ms = now_ms();
}

static vk16_status_t finish(void) {
    double limit_ms = mailbox->call == BEGIN ? LONGEST_BEGIN : LONGEST_OTHER_CALL;
    if (subject->portable) /* on an AVR its pin calls are slow, and no speed is claimed for it */
        limit_ms *= 2;
    if (fault_is_on && is_on_i2c(subject) && fault.kind != DEAF_CHIP && fault.kind != POWER_DIP)
        limit_ms += LONGEST_STRETCH;
    if (subject->chip == AN_HT16K33 && subject->route >= CLASS_ON_WIRE && mailbox->presses)
        limit_ms += LONGEST_RESCAN;
    double deadline_ms = call_began_ms + limit_ms;
    if (fault_is_on && fault.until_ms < deadline_ms && !run_call_until(fault.until_ms))
        switch_fault(false);
    must(run_call_until(deadline_ms), "a call takes over %.0f ms", limit_ms);
    return mailbox->status;
}

static vk16_status_t make(call_t call, int value) {
    start(call, value);
    return finish();
}

static void must_work(call_t call, int value, const char *which) {
    vk16_status_t status = make(call, value);
    must(status == VK16_OK, "%s gives status %d", which, status);
}

static void loop_until(double time_ms) {
    while (now_ms() + LOOP_PERIOD < time_ms) {
        pause_until(now_ms() + LOOP_PERIOD - 1);
        make(UPDATE, 0);
    }
}

/* ---- Before the fault */

void trial_prepare(const subject_t *new_subject, step_t new_step) {
    subject = new_subject;
    step = new_step;
    subject_build(subject);
    if (sim_rtc(sim))
        memset(&sim_rtc(sim)->registers[ALARM_REGISTER], 0x35, 7);
    must_work(BEGIN, 0, "the first begin");
    must_work(BRIGHTNESS, 5, "the first brightness");
    must_work(SHOW, 1999, "the first draw");
    chip_key(chip, HELD_KEY, step == A_READ_OF_A_HELD_KEY, 0);

    /* A repair is due at each multiple of its period, and a key read 42 ms after the last at most.
     */
    const double repair_ms = 3 * REPAIR_PERIOD;
    loop_until(repair_ms - (step == A_REPAIR ? 50 : 120));
    if (step == A_REPAIR) {
        wait_until(repair_ms - 3);
        make(UPDATE, 0);
    }
    wait_until(step == A_REPAIR ? repair_ms + 1 : repair_ms - 60);
    must(mailbox->presses == (step == A_READ_OF_A_HELD_KEY), "the held key is not seen");
    must_be_as_wanted("before the fault");
    start(calls[step].call, calls[step].value);
}

/* ---- After it */

/* Only an ACK tells that a write has arrived, and the library's own buses do not wait for one. No
 * call can know of a dip that comes after its last ACK. */
static bool loss_can_be_known(double last_ack_ms) {
    bool writes = step != A_KEY_READ && step != A_READ_OF_A_HELD_KEY;
    return is_on_i2c(subject) && writes && (fault.kind != POWER_DIP || fault.from_ms < last_ack_ms);
}

/* The main loop goes on, and draws. On pins a held line is found by the next repair. */
static vk16_status_t live_with_the_fault(vk16_status_t status) {
    while (fault_is_on && now_ms() + 2 * LOOP_PERIOD < fault.until_ms) {
        pause_until(now_ms() + LOOP_PERIOD);
        if (step == AN_END) {
            status = status == VK16_OK ? status : make(END, 0);
            continue;
        }
        bool is_known = is_on_i2c(subject) || status == VK16_BUS_STUCK ||
                        (fault.kind <= STB_HELD && now_ms() > fault.from_ms + REPAIR_PERIOD + 50);
        make(UPDATE, 0);
        if (!wanted.dark) {
            status = make(SHOW, wanted.number == 2001 ? 2002 : 2001);
            must(status != VK16_OK || !is_known, "a draw says OK while the fault lasts");
        }
    }
    pause_until(fault_is_on ? fault.until_ms : now_ms());
    wait_until(fault_is_gone_at_ms() + 0.1);
    return status;
}

static void must_come_back(vk16_status_t status) {
    if (status != VK16_OK && step != A_WRITE_TO_ANOTHER_DEVICE) {
        if (step == AN_END || step == A_SLEEP)
            must_work(step == AN_END ? END : UPDATE, 0, "the next call");
        else if (wanted.number)
            must_work(SHOW, wanted.number, "the next call");
        else
            must_work(UPDATE, 0, "the next call");
        must_be_as_wanted("after the next call");
    }
    if (step == AN_END)
        return;
    if (step == A_SLEEP && status == VK16_OK && !is_on_i2c(subject) && subject->chip != A_TM1650)
        must_work(SLEEP, 0, "a second sleep"); /* nothing else is sent to a chip that sleeps */
    loop_until(fault_is_gone_at_ms() + WHOLE_WITHIN);
    must_be_as_wanted("500 ms after the fault");
    if (step == A_SLEEP) {
        must_work(WAKE, 0, "wake");
        must_be_as_wanted("after wake");
    }
}

static void must_start_again(void) {
    must_work(BEGIN, 0, "a new begin");
    must_be_as_wanted("after a new begin");
    must_work(SHOW, 4567, "a draw after a new begin");
    must_be_as_wanted("after a new begin and a draw");
    loop_until(now_ms() + 100);
}

/* All but the seconds, which go on. */
static void copy_clock(uint8_t copy[RTC_MAX_REGISTERS]) {
    memset(copy, 0, RTC_MAX_REGISTERS);
    if (sim_rtc(sim))
        memcpy(copy, sim_rtc(sim)->registers + 1, RTC_MAX_REGISTERS - 1);
}

void trial_run(fault_t new_fault, double last_ack_ms, char *complaint_buffer) {
    uint8_t clock_before[RTC_MAX_REGISTERS], clock_after[RTC_MAX_REGISTERS];
    fault = new_fault;
    complaint = complaint_buffer;
    copy_clock(clock_before);
    run_call_until(fault.from_ms);

    /* A 16K33's address starts with three ones. If SDA is held low before the last of them, any
     * further clocks make it the address of some other device. */
    const bool spoils_address = fault.kind == DIO_HELD && subject->chip == AN_HT16K33 &&
                                step != A_WRITE_TO_ANOTHER_DEVICE && chip->link.in_frame &&
                                !chip->link.frame.count && chip->link.bits < 2;
    chip->counts.clock_edges = 0;

    vk16_status_t status = VK16_OK;
    if (fault.kind == MCU_RESET) {
        subject_reset_mcu();
    } else {
        switch_fault(true);
        status = finish();
    }
    if (step == A_WRITE_TO_ANOTHER_DEVICE) /* what that frame has stored is not our doing */
        copy_clock(clock_before);
    else if (fault.kind == STRETCHED_CLOCK)
        must(status == VK16_OK, "the call gives status %d", status);

    if (fault.kind != MCU_RESET) {
        if (status == VK16_OK && step != A_WRITE_TO_ANOTHER_DEVICE &&
            loss_can_be_known(last_ack_ms))
            must_be_as_wanted("the call says OK, but");
        status = live_with_the_fault(status);
        must(!spoils_address || fault.until_ms < fault.from_ms + REPAIR_PERIOD ||
                 chip->counts.clock_edges < 8,
             "a spoilt address is clocked out");
        must_come_back(status);
    }
    if (fault.kind == MCU_RESET || step == AN_END)
        must_start_again();

    must(!mailbox->other_events && (!mailbox->presses || step == A_READ_OF_A_HELD_KEY),
         "a key event is invented");
    copy_clock(clock_after);
    must(!memcmp(clock_before, clock_after, sizeof clock_after), "the clock chip has been changed");
    must(!sim_bus(sim)->rules.tally[RULE_CONTENTION].violations,
         "a pin is driven against the chip");
}
