/* One trial: a call, a fault at some moment of it, and all that must hold afterwards. */
#ifndef TEST_FAULTS_TRIAL_H
#define TEST_FAULTS_TRIAL_H

#include "faults/subject.h"

typedef enum {
    A_BEGIN,
    A_DRAW,
    A_BRIGHTNESS_CHANGE,
    A_KEY_READ,
    A_READ_OF_A_HELD_KEY,
    A_REPAIR,
    A_SLEEP,
    AN_END,
    A_WRITE_TO_ANOTHER_DEVICE,
    STEP_COUNT
} step_t;

typedef enum {
    DIO_HELD, /* these three are in the order of hold_line's lines */
    CLK_HELD,
    STB_HELD,
    DEAF_CHIP, /* it keeps its state, but takes no frame and gives no ACK */
    STRETCHED_CLOCK,
    POWER_DIP,
    MCU_RESET
} fault_kind_t;

typedef struct {
    fault_kind_t kind;
    double from_ms, until_ms;
} fault_t;

/* Builds the circuit, lights the display, and starts the step's call. */
void trial_prepare(const subject_t *new_subject, step_t new_step);

/* Goes on from there, or from any later moment up to the fault's start. last_ack_ms is when the
 * call's last ACK would be read. If a promise is broken, this writes which and ends the process,
 * so give each trial a process of its own. */
enum {
    COMPLAINT_SIZE = 200
};
void trial_run(fault_t new_fault, double last_ack_ms, char *complaint_buffer);

#endif
