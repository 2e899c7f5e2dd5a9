/* Where the classes differed from version 1.0 by the next release. record.h says what a rule is. */
#include "release/class_calls.h"

static void float_printed_repeatedly(void) {
    for (int which = STRAIGHT; which <= FOURTEEN; which++) {
        start(which);
        request.real = 24.2f;
        request.small = 1;
        for (int pass = 0; pass < 6; pass++)
            run(PRINT_FLOAT);
        if (recording)
            draw_dashes();
        compare("display.print(24.2, 1) six times", 0);
    }
}

const correction_t corrections[] = {
    {"a float that is printed again and again comes to dashes", float_printed_repeatedly},
    {0},
};
