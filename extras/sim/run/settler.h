/* Tells when a display has come to rest. A driver changes it a byte at a time, and nobody
 * sees the states in between. */
#ifndef RUN_SETTLER_H
#define RUN_SETTLER_H

#include "chips/chip.h"

/* All zeros is a display at rest. */
typedef struct {
    bool changing;
    double first_change_ns, last_change_ns;
    uint64_t edges_at_change; /* of the clock, as in chip_counts_t */
    uint64_t edges_seen;
    double quiet_since_ns;
    bool paused; /* the driver has, since the last change */
} settler_t;

void settler_note_change(settler_t *settler, const chip_t *chip, double time_ns);

/* Call it about every millisecond, and as a frame ends. True if a change has come to rest, or has
 * gone on for so long that it never may. */
bool settler_is_due(settler_t *settler, const chip_t *chip, double now_ns);

#endif
