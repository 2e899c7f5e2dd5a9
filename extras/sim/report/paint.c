#include "report/paint.h"

enum {
    BACKGROUND = 0x141010,
    LED_LIT = 0xFF4530,
    LED_GREEN = 0x3CE04A,
    LED_YELLOW = 0xFFC928,
    LED_DARK = 0x2A1C1C,
    KEY_UP = 0x3A3434,
    KEY_DOWN = 0x2F7DE1
};

/* An LED, which may have a green one beside it; or else a key. */
typedef struct {
    board_led_t led, green;
    int key;
} subject_t;

/* How much of the LED's colour covers the background: 0 if it is dark, and up to 1. */
static double glow(const painter_t *painter, board_led_t led, int moment) {
    const chip_view_t *view = &painter->moments[moment].views[painter->chip];
    bool lit = led.grid && view->lit[led.grid - 1] >> (led.seg - 1) & 1;
    return lit ? fmin(0.36 + 0.08 * view->level, 1) : 0; /* a 16K33 has levels above 8 */
}

static unsigned colour_at(const painter_t *painter, subject_t subject, int moment) {
    if (!subject.led.grid)
        return painter->moments[moment].held[painter->chip] >> subject.key & 1 ? KEY_DOWN : KEY_UP;
    const double red = glow(painter, subject.led, moment);
    const double green = glow(painter, subject.green, moment), share = fmax(red, green);
    const unsigned lit = green == 0 ? LED_LIT : red == 0 ? LED_GREEN : LED_YELLOW;
    unsigned mixed = 0;
    for (int shift = 0; shift < 24; shift += 8)
        mixed |= (unsigned)lround(share * (lit >> shift & 0xFF) +
                                  (1 - share) * (BACKGROUND >> shift & 0xFF))
                 << shift;
    return share > 0 ? mixed : LED_DARK;
}

static bool changes_at(const painter_t *painter, subject_t subject, int moment) {
    return colour_at(painter, subject, moment) != colour_at(painter, subject, moment - 1);
}

static void animate(const painter_t *painter, subject_t subject) {
    FILE *out = painter->out;
    fprintf(out,
            "<animate attributeName=\"fill\" calcMode=\"discrete\" dur=\"%.6fs\" "
            "repeatCount=\"indefinite\" values=\"#%06x",
            painter->end_ns / 1e9, colour_at(painter, subject, 0));
    for (int moment = 1; moment < painter->count; moment++)
        if (changes_at(painter, subject, moment))
            fprintf(out, ";#%06x", colour_at(painter, subject, moment));
    fputs("\" keyTimes=\"0", out);
    for (int moment = 1; moment < painter->count; moment++)
        if (changes_at(painter, subject, moment))
            fprintf(out, ";%.5f", painter->moments[moment].time_ns / painter->end_ns);
    fputs("\"/>", out);
}

/* The fill is that of the last moment, which is what a viewer without animation shows. */
static void paint(const painter_t *painter, const char *element, subject_t subject) {
    bool changes = false;
    for (int moment = 1; moment < painter->count && painter->end_ns > 0; moment++)
        changes |= changes_at(painter, subject, moment);
    fprintf(painter->out, " fill=\"#%06x\"%s", colour_at(painter, subject, painter->count - 1),
            changes ? ">" : "/>\n");
    if (changes) {
        animate(painter, subject);
        fprintf(painter->out, "</%s>\n", element);
    }
}

void paint_led(const painter_t *painter, const char *element, board_led_t led) {
    if (painter->count == 1 && glow(painter, led, 0) > 0)
        fprintf(painter->out, " fill=\"#%06x\" fill-opacity=\"%.2f\"/>\n", LED_LIT,
                glow(painter, led, 0));
    else
        paint(painter, element, (subject_t){.led = led});
}

void paint_dot(const painter_t *painter, const char *element, board_dot_t dot) {
    if (dot.green.grid)
        paint(painter, element, (subject_t){.led = dot.red, .green = dot.green});
    else
        paint_led(painter, element, dot.red);
}

void paint_key(const painter_t *painter, const char *element, int key) {
    paint(painter, element, (subject_t){.key = key});
}
