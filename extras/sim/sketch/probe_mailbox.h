/* The piece of RAM through which sketch/probe.c talks to probe/probe.c, which runs on the AVR. */
#ifndef SKETCH_PROBE_MAILBOX_H
#define SKETCH_PROBE_MAILBOX_H

#include <stdint.h>

/* The firmware sets PROBE_WAITING when a display has begun, and again after each request. A request
 * that draws first puts out every LED. */
enum {
    PROBE_RUNNING,
    PROBE_WAITING,
    PROBE_DRAW_SEGMENTS, /* "segments" on digit "index" */
    PROBE_DRAW_COLON,    /* after digit "index" */
    PROBE_DRAW_ICON,     /* number "index" */
    PROBE_DRAW_PIXEL,    /* at x "index"; "segments" has y, then 1 for red, 2 for green or else 0 */
    PROBE_READ_KEYS,
    PROBE_GO_ON /* with the sketch */
};

enum {
    PROBE_MAX_DIGITS = 16
};

typedef struct {
    uint8_t port, bit; /* such as 'D' and 2. The port is 0 if there is no pin */
} probe_pin_t;

/* All bytes, so that both compilers lay it out alike. The lowest byte of a number comes first. */
typedef struct {
    uint8_t request;
    uint8_t index;
    uint8_t segments[2];
    uint8_t done; /* 1 if the library took the request */
    uint8_t keys[4];
    uint8_t chip[2]; /* the address of the chip's record, whose symbol gives its name */
    probe_pin_t dio, clk, stb;
    uint8_t on_i2c, i2c_address; /* a display on I²C has no pins of its own */
} probe_mailbox_t;

#endif
