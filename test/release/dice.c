#include "dice.h"

static uint32_t state = 1;

void dice_seed(const char *name) {
    for (state = 1; *name; name++)
        state = state * 131 + (uint8_t)*name;
    state |= 1;
}

uint32_t dice_bits(void) {
    state ^= state << 13;
    state ^= state >> 17;
    state ^= state << 5;
    return state;
}

int dice_below(int limit) {
    uint32_t bits = dice_bits() >> 4;
    return limit > 0 ? (int)(bits % (uint32_t)limit) : 0;
}

void dice_shuffle(int *items, int count) {
    for (; count > 1; count--) {
        int other = dice_below(count), item = items[count - 1];
        items[count - 1] = items[other];
        items[other] = item;
    }
}
