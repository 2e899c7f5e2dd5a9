/* The registers of the DS1307 and DS3231, and the calendar that they count in BCD. */
#include "circuit/rtc.h"

#include <string.h>

#define SECOND_NS 1e9

enum {
    SECONDS,
    MINUTES,
    HOURS,
    WEEKDAY,
    DAY,
    MONTH,
    YEAR,
    DS1307_CONTROL = 0x07,
    DS3231_ALARM_1 = 0x07, /* seconds, minutes, hours and day */
    DS3231_ALARM_2 = 0x0B, /* the same without the seconds */
    DS3231_CONTROL = 0x0E,
    DS3231_STATUS = 0x0F,
    DS3231_DEGREES = 0x11,
    DS3231_REGISTERS = 0x13
};

enum {
    CLOCK_HALT = 0x80,   /* in the DS1307's SECONDS */
    TWELVE_HOURS = 0x40, /* in HOURS */
    AFTERNOON = 0x20,    /* in HOURS, with TWELVE_HOURS */
    CENTURY = 0x80,      /* in the DS3231's MONTH */
    ANY_VALUE = 0x80,    /* in each register of an alarm */
    ON_WEEKDAY = 0x40,   /* in its day */

    /* DS1307_CONTROL */
    OUT = 0x80,
    SQWE = 0x10,

    /* DS3231_CONTROL. A1IE and A2IE are where the status has A1F and A2F. */
    CONV = 0x20,
    INTCN = 0x04,

    /* DS3231_STATUS */
    OSCILLATOR_STOPPED = 0x80,
    OUTPUT_32_KHZ = 0x08,
    A2F = 0x02,
    A1F = 0x01
};

static int from_bcd(uint8_t bcd) {
    return (bcd >> 4) * 10 + (bcd & 15);
}

static uint8_t to_bcd(int number) {
    return (uint8_t)(number / 10 << 4 | number % 10);
}

static int days_in_month(int year, int month) {
    if (month == 2)
        return year % 4 ? 28 : 29;
    return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
}

bool rtc_time_exists(rtc_time_t time) {
    return time.year >= 2000 && time.year <= 2099 && time.month >= 1 && time.month <= 12 &&
           time.day >= 1 && time.day <= days_in_month(time.year, time.month) && time.hour >= 0 &&
           time.hour < 24 && time.minute >= 0 && time.minute < 60 && time.second >= 0 &&
           time.second < 60;
}

static uint8_t weekday_of(rtc_time_t time) {
    int years = time.year - 2000, days = 365 * years + (years + 3) / 4 + time.day - 1;
    for (int month = 1; month < time.month; month++)
        days += days_in_month(time.year, month);
    return (uint8_t)((days + 5) % 7 + 1); /* 1 January 2000 was a Saturday */
}

static rtc_time_t decode(const uint8_t *registers) {
    uint8_t hours = registers[HOURS];
    int afternoon = hours & AFTERNOON ? 12 : 0;
    return (rtc_time_t){.year = 2000 + from_bcd(registers[YEAR]),
                        .month = from_bcd(registers[MONTH] & ~CENTURY),
                        .day = from_bcd(registers[DAY]),
                        .hour = hours & TWELVE_HOURS ? from_bcd(hours & 0x1F) % 12 + afternoon
                                                     : from_bcd(hours),
                        .minute = from_bcd(registers[MINUTES]),
                        .second = from_bcd(registers[SECONDS] & ~CLOCK_HALT)};
}

/* Keeps the choice of 12 or 24 hours, and the century. */
static void encode(uint8_t *registers, rtc_time_t time) {
    registers[SECONDS] = to_bcd(time.second);
    registers[MINUTES] = to_bcd(time.minute);
    if (registers[HOURS] & TWELVE_HOURS)
        registers[HOURS] =
            TWELVE_HOURS | (time.hour >= 12 ? AFTERNOON : 0) | to_bcd((time.hour + 11) % 12 + 1);
    else
        registers[HOURS] = to_bcd(time.hour);
    registers[DAY] = to_bcd(time.day);
    registers[MONTH] = (registers[MONTH] & CENTURY) | to_bcd(time.month);
    registers[YEAR] = to_bcd(time.year % 100);
}

