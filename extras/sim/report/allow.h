/* The rules as --allow names them. */
#ifndef REPORT_ALLOW_H
#define REPORT_ALLOW_H

#include "circuit/rules.h"
#include "files/text.h"

/* A rule's name with hyphens for its blanks, as in "partial-byte". */
typedef struct {
    char text[48];
} allow_name_t;
allow_name_t allow_name(rule_id_t rule);

/* Marks each rule in a list of names with commas between them. */
bool allow_rules(bool allowed[RULE_COUNT], const char *list, sim_error_t *error);

#endif
