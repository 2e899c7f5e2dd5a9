/* How subject.c tells firmware.cpp what to call, and hears what came of it. */
#ifndef TEST_FAULTS_MAILBOX_H
#define TEST_FAULTS_MAILBOX_H

#include <stdint.h>

typedef enum {
    A_VK1628,
    A_TM1637,
    A_TM1640,
    A_TM1650,
    AN_HT16K33
} chip_id_t;

typedef enum {
    C_ON_PINS,
    C_ON_A_FUNCTION, /* extras/avr-libc/i2c_transfer.c */
    CLASS_ON_PINS,
    CLASS_ON_WIRE,
    CLASS_ON_A_WRAPPER /* of Wire, so that its methods are called, as they are on other cores */
} route_t;

typedef enum {
    NO_CALL,
    BEGIN,
    SHOW,       /* the value */
    BRIGHTNESS, /* likewise */
    UPDATE,     /* a round of the main loop: key events, and a flush or a repair */
    SLEEP,
    WAKE,
    END,
    SET_ALARM /* the sketch's own write to a clock chip, through Wire */
} call_t;

enum {
    HELD_KEY = 6, /* the only key that a test ever holds */
    ALARM_REGISTER = 7
};

typedef struct {
    uint16_t value;
    uint8_t chip, route;
    uint8_t call;
    uint8_t status;
    uint8_t presses;      /* of HELD_KEY */
    uint8_t other_events; /* of any other key */
} mailbox_t;

#endif
