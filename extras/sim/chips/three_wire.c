/* The STB, CLK and DIO interface and its key bytes: low bit first, sampled as CLK rises. */
#include "chips/link.h"

static bool key_bytes_left(const chip_t *chip) {
    return chip->link.frame.count - 1 < chip->model->key_bytes;
}

static void clock_fell(chip_t *chip) {
    chip_link_t *link = &chip->link;
    if (link->rose > link->frame.start_ns)
        link_time(chip, RULE_PW_CLK_HIGH, link->rose);
    if (!link->reading)
        return;
    if (link->frame.count == 1 && !link->bits)
        link_time(chip, RULE_TWAIT, link->rose);
    link->answering = key_bytes_left(chip);
    link->answer_high = !link->answering || link->key_data[link->frame.count - 1] >> link->bits & 1;
    link_output(chip, link->answer_high, 0);
}

static bool key_bit(chip_t *chip) {
    chip_link_t *link = &chip->link;
    if (!key_bytes_left(chip) && !link->bits)
        link_fault(chip, RULE_KEY_BYTES, "byte %d is read; the %s has %d", link->frame.count,
                   chip->model->name, chip->model->key_bytes);
    link_check_released(chip);
    return link->answer_high;
}

static void clock_rose(chip_t *chip) {
    chip_link_t *link = &chip->link;
    link_time(chip, RULE_PW_CLK_LOW, link->fell);
    if (link->rose > link->frame.start_ns)
        link_time(chip, RULE_FMAX, link->rose);
    bool bit = link->reading ? key_bit(chip) : link_sample(chip);
    link->shift = (uint8_t)(link->shift >> 1 | bit << 7);
    if (++link->bits < 8)
        return;
    link->bits = 0;
    link_add_byte(chip, link->shift);
    if (!link->reading)
        commands_take(chip, link->shift);
}

void three_wire_clock(chip_t *chip, bool rising) {
    if (!chip->link.in_frame)
        return;
    if (rising)
        clock_rose(chip);
    else
        clock_fell(chip);
}

void three_wire_strobe(chip_t *chip, bool rising) {
    chip_link_t *link = &chip->link;
    if (!rising) {
        if (!link_begin_frame(chip))
            return;
        link_time(chip, RULE_PW_STB, link->frame_ended);
        link->setting_up = !chip->stb->driven_high;
    } else if (link->in_frame) {
        /* Making the pins outputs and then raising them clocks one bit in, which does no harm. */
        bool empty = !link->frame.count && link->bits <= link->setting_up;
        if (!empty)
            link_time(chip, RULE_TCLK_STB, link->rose);
        link->frame_ended = empty ? LONG_AGO : chip->bus->now;
        link_end_frame(chip, empty ? 0 : link->bits);
    }
}

/* The held keys that are alone on their K pin. */
static uint64_t lone_keys(const chip_model_t *model, uint64_t closed) {
    for (int line = 0; line < model->key_lines; line++) {
        uint64_t on_line = 0;
        for (int key = line; key < model_keys(model); key += model->key_lines)
            on_line |= closed & 1ull << key;
        if (on_line & (on_line - 1))
            closed &= ~on_line;
    }
    return closed;
}

static void scan(chip_t *chip, uint64_t closed) {
    if (chip->scanning)
        chip->latched = chip->options.one_key_a_line ? lone_keys(chip->model, closed) : closed;
}

static void fill_keys(chip_t *chip, uint8_t *data) {
    const chip_model_t *model = chip->model;
    for (int i = 0; i < model->key_bytes; i++)
        data[i] = keys_noise(chip);
    for (int key = model->lacks_ks1 * model->key_lines; key < model_keys(model); key++) {
        int source = key / model->key_lines;
        int bit = model->key_bit[key % model->key_lines] + source % 2 * model->key_stride;
        data[source / 2] &= (uint8_t) ~(1 << bit);
        data[source / 2] |= (uint8_t)((chip->latched >> key & 1) << bit);
    }
}

const chip_family_t three_wire_family = {.scan = scan,
                                         .fill_keys = fill_keys,
                                         .scramble = commands_scramble,
                                         .describe = commands_describe};
