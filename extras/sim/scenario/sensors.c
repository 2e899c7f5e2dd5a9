#include "scenario/sensors.h"

#include <string.h>

/* The step's number is the sensor's index. Its text is one of these, or else its value is °C. */
static const char unplugged[] = "unplugged", plugged[] = "plugged";

static const unit_t unit_celsius[] = {{"", 1, false},   {"C", 1, false}, {"°C", 1, false},
                                      {"ºC", 1, false}, {"°", 1, false}, {0}};

/* A number is the sensor's if more than a unit follows it. */
static bool read_which(step_reader_t *reader, step_t *step) {
    int count = reader->session->setup->accessories.sensor_count;
    step_reader_t ahead = *reader;
    step_next(&ahead);
    long number = 1;
    if (!count)
        return sim_fail(reader->error, "there is no DS18B20; give --ds18b20 and its pin");
    if (!unit_find(unit_celsius, step_peek(&ahead)) &&
        !text_integer(step_next(reader), 1, count, &number))
        return sim_fail(reader->error,
                        "write a temperature such as 21.5 C, with a sensor's number from 1 to %d "
                        "before it if you like",
                        count);
    step->number = (int)number - 1;
    return true;
}

/* Gives what follows a minus sign, also a typographer's; or NULL if there is none. */
static const char *after_minus(const char *word) {
    static const char *const signs[] = {"-", "−", "–"};
    for (int i = 0; i < COUNT_OF(signs); i++)
        if (!strncmp(word, signs[i], strlen(signs[i])))
            return word + strlen(signs[i]);
    return NULL;
}

static bool read_celsius(step_reader_t *reader, step_t *step) {
    const char *word = step_next(reader), *negative = after_minus(word);
    if (!quantity_read(negative ? negative : word + (*word == '+'), unit_celsius, &step->value))
        return sim_fail(reader->error, "\"%s\" is not a temperature such as 21.5 C or -3 C%s", word,
                        quantity_hint(word));
    if (!step_at_end(reader) && unit_find(unit_celsius, step_peek(reader)))
        step_next(reader);
    step->value *= negative ? -1 : 1;
    return (step->value >= DS18B20_COLDEST && step->value <= DS18B20_HOTTEST) ||
           sim_fail(reader->error, "a DS18B20 measures from -55 to 125 C");
}

static bool read_sensor(step_reader_t *reader, step_t *step) {
    if (!read_which(reader, step))
        return false;
    step->text = step_take(reader, unplugged) ? unplugged
                 : step_take(reader, plugged) ? plugged
                                              : NULL;
    return step->text || read_celsius(reader, step);
}

static bool set_sensor(session_t *session, const step_t *step, sim_error_t *error) {
    (void)error;
    one_wire_t *part = &session->accessories.sensors[step->number];
    if (step->text) {
        session_say(session, "set ds18b20 %d %s", step->number + 1, step->text);
        one_wire_plug(part, !strcmp(step->text, plugged));
    } else {
        session_say(session, "set ds18b20 %d %g C", step->number + 1, step->value);
        part->sensor.celsius = step->value;
    }
    return true;
}

const step_kind_t sensor_steps[] = {
    {"set ds18b20", read_sensor, .act = set_sensor},
    {0},
};
