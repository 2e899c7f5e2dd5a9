/* Which marks a digit has. */
#include "internal/wiring.h"

NOINLINE uint8_t vk16_marks_(const vk16_t *d, uint8_t digit) {
    digit = digit_of_marks(d, digit);
    if (digit == NO_DIGIT)
        return 0;
    vk16_marks_t_ *marks_of = FLASH_POINTER(d->wiring->marks);
    if (marks_of)
        return marks_of(d, digit);
    return d->no_dots ? 0 : DOT;
}
