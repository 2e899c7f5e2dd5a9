/* What the firmware has used though it is not simulated. */
#ifndef SIM_GAPS_H
#define SIM_GAPS_H

#include <stdbool.h>

enum {
    GAPS_MOST = 64 /* more than any one MCU has */
};

typedef struct {
    char what[80];  /* as "the USI" */
    char pins[48];  /* that it has taken, as "PB0 PB2"; or "" */
    double time_ns; /* of its first use */
} sim_gap_t;

typedef void sim_gap_hook_t(void *context, const sim_gap_t *gap);

/* What can be wrong because of a gap, besides its pins. */
typedef enum {
    SPOILS_NO_MORE,
    SPOILS_SERIAL,
    SPOILS_RUN,
    SPOILS_KINDS
} gap_reach_t;

typedef struct {
    sim_gap_t list[GAPS_MOST];
    int count;
    const sim_gap_t *first[SPOILS_KINDS];
    sim_gap_hook_t *hook;
    void *context;
} gaps_t;

/* Adds a gap and tells the hook, unless one of that name is there already. Gives the one kept. */
const sim_gap_t *gaps_note(gaps_t *gaps, const char *what, const char *pins, gap_reach_t reach,
                           double time_ns);

#endif
