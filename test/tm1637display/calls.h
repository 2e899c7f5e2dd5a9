/* The calls that sketch.cpp makes on a TM1637Display when a test asks it to. */
#ifndef TEST_TM1637DISPLAY_CALLS_H
#define TEST_TM1637DISPLAY_CALLS_H

#include <stdbool.h>
#include <stdint.h>

/* Object 0 and object 1 are globals on the first chip, and object 2 is one on the second. */
enum {
    CLK_PIN = 3,
    DIO_PIN = 2,
    SECOND_DIO_PIN = 4
};

enum call_name {
    NO_CALL,
    SET_BRIGHTNESS, /* number, flag */
    SET_SEGMENTS,
    SET_NULL_SEGMENTS,
    CLEAR,
    DEC_NUMBER,
    DEC_WITH_DOTS,
    HEX_WITH_DOTS,
    ENCODE_DIGIT,
    WITH_DEFAULTS, /* the call that base names, with no argument that can be left out */
    TABLE_IN_FLASH,

    COPY_TO_OBJECT_1,
    DIM_A_COPY_AND_DRAW, /* passes the object by value */
    DRAW_ON_NEW_OBJECT,  /* whose CLK is count, and whose DIO is position */
    MAKE_PINS_OUTPUTS,

    /* A subclass's calls. */
    NUMBER_IN_BASE,
    OWN_FRAME, /* count patterns; the result is that of the last writeByte */
    OWN_KEY_READ
};

/* It has the same layout on the AVR and on the host. */
typedef struct {
    int32_t number;
    uint8_t patterns[16];
    uint8_t object, dots, count, position;
    int8_t base;
    bool flag; /* on, or leading zeros */
    uint8_t result;
    uint8_t name;
} call_t;

#ifdef __cplusplus
extern "C"
#endif
    uint8_t
    make_call(const call_t *call);

#endif
