#include "report/diagram.h"

enum {
    EVENTS_KEPT = 4096,
    CLOCKS_SHOWN = 11,
    WIDTH = 1000,
    LEFT = 60,
    RIGHT = 980,
    TOP = 66,
    ROW = 66,
    SWING = 42,
    MARK_ROW = 24
};

/* A line's new curve, or else a measured time. */
typedef struct {
    const wire_t *wire;
    double start, from, target, tau;
    rule_id_t rule;
    double end;
} event_t;

typedef struct {
    event_t events[EVENTS_KEPT];
    uint64_t count;
} history_t;

struct diagram {
    const chip_t *chip;
    history_t recent, chosen;
    chip_frame_t frame;
};

typedef struct {
    const diagram_t *diagram;
    double from, to;
    FILE *out;
} canvas_t;

static void record(diagram_t *diagram, event_t event) {
    diagram->recent.events[diagram->recent.count++ % EVENTS_KEPT] = event;
}

static void on_curve(void *context, const wire_t *wire) {
    record(context, (event_t){.wire = wire, wire->start, wire->from, wire->target, wire->tau});
}

static void on_measured(void *context, const chip_t *chip, rule_id_t rule, double from_ns,
                        double to_ns) {
    diagram_t *diagram = context;
    if (chip == diagram->chip)
        record(diagram, (event_t){.start = from_ns, .rule = rule, .end = to_ns});
}

static bool is_read(const chip_frame_t *frame) {
    return frame->count > frame->written;
}

static void on_frame(void *context, const chip_t *chip, const chip_frame_t *frame) {
    diagram_t *diagram = context;
    bool better = !diagram->frame.count || (is_read(frame) && !is_read(&diagram->frame));
    if (chip == diagram->chip && frame->count && !frame->cut && better) {
        diagram->chosen = diagram->recent;
        diagram->frame = *frame;
    }
}

diagram_t *diagram_start(session_t *session) {
    const bus_t *bus = sim_bus(session->sim);
    diagram_t *diagram = sim_alloc(1, sizeof *diagram);
    diagram->chip = sim_chip(session->sim, 0);
    for (int i = 0; i < bus->wire_count; i++)
        on_curve(diagram, &bus->wires[i]);
    session_add_observer(session, (observer_t){diagram, .curve = on_curve, .frame = on_frame,
                                               .measured = on_measured});
    return diagram;
}

/* The chosen history's events from the oldest, or NULL after the last. */
static const event_t *event_at(const diagram_t *diagram, uint64_t index) {
    const history_t *history = &diagram->chosen;
    index += history->count > EVENTS_KEPT ? history->count - EVENTS_KEPT : 0;
    return index < history->count ? &history->events[index % EVENTS_KEPT] : NULL;
}

static double level_at(const diagram_t *diagram, const wire_t *wire, double time) {
    const event_t *event, *curve = NULL;
    for (uint64_t i = 0; (event = event_at(diagram, i)); i++)
        if (event->wire == wire && (!curve || event->start <= time))
            curve = event;
    if (!curve)
        return wire->high;
    wire_t then = {
        .start = curve->start, .from = curve->from, .target = curve->target, .tau = curve->tau};
    return wire_level(&then, fmax(time, curve->start));
}

static double x_of(const canvas_t *canvas, double time) {
    return LEFT + (RIGHT - LEFT) * (time - canvas->from) / (canvas->to - canvas->from);
}

static void put_line(const canvas_t *canvas, const char *name, const wire_t *wire, int top) {
    const int points = 2 * (RIGHT - LEFT);
    fprintf(canvas->out,
            "<text x=\"14\" y=\"%d\" font-weight=\"bold\">%s</text>\n"
            "<polyline fill=\"none\" stroke=\"#1a5fb4\" stroke-width=\"1.6\" points=\"",
            top + SWING / 2 + 5, name);
    long before = -1, y = -1;
    for (int i = 0; i <= points + 1; i++) {
        double time = canvas->from + (canvas->to - canvas->from) * i / points;
        long next = lround(5 * SWING * (1 - level_at(canvas->diagram, wire, time)));
        if (i && (y != before || y != next || i > points))
            fprintf(canvas->out, "%.1f,%.1f ", LEFT + (i - 1) / 2.0, top + (double)y / 5);
        before = y;
        y = next;
    }
    fputs("\"/>\n", canvas->out);
}

