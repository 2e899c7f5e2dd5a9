/* A real-time clock chip on an I²C bus: the DS1307 or the DS3231. Times are in ns.
 *
 * simavr has a clock chip of its own, but that one exchanges messages with the I²C unit and has no
 * pins, so it can neither share two lines with an LED chip nor answer a bit-banged driver. */
#ifndef SIM_RTC_H
#define SIM_RTC_H

#include "circuit/bus.h"

enum {
    RTC_ADDRESS = 0x68,
    RTC_MAX_REGISTERS = 64
};

typedef enum {
    RTC_NONE,
    RTC_DS1307,
    RTC_DS3231
} rtc_kind_t;

/* As people write it: a year from 2000 to 2099, months and days from 1, and 24 hours. */
typedef struct {
    int year, month, day, hour, minute, second;
} rtc_time_t;

typedef enum {
    RTC_IDLE, /* waiting for a START */
    RTC_TAKING_ADDRESS,
    RTC_TAKING_POINTER,
    RTC_TAKING_DATA,
    RTC_SENDING
} rtc_phase_t;

typedef struct {
    rtc_kind_t kind;
    uint8_t registers[RTC_MAX_REGISTERS];
    uint8_t latched[7]; /* the time as it was at the last START */
    uint8_t pointer;    /* the register that the next byte goes to or comes from */
    double next_second;

    bus_t *bus;
    wire_t *sda, *scl;
    bool unplugged;
    bool pulling; /* SDA low */
    rtc_phase_t phase;
    int clocks; /* rising edges of SCL in this byte, 0 to 9 */
    uint8_t byte;
} rtc_t;

/* ---- rtc.c: the registers and the calendar */

/* A chip that is running, and was set to noon on 1 January 2025 at time 0. */
void rtc_init(rtc_t *rtc, rtc_kind_t kind);

bool rtc_time_exists(rtc_time_t time);

/* Sets the time as a user would: the chip then runs, and counts 24 hours. Monday is weekday 1. */
void rtc_set(rtc_t *rtc, rtc_time_t time, double now);
rtc_time_t rtc_get(rtc_t *rtc, double now);

/* As after a time with neither supply nor battery. Both chips go back to 1 January 2000. The DS1307
 * then stands still, and the DS3231 runs with its oscillator stop flag set. */
void rtc_lose_power(rtc_t *rtc, double now);

/* Counts the seconds that have passed, and sets the flag of each alarm that came due. */
void rtc_catch_up(rtc_t *rtc, double now);

/* The open-drain output: INT/SQW on a DS3231, and SQW/OUT on a DS1307. */
typedef struct {
    bool low;
    double until; /* it stays so at least to this time, unless a register is written */
} rtc_output_t;
rtc_output_t rtc_output(const rtc_t *rtc, double now);

/* The chip's side of a transfer, which reads the time of one instant. Reading and writing move the
 * pointer on. */
void rtc_latch_time(rtc_t *rtc, double now);
void rtc_point_at(rtc_t *rtc, uint8_t address);
uint8_t rtc_read(rtc_t *rtc);
void rtc_write(rtc_t *rtc, uint8_t value, double now);

/* ---- rtc_i2c.c: the two lines */

/* Puts a chip that rtc_init has made on two lines, which LED chips may share. */
void rtc_attach(rtc_t *rtc, bus_t *bus, wire_t *sda, wire_t *scl);

/* An unplugged chip does not answer, and keeps time on its battery. */
void rtc_plug(rtc_t *rtc, bool in);

#endif
