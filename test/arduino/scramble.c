#include "scramble.h"

#include <assert.h>
#include <stdio.h>

#include "check.h"

typedef struct {
    uint8_t items[MODEL_MAX_GRIDS * MODEL_MAX_SEGS];
    int count;
} bag_t;

static uint8_t draw_at(bag_t *bag, int index) {
    uint8_t item = bag->items[index];
    bag->items[index] = bag->items[--bag->count];
    return item;
}

static uint8_t draw(bag_t *bag) {
    assert(bag->count);
    return draw_at(bag, (int)random_below((uint32_t)bag->count));
}

static void put(bag_t *bag, int item) {
    bag->items[bag->count++] = (uint8_t)item;
}

/* So many of a bag's pins in a random order, its last one among them. */
static bag_t pick_pins(bag_t all, int count) {
    bag_t picked = {0}, shuffled = {0};
    put(&picked, draw_at(&all, all.count - 1));
    while (picked.count < count)
        put(&picked, draw(&all));
    while (picked.count)
        put(&shuffled, draw(&picked));
    return shuffled;
}

static bool is_wired(const board_t *board, int grid, int seg) {
    for (int digit = 0; digit < board->digit_count; digit++)
        for (int segment = SEGMENT_A; segment <= SEGMENT_DP; segment++) {
            board_led_t led = board->digits[digit].segments[segment];
            if (led.grid == grid && led.seg == seg)
                return true;
        }
    return false;
}

static board_led_t draw_led(bag_t *spare) {
    uint8_t code = draw(spare);
    return (board_led_t){(uint8_t)(1 + (code >> 4)), (uint8_t)(1 + (code & 15))};
}

static void wire_digits(board_t *board, const recipe_t *recipe, bag_t grids, bag_t segs) {
    bag_t commons = pick_pins(recipe->anode ? segs : grids, recipe->digits);
    bag_t pins = pick_pins(recipe->anode ? grids : segs, recipe->dots == DOTS_ON_ONE_PIN ? 8 : 7);
    board->digit_count = recipe->digits;
    for (int digit = 0; digit < commons.count; digit++)
        for (int segment = 0; segment < pins.count; segment++) {
            uint8_t common = commons.items[digit], pin = pins.items[segment];
            board->digits[digit].segments[segment] =
                recipe->anode ? (board_led_t){pin, common} : (board_led_t){common, pin};
        }
}

board_t scrambled_board(const recipe_t *recipe) {
    const chip_model_t *model = model_find(recipe->chip);
    bag_t grids = {0}, segs = {0}, spare = {0}, keys = {0};
    for (int grid = 1; grid <= recipe->grids; grid++)
        put(&grids, grid);
    for (int seg = 1; seg <= MODEL_MAX_SEGS; seg++)
        if (model_segs(model, recipe->grids) >> (seg - 1) & 1)
            put(&segs, seg);

    board_t board = {0};
    wire_digits(&board, recipe, grids, segs);
    for (int g = 0; g < grids.count; g++)
        for (int s = 0; s < segs.count; s++)
            if (!is_wired(&board, grids.items[g], segs.items[s]))
                put(&spare, (grids.items[g] - 1) << 4 | (segs.items[s] - 1));

    for (int digit = 0; recipe->dots == DOTS_ANYWHERE && digit < recipe->digits; digit++)
        if (digit % 3 != 1)
            board.digits[digit].segments[SEGMENT_DP] = draw_led(&spare);
    board_led_t *colon = board.digits[1].colon; /* one of a single LED has it twice */
    for (int led = 0; led < recipe->colon_leds; led++)
        colon[led] = colon[1] = draw_led(&spare);
    while (board.icon_count < recipe->icons)
        board.icons[board.icon_count++].led = draw_led(&spare);

    for (int key = 0; key < model_keys(model); key++)
        put(&keys, key);
    while (board.key_count < recipe->keys)
        board.keys[board.key_count++] = draw(&keys);
    return board;
}
