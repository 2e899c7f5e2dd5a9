#include "cli/options.h"

#include <string.h>

#include "files/quantity.h"
#include "report/allow.h"

/* An AVR with Arduino's fuses waits this long after power comes. */
#define HEAD_START_MS 65

static const struct {
    const char *name, *mcu;
    uint32_t hz;
} boards[] = {
    {"uno", "atmega328p", 16000000},  {"nano", "atmega328p", 16000000},
    {"mega", "atmega2560", 16000000}, {"leonardo", "atmega32u4", 16000000},
    {"pro8", "atmega328p", 8000000},  {"gemma", "attiny85", 8000000},
};

typedef struct {
    options_t *options;
    int chip;
    const char *board;
    double hz, digits[BUS_MAX_CHIPS], seed, mhz;
    bool chip_named, no_short_cuts;
    const char *variants[BUS_MAX_CHIPS], *addresses[BUS_MAX_CHIPS];
} parser_t;

/* Reads the value of an option that is more than a plain text or number. The option's name is put
 * before its error. */
typedef bool option_handler_t(options_t *options, const char *value, sim_error_t *error);

/* Exactly one of handler, flag, text and number is set. To add an option, give it a line in the
 * table below and one in help.c. */
typedef struct {
    const char *name;
    option_handler_t *handler;
    bool *flag;
    const char **text;
    double *number;
    const unit_t *units;
    double low, high;
    const char *range;
} option_t;

static bool allow(options_t *options, const char *list, sim_error_t *error) {
    return allow_rules(options->allowed, list, error);
}

static bool add_setting(options_t *options, const char *value, sim_error_t *error) {
    if (strpbrk(value, "\r\n"))
        return sim_fail(error, "it takes one line");
    if (strlen(options->settings) + strlen(value) + sizeof "set \n" > sizeof options->settings)
        return sim_fail(error, "there are too many; put them in a scenario");
    text_append(options->settings, sizeof options->settings, "set %s\n", value);
    return true;
}

static bool add_sensor(options_t *options, const char *word, sim_error_t *error) {
    accessories_setup_t *accessories = &options->setup.accessories;
    if (accessories->sensor_count == MAX_SENSORS)
        return sim_fail(error, "there can be at most %d", MAX_SENSORS);
    sensor_setup_t *sensor = &accessories->sensors[accessories->sensor_count];
    size_t length = strcspn(word, ":");
    snprintf(sensor->pin, sizeof sensor->pin, "%.*s", (int)length, word);
    sensor->rom = ds18b20_usual_rom(accessories->sensor_count++);
    return !word[length] || ds18b20_read_rom(&sensor->rom, word + length + 1) ||
           sim_fail(error,
                    "an address has 16 hex digits, from the family code 28 to the right CRC");
}

/* One of a list such as "7,8:high". */
static bool add_button(accessories_setup_t *accessories, const char *word, size_t length,
                       sim_error_t *error) {
    if (accessories->button_count == MAX_BUTTONS)
        return sim_fail(error, "there can be at most %d", MAX_BUTTONS);
    button_t *button = &accessories->buttons[accessories->button_count++];
    size_t pin_length = strcspn(word, ":,");
    char level[8];
    snprintf(button->pin, sizeof button->pin, "%.*s", (int)pin_length, word);
    snprintf(level, sizeof level, "%.*s", (int)(length - pin_length), word + pin_length);
    button->pressed_is_high = text_is(level, ":high");
    if (pin_length && pin_length < sizeof button->pin &&
        (!*level || button->pressed_is_high || text_is(level, ":low")))
        return true;
    return sim_fail(error,
                    "\"%.*s\" should be a pin, such as 7, or 7:high if a press makes it high",
                    (int)length, word);
}

static bool add_buttons(options_t *options, const char *list, sim_error_t *error) {
    do {
        list += strspn(list, " ");
        size_t length = strcspn(list, ",");
        if (!add_button(&options->setup.accessories, list, length, error))
            return false;
        list += length;
    } while (*list++);
    return true;
}

