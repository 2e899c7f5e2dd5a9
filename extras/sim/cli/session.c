#include "cli/session.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "board/dots.h"
#include "cli/draw.h"
#include "cli/terminal.h"

/* A driver changes the display a byte at a time. A change is printed once it has come to rest, or
 * has gone on for so long that it never may. */
#define REST_NS     2e6
#define PATIENCE_NS 20e6

#define FILE_COLUMNS 150 /* room for 16 large digits */

static void say_at(session_t *session, double time_ns, const char *text) {
    if (session->printing)
        printf("%10.3f ms  %s\n", time_ns / 1e6, text);
}

static void print_panel(session_t *session, int index) {
    panel_t *panel = &session->panels[index];
    const chip_t *chip = sim_chip(session->sim, index);
    bool differs = memcmp(&panel->printed, &chip->view, sizeof chip->view) != 0;
    panel->changed = false;
    panel->printed = chip->view;
    if (!differs || !session->printing)
        return;
    char line[sizeof(summary_t) + 24], label[24] = "";
    if (session->chip_count > 1)
        snprintf(label, sizeof label, "chip %d ", index + 1);
    snprintf(line, sizeof line, "%s%s", label, draw_summary(&panel->board, chip).text);
    say_at(session, panel->last_change_ns, line);
    bool on_screen = isatty(STDOUT_FILENO);
    const pen_t pen = {.out = stdout,
                       .line_end = "\n",
                       .columns = on_screen ? terminal_columns() : FILE_COLUMNS,
                       .colour = on_screen && !getenv("NO_COLOR")};
    (session->options->draw ? draw_board : draw_dots)(&panel->board, chip, &pen);
}

/* The film gets the displays as they were printed, so it shows no change that is half done. */
static void note_moment(session_t *session) {
    moment_t moment = {.time_ns = sim_now_ns(session->sim)};
    for (int i = 0; i < session->chip_count; i++) {
        moment.views[i] = session->panels[i].printed;
        moment.held[i] = sim_chip(session->sim, i)->held;
        session->panels[i].ever_held |= moment.held[i];
    }
    if (session->film)
        film_add(session->film, &moment);
}

static void print_panels(session_t *session, bool at_once) {
    double now = sim_now_ns(session->sim);
    for (int i = 0; i < session->chip_count; i++) {
        const panel_t *panel = &session->panels[i];
        if (panel->changed && (at_once || now - panel->last_change_ns >= REST_NS ||
                               now - panel->first_change_ns >= PATIENCE_NS))
            print_panel(session, i);
    }
    note_moment(session);
}

static void print_serial_line(session_t *session) {
    char line[sizeof session->serial_line + 16];
    print_panels(session, true); /* keeps the lines in order of time */
    snprintf(line, sizeof line, "serial: %.*s", (int)session->serial_line_length,
             session->serial_line);
    say_at(session, sim_now_ns(session->sim), line);
    session->serial_line_length = 0;
}

void session_flush(session_t *session) {
    print_panels(session, true);
    if (session->serial_line_length)
        print_serial_line(session);
}

void session_say(session_t *session, const char *format, ...) {
    char line[200];
    va_list args;
    va_start(args, format);
    vsnprintf(line, sizeof line, format, args);
    va_end(args);
    session_flush(session);
    say_at(session, sim_now_ns(session->sim), line);
}

static void on_serial(void *context, uint8_t byte) {
    session_t *session = context;
    if (byte == '\r')
        return;
    /* Control codes from the firmware must not reach the terminal. */
    char shown = (char)((byte < ' ' && byte != '\n' && byte != '\t') || byte == 0x7F ? '?' : byte);
    if (session->serial_length == SERIAL_KEPT) {
        session->serial_length = SERIAL_KEPT / 2;
        memmove(session->serial, session->serial + SERIAL_KEPT / 2, SERIAL_KEPT / 2);
    }
    session->serial[session->serial_length++] = shown;
    session->serial[session->serial_length] = 0;

    if (byte != '\n')
        session->serial_line[session->serial_line_length++] = shown;
    if (byte == '\n' || session->serial_line_length == sizeof session->serial_line)
        print_serial_line(session);
}

