#include "scenario/clock.h"

#include <string.h>

/* A step keeps a date as YYYYMMDD in `value`, or 0 if it has none. It keeps a
 * time as HHMMSS in `number`, and sets `on` if the seconds were given. */

static bool has_rtc(const step_reader_t *reader) {
    return sim_rtc(reader->session->sim) ||
           sim_fail(reader->error, "there is no clock chip; give --rtc ds1307 or --rtc ds3231");
}

/* Reads a word such as 12:34:56 as up to three numbers. Returns how many, or 0 if it is no such. */
static int read_numbers(const char *word, char separator, long *numbers) {
    for (int count = 0; count < 3; word++) {
        char digits[5];
        int length = (int)strspn(word, "0123456789");
        if (!length || length >= (int)sizeof digits)
            return 0;
        snprintf(digits, sizeof digits, "%.*s", length, word);
        text_integer(digits, 0, 9999, &numbers[count++]);
        word += length;
        if (*word != separator)
            return *word ? 0 : count;
    }
    return 0;
}

static bool read_moment(step_reader_t *reader, step_t *step) {
    long date[3] = {2000, 1, 1}, time[3] = {0};
    if (!has_rtc(reader))
        return false;
    bool dated = strchr(step_peek(reader), '-');
    int date_parts = dated ? read_numbers(step_next(reader), '-', date) : 3;
    int time_parts = read_numbers(step_next(reader), ':', time);
    if (date_parts != 3 || time_parts < 2)
        return sim_fail(reader->error, "a time is written 9:41, 9:41:30 or 2025-12-31 9:41:30");
    if (!rtc_time_exists((rtc_time_t){(int)date[0], (int)date[1], (int)date[2], (int)time[0],
                                      (int)time[1], (int)time[2]}))
        return sim_fail(reader->error, "there is no such time in the years from 2000 to 2099");
    step->value = dated ? (double)(date[0] * 10000 + date[1] * 100 + date[2]) : 0;
    step->number = (int)(time[0] * 10000 + time[1] * 100 + time[2]);
    step->on = time_parts == 3;
    return true;
}

static rtc_time_t rtc_now(session_t *session) {
    return rtc_get(sim_rtc(session->sim), sim_now_ns(session->sim));
}

/* The step's time, on its own date or else on the chip's. */
static rtc_time_t moment_of(session_t *session, const step_t *step) {
    rtc_time_t time = rtc_now(session);
    int date = (int)step->value;
    if (date)
        time = (rtc_time_t){.year = date / 10000, .month = date / 100 % 100, .day = date % 100};
    time.hour = step->number / 10000;
    time.minute = step->number / 100 % 100;
    time.second = step->number % 100;
    return time;
}

typedef struct {
    char text[72];
} moment_text_t;

static moment_text_t text_of(rtc_time_t time, bool with_seconds) {
    moment_text_t written;
    snprintf(written.text, sizeof written.text, "%04d-%02d-%02d %02d:%02d", time.year, time.month,
             time.day, time.hour, time.minute);
    if (with_seconds)
        text_append(written.text, sizeof written.text, ":%02d", time.second);
    return written;
}

static bool set_rtc(session_t *session, const step_t *step, sim_error_t *error) {
    (void)error;
    rtc_time_t time = moment_of(session, step);
    session_say(session, "set rtc %s", text_of(time, true).text);
    rtc_set(sim_rtc(session->sim), time, sim_now_ns(session->sim));
    return true;
}

static bool rtc_is(session_t *session, const step_t *step) {
    return !strcmp(text_of(moment_of(session, step), step->on).text,
                   text_of(rtc_now(session), step->on).text);
}

static void describe_rtc(session_t *session, const step_t *step, finding_t *finding) {
    snprintf(finding->wanted, sizeof finding->wanted, "the clock chip at %s",
             text_of(moment_of(session, step), step->on).text);
    snprintf(finding->seen, sizeof finding->seen, "it has %s",
             text_of(rtc_now(session), true).text);
}

static bool read_rtc_fault(step_reader_t *reader, step_t *step) {
    (void)step;
    return has_rtc(reader);
}

static bool drain_rtc(session_t *session, const step_t *step, sim_error_t *error) {
    (void)error;
    session_say(session, "%s", step->kind->name);
    rtc_lose_power(sim_rtc(session->sim), sim_now_ns(session->sim));
    return true;
}

static bool plug_rtc(session_t *session, const step_t *step, sim_error_t *error) {
    (void)error;
    session_say(session, "%s", step->kind->name);
    rtc_plug(sim_rtc(session->sim), !strcmp(step->kind->name, "set rtc plugged"));
    return true;
}

/* A name comes before any shorter one that it starts with. */
const step_kind_t clock_steps[] = {
    {"set rtc unplugged", read_rtc_fault, .act = plug_rtc},
    {"set rtc plugged", read_rtc_fault, .act = plug_rtc},
    {"set rtc drained", read_rtc_fault, .act = drain_rtc},
    {"set rtc", read_moment, .act = set_rtc},
    {"rtc", read_moment, .holds = rtc_is, describe_rtc},
    {0},
};
