#include "live/live.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "live/keyboard.h"
#include "live/terminal.h"
#include "report/draw.h"
#include "report/message.h"
#include "report/screen.h"

#define EOL       "\033[K\n"
#define STEP_MS   10.0
#define REDRAW_MS 40.0

enum {
    SERIAL_ROWS_WANTED = 14, /* the digits are drawn small if that leaves Serial more of these */
    OTHER_ROWS = 3           /* the state, the help, and the line that is being typed */
};

static double wall_ms(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

/* Prints Serial's rows from first up to end, with long lines broken. Returns how many it has. */
static int put_serial(const session_t *session, int columns, int first, int end, FILE *out) {
    int rows = 0;
    for (const char *at = session->serial.text; *at; rows++) {
        size_t length = message_row_length(at, strcspn(at, "\n"), columns - 2);
        if (rows >= first && rows < end)
            fprintf(out, "| %.*s" EOL, (int)length, at);
        at += length;
        at += *at == '\n' || *at == ' ';
    }
    return rows;
}

static int put_boards(const keyboard_t *keyboard, const pen_t *pen) {
    session_t *session = keyboard->session;
    int rows = 0;
    for (int i = 0; i < session->chip_count; i++) {
        const chip_t *chip = sim_chip(session->sim, i);
        const board_t *board = &session->boards[i];
        if (pen->out)
            fprintf(pen->out, "%c %s  %s" EOL, chip == keyboard_chip(keyboard) ? '>' : ' ',
                    chip->model->name, draw_summary(board, chip).text);
        rows += 1 + draw_board(board, chip, pen);
    }
    return rows;
}

static void put_keys(const keyboard_t *keyboard, FILE *out) {
    static const char names[] = KEYBOARD_NAMES;
    keypad_t keypad = keypad_at(keyboard->session, keyboard->keypad);
    int count = keypad_keys(keypad);
    const char *gap = count > 24 ? "" : " ";
    fputs(!keypad.chip ? "Buttons " : count ? "Keys " : "No keys", out);
    for (int i = 0; i < count && names[i]; i++) {
        fprintf(out, keypad_is_down(keypad, i) ? "%s\033[7m%c\033[m" : "%s%c", gap, names[i]);
        if (!keypad.chip)
            fprintf(out, " (pin %s)", keyboard->session->setup->accessories.buttons[i].pin);
    }
    fprintf(out, "%s" EOL, keyboard->holding ? "   (the next one stays down)" : "");
}

static void put_state(const keyboard_t *keyboard, FILE *out) {
    sim_t *sim = keyboard->session->sim;
    violation_t first;
    fprintf(out, "%.1f s, %" PRIu64 " frames, ", sim_now_ns(sim) / 1e9,
            keyboard_chip(keyboard)->counts.frames);
    uint64_t count = sim_violations(sim) - rules_remarks(&sim_bus(sim)->rules);
    for (int i = 0; sim_fault(sim, i, &first) && rule_table[first.rule].remark;)
        i++;
    if (count)
        fprintf(out, "%" PRIu64 " violation%s, first: %s" EOL, count, count == 1 ? "" : "s",
                rule_table[first.rule].name);
    else
        fputs("no rule broken" EOL, out);
}

/* The last row has no line end, which would scroll the screen. */
static void put_last_row(const keyboard_t *keyboard, int columns, FILE *out) {
    size_t room = columns > 12 ? (size_t)columns - 12 : 0;
    size_t from = keyboard->typed_length > room ? keyboard->typed_length - room : 0;
    while (from < keyboard->typed_length && (keyboard->typed[from] & 0xC0) == 0x80)
        from++;
    if (keyboard->typing)
        fprintf(out, "Serial> %.*s\033[7m \033[m", (int)(keyboard->typed_length - from),
                keyboard->typed + from);
}

static void put_screen(keyboard_t *keyboard, FILE *out) {
    session_t *session = keyboard->session;
    /* The last column stays empty, because EOL would rub out what stands in it. */
    pen_t pen = {.line_end = EOL, .columns = screen_columns() - 1, .colour = !getenv("NO_COLOR")};
    int serial_rows = put_serial(session, pen.columns, 0, 0, out);
    int room = screen_rows() - OTHER_ROWS - 1;
    pen.small = room - put_boards(keyboard, &pen) <
                (serial_rows < SERIAL_ROWS_WANTED ? serial_rows : SERIAL_ROWS_WANTED);
    pen.out = out;
    room -= put_boards(keyboard, &pen);
    room = room > 1 ? room : 1;

    int hidden = serial_rows > room ? serial_rows - room : 0;
    keyboard->scroll_back = keyboard->scroll_back < 0        ? 0
                            : keyboard->scroll_back > hidden ? hidden
                                                             : keyboard->scroll_back;
    put_keys(keyboard, out);
    put_state(keyboard, out);
    fprintf(out, "Esc quit  Tab %s  Space hold  ! power%s%s" EOL,
            keyboard->typing ? "keypad" : "type to Serial",
            keypad_count(session) > 1 ? "  > next keypad" : "", hidden ? "  ↑↓ scroll" : "");
    int first = hidden - keyboard->scroll_back;
    put_serial(session, pen.columns, first, first + room, out);
    put_last_row(keyboard, pen.columns, out);
}

/* The screen is put together in memory, so that what is below the terminal's edge can be left off.
 */
static void draw(keyboard_t *keyboard) {
    char *screen = NULL;
    size_t size;
    FILE *out = open_memstream(&screen, &size);
    if (!out)
        return;
    put_screen(keyboard, out);
    fclose(out);
    size_t length = strcspn(screen, "\n");
    for (int rows = screen_rows(); rows > 1 && screen[length]; rows--)
        length += 1 + strcspn(screen + length + 1, "\n");
    printf("\033[H%.*s\033[J", (int)length, screen);
    fflush(stdout);
    free(screen);
}

bool live_run(session_t *session, double limit_ms, sim_error_t *error) {
    keyboard_t keyboard = {.session = session};
    double due = wall_ms(), drawn = 0;
    bool running = true;
    terminal_take();
    for (long steps = 0; running && !keyboard.done && !terminal_interrupted(); steps++) {
        double left = limit_ms - (double)steps * STEP_MS;
        if (left <= 0)
            break;
        keyboard_move_keys(&keyboard);
        running = session_run(session, fmin(left, STEP_MS), error);
        if (wall_ms() - drawn >= REDRAW_MS) {
            drawn = wall_ms();
            draw(&keyboard);
        }
        /* Time that was lost, as while suspended, is not made up. */
        due = fmax(due + STEP_MS, wall_ms() - REDRAW_MS);
        char bytes[256];
        int count = terminal_read(bytes, sizeof bytes, (int)fmax(due - wall_ms(), 0));
        keyboard.done = count < 0;
        keyboard_type(&keyboard, bytes, count, wall_ms());
    }
    terminal_give_back();
    return running;
}
