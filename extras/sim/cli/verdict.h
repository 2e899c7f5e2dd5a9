/* What a run came to, and saying so. */
#ifndef CLI_VERDICT_H
#define CLI_VERDICT_H

#include "cli/session.h"

/* Each text is "" if that went well. */
typedef struct {
    sim_error_t stopped;               /* by a failed step, or a crash */
    sim_error_t silent[BUS_MAX_CHIPS]; /* the firmware never talked to that chip */
    sim_error_t not_drawn;             /* a picture that was asked for */
} verdict_t;

/* Fills in verdict->silent, once the run is over. */
void verdict_check_chips(verdict_t *verdict, session_t *session);

/* Prints the table of rules and all that went wrong. True if the run was clean. */
bool verdict_print(const verdict_t *verdict, session_t *session);

/* Whether a rule is about one of the session's chips, or was broken all the same. */
bool verdict_rule_applies(session_t *session, rule_id_t rule);

#endif
