/* Seeded calls of the functions that came with version 1.1. */
#ifndef TEST_C_NEW_CALLS_H
#define TEST_C_NEW_CALLS_H

/* Each kind in a random order, on the whole display and in fields. */
void make_a_round_of_new_calls(void);

void draw_pixels(void);

#endif
