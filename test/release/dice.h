/* Random numbers that are the same on every machine and in every version, because the record of
 * the release depends on them. Draw one number per statement: C leaves the order of arguments open.
 */
#ifndef TEST_DICE_H
#define TEST_DICE_H

#include <stdint.h>

void dice_seed(const char *name);
uint32_t dice_bits(void);
int dice_below(int limit);
void dice_shuffle(int *items, int count);

#define DICE_PICK(array) ((array)[dice_below((int)(sizeof(array) / sizeof *(array)))])

#endif
