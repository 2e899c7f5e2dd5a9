#include "report/allow.h"

#include <stdio.h>
#include <string.h>

static allow_name_t with_hyphens(const char *name, size_t length, const char *in_place_of) {
    allow_name_t result;
    snprintf(result.text, sizeof result.text, "%.*s", (int)length, name);
    for (char *c = result.text; (c = strpbrk(c, in_place_of));)
        *c = '-';
    return result;
}

allow_name_t allow_name(rule_id_t rule) {
    return with_hyphens(rule_table[rule].name, strlen(rule_table[rule].name), " ");
}

/* Letter case does not matter, nor whether words are joined by a blank, a hyphen or "_". */
static bool allow_one(bool allowed[RULE_COUNT], const char *name, size_t length) {
    bool found = false;
    while (length && name[length - 1] == ' ')
        length--;
    for (int id = 0; id < RULE_COUNT; id++) {
        const char *known = rule_table[id].name;
        if (text_is(with_hyphens(name, length, " _").text,
                    with_hyphens(known, strlen(known), " _").text))
            found = allowed[id] = true;
    }
    return found;
}

bool allow_rules(bool allowed[RULE_COUNT], const char *list, sim_error_t *error) {
    do {
        list += strspn(list, " ");
        size_t length = strcspn(list, ",");
        if (!allow_one(allowed, list, length))
            return sim_fail(error, "there is no rule \"%.*s\"; --help lists them", (int)length,
                            list);
        list += length;
    } while (*list++);
    return true;
}
