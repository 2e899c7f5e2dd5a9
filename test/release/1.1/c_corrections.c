/* Where the C calls differ from version 1.1. record.h says what a rule is. */
#include "release/c_calls.h"

const correction_t corrections[] = {
    {0},
};
