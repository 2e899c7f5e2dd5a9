/* Freeing DIO from a chip on two wires. */
#include "internal/protocol_recover.h"

/* A chip whose frame was cut short may be holding DAT low, and lets go within nine clocks. A begin
 * gives it all of them. Other calls give it one each, so they stay short if DAT is really stuck. */
NOINLINE bool vk16_clock_chip_out_(vk16_t *d) {
    uint8_t pulses = d->key_status == NOT_READ_YET ? 10 : 1;
    do {
        vk16_2wire_pulse_(d);
        if (!--pulses)
            return false;
    } while (!vk16_lines_ready_(d));
    return true;
}
