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
    SHOW_NEW,
    SHOW_SAME,
    SHOW_REPAIR,
    PRINTLN,
    UI_UPDATE,
    ROW_COUNT
};

#define BARRIER() __asm__ volatile("" ::: "memory")
#define TIME(row, work)                                                                            \
    do {                                                                                           \
        GPIOR0 = row;                                                                              \
        BARRIER();                                                                                 \
        work;                                                                                      \
        BARRIER();                                                                                 \
        GPIOR0 = 0;                                                                                \
    } while (0)

#endif
