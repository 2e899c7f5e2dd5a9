/* Where the classes differ from version 1.1. record.h says what a rule is. */
#include "release/class_calls.h"

const correction_t corrections[] = {
    {0},
};