static bool find_option(parser_t *parser, const char *name, size_t length, option_t *found) {
    options_t *o = parser->options;
    sim_config_t *config = &o->setup.config;
    const char **paths = o->records.paths;
    sim_chip_config_t *chip = &config->chips[parser->chip];
    panel_setup_t *panel = &o->setup.panels[parser->chip];
    const option_t table[] = {
        {"--help", .flag = &o->help},
        {"-h", .flag = &o->help},
        {"--version", .flag = &o->version},
        {"--board", .text = &parser->board},
        {"--mcu", .text = &config->mcu},
        {"--mhz", .number = &parser->mhz, unit_plain, 0.1, 32, "0.1 to 32"},
        {"--hz", .number = &parser->hz, unit_hertz, 1e5, 32e6, "100k to 32M"},
        {"--chip", .text = &chip->model},
        {"--dio", .text = &chip->dio},
        {"--dat", .text = &chip->dio},
        {"--dio-in", .text = &chip->dio_in},
        {"--clk", .text = &chip->clk},
        {"--stb", .text = &chip->stb},
        {"--wiring", .text = &panel->wiring},
        {"--digits", .number = &parser->digits[parser->chip], NULL, 1, 16, "1 to 16"},
        {"--upside-down", .flag = &panel->upside_down},
        {"--dots", .flag = &panel->dots},
        {"--unplugged", .flag = &chip->unplugged},
        {"--power-on-ms", .number = &chip->options.power_on_ms, unit_milliseconds, 0, 1000,
         "0 to 1000"},
        {"--scan-ms", .number = &chip->options.scan_ms, unit_milliseconds, 1, 1000, "1 to 1000"},
        {"--variant", .text = &parser->variants[parser->chip]},
        {"--i2c-address", .text = &parser->addresses[parser->chip]},
        {"--pullup", .number = &config->pullup_ohms, unit_ohms, 100, 10e6, "100 to 10M, or none"},
        {"--cap", .number = &config->pf, unit_picofarads, 0, 1e6, "0p to 1u"},
        {"--series", .number = &config->series_ohms, unit_ohms, 0, 10e3, "0 to 10k"},
        {"--supply", .number = &config->supply_mv, unit_millivolts, 1800, 5500, "1.8V to 5.5V"},
        {"--rtc", .text = &config->rtc.model},
        {"--rtc-sda", .text = &config->rtc.sda},
        {"--rtc-scl", .text = &config->rtc.scl},
        {"--rtc-int", .text = &o->setup.accessories.rtc_output_pin},
        {"--ds18b20", .handler = add_sensor},
        {"--button", .handler = add_buttons},
        {"--eeprom", .text = &o->setup.accessories.eeprom_file},
        {"--save-eeprom", .text = &o->records.eeprom_path},
        {"--set", .handler = add_setting},
        {"--threshold", .number = &config->mcu_threshold, unit_plain, 0.3, 0.6, "0.3 to 0.6"},
        {"--head-start-ms", .number = &config->head_start_ms, unit_milliseconds, 0, 1000,
         "0 to 1000"},
        {"--seed", .number = &parser->seed, NULL, 0, UINT32_MAX, "0 to 4294967295"},
        {"--ms", .number = &o->ms, unit_milliseconds, 0.001, LONGEST_RUN_MS,
         "0.001 to 86400000 (24 hours)"},
        {"--no-short-cuts", .flag = &parser->no_short_cuts},
        {"--live", .flag = &o->live},
        {"--scenario", .text = &o->scenario},
        {"--expect", .text = &o->expect},
        {"--allow", .handler = allow},
        {"--junit", .text = &paths[RECORD_JUNIT]},
        {"--draw", .flag = &o->draw},
        {"--quiet", .flag = &o->quiet},
        {"--trace", .text = &paths[RECORD_TRACE]},
        {"--edges", .flag = &o->records.edges},
        {"--vcd", .text = &paths[RECORD_VCD]},
        {"--svg", .text = &paths[RECORD_PICTURE]},
        {"--animated-svg", .text = &paths[RECORD_ANIMATION]},
        {"--timing-svg", .text = &paths[RECORD_DIAGRAM]},
    };
    for (int i = 0; i < COUNT_OF(table); i++) {
        *found = table[i];
        if (strlen(found->name) == length && !strncmp(found->name, name, length))
            return true;
    }
    return false;
}

/* An option without units takes a whole number. */
static bool set_number(const option_t *option, const char *word, sim_error_t *error) {
    double value = 0;
    if (option->units == unit_ohms && text_is(word, "none")) {
        *option->number = 0;
        return true;
    }
    if (!quantity_read(word, option->units ? option->units : unit_plain, &value) ||
        value < option->low || value > option->high || (!option->units && value != floor(value)))
        return sim_fail(error, "%s takes %s, not \"%s\"%s", option->name, option->range, word,
                        quantity_hint(word));
    /* To the engine, a power-on time of 0 means the default. */
    *option->number = value == 0 && !strcmp(option->name, "--power-on-ms") ? -1 : value;
    return true;
}

static bool apply_board(parser_t *parser, sim_error_t *error) {
    sim_config_t *config = &parser->options->setup.config;
    for (int i = 0; i < COUNT_OF(boards); i++) {
        if (text_is(parser->board, boards[i].name)) {
            config->mcu = config->mcu ? config->mcu : boards[i].mcu;
            config->hz = boards[i].hz;
            return true;
        }
    }
    return sim_fail(error,
                    "unknown board \"%s\"; the boards are uno, nano, mega, leonardo, pro8 and "
                    "gemma (--wiring names the display's board)",
                    parser->board);
}