/* Adds one. True if that took the counter past its last value, and so back to its first. */
static bool carries(int *counter, int first, int last) {
    *counter = *counter >= last ? first : *counter + 1;
    return *counter == first;
}

static void count_second(rtc_t *rtc) {
    uint8_t *registers = rtc->registers;
    rtc_time_t time = decode(registers);
    if (carries(&time.second, 0, 59) && carries(&time.minute, 0, 59) &&
        carries(&time.hour, 0, 23)) {
        registers[WEEKDAY] = registers[WEEKDAY] % 7 + 1;
        if (carries(&time.day, 1, days_in_month(time.year, time.month)) &&
            carries(&time.month, 1, 12) && carries(&time.year, 2000, 2099) &&
            rtc->kind == RTC_DS3231)
            registers[MONTH] ^= CENTURY;
    }
    encode(registers, time);
}

static bool field_matches(const uint8_t *registers, int field, uint8_t alarm) {
    if (alarm & ANY_VALUE)
        return true;
    if (field < WEEKDAY)
        return alarm == registers[field];
    return alarm & ON_WEEKDAY ? (alarm & 0x0F) == registers[WEEKDAY] : alarm == registers[DAY];
}

static bool alarm_matches(const uint8_t *registers, int alarm, int first_field) {
    for (int field = first_field; field <= WEEKDAY; field++)
        if (!field_matches(registers, field, registers[alarm++]))
            return false;
    return true;
}

/* A flag is set whether or not its interrupt is enabled. */
static void check_alarms(uint8_t *registers) {
    if (alarm_matches(registers, DS3231_ALARM_1, SECONDS))
        registers[DS3231_STATUS] |= A1F;
    if (!registers[SECONDS] && alarm_matches(registers, DS3231_ALARM_2, MINUTES))
        registers[DS3231_STATUS] |= A2F;
}

void rtc_catch_up(rtc_t *rtc, double now) {
    while (rtc->next_second <= now) {
        if (!(rtc->registers[SECONDS] & CLOCK_HALT))
            count_second(rtc);
        if (rtc->kind == RTC_DS3231)
            check_alarms(rtc->registers);
        rtc->next_second += SECOND_NS;
    }
}

void rtc_set(rtc_t *rtc, rtc_time_t time, double now) {
    rtc_catch_up(rtc, now);
    rtc->registers[HOURS] = rtc->registers[MONTH] = 0;
    encode(rtc->registers, time);
    rtc->registers[WEEKDAY] = weekday_of(time);
    if (rtc->kind == RTC_DS3231)
        rtc->registers[DS3231_STATUS] &= ~OSCILLATOR_STOPPED;
    rtc->next_second = now + SECOND_NS;
}

rtc_time_t rtc_get(rtc_t *rtc, double now) {
    rtc_catch_up(rtc, now);
    return decode(rtc->registers);
}

/* 0 while the output pin has no square wave. */
static double square_wave_hz(const rtc_t *rtc) {
    static const double ds1307[] = {1, 4096, 8192, 32768}, ds3231[] = {1, 1024, 4096, 8192};
    const uint8_t *registers = rtc->registers;
    if (rtc->kind == RTC_DS3231)
        return registers[DS3231_CONTROL] & INTCN ? 0 : ds3231[registers[DS3231_CONTROL] >> 3 & 3];
    bool running = registers[DS1307_CONTROL] & SQWE && !(registers[SECONDS] & CLOCK_HALT);
    return running ? ds1307[registers[DS1307_CONTROL] & 3] : 0;
}