void session_look(session_t *session, double time_ns) {
    if (session->watcher.look)
        session->watcher.look(session->watcher.context, time_ns);
}

static void on_view(void *context, const chip_t *chip, double time_ns) {
    panel_t *panel = &((session_t *)context)->panels[chip->index];
    if (!panel->changed)
        panel->first_change_ns = time_ns;
    panel->changed = true;
    panel->last_change_ns = time_ns;
    session_look(context, time_ns);
}

static void on_frame(void *context, const chip_t *chip, const chip_frame_t *frame) {
    session_t *session = context;
    session_look(session, frame->end_ns);
    if (session->trace)
        trace_frame(session->trace, chip, frame);
    if (session->diagram)
        diagram_frame(session->diagram, chip, frame);
}

static void on_edge(void *context, const wire_t *wire, double time_ns) {
    session_t *session = context;
    if (session->trace)
        trace_edge(session->trace, wire, time_ns);
    if (session->vcd)
        vcd_edge(session->vcd, wire, time_ns);
}

static void on_pin(void *context, double time_ns) {
    session_look(context, time_ns);
}

static void on_curve(void *context, const wire_t *wire) {
    session_t *session = context;
    if (session->diagram)
        diagram_curve(session->diagram, wire);
}

static void on_measured(void *context, const chip_t *chip, rule_id_t rule, double from_ns,
                        double time_ns) {
    session_t *session = context;
    if (session->diagram)
        diagram_measured(session->diagram, chip, rule, from_ns, time_ns);
}

bool session_open(session_t *session, const options_t *options, sim_error_t *error) {
    memset(session, 0, sizeof *session);
    session->options = options;
    session->printing = !options->quiet;
    session->sim = sim_create(&options->config, error);
    if (!session->sim)
        return false;
    bus_t *bus = sim_bus(session->sim);
    session->chip_count = chip_count_on(bus);
    for (int i = 0; i < chip_count_on(bus); i++) {
        const panel_options_t *panel = &options->panels[i];
        board_t *board = &session->panels[i].board;
        if (!board_load(board, chip_on(bus, i)->model, panel->wiring, panel->digits, error))
            return false;
        board->upside_down |= panel->upside_down;
        if (panel->dots)
            dots_for_every_led(board, chip_on(bus, i)->model);
        chip_on(bus, i)->hooks = (chip_hooks_t){
            .context = session, .frame = on_frame, .view = on_view, .measured = on_measured};
    }
    bus->hooks = (bus_hooks_t){.context = session, .edge = on_edge, .curve = on_curve};
    sim_on_serial(session->sim, on_serial, session);
    sim_on_pin(session->sim, on_pin, session);
    return true;
}

void session_close(session_t *session) {
    sim_destroy(session->sim);
    free(session->film);
    free(session->trace);
    free(session->vcd);
    free(session->diagram);
}

bool session_run(session_t *session, double ms, sim_error_t *error) {
    sim_t *sim = session->sim;
    double end = sim_now_ns(sim) + ms * 1e6, cycle_ns = 1e9 / session->options->config.hz;
    note_moment(session);
    while (end - sim_now_ns(sim) >= cycle_ns) {
        if (!sim_run_ms(sim, fmin((end - sim_now_ns(sim)) / 1e6, 1)))
            return sim_fail(error, "%s", sim_crash(sim));
        if (sim_restarts(sim))
            return sim_fail(error,
                            "the firmware crashed by %.3f ms: it jumped to address 0, as after a "
                            "null function pointer or an interrupt that has no handler",
                            sim_now_ns(sim) / 1e6);
        print_panels(session, false);
    }
    return true;
}
