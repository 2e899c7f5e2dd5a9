/*
 * Random panels, some of them damaged. Each is judged for every chip by the rules of panel.h,
 * written here in plain C over the simulator's record of the chip. The undamaged ones are also
 * wired up, and read back. A failure names the panel in build/avr/test/library/described_panels.c.
 */
#include "described_panels.h"
#include "picture.h"

#define EACH_PART(part, panel)                                                                     \
    for (const part_t *(part) = (panel)->parts; (part) < (panel)->parts + (panel)->part_count;     \
         (part)++)

typedef struct {
    const description_t *panel;
    const chip_model_t *model;
    uint32_t segs; /* bit n for each SEGn that the chip has in the panel's mode */
    bool used[UINT8_MAX + 1][UINT8_MAX + 1];
} judge_t;

static int parts_of(const description_t *panel, part_kind_t kind, const part_t **last) {
    int count = 0;
    EACH_PART(part, panel) {
        if (part->kind == kind) {
            *last = part;
            count++;
        }
    }
    return count;
}

static item_t crossing(item_t pin, item_t other) {
    return pin.grid ? (item_t){pin.grid, other.seg} : (item_t){other.grid, pin.seg};
}

/* The highest GRID pin in use picks the mode, and so which SEG pins are left. */
static uint32_t segs_left(const description_t *panel, const chip_model_t *model) {
    int grids = 4;
    EACH_PART(part, panel) {
        for (const item_t *item = part->items; item < part->items + part->count; item++) {
            bool counts = part->kind <= PART_DP ||
                          (part->kind != PART_KEYS && item->seg >= 1 && item->seg <= 16);
            if (counts && item->grid > grids && item->grid <= model->grids)
                grids = item->grid;
        }
    }
    return (uint32_t)model_segs(model, grids) << 1;
}

static bool has_pin(const judge_t *judge, item_t pin) {
    return pin.grid ? pin.grid <= judge->model->grids : pin.seg <= 16 && judge->segs >> pin.seg & 1;
}

static bool take(judge_t *judge, item_t item) {
    const bool was_free = !judge->used[item.grid][item.seg];
    judge->used[item.grid][item.seg] = true;
    return was_free;
}

static bool take_led(judge_t *judge, item_t led) {
    const bool is_control_led =
        !strcmp(judge->model->interface->key_pin ? judge->model->interface->key_pin : "", "GR") &&
        led.grid == 4 && led.seg == 9;
    return led.grid && has_pin(judge, (item_t){led.grid, 0}) &&
           (is_control_led || has_pin(judge, (item_t){0, led.seg})) && take(judge, led);
}

static bool take_pins(judge_t *judge, const part_t *part, bool on_grids) {
    bool good = true;
    for (const item_t *pin = part->items; pin < part->items + part->count; pin++)
        good &= (pin->grid != 0) == on_grids && has_pin(judge, *pin) && take(judge, *pin);
    return good;
}

static bool take_leds(judge_t *judge, const part_t *part) {
    bool good = true;
    for (const item_t *led = part->items; led < part->items + part->count; led++)
        good &= (part->kind == PART_DOTS && !led->grid && !led->seg) || take_led(judge, *led);
    return good;
}

static bool dots_are_good(judge_t *judge, const part_t *digits) {
    const part_t *dp = NULL, *dots = NULL;
    if (parts_of(judge->panel, PART_DP, &dp) + parts_of(judge->panel, PART_DOTS, &dots) > 1)
        return false;
    bool good = !dots || (dots->count <= digits->count && take_leds(judge, dots));
    for (int digit = 0; dp && digit < digits->count; digit++)
        good &= take_led(judge, crossing(digits->items[digit], dp->items[0]));
    return good;
}

static bool colons_are_good(judge_t *judge, int digits) {
    bool good = true;
    uint32_t places = 0;
    EACH_PART(part, judge->panel) {
        if (part->kind != PART_COLON)
            continue;
        good &= part->digits_before >= 1 && part->digits_before <= digits &&
                !(places >> part->digits_before & 1) && take_leds(judge, part);
        places |= 1u << part->digits_before;
    }
    return good;
}

