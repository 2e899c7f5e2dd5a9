/* How far a text has come. It has a header of its own because the Arduino class holds one. */
#ifndef VK16_LAYOUT_STATE_H
#define VK16_LAYOUT_STATE_H

#include "../types.h"

typedef struct {
    uint8_t next;    /* the digit that the next character takes */
    uint8_t waiting; /* the character for the digit before that, until it is drawn; or 0 */
    bool full : 1;   /* a character came after the field's last digit, if only a blank */
    bool lost : 1;   /* something other than a blank could not be shown */
} vk16_text_t_;

#endif
