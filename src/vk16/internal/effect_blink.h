/* How a blink finds the code for a joined display, which only a program that has both needs. */
#ifndef VK16_EFFECT_BLINK_H
#define VK16_EFFECT_BLINK_H

#include "optional.h"
#include "wiring.h"

DECLARE_MARK(joining);

/* What a joined display's vk16_t.chip points to. */
typedef struct {
    vk16_chip_t chip;
    const vk16_blink_ways_t_ *blink;
} joined_record_t;

VK16_IF_LINKED_ extern const vk16_blink_ways_t_ vk16_joined_blink_;

#endif
