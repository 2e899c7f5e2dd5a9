#include "report/log.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "report/draw.h"
#include "report/screen.h"

#define FILE_COLUMNS 150 /* room for 16 large digits */

static void print_time(double time_ns) {
    printf("%10.3f ms  ", time_ns / 1e6);
}

static void print_oldest(log_t *log) {
    print_time(log->held[0].time_ns);
    puts(log->held[0].text);
    memmove(log->held, log->held + 1, (size_t)--log->held_count * sizeof *log->held);
}

static void print_held_before(log_t *log, double time_ns) {
    while (log->held_count && log->held[0].time_ns < time_ns)
        print_oldest(log);
}

static void print_unless_settling(log_t *log) {
    if (!session_is_settling(log->session))
        print_held_before(log, NEVER);
}

static void add_line(void *context, const char *text) {
    log_t *log = context;
    if (log->held_count == LOG_MAX_HELD)
        print_oldest(log);
    log_line_t *line = &log->held[log->held_count++];
    line->time_ns = sim_now_ns(log->session->sim);
    snprintf(line->text, sizeof line->text, "%s", text);
    print_unless_settling(log);
}

static void end_serial_line(log_t *log) {
    char text[sizeof log->held->text];
    snprintf(text, sizeof text, "serial: %.*s", log->serial_length, log->serial_line);
    log->serial_length = 0;
    add_line(log, text);
}

static void on_serial(void *context, char c) {
    log_t *log = context;
    if (c == '\n' || log->serial_length == LOG_MAX_SERIAL_LINE)
        end_serial_line(log);
    if (c != '\n')
        log->serial_line[log->serial_length++] = c;
}

static void print_display(const session_t *session, const chip_t *chip, double time_ns,
                          bool large_digits) {
    const board_t *board = &session->boards[chip->index];
    print_time(time_ns);
    if (session->chip_count > 1)
        printf("chip %d ", chip->index + 1);
    puts(draw_summary(board, chip).text);
    bool on_screen = isatty(STDOUT_FILENO);
    const pen_t pen = {.out = stdout,
                       .line_end = "\n",
                       .columns = on_screen ? screen_columns() : FILE_COLUMNS,
                       .colour = on_screen && !getenv("NO_COLOR")};
    (large_digits ? draw_board : draw_dots)(board, chip, &pen);
}

static void on_settled(void *context, const chip_t *chip, double since_ns) {
    log_t *log = context;
    chip_view_t *printed = &log->printed[chip->index];
    print_held_before(log, since_ns);
    if (memcmp(printed, &chip->view, sizeof *printed) != 0)
        print_display(log->session, chip, since_ns, log->large_digits);
    *printed = chip->view;
    print_unless_settling(log);
}

void log_start(log_t *log, session_t *session, bool large_digits) {
    *log = (log_t){.session = session, .large_digits = large_digits};
    session_add_observer(
        session, (observer_t){log, .settled = on_settled, .serial = on_serial, .said = add_line});
}

void log_finish(log_t *log) {
    if (log->serial_length)
        end_serial_line(log);
}

void log_outcome(session_t *session, bool large_digits) {
    const serial_text_t *serial = &session->serial;
    if (serial->length)
        printf("%s%s", serial->text, serial->text[serial->length - 1] == '\n' ? "" : "\n");
    for (int i = 0; i < session->chip_count; i++)
        if (sim_chip(session->sim, i)->view.level)
            print_display(session, sim_chip(session->sim, i), session->settlers[i].last_change_ns,
                          large_digits);
}