/* Marks the shortest of a rule's times that is wholly in view. Returns whether there was one. */
static bool put_mark(const canvas_t *canvas, rule_id_t rule, int y) {
    const event_t *event, *mark = NULL;
    for (uint64_t i = 0; (event = event_at(canvas->diagram, i)); i++)
        if (!event->wire && event->rule == rule && event->start >= canvas->from &&
            event->end <= canvas->to &&
            (!mark || event->end - event->start < mark->end - mark->start - 0.5))
            mark = event;
    if (!mark)
        return false;
    if (!canvas->out)
        return true;
    const rule_t *limit = &rule_table[rule];
    double left = x_of(canvas, mark->start), right = x_of(canvas, mark->end);
    double ns = floor(mark->end - mark->start + 0.5);
    const char *colour = ns < limit->limit_ns + limit->strict ? "#c01c28" : "#1b7a43";
    bool label_right = right < RIGHT - 270;
    fprintf(canvas->out,
            "<path d=\"M%.1f %dV%dM%.1f %dV%d\" stroke=\"%s\" stroke-opacity=\"0.5\" "
            "stroke-dasharray=\"2 3\"/>\n"
            "<path d=\"M%.1f %dv10m0 -5H%.1fm0 -5v10\" stroke=\"%s\" stroke-width=\"2\"/>\n",
            left, TOP - 6, y, right, TOP - 6, y, colour, left, y - 5, right, colour);
    fprintf(canvas->out,
            "<text x=\"%.1f\" y=\"%d\" text-anchor=\"%s\" fill=\"%s\" stroke=\"#fff\" "
            "stroke-width=\"8\" paint-order=\"stroke\">%s %.0f ns (%s %.0f)</text>\n",
            label_right ? right + 8 : left - 8, y + 5, label_right ? "start" : "end", colour,
            limit->name, ns, limit->strict ? "over" : "at least", limit->limit_ns);
    return true;
}

/* Draws from the last row up, so that labels cover the guides that pass them. Returns the height
 * that the rows take. */
static int put_marks(const canvas_t *canvas, int bottom) {
    static const rule_id_t rules[] = {
        RULE_PW_CLK_LOW,  RULE_PW_CLK_HIGH, RULE_TSETUP, RULE_THOLD,      RULE_TWAIT,
        RULE_TCLK_STB,    RULE_THSTA,       RULE_TCLOW,  RULE_TCHIG,      RULE_TSDA,
        RULE_TSDA_TM1650, RULE_THDA,        RULE_TSSTO,  RULE_START_HOLD, RULE_CLK_LOW,
        RULE_CLK_HIGH,    RULE_THD_STA,     RULE_TLOW,   RULE_THIGH,      RULE_TSU_DAT};
    int height = 0;
    for (int i = COUNT_OF(rules) - 1; i >= 0; i--)
        height += put_mark(canvas, rules[i], bottom - height - MARK_ROW) ? MARK_ROW : 0;
    return height;
}

static void put_axis(const canvas_t *canvas, int y) {
    double span = canvas->to - canvas->from, start = canvas->diagram->frame.start_ns;
    double step = pow(10, floor(log10(span / 4)));
    step *= span / step > 20 ? 5 : span / step > 10 ? 2 : 1;
    fprintf(canvas->out, "<path d=\"M%d %dH%d\" stroke=\"#777\"/>\n", LEFT, y, RIGHT);
    for (int i = 0; start + i * step < canvas->to - span / 50; i++) {
        double x = x_of(canvas, start + i * step);
        fprintf(canvas->out,
                "<path d=\"M%.1f %dv5\" stroke=\"#777\"/><text x=\"%.1f\" y=\"%d\" "
                "text-anchor=\"middle\" fill=\"#555\">%g µs</text>\n",
                x, y, x, y + 20, i * step / 1e3);
    }
}

static canvas_t choose_view(const diagram_t *diagram) {
    const event_t *event;
    double start = diagram->frame.start_ns, end = diagram->frame.end_ns;
    int clocks = 0;
    for (uint64_t i = 0; (event = event_at(diagram, i)) && clocks < CLOCKS_SHOWN; i++) {
        bool clock = !event->wire && event->rule == diagram->chip->model->interface->timing.low;
        if (clock && event->end > start && ++clocks == CLOCKS_SHOWN)
            end = event->end;
    }
    double margin = (end - start) / 30;
    return (canvas_t){.diagram = diagram, .from = start - margin, .to = end + margin};
}

bool diagram_write(const diagram_t *diagram, uint32_t hz, FILE *out) {
    if (!diagram->frame.count)
        return false;
    const chip_t *chip = diagram->chip;
    canvas_t canvas = choose_view(diagram);
    int marks_top = TOP + ROW * (chip->stb ? 3 : 2), axis = marks_top + put_marks(&canvas, 0);
    char pullup[40] = "no pull-up";
    if (chip->dio->pullup_ohms > 0)
        snprintf(pullup, sizeof pullup, "%g kΩ", chip->dio->pullup_ohms / 1e3);

    canvas.out = out;
    fprintf(out,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d "
            "%d\" font-family=\"sans-serif\" font-size=\"14\">\n"
            "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n"
            "<text x=\"14\" y=\"30\" font-size=\"16\">%s: command 0x%02X%s, simulated at %g MHz "
            "with %s and %g pF</text>\n",
            WIDTH, axis + 34, WIDTH, axis + 34, chip->model->name, diagram->frame.bytes[0],
            is_read(&diagram->frame) ? " and the first key bits" : "", hz / 1e6, pullup,
            chip->dio->pf);
    put_marks(&canvas, axis);
    if (chip->stb)
        put_line(&canvas, "STB", chip->stb, TOP);
    put_line(&canvas, "CLK", chip->clk, marks_top - 2 * ROW);
    put_line(&canvas, chip->model->interface->data_pin, chip->dio, marks_top - ROW);
    put_axis(&canvas, axis);
    fputs("</svg>\n", out);
    return true;
}
