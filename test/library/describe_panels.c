/* Prints a C file of random panels for the simulator's chips, some of them damaged on purpose. */
#include <stdio.h>
#include <string.h>

#include "chips/models.h"
#include "described_panels.h"
#include "release/dice.h"

enum {
    GOOD_PANELS = 50,
    PANELS = GOOD_PANELS + 50,
    MOST_KEYS = 32
};

/* The LEDs that no part has taken yet, each as 256 * GRID + SEG. */
static int spare[MODEL_MAX_GRIDS * MODEL_MAX_SEGS], spares;

static item_t take_spare(void) {
    spares--;
    return (item_t){(uint8_t)(spare[spares] >> 8), (uint8_t)spare[spares]};
}

static part_t *add_part(description_t *panel, part_kind_t kind) {
    part_t *part = &panel->parts[panel->part_count++];
    part->kind = kind;
    return part;
}

static void add_pins(description_t *panel, part_kind_t kind, bool on_grids, const int *pins,
                     int count) {
    for (part_t *part = add_part(panel, kind); part->count < count; part->count++)
        *(on_grids ? &part->items[part->count].grid : &part->items[part->count].seg) =
            (uint8_t)pins[part->count];
}

/* Returns whether one pin lights the dots of all digits. */
static bool add_digits(description_t *panel, const chip_model_t *model) {
    int grid_count = model->modes ? 4 + dice_below(model->modes) : model->grids;
    if (__builtin_popcount(model_segs(model, grid_count)) < 7)
        grid_count = model->grids >= 7 ? model->grids : 4;
    int grids[MODEL_MAX_GRIDS] = {0}, segs[MODEL_MAX_SEGS] = {0}, seg_count = 0;
    for (int pin = 1; pin <= MODEL_MAX_SEGS; pin++) {
        grids[pin - 1] = pin;
        if (model_segs(model, grid_count) >> (pin - 1) & 1)
            segs[seg_count++] = pin;
    }
    const bool in_order = !dice_below(3); /* such a panel may get the code for straight wiring */
    dice_shuffle(grids, in_order ? 1 : grid_count);
    dice_shuffle(segs, in_order ? 1 : seg_count);

    const bool anode = grid_count >= 7 && (seg_count < 7 || (!in_order && dice_below(2)));
    const int *commons = anode ? segs : grids, *others = anode ? grids : segs;
    const int common_count = anode ? seg_count : grid_count;
    const int other_count = anode ? grid_count : seg_count;
    panel->fourteen = other_count >= 13 && dice_below(3);
    const int segments = !panel->fourteen ? 7 : other_count >= 14 && dice_below(2) ? 14 : 13;
    const bool has_dp = other_count > segments && dice_below(2);
    const int digits = common_count - (dice_below(2) ? dice_below(common_count) : 0);
    add_pins(panel, PART_DIGITS, !anode, commons, digits);
    add_pins(panel, PART_SEGMENTS, anode, others, segments);
    if (has_dp)
        add_pins(panel, PART_DP, anode, others + segments, 1);

    spares = 0;
    for (int common = 0; common < common_count; common++)
        for (int other = common < digits ? segments + has_dp : 0; other < other_count; other++)
            spare[spares++] =
                anode ? others[other] << 8 | commons[common] : commons[common] << 8 | others[other];
    dice_shuffle(spare, spares);
    return has_dp;
}

static void add_spares(part_t *part, int count) {
    while (part->count < count && spares)
        part->items[part->count++] = take_spare();
}

static void add_keys(description_t *panel, const chip_model_t *model) {
    int keys[MODEL_MAX_KEYS] = {0}, count = 0;
    for (int key = model->lacks_ks1 ? model->key_lines : 0; key < model_keys(model); key++)
        keys[count++] = key;
    dice_shuffle(keys, count);
    count = 1 + dice_below(count < MOST_KEYS ? count : MOST_KEYS);
    for (part_t *part = add_part(panel, PART_KEYS); part->count < count; part->count++)
        part->items[part->count] =
            (item_t){(uint8_t)(model->first_key_line + keys[part->count] % model->key_lines),
                     (uint8_t)(1 + keys[part->count] / model->key_lines)};
}

static void describe(description_t *panel, const chip_model_t *model) {
    panel->model = model->name;
    const bool has_dp = add_digits(panel, model);
    const int digits = panel->parts[0].count;
    for (int before = 1 + dice_below(4), colons = 0; before <= digits && spares && colons < 4;
         before += 1 + dice_below(4), colons++) {
        part_t *colon = add_part(panel, PART_COLON);
        colon->digits_before = before;
        add_spares(colon, 1 + dice_below(2));
    }
    if (!has_dp && dice_below(4))
        for (part_t *dots = add_part(panel, PART_DOTS); dots->count < digits; dots->count++)
            if (spares && dice_below(3))
                dots->items[dots->count] = take_spare();
    if (spares && dice_below(4)) {
        const int count = 1 + dice_below(10);
        add_spares(add_part(panel, PART_ICONS), count);
    }
    if (model_keys(model) && dice_below(4))
        add_keys(panel, model);
}

/* One slip, such as a user might make. A few leave a panel that is still good. It is in a part of
 * that kind if there is one. */
