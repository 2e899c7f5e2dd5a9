/* The files that a run writes. */
#ifndef REPORT_RECORDS_H
#define REPORT_RECORDS_H

#include "report/diagram.h"
#include "report/film.h"
#include "report/trace.h"
#include "report/vcd.h"

typedef enum {
    RECORD_TRACE,
    RECORD_VCD,
    RECORD_PICTURE,
    RECORD_ANIMATION,
    RECORD_DIAGRAM,
    RECORD_JUNIT,
    RECORD_KINDS
} record_kind_t;

typedef struct {
    const char *paths[RECORD_KINDS]; /* NULL for none, and "-" for the standard output */
    const char *eeprom_path;         /* where the EEPROM is saved at the end, or NULL */
    bool edges;                      /* in the trace */
} records_setup_t;

/* All zeros has nothing to close. */
typedef struct {
    const records_setup_t *setup;
    FILE *files[RECORD_KINDS];
    trace_t *trace;
    vcd_t *vcd;
    film_t *film;
    diagram_t *diagram;
} records_t;

/* Refuses to write over one of the inputs, of which any may be NULL. Only the EEPROM may go
 * back to the file that it came from, which is the first of them. */
bool records_open(records_t *records, const records_setup_t *setup, const char *const *inputs,
                  int input_count, sim_error_t *error);

/* Whether nothing else may be printed. Only a trace can share the standard output. */
bool records_take_stdout(const records_setup_t *setup);

void records_start(records_t *records, session_t *session);

/* Writes all but the JUnit report, once the session has settled. False if there was nothing to
 * draw. */
bool records_finish(records_t *records, session_t *session, sim_error_t *error);

/* False if that was asked for, and the file could not be written. */
bool records_save_eeprom(const records_t *records, session_t *session, sim_error_t *error);

/* False if a file could not be written. */
bool records_close(records_t *records, sim_error_t *error);

#endif
