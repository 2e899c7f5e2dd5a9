#include "report/trace.h"

#include <stdarg.h>
#include <string.h>

enum {
    EDGES_KEPT = 2048,
    WRAP_COLUMN = 88
};

typedef struct {
    char text[16384];
    size_t length, line_start;
} entry_t;

struct trace {
    FILE *out;
    bool with_edges;
    struct {
        const wire_t *wire;
        double time_ns;
        bool high;
    } edges[EDGES_KEPT];
    uint64_t edge_count;
    entry_t entry, previous;
    uint64_t repeats;
    double previous_end_ns;
};

static void on_edge(void *context, const wire_t *wire, double time_ns) {
    trace_t *trace = context;
    size_t at = trace->edge_count++ % EDGES_KEPT;
    trace->edges[at].wire = wire;
    trace->edges[at].time_ns = time_ns;
    trace->edges[at].high = wire->high;
}

__attribute__((format(printf, 2, 3))) static void add(entry_t *entry, const char *format, ...) {
    va_list args;
    va_start(args, format);
    vsnprintf(entry->text + entry->length, sizeof entry->text - entry->length, format, args);
    va_end(args);
    entry->length += strlen(entry->text + entry->length);
}

static void new_line(entry_t *entry, const char *label) {
    add(entry, "\n");
    entry->line_start = entry->length;
    add(entry, "%7s", label);
}

static void add_bytes(entry_t *entry, const chip_t *chip, const chip_frame_t *frame) {
    if (chip_count_on(chip->bus) > 1)
        add(entry, "chip %d  ", chip->index + 1);
    for (int i = 0; i < frame->count && i < FRAME_MAX_BYTES; i++)
        add(entry, "%s%02X ", i == frame->written ? "-> " : "", frame->bytes[i]);
    add(entry, "%s ", frame->count > FRAME_MAX_BYTES ? "... " : "");
    add(entry, "%s", frame->count ? chip_describe(chip, frame).text : "no command");
    if (frame->spare_bits)
        add(entry, ", %d bits left over", frame->spare_bits);
    add(entry, "%s  (%.3f us)", frame->cut ? ", cut by a fault" : "",
        (frame->end_ns - frame->start_ns) / 1e3);
}

/* How many times in a row the first values, a group of them, are there. */
static int repeats_of(const long *values, int count, int group) {
    int matched = group;
    while (matched < count && values[matched] == values[matched - group])
        matched++;
    return group <= count ? matched / group : 0;
}

/* Writes 500 500 500 as 3x500, and a group that repeats as 2x(3x500 750). */
static void add_runs(entry_t *entry, const long *values, int count) {
    for (int at = 0; at < count;) {
        int group = 1, times = repeats_of(values + at, count - at, 1);
        for (int size = 2; size <= 18; size++) {
            int found = repeats_of(values + at, count - at, size);
            if (found > 1 && found * size > times * group) {
                group = size;
                times = found;
            }
        }
        if (entry->text[entry->length - 1] != '(') {
            if (entry->length - entry->line_start > WRAP_COLUMN)
                new_line(entry, "");
            add(entry, " ");
        }
        if (times > 1)
            add(entry, "%dx", times);
        if (group > 1) {
            add(entry, "(");
            add_runs(entry, values + at, group);
            add(entry, ")");
        } else {
            add(entry, "%ld", values[at]);
        }
        at += group * times;
    }
}

static void add_edges(trace_t *trace, const char *name, const wire_t *wire,
                      const chip_frame_t *frame) {
    long gaps[EDGES_KEPT];
    int count = -1;
    double before = 0;
    uint64_t oldest = trace->edge_count > EDGES_KEPT ? trace->edge_count - EDGES_KEPT : 0;
    for (uint64_t i = oldest; i < trace->edge_count; i++) {
        size_t at = i % EDGES_KEPT;
        double time_ns = trace->edges[at].time_ns;
        if (trace->edges[at].wire != wire || time_ns < frame->start_ns)
            continue;
        /* Half nanoseconds are common at 16 MHz, and must always round the same way. */
        if (count < 0) {
            new_line(&trace->entry, name);
            add(&trace->entry, " %s at %ld:", trace->edges[at].high ? "rises" : "falls",
                lround(time_ns - frame->start_ns + 0.01));
        } else {
            gaps[count] = lround(time_ns - before + 0.01);
        }
        count++;
        before = time_ns;
    }
    add_runs(&trace->entry, gaps, count);
}

void trace_finish(trace_t *trace) {
    if (trace->repeats)
        fprintf(trace->out, "    and the same %llu more time%s\n",
                (unsigned long long)trace->repeats, trace->repeats == 1 ? "" : "s");
    trace->repeats = 0;
}

static void on_frame(void *context, const chip_t *chip, const chip_frame_t *frame) {
    trace_t *trace = context;
    entry_t *entry = &trace->entry;
    entry->length = entry->line_start = 0;
    add_bytes(entry, chip, frame);
    if (!trace->with_edges) {
        fprintf(trace->out, "%13.6f ms  %s\n", frame->start_ns / 1e6, entry->text);
        return;
    }
    add_edges(trace, "CLK", chip->clk, frame);
    add_edges(trace, chip->model->interface->data_pin, chip->dio, frame);
    if (!strcmp(entry->text, trace->previous.text)) {
        trace->repeats++;
    } else {
        trace_finish(trace);
        fprintf(trace->out, "+%.3f us  %s\n", (frame->start_ns - trace->previous_end_ns) / 1e3,
                entry->text);
        memcpy(trace->previous.text, entry->text, entry->length + 1);
    }
    trace->previous_end_ns = frame->end_ns;
}

trace_t *trace_start(session_t *session, FILE *out, bool edges) {
    trace_t *trace = sim_alloc(1, sizeof *trace);
    trace->out = out;
    trace->with_edges = edges;
    if (edges)
        fputs(
            "# Each frame: the pause before it, its bytes, and how long it lasts. Then for each\n"
            "# line its first edge, in ns from the frame's start, and the ns from edge to edge.\n",
            out);
    session_add_observer(session, (observer_t){trace, .edge = on_edge, .frame = on_frame});
    return trace;
}
