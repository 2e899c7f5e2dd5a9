#include "cli/live.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "cli/actions.h"
#include "cli/draw.h"
#include "cli/terminal.h"

#define EOL       "\033[K\n"
#define STEP_MS   10.0
#define REDRAW_MS 40.0

enum {
    FEWEST_SERIAL_ROWS = 6,
    ROWS_PER_CHIP = 10,
    OTHER_ROWS = 8,
    SERIAL_ROWS_AT_THE_END = 40,
    ESCAPE = 0x1B,
    END_OF_FILE = 0x04,
    DELETE = 0x7F
};

/* The computer's key for each of the board's. */
static const char key_names[BOARD_MAX_KEYS + 1] = "0123456789abcdefghijklmnopqrstuv";

typedef struct {
    session_t *session;
    int chip;
    double release_ns[BUS_MAX_CHIPS][BOARD_MAX_KEYS]; /* a terminal does not report releases */
    bool holding, typing, done;
    char typed[200];
    size_t typed_length;
} live_t;

static double wall_ms(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static void type_serial(live_t *live, char c) {
    if (c == '\n' || c == '\r') {
        live->typed[live->typed_length++] = '\n';
        sim_serial_send(live->session->sim, live->typed, live->typed_length);
        live->typed_length = 0;
    } else if (c == DELETE || c == '\b') {
        while (live->typed_length && (live->typed[--live->typed_length] & 0xC0) == 0x80)
            continue;
    } else if ((unsigned char)c >= ' ' && live->typed_length < sizeof live->typed - 1) {
        live->typed[live->typed_length++] = c;
    }
}

static void type_keypad(live_t *live, char c) {
    session_t *session = live->session;
    chip_t *chip = sim_chip(session->sim, live->chip);
    const board_t *board = &session->panels[live->chip].board;
    const char *name = memchr(key_names, tolower((unsigned char)c), (size_t)board->key_count);
    if (name) {
        int key = board->keys[name - key_names];
        double *release = &live->release_ns[live->chip][key], now = sim_now_ns(session->sim);
        *release = *release == NEVER ? now : live->holding ? NEVER : now + TAP_MS * 1e6;
        live->holding = false;
        chip_key(chip, key, true, 0);
    } else if (c == ' ') {
        live->holding = !live->holding;
    } else if (c == '!') {
        chip_power(chip, !chip->powered);
    } else if (c == '>') {
        live->chip = (live->chip + 1) % session->chip_count;
    }
}

static void read_keyboard(live_t *live, int wait_ms) {
    char bytes[256];
    int count = terminal_read(bytes, sizeof bytes, wait_ms);
    /* Escape with more behind it is an arrow or function key. */
    live->done |= count < 0 || (count == 1 && bytes[0] == ESCAPE);
    for (int i = 0; i < count && bytes[i] != ESCAPE; i++) {
        if (bytes[i] == END_OF_FILE)
            live->done = true;
        else if (bytes[i] == '\t')
            live->typing = !live->typing;
        else if (live->typing)
            type_serial(live, bytes[i]);
        else
            type_keypad(live, bytes[i]);
    }
}

static void release_keys(live_t *live) {
    sim_t *sim = live->session->sim;
    for (int i = 0; i < live->session->chip_count; i++)
        for (int key = 0; key < BOARD_MAX_KEYS; key++)
            if (sim_chip(sim, i)->held >> key & 1 && live->release_ns[i][key] <= sim_now_ns(sim))
                chip_key(sim_chip(sim, i), key, false, 0);
}

static void draw_keys(const live_t *live) {
    const board_t *board = &live->session->panels[live->chip].board;
    const chip_t *chip = sim_chip(live->session->sim, live->chip);
    fputs(board->key_count ? "Keys " : "No keys", stdout);
    for (int i = 0; i < board->key_count; i++)
        printf(chip->held >> board->keys[i] & 1 ? " \033[7m%c\033[m" : " %c", key_names[i]);
    printf("%s" EOL, live->holding ? "   (the next one stays down)" : "");
}

static void print_serial(const session_t *session, int last_rows, const char *line_end) {
    const char *end = session->serial + session->serial_length, *line = end;
    for (int rows = 0; line > session->serial; line--)
        if (line < end && line[-1] == '\n' && ++rows == last_rows)
            break;
    for (; line < end; line += *line == '\n') {
        size_t length = strcspn(line, "\n");
        printf("| %.*s%s", (int)length, line, line_end);
        line += length;
    }
}

static void draw_serial(const live_t *live) {
    int room = terminal_rows() - OTHER_ROWS - ROWS_PER_CHIP * live->session->chip_count;
    print_serial(live->session, room > FEWEST_SERIAL_ROWS ? room : FEWEST_SERIAL_ROWS, EOL);
    if (live->typing)
        printf("Serial> %.*s\033[7m \033[m" EOL, (int)live->typed_length, live->typed);
}

static void draw(const live_t *live) {
    session_t *session = live->session;
    sim_t *sim = session->sim;
    fputs("\033[H", stdout);
    for (int i = 0; i < session->chip_count; i++) {
        const chip_t *chip = sim_chip(sim, i);
        const board_t *board = &session->panels[i].board;
        printf("%c %s  %s" EOL, i == live->chip ? '>' : ' ', chip->model->name,
               draw_summary(board, chip).text);
        draw_large(board, chip, !getenv("NO_COLOR"), EOL, stdout);
    }
    fputs(EOL, stdout);
    draw_keys(live);
    printf("%.1f s, %" PRIu64 " frames, ", sim_now_ns(sim) / 1e9,
           sim_chip(sim, live->chip)->counts.frames);
    if (sim_violations(sim))
        printf("%" PRIu64 " violations, first:" EOL "%s" EOL, sim_violations(sim),
               sim_violation_text(sim, 0));
    else
        fputs("no rule broken" EOL, stdout);
    printf("Esc quit   Tab %s   Space hold a key   ! power%s" EOL EOL,
           live->typing ? "keypad" : "type to Serial",
           session->chip_count > 1 ? "   > next chip" : "");
    draw_serial(live);
    fputs("\033[J", stdout);
    fflush(stdout);
}

bool live_run(session_t *session, sim_error_t *error) {
    live_t live = {.session = session};
    double limit_ms = session->options->ms > 0 ? session->options->ms : LONGEST_RUN_MS;
    double due = wall_ms(), drawn = 0;
    bool running = true, was_printing = session->printing;
    session->printing = false;
    terminal_take();
    for (long steps = 0; running && !live.done && !terminal_interrupted(); steps++) {
        double left = limit_ms - (double)steps * STEP_MS;
        if (left <= 0)
            break;
        running = session_run(session, fmin(left, STEP_MS), error);
        release_keys(&live);
        if (wall_ms() - drawn >= REDRAW_MS) {
            drawn = wall_ms();
            draw(&live);
        }
        /* Time that was lost, as while suspended, is not made up. */
        due = fmax(due + STEP_MS, wall_ms() - REDRAW_MS);
        read_keyboard(&live, (int)fmax(due - wall_ms(), 0));
    }
    terminal_give_back();

    /* The last of Serial, and the last picture, stay on the screen. */
    if (was_printing)
        print_serial(session, SERIAL_ROWS_AT_THE_END, "\n");
    session->printing = was_printing;
    session->serial_line_length = 0;
    for (int i = 0; i < session->chip_count; i++) {
        session->panels[i].printed = (chip_view_t){0};
        session->panels[i].changed = true;
    }
    return running;
}