rtc_output_t rtc_output(const rtc_t *rtc, double now) {
    const uint8_t *registers = rtc->registers;
    double hz = square_wave_hz(rtc), began = rtc->next_second - SECOND_NS;
    if (hz > 0) {
        /* It falls as a second begins. The margin keeps an edge from being rounded away. */
        double half_ns = SECOND_NS / hz / 2, halves = floor((now + 0.5 - began) / half_ns);
        return (rtc_output_t){fmod(halves, 2) == 0, began + (halves + 1) * half_ns};
    }
    bool low = rtc->kind == RTC_DS3231
                   ? registers[DS3231_STATUS] & registers[DS3231_CONTROL] & (A1F | A2F)
                   : !(registers[DS1307_CONTROL] & (OUT | SQWE));
    return (rtc_output_t){low, rtc->next_second};
}

void rtc_lose_power(rtc_t *rtc, double now) {
    uint8_t *registers = memset(rtc->registers, 0, sizeof rtc->registers);
    registers[WEEKDAY] = registers[DAY] = registers[MONTH] = 1;
    if (rtc->kind == RTC_DS1307) {
        registers[SECONDS] = CLOCK_HALT;
        registers[DS1307_CONTROL] = 0x03;
    } else {
        registers[DS3231_CONTROL] = 0x1C;
        registers[DS3231_STATUS] = OSCILLATOR_STOPPED | OUTPUT_32_KHZ;
        registers[DS3231_DEGREES] = 25;
    }
    rtc->next_second = now + SECOND_NS;
}

void rtc_init(rtc_t *rtc, rtc_kind_t kind) {
    *rtc = (rtc_t){.kind = kind};
    rtc_lose_power(rtc, 0);
    rtc_set(rtc, (rtc_time_t){.year = 2025, .month = 1, .day = 1, .hour = 12}, 0);
}

void rtc_point_at(rtc_t *rtc, uint8_t address) {
    rtc->pointer = address % (rtc->kind == RTC_DS3231 ? DS3231_REGISTERS : RTC_MAX_REGISTERS);
}

void rtc_latch_time(rtc_t *rtc, double now) {
    rtc_catch_up(rtc, now);
    memcpy(rtc->latched, rtc->registers, sizeof rtc->latched);
}

uint8_t rtc_read(rtc_t *rtc) {
    uint8_t value =
        (rtc->pointer < sizeof rtc->latched ? rtc->latched : rtc->registers)[rtc->pointer];
    rtc_point_at(rtc, rtc->pointer + 1);
    return value;
}

static uint8_t writable_bits(const rtc_t *rtc) {
    static const uint8_t ds1307[] = {0xFF, 0x7F, 0x7F, 0x07, 0x3F, 0x1F, 0xFF, 0x93};
    static const uint8_t ds3231[] = {0x7F, 0x7F, 0x7F, 0x07, 0x3F, 0x9F, 0xFF};
    uint8_t at = rtc->pointer;
    if (rtc->kind == RTC_DS1307)
        return at < sizeof ds1307 ? ds1307[at] : 0xFF;
    if (at == DS3231_CONTROL) /* a conversion of the temperature is over at once */
        return (uint8_t)~CONV;
    if (at == DS3231_STATUS) /* the flags can be cleared, but not set */
        return OUTPUT_32_KHZ | (rtc->registers[at] & (OSCILLATOR_STOPPED | A1F | A2F));
    return at < sizeof ds3231 ? ds3231[at] : at < DS3231_DEGREES ? 0xFF : 0;
}

void rtc_write(rtc_t *rtc, uint8_t value, double now) {
    rtc_catch_up(rtc, now);
    uint8_t mask = writable_bits(rtc), *stored = &rtc->registers[rtc->pointer];
    *stored = (*stored & ~mask) | (value & mask);
    if (rtc->pointer == SECONDS)
        rtc->next_second = now + SECOND_NS;
    rtc_point_at(rtc, rtc->pointer + 1);
}
