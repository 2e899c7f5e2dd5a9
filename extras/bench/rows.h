/* What the speed benchmark times. Firmware writes a row's number to GPIOR0 before it, and 0 after.
 */
#ifndef BENCH_ROWS_H
#define BENCH_ROWS_H

enum {
    ALL_NEW = 1,
    ONE_NEW,
    NOTHING_NEW,
    READ_KEYS,
    ALL_RAM,
    ALL_RAM_AFTER_KEYS,
    INTEGER,
    IDLE_UPDATE,
    BUSY_UPDATE,
    KEYPAD_POLL,
    SCROLL_STEP,
    ROW_COUNT
};

#endif
