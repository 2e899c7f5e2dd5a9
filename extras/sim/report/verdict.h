/* What a run came to, and saying so. */
#ifndef REPORT_VERDICT_H
#define REPORT_VERDICT_H

#include "run/session.h"

/* Each text is "" if that went well. */
typedef struct {
    session_t *session;
    const bool *allowed;               /* for each rule */
    sim_error_t stopped;               /* by a failed step, or a crash */
    bool cut_short;                    /* so nobody knows whether a silent chip would stay so */
    sim_error_t silent[BUS_MAX_CHIPS]; /* the firmware never talked to that chip */
    sim_error_t not_drawn;             /* a picture that was asked for */
} verdict_t;

/* Fills in verdict->silent, once the run is over. */
void verdict_check_chips(verdict_t *verdict);

/* Prints all that went wrong and, unless it is to be quiet, the table of rules. True if the run was
 * clean. */
bool verdict_print(const verdict_t *verdict, bool quiet);

/* Whether a rule is about one of the session's chips, or was broken all the same. */
bool verdict_rule_applies(const verdict_t *verdict, rule_id_t rule);

/* Why breaking a rule is no failure: "allowed" or "a remark". NULL if it is one. */
const char *verdict_excuse(const verdict_t *verdict, rule_id_t rule);

#endif