static bool keys_are_good(const chip_model_t *model, const part_t *keys) {
    uint64_t taken = 0;
    for (const item_t *item = keys->items; item < keys->items + keys->count; item++) {
        int key = model_key(model, item->seg, item->grid);
        if (key < 0 || taken >> key & 1)
            return false;
        taken |= UINT64_C(1) << key;
    }
    return true;
}

static vk16_panel_fault_t fault_of(const description_t *panel, const chip_model_t *model) {
    static judge_t judge;
    judge = (judge_t){.panel = panel, .model = model, .segs = segs_left(panel, model)};
    const part_t *digits = NULL, *segments = NULL, *icons = NULL, *keys = NULL;
    if (parts_of(panel, PART_DIGITS, &digits) != 1 ||
        !take_pins(&judge, digits, digits->items[0].grid))
        return VK16_BAD_DIGITS;
    if (parts_of(panel, PART_SEGMENTS, &segments) != 1 ||
        !take_pins(&judge, segments, !digits->items[0].grid) ||
        (panel->fourteen ? segments->count != 13 && segments->count != 14 : segments->count != 7))
        return VK16_BAD_SEGMENTS;
    for (int digit = 0; digit < digits->count; digit++)
        for (int segment = 0; segment < segments->count; segment++)
            take(&judge, crossing(digits->items[digit], segments->items[segment]));
    if (!dots_are_good(&judge, digits))
        return VK16_BAD_DOTS;
    if (!colons_are_good(&judge, digits->count))
        return VK16_BAD_COLON;
    if (parts_of(panel, PART_ICONS, &icons) > 1 || (icons && !take_leds(&judge, icons)))
        return VK16_BAD_ICONS;
    if (parts_of(panel, PART_KEYS, &keys) > 1 || (keys && !keys_are_good(model, keys)))
        return VK16_BAD_KEYS;
    return VK16_PANEL_OK;
}

static board_led_t led_at(item_t item) {
    return (board_led_t){item.grid, item.seg};
}

static void wire_digit(board_digit_t *digit, item_t common, const part_t *segments) {
    const item_t *pins = segments->items;
    digit->fourteen = segments->count > 7;
    for (int segment = SEGMENT_A; segment <= SEGMENT_G; segment++)
        digit->segments[segment] = led_at(crossing(common, pins[segment]));
    /* These are the last seven pins. In a list of 13, the first of those is g's. */
    for (int i = 0; digit->fourteen && i < 7; i++)
        digit->segments[SEGMENT_G2 + i] = led_at(crossing(common, pins[segments->count - 7 + i]));
}

/* An undamaged panel has its digits and segments first. */
static void wire_board(const description_t *panel) {
    const part_t *digits = &panel->parts[0];
    board = (board_t){.digit_count = digits->count};
    EACH_PART(part, panel) {
        for (int i = 0; i < digits->count; i++) {
            board_led_t *dot = &board.digits[i].segments[SEGMENT_DP];
            if (part->kind == PART_SEGMENTS)
                wire_digit(&board.digits[i], digits->items[i], part);
            else if (part->kind == PART_DP)
                *dot = led_at(crossing(digits->items[i], part->items[0]));
            else if (part->kind == PART_DOTS)
                *dot = led_at(part->items[i]);
        }
        for (int i = 0; part->kind == PART_COLON && i < 2; i++)
            board.digits[part->digits_before - 1].colon[i] = led_at(part->items[i % part->count]);
        for (int i = 0; part->kind == PART_ICONS && i < part->count; i++)
            board.icons[board.icon_count++].led = led_at(part->items[i]);
        for (int i = 0; part->kind == PART_KEYS && i < part->count; i++)
            board.keys[board.key_count++] =
                (uint8_t)model_key(chip->model, part->items[i].seg, part->items[i].grid);
    }
}

