/* Draws random boards that a chip can drive, describes each to the library, and reads text back. */
#include "rig.h"

static uint8_t table[256], *end;

static void add_part(uint8_t kind, const uint8_t *items, int count) {
    if (!count)
        return;
    *end++ = kind;
    *end++ = (uint8_t)count;
    memcpy(end, items, (size_t)count);
    end += count;
    *end = 0;
}

static void shuffle(uint8_t *items, int count) {
    for (; count > 1; count--) {
        uint32_t other = random_below((uint32_t)count);
        uint8_t item = items[count - 1];
        items[count - 1] = items[other];
        items[other] = item;
    }
}

/* The LEDs that are left, in a random order. */
static uint8_t spare[MODEL_MAX_GRIDS * MODEL_MAX_SEGS];
static int spares;

static uint8_t take_spare(board_led_t *led) {
    spares--;
    *led = (board_led_t){spare[spares] >> 4, spare[spares] & 15};
    return VK16_LED(led->grid, led->seg);
}

static void wire_digits(int grids) {
    uint8_t grid_pins[MODEL_MAX_GRIDS], seg_pins[MODEL_MAX_SEGS];
    int segs = 0;
    for (int grid = 0; grid < grids; grid++)
        grid_pins[grid] = (uint8_t)(grid + 1);
    for (int seg = 1; seg <= MODEL_MAX_SEGS; seg++)
        if (model_segs(chip->model, grids) >> (seg - 1) & 1)
            seg_pins[segs++] = (uint8_t)seg;
    shuffle(grid_pins, grids);
    shuffle(seg_pins, segs);

    bool anode = grids >= 7 && (segs < 7 || random_below(2));
    int commons = anode ? segs : grids, others = anode ? grids : segs;
    int per_digit = others > 7 && random_below(2) ? 8 : 7;
    board.digit_count = 1 + (int)random_below((uint32_t)commons);
    spares = 0;
    for (int common = 0; common < commons; common++)
        for (int other = 0; other < others; other++) {
            board_led_t led = {grid_pins[anode ? other : common], seg_pins[anode ? common : other]};
            if (common < board.digit_count && other < per_digit)
                board.digits[common].segments[other] = led;
            else
                spare[spares++] = (uint8_t)(led.grid << 4 | led.seg);
        }
    shuffle(spare, spares);

    for (int grid = 0; grid < grids; grid++)
        grid_pins[grid] = (uint8_t)(VK16_GRID1 + (VK16_GRID2 - VK16_GRID1) * (grid_pins[grid] - 1));
    add_part(VK16_PART_SEGMENTS_, anode ? grid_pins : seg_pins, 7);
    add_part(VK16_PART_DIGITS_, anode ? seg_pins : grid_pins, board.digit_count);
    add_part(VK16_PART_DP_, (anode ? grid_pins : seg_pins) + 7, per_digit - 7);
}

static void wire_the_rest(void) {
    uint8_t items[BOARD_MAX_KEYS] = {0};
    if (!board.digits[0].segments[SEGMENT_DP].grid) {
        for (int digit = 0; digit < board.digit_count; digit++)
            if (spares && random_below(2))
                items[digit] = take_spare(&board.digits[digit].segments[SEGMENT_DP]);
        add_part(VK16_PART_DOTS_, items, board.digit_count);
    }
    for (int digit = 0; digit < board.digit_count - 1; digit++)
        if (spares >= 2 && !random_below(4)) {
            int leds = 1 + (int)random_below(2);
            items[0] = (uint8_t)(digit + 1);
            for (int led = 0; led < leds; led++)
                items[1 + led] = take_spare(&board.digits[digit].colon[led]);
            board.digits[digit].colon[1] = board.digits[digit].colon[leds - 1];
            add_part(VK16_PART_COLON_, items, 1 + leds);
        }
    for (; spares && board.icon_count < 6; board.icon_count++)
        items[board.icon_count] = take_spare(&board.icons[board.icon_count].led);
    add_part(VK16_PART_ICONS_, items, board.icon_count);

    const chip_model_t *model = chip->model;
    for (int key = 0; key < model_keys(model); key++)
        board.keys[key] = (uint8_t)key;
    shuffle(board.keys, model_keys(model));
    board.key_count = model_keys(model) ? 1 + (int)random_below((uint32_t)model_keys(model)) : 0;
    for (int key = 0; key < board.key_count; key++)
        items[key] = VK16_KEY(1 + board.keys[key] / model->key_lines,
                              model->first_key_line + board.keys[key] % model->key_lines);
    add_part(VK16_PART_KEYS_, items, board.key_count);
}

/* Text with dots and colons only where the viewer has them. */
static void random_text(char *text) {
    for (int position = 0; position < board.digit_count; position++) {
        board_digit_t seen = board_seen(&board, position);
        *text++ = "0123456789AbCdEFHJLP- "[random_below(22)];
        if (seen.colon[0].grid && random_below(2))
            *text++ = ':';
        else if (seen.segments[SEGMENT_DP].grid && random_below(2))
            *text++ = '.';
    }
    *text = 0;
}

static void check_random_panel(const known_chip_t *known) {
    RIG(.model = known->name);
    int grids = chip->model->grids;
    if (grids < 8 && random_below(2))
        grids = 4 + (int)random_below((uint32_t)grids - 3);
    if (grids == 6 && __builtin_popcount(model_segs(chip->model, grids)) < 7)
        grids = 7;
    memset(&board, 0, sizeof board);
    end = table;
    wire_digits(grids);
    wire_the_rest();
    const vk16_panel_t panel = {
        {vk16_panel_draw_, vk16_panel_read_}, vk16_panel_print_, NULL, table};
    OK(vk16_begin_panel(&d, known->record, &panel, PINS));
    board.upside_down = random_below(2);
    OK(vk16_set_upside_down(&d, board.upside_down));

    uint32_t icons = random_bits();
    for (int icon = 0; icon < board.icon_count; icon++)
        OK(vk16_set_icon(&d, (uint8_t)icon, icons >> icon & 1));
    for (int round = 0; round < 4; round++) {
        char text[2 * BOARD_MAX_DIGITS + 1];
        random_text(text);
        OK(vk16_print(&d, text));
        SEE(text);
    }
    for (int icon = 0; icon < board.icon_count; icon++)
        CHECK_INT(board_lit(chip, board.icons[icon].led), icons >> icon & 1);
    while (spares) {
        board_led_t unused;
        take_spare(&unused);
        CHECK(!board_lit(chip, unused));
    }
    if (board.key_count) {
        uint32_t key = random_below((uint32_t)board.key_count);
        chip_key(chip, board.keys[key], true, 0);
        CHECK_INT(held_keys(), 1u << key);
    }
}

int main(void) {
    EACH_CHIP(known) {
        IT("text, icons and keys are right on random panels on a %s", known->name);
        for (int round = 0; round < ROUNDS(150); round++)
            check_random_panel(known);
    }
    return all_done();
}
