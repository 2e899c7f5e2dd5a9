#include "run/session.h"

#include <stdarg.h>
#include <string.h>

#include "board/dots.h"

/* Calls that member of each observer that has it. */
#define TELL(session, member, ...)                                                                 \
    for (const observer_t *each = (session)->observers;                                            \
         each < (session)->observers + (session)->observer_count; each++)                          \
        if (each->member)                                                                          \
    each->member(each->context, ##__VA_ARGS__)

void session_add_observer(session_t *session, observer_t observer) {
    session->observers[session->observer_count++] = observer;
}

void session_drop_last_observer(session_t *session) {
    session->observer_count--;
}

void session_say(session_t *session, const char *format, ...) {
    char line[200];
    va_list args;
    va_start(args, format);
    vsnprintf(line, sizeof line, format, args);
    va_end(args);
    TELL(session, said, line);
}

static void settle(session_t *session, const chip_t *chip) {
    settler_t *settler = &session->settlers[chip->index];
    settler->changing = false;
    TELL(session, settled, chip, settler->last_change_ns);
}

static void settle_if_due(session_t *session, const chip_t *chip, double now_ns) {
    if (settler_is_due(&session->settlers[chip->index], chip, now_ns))
        settle(session, chip);
}

void session_settle(session_t *session) {
    for (int i = 0; i < session->chip_count; i++)
        if (session->settlers[i].changing)
            settle(session, sim_chip(session->sim, i));
}

bool session_is_settling(const session_t *session) {
    for (int i = 0; i < session->chip_count; i++)
        if (session->settlers[i].changing)
            return true;
    return false;
}

static void on_serial(void *context, uint8_t byte) {
    session_t *session = context;
    if (byte == '\r')
        return;
    /* Control codes from the firmware must not reach the terminal. */
    char shown = (char)((byte < ' ' && byte != '\n' && byte != '\t') || byte == 0x7F ? '?' : byte);
    serial_text_add(&session->serial, shown);
    TELL(session, serial, shown);
}

static void on_view(void *context, const chip_t *chip, double time_ns) {
    session_t *session = context;
    settler_note_change(&session->settlers[chip->index], chip, time_ns);
    TELL(session, changed, time_ns);
}

static void on_frame(void *context, const chip_t *chip, const chip_frame_t *frame) {
    session_t *session = context;
    TELL(session, changed, frame->end_ns);
    TELL(session, frame, chip, frame);
    settle_if_due(session, chip, frame->end_ns);
}

static void on_edge(void *context, const wire_t *wire, double time_ns) {
    session_t *session = context;
    TELL(session, edge, wire, time_ns);
}

static void on_pin(void *context, double time_ns) {
    session_t *session = context;
    TELL(session, changed, time_ns);
}

static void on_curve(void *context, const wire_t *wire) {
    session_t *session = context;
    TELL(session, curve, wire);
}

static void on_measured(void *context, const chip_t *chip, rule_id_t rule, double from_ns,
                        double time_ns) {
    session_t *session = context;
    TELL(session, measured, chip, rule, from_ns, time_ns);
}

static bool add_board(session_t *session, chip_t *chip, sim_error_t *error) {
    const panel_setup_t *panel = &session->setup->panels[chip->index];
    board_t *board = &session->boards[chip->index];
    if (!board_load(board, chip->model, panel->wiring, panel->digits, error))
        return false;
    board->upside_down |= panel->upside_down;
    if (panel->dots)
        dots_for_every_led(board, chip->model);
    chip->hooks = (chip_hooks_t){
        .context = session, .frame = on_frame, .view = on_view, .measured = on_measured};
    return true;
}

bool session_open(session_t *session, const session_setup_t *setup, sim_error_t *error) {
    memset(session, 0, sizeof *session);
    session->setup = setup;
    session->sim = sim_create(&setup->config, error);
    if (!session->sim || !accessories_attach(&session->accessories, session->sim,
                                             &setup->accessories, setup->config.pullup_ohms, error))
        return false;
    bus_t *bus = sim_bus(session->sim);
    session->chip_count = chip_count_on(bus);
    for (int i = 0; i < session->chip_count; i++)
        if (!add_board(session, chip_on(bus, i), error))
            return false;
    bus->hooks = (bus_hooks_t){.context = session, .edge = on_edge, .curve = on_curve};
    sim_on_serial(session->sim, on_serial, session);
    sim_on_pin(session->sim, on_pin, session);
    return true;
}

void session_close(session_t *session) {
    sim_destroy(session->sim);
}

bool session_run(session_t *session, double ms, sim_error_t *error) {
    sim_t *sim = session->sim;
    double end = sim_now_ns(sim) + ms * 1e6;
    TELL(session, tick);
    while (end - sim_now_ns(sim) >= 1e9 / sim_clock_hz(sim)) {
        if (!sim_run_ms(sim, fmin((end - sim_now_ns(sim)) / 1e6, 1)))
            return sim_fail(error, "%s", sim_crash(sim));
        if (sim_restarts(sim))
            return sim_fail(error,
                            "the firmware crashed by %.3f ms: it jumped to address 0, as after a "
                            "null function pointer or an interrupt that has no handler",
                            sim_now_ns(sim) / 1e6);
        for (int i = 0; i < session->chip_count; i++)
            settle_if_due(session, sim_chip(sim, i), sim_now_ns(sim));
        TELL(session, tick);
    }
    return true;
}