static int leds_lit(void) {
    int count = 0;
    OK(vk16_flush(&d));
    wait_ms(0.01);
    for (int grid = 1; grid <= MODEL_MAX_GRIDS; grid++)
        for (int seg = 1; seg <= MODEL_MAX_SEGS; seg++)
            count += chip_lit(chip, grid, seg);
    return count;
}

static void check_text(void) {
    char text[2 * BOARD_MAX_DIGITS + 1] = "", *end = text;
    for (int digit = 0; digit < board.digit_count; digit++) {
        *end++ = "0123456789AbCdEFHJLP- "[random_below(22)];
        if (has_colon(digit) && random_below(2))
            *end++ = ':';
        else if (has_dot(digit) && random_below(2))
            *end++ = '.';
    }
    OK(vk16_print(&d, text));
    OK(picture_text(text));
    picture_check(text);
}

static void check_board(const known_chip_t *known, const description_t *panel) {
    RIG(.model = known->name);
    wire_board(panel);
    OK(begin_panel(known->record, panel->panel));
    for (int icon = 0; icon < board.icon_count; icon++) {
        OK(vk16_set_icon(&d, (uint8_t)icon, true));
        CHECK_INT(leds_lit(), icon + 1);
        CHECK(board_lit(chip, board.icons[icon].led));
    }
    for (int upside_down = 0; upside_down < 2; upside_down++) {
        OK(vk16_set_upside_down(&d, upside_down));
        board.upside_down = upside_down;
        picture_begin();
        for (int round = 0; round < ROUNDS(10); round++)
            check_text();
    }
    OK(vk16_print(&d, ""));
    CHECK_INT(leds_lit(), board.icon_count);
    for (int key = 0; key < board.key_count; key++) {
        chip_key(chip, board.keys[key], true, 0);
        wait_ms(chip->options.scan_ms);
        CHECK_INT(held_keys(), board.keys[key] < 32 ? 1u << key : 0); /* see i2c.md */
        chip_key(chip, board.keys[key], false, 0);
    }
}

int main(void) {
    int verdicts[VK16_NO_PANEL] = {0};
    EACH_CHIP(known) {
        IT("a %s takes just the random panels that keep the rules, and names the wrong part",
           known->name);
        RIG(.model = known->name);
        for (int number = 0; descriptions[number].model; number++) {
            const description_t *panel = &descriptions[number];
            const bool is_its_own = !strcmp(panel->model, known->name);
            if (on_avr && !is_its_own)
                continue;
            vk16_panel_fault_t wanted = fault_of(panel, chip->model);
            if (panel->by_led && (wanted == VK16_BAD_SEGMENTS || wanted == VK16_BAD_DOTS))
                wanted = VK16_BAD_DIGITS;
            const vk16_panel_fault_t got = vk16_check_panel(known->record, panel->panel);
            CHECKF(got == wanted, "panel_%d has fault %d, not %d", number, got, wanted);
            if (wanted != VK16_PANEL_OK)
                REFUSED(begin_panel(known->record, panel->panel));
            verdicts[wanted] += is_its_own;
        }
        IT("text, icons and keys are right on the random panels that a %s can drive", known->name);
        for (const description_t *panel = descriptions; panel->model; panel++)
            if (!panel->damaged && (!on_avr || !strcmp(panel->model, known->name)) &&
                fault_of(panel, model_find(known->name)) == VK16_PANEL_OK)
                check_board(known, panel);
    }
    IT("the damage has hit every part");
    for (int fault = 0; fault < COUNT_OF(verdicts); fault++)
        CHECKF(verdicts[fault], "no panel has fault %d on its own chip", fault);
    IT("some of the good panels have got the code for straight wiring");
    int straight = 0;
    for (const description_t *panel = descriptions; panel->model; panel++)
        straight += !panel->damaged && !(panel->panel->board->wiring.kind & VK16_WIRED_BY_TABLE_);
    CHECKF(straight >= 3, "only %d have", straight);
    return all_done();
}