static void assume_pin(sim_chip_config_t *chip, const char **pin, const char *option,
                       const char *usual) {
    if (*pin)
        return;
    *pin = usual;
    text_append(chip->pins_not_given, sizeof chip->pins_not_given, "%s%s",
                *chip->pins_not_given ? ", " : "", option);
}

static void complete_chip(sim_chip_config_t *chip, const sim_chip_config_t *before) {
    const chip_model_t *model = model_find(chip->model);
    if (before) {
        chip->dio = chip->dio ? chip->dio : before->dio;
        chip->clk = chip->clk ? chip->clk : before->clk;
        return;
    }
    assume_pin(chip, &chip->dio, "--dio", "2");
    assume_pin(chip, &chip->clk, "--clk", "3");
    if (model && !model->interface->two_wire)
        assume_pin(chip, &chip->stb, "--stb", "4");
}

static bool complete(parser_t *parser, sim_error_t *error) {
    options_t *options = parser->options;
    sim_config_t *config = &options->setup.config;
    if (parser->board && !apply_board(parser, error))
        return false;
    if (parser->hz > 0 || parser->mhz > 0)
        config->hz = (uint32_t)lround(parser->hz > 0 ? parser->hz : parser->mhz * 1e6);
    config->short_cuts = parser->no_short_cuts ? SIM_NO_SHORT_CUTS : SIM_ALL_SHORT_CUTS;
    config->seed = (uint64_t)parser->seed;
    for (int i = 0; i <= parser->chip; i++) {
        panel_setup_t *panel = &options->setup.panels[i];
        complete_chip(&config->chips[i], i ? &config->chips[i - 1] : NULL);
        chip_options_t *chip = &config->chips[i].options;
        if (parser->variants[i] && !chip_choose_variants(chip, parser->variants[i], error))
            return sim_fail_in(error, "--variant");
        if (parser->addresses[i] && !chip_choose_address(chip, parser->addresses[i], error))
            return sim_fail_in(error, "--i2c-address");
        panel->digits = (int)parser->digits[i];
        panel->wiring = panel->wiring ? panel->wiring : "straight";
        if (panel->digits && !text_is(panel->wiring, "straight") &&
            !text_is(panel->wiring, "anode"))
            return sim_fail(error, "--digits is only for straight and anode wiring");
    }
    options->live &= !options->scenario; /* "make run" always asks for it */
    if (options->records.edges && !options->records.paths[RECORD_TRACE])
        return sim_fail(error, "--edges needs --trace");
    return config->firmware || sim_fail(error, "no firmware is given; try --help");
}

/* A value may start with dashes, as the text "----" does, but may not be another option. */
static bool is_option(parser_t *parser, const char *word) {
    option_t option;
    return find_option(parser, word, strcspn(word, "="), &option);
}

/* Reads the option at words[*at], and moves on to its last word. */
static bool read_option(parser_t *parser, int count, char **words, int *at, sim_error_t *error) {
    const char *word = words[*at];
    size_t length = strcspn(word, "=");
    if (length == strlen("--chip") && !strncmp(word, "--chip", length)) {
        if (parser->chip_named && ++parser->chip == BUS_MAX_CHIPS)
            return sim_fail(error, "there can be at most %d chips", BUS_MAX_CHIPS);
        parser->chip_named = true;
    }
    option_t option;
    if (!find_option(parser, word, length, &option))
        return sim_fail(error, "unknown option %s; try --help", word);
    if (option.flag) {
        *option.flag = true;
        return !word[length] || sim_fail(error, "%s takes no value", option.name);
    }
    if (!word[length] && (*at + 1 == count || is_option(parser, words[*at + 1])))
        return sim_fail(error, "%s needs a value", option.name);
    const char *value = word[length] ? word + length + 1 : words[++*at];
    if (option.handler)
        return option.handler(parser->options, value, error) ||
               sim_fail_in(error, "%s", option.name);
    if (!option.text)
        return set_number(&option, value, error);
    *option.text = value;
    return true;
}

bool options_parse(options_t *options, int count, char **words, sim_error_t *error) {
    *options = (options_t){.setup.config = sim_defaults()};
    sim_config_t *config = &options->setup.config;
    config->head_start_ms = HEAD_START_MS;
    config->chips[0].model = "vk1628";
    parser_t parser = {.options = options, .seed = (double)config->seed};
    for (int at = 0; at < count && !options->help && !options->version; at++) {
        if (words[at][0] == '-') {
            if (!read_option(&parser, count, words, &at, error))
                return false;
        } else if (config->firmware) {
            return sim_fail(error, "give one firmware file, not both %s and %s", config->firmware,
                            words[at]);
        } else {
            config->firmware = words[at];
        }
    }
    return options->help || options->version || complete(&parser, error);
}
