#include "mcu/core/gaps.h"

#include <stdio.h>
#include <string.h>

const sim_gap_t *gaps_note(gaps_t *gaps, const char *what, const char *pins, gap_reach_t reach,
                           double time_ns) {
    sim_gap_t *gap = gaps->list;
    while (gap < gaps->list + gaps->count && strcmp(gap->what, what) != 0)
        gap++;
    bool is_new = gap == gaps->list + gaps->count;
    if (is_new && gaps->count == GAPS_MOST)
        return gaps->first[SPOILS_RUN] = gap - 1;
    if (!gaps->first[reach])
        gaps->first[reach] = gap;
    if (!is_new)
        return gap;
    gaps->count++;
    snprintf(gap->what, sizeof gap->what, "%s", what);
    snprintf(gap->pins, sizeof gap->pins, "%s", pins);
    gap->time_ns = time_ns;
    if (gaps->hook)
        gaps->hook(gaps->context, gap);
    return gap;
}
