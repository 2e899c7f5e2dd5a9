/* The three records of what went over the lines. Each takes a fixed amount of memory, which the
 * caller frees, and none closes its file. */
#ifndef CLI_WAVEFORMS_H
#define CLI_WAVEFORMS_H

#include "mcu/sim.h"

/* The frames as text, with or without the time of each edge. */
typedef struct trace trace_t;
trace_t *trace_create(FILE *out, bool edges);
void trace_edge(trace_t *trace, const wire_t *wire, double time_ns);
void trace_frame(trace_t *trace, const chip_t *chip, const chip_frame_t *frame);
void trace_finish(trace_t *trace);

/* A value change dump. */
typedef struct vcd vcd_t;
vcd_t *vcd_create(FILE *out, const bus_t *bus);
void vcd_edge(vcd_t *vcd, const wire_t *wire, double time_ns);
void vcd_finish(vcd_t *vcd);

/* An SVG timing diagram of the first chip. Writing fails if that had no frame. */
typedef struct diagram diagram_t;
diagram_t *diagram_create(const chip_t *chip);
void diagram_curve(diagram_t *diagram, const wire_t *wire);
void diagram_measured(diagram_t *diagram, const chip_t *chip, rule_id_t rule, double from_ns,
                      double to_ns);
void diagram_frame(diagram_t *diagram, const chip_t *chip, const chip_frame_t *frame);
bool diagram_write(const diagram_t *diagram, uint32_t hz, FILE *out);

#endif