static void damage(description_t *panel, part_kind_t kind) {
    part_t *part = &panel->parts[dice_below(panel->part_count)];
    for (int i = 0; i < panel->part_count; i++)
        if (panel->parts[i].kind == kind)
            part = &panel->parts[i];
    item_t *item = &part->items[dice_below(part->count)];
    const bool is_pin = part->kind <= PART_DP;
    panel->damaged = true;
    switch (dice_below(8)) {
    case 0: /* a part twice */
        panel->parts[panel->part_count++] = *part;
        break;
    case 1: /* a part left out */
        *part = panel->parts[--panel->part_count];
        break;
    case 2: /* an item twice */
        if (part->kind != PART_DP && part->count < MOST_KEYS)
            part->items[part->count++] = *item;
        break;
    case 3: /* a pin of the other kind, or an LED of a digit */
        *item = is_pin ? (item_t){item->seg, item->grid}
                       : (item_t){panel->parts[0].items[0].grid | panel->parts[1].items[0].grid,
                                  panel->parts[0].items[0].seg | panel->parts[1].items[0].seg};
        break;
    case 4: /* nonsense */
        item->grid = is_pin ? 0 : item->grid;
        item->seg = (uint8_t)(dice_below(2) ? 0 : 17 + dice_below(100));
        break;
    default: /* another number */
        if (part->kind == PART_COLON && dice_below(2))
            part->digits_before = dice_below(18);
        else if (item->grid && (is_pin || dice_below(2)))
            item->grid = (uint8_t)(1 + dice_below(16));
        else
            item->seg = (uint8_t)(1 + dice_below(16));
    }
}

static void print_item(item_t item, part_kind_t kind) {
    if (kind == PART_KEYS)
        printf("VK16_KEY(%d, %d)", item.seg, item.grid);
    else if (kind > PART_DP && (item.grid || item.seg))
        printf("VK16_LED(%d, %d)", item.grid, item.seg);
    else if (kind > PART_DP)
        printf("VK16_NO_LED");
    else if (item.grid)
        printf("VK16_GRID%d", item.grid);
    else
        printf(item.seg >= 1 && item.seg <= 16 ? "VK16_SEG%d" : "%d", item.seg);
}

static item_t crossing(item_t pin, item_t other) {
    return (item_t){pin.grid | other.grid, pin.seg | other.seg};
}

/* An undamaged panel has its digits and segments first. */
static void print_digit_leds(const description_t *panel, int digit) {
    const item_t common = panel->parts[0].items[digit];
    const part_t *segments = &panel->parts[1];
    item_t dot = {0};
    for (const part_t *part = panel->parts; part < panel->parts + panel->part_count; part++)
        if (part->kind == PART_DP || part->kind == PART_DOTS)
            dot = part->kind == PART_DP ? crossing(common, part->items[0]) : part->items[digit];
    printf(",\n    VK16_DIGIT_LEDS(");
    for (int i = 0; i < segments->count; i++) {
        print_item(crossing(common, segments->items[i]), PART_DOTS);
        printf(i == 6 && segments->count == 13 ? ", VK16_NO_LED, " : ", ");
    }
    print_item(dot, PART_DOTS);
    printf(")");
}

/* As a user would write it, with the parts in any order. Some good ones are given LED by LED. */
static void print_panel(const description_t *panel, int number) {
    static const char *const names[] = {"DIGITS", "SEGMENTS", "DP",  "DOTS",
                                        "COLON",  "ICONS",    "KEYS"};
    printf("VK16_PANEL%s(panel_%d", panel->fourteen ? "_14" : "", number);
    for (int digit = 0; panel->by_led && digit < panel->parts[0].count; digit++)
        print_digit_leds(panel, digit);
    for (int i = 0; i < panel->part_count; i++) {
        const part_t *part = &panel->parts[(number + i) % panel->part_count];
        if (panel->by_led && part->kind <= PART_DOTS)
            continue;
        printf(",\n    VK16_%s(", names[part->kind]);
        if (part->kind == PART_COLON)
            printf("%d, ", part->digits_before);
        for (int item = 0; item < part->count; item++) {
            print_item(part->items[item], part->kind);
            printf(item + 1 < part->count ? ", " : ")");
        }
    }
    printf(");\n\n");
}

static void print_description(const description_t *panel, int number) {
    printf("    {\"%s\", &panel_%d, %d, %d, %d, %d, {\n", panel->model, number, panel->fourteen,
           panel->damaged, panel->by_led, panel->part_count);
    for (const part_t *part = panel->parts; part < panel->parts + panel->part_count; part++) {
        printf("        {%d, %d, %d, {", part->kind, part->digits_before, part->count);
        for (int item = 0; item < part->count; item++)
            printf("{%d, %d}, ", part->items[item].grid, part->items[item].seg);
        printf("}},\n");
    }
    printf("    }},\n");
}

int main(void) {
    static description_t panels[PANELS];
    dice_seed("described panels");
    printf("#include \"described_panels.h\"\n\n");
    for (int number = 0; number < PANELS; number++) {
        describe(&panels[number], &chip_models[number % chip_model_count]);
        panels[number].by_led = number < GOOD_PANELS && number % 4 == 0;
        if (number >= GOOD_PANELS)
            damage(&panels[number], (part_kind_t)(number % (PART_KEYS + 1)));
        print_panel(&panels[number], number);
    }
    printf("const description_t descriptions[] = {\n");
    for (int number = 0; number < PANELS; number++)
        print_description(&panels[number], number);
    printf("    {0}};\n");
    return 0;
}
