#include "run/settler.h"

#define REST_NS           10e6
#define PATIENCE_NS       100e6
#define PAUSE_NS          2e6
#define PAUSE_IN_FRAME_NS 20e6

/* A driver may give each address a frame of its own: three bytes of nine clocks. */
#define EDGES_PER_ADDRESS (3ull * 9 * 2)

void settler_note_change(settler_t *settler, const chip_t *chip, double time_ns) {
    *settler =
        (settler_t){.changing = true,
                    .first_change_ns = settler->changing ? settler->first_change_ns : time_ns,
                    .last_change_ns = time_ns,
                    .edges_at_change = chip->counts.clock_edges,
                    .edges_seen = chip->counts.clock_edges,
                    .quiet_since_ns = time_ns};
}

/* It has paused, or has sent enough to write all of the RAM without changing anything. */
static bool driver_is_done(settler_t *settler, const chip_t *chip, double now_ns) {
    uint64_t edges = chip->counts.clock_edges;
    if (edges != settler->edges_seen)
        settler->quiet_since_ns = now_ns;
    settler->edges_seen = edges;
    settler->paused |=
        now_ns - settler->quiet_since_ns >= (chip->link.in_frame ? PAUSE_IN_FRAME_NS : PAUSE_NS);
    return settler->paused ||
           edges - settler->edges_at_change >= (uint64_t)chip->model->ram_bytes * EDGES_PER_ADDRESS;
}

bool settler_is_due(settler_t *settler, const chip_t *chip, double now_ns) {
    if (!settler->changing)
        return false;
    if (driver_is_done(settler, chip, now_ns) && now_ns - settler->last_change_ns >= REST_NS)
        return true;
    return !chip->link.in_frame && now_ns - settler->first_change_ns >= PATIENCE_NS;
}
