#include "files/quantity.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "files/text.h"

#define NUMERALS "0123456789"

/* clang-format off */
const unit_t unit_plain[] = {{"", 1, false}, {0}};
const unit_t unit_milliseconds[] = {
    {"", 1, false},       {"us", 1e-3, false},    {"µs", 1e-3, false},     {"μs", 1e-3, false},
    {"ms", 1, false},     {"s", 1e3, false},      {"sec", 1e3, false},     {"second", 1e3, false},
    {"seconds", 1e3, false}, {"min", 60e3, false}, {"h", 3600e3, false},   {0}};
const unit_t unit_hertz[] = {
    {"", 1, false},       {"Hz", 1, false},       {"UL", 1, false},        {"L", 1, false},
    {"k", 1e3, true},     {"kHz", 1e3, false},    {"M", 1e6, true},        {"MHz", 1e6, false},
    {0}};
const unit_t unit_ohms[] = {
    {"", 1, false},       {"R", 1, true},         {"ohm", 1, false},       {"Ω", 1, false},
    {"k", 1e3, true},     {"kohm", 1e3, false},   {"kΩ", 1e3, false},      {"M", 1e6, true},
    {0}};
const unit_t unit_picofarads[] = {
    {"", 1, false},       {"p", 1, true},         {"pF", 1, false},        {"n", 1e3, true},
    {"nF", 1e3, false},   {"u", 1e6, true},       {"uF", 1e6, false},      {"µF", 1e6, false},
    {0}};
const unit_t unit_millivolts[] = {{"mV", 1, false}, {"V", 1e3, true}, {0}};
/* clang-format on */

const unit_t *unit_find(const unit_t *units, const char *suffix) {
    for (; units->suffix; units++)
        if (text_is(suffix, units->suffix))
            return units;
    return NULL;
}

static bool may_group_thousands(const char *word) {
    size_t whole = strspn(word, NUMERALS);
    return whole && *word != '0' && word[whole] == ',' && strspn(word + whole + 1, NUMERALS) == 3;
}

const char *quantity_hint(const char *word) {
    return may_group_thousands(word) ? "; write thousands without a comma, or use a decimal point"
                                     : "";
}

bool quantity_read(const char *word, const unit_t *units, double *value) {
    size_t whole = strspn(word, NUMERALS);
    const char mark[] = {word[whole], 0};
    const char *fraction = word + whole + (*mark != 0);
    size_t decimals = strspn(fraction, NUMERALS);

    const unit_t *unit;
    if (*mark == '.' || (*mark == ',' && decimals)) {
        unit = may_group_thousands(word) ? NULL : unit_find(units, fraction + decimals);
    } else if (whole && decimals && !fraction[decimals]) {
        unit = unit_find(units, mark);
        unit = unit && unit->marks_point ? unit : NULL;
    } else {
        unit = unit_find(units, word + whole);
        decimals = 0;
    }
    char number[TEXT_MAX_LINE + 2];
    if (!unit || whole + decimals == 0 || whole + decimals >= TEXT_MAX_LINE)
        return false;
    snprintf(number, sizeof number, "%.*s.%.*s", (int)whole, word, (int)decimals, fraction);
    *value = strtod(number, NULL) * unit->scale;
    return true;
}
