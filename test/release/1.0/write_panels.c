/* Prints a C file of random panels, written with the public macros as a user would write them. */
#include <stdbool.h>
#include <stdio.h>

#include "release/dice.h"

enum {
    PANELS = 54,
    MOST_PINS = 14
};

/* A chip in one of its modes, from the datasheets. Bit n - 1 of segs is set if it has SEGn. */
typedef struct {
    const char *model;
    int grids;
    unsigned segs;
    int key_sources, key_lines, first_key_line;
} chip_mode_t;

static const chip_mode_t cathode_modes[] = {
    {"vk1616", 4, 0x007F, 0, 0, 0},  {"vk1618", 4, 0x381F, 5, 1, 2},
    {"vk1620", 6, 0x00FF, 0, 0, 0},  {"vk1624", 6, 0x0FFF, 0, 0, 0},
    {"vk1628", 4, 0x3BFF, 10, 2, 1}, {"vk1628", 7, 0x03FF, 10, 2, 1},
    {"tm1638", 8, 0x03FF, 8, 3, 1},  {"vk1650", 4, 0x00FF, 7, 4, 1}};
static const chip_mode_t anode_modes[] = {{"vk1618", 7, 0x001F, 5, 1, 2},
                                          {"vk1624", 7, 0x07FF, 0, 0, 0},
                                          {"vk1628", 7, 0x03FF, 10, 2, 1},
                                          {"tm1638", 8, 0x03FF, 8, 3, 1}};
static const chip_mode_t fourteen_modes[] = {{"vk1624", 4, 0x3FFF, 0, 0, 0},
                                             {"vk1628", 4, 0x3BFF, 10, 2, 1}};

typedef struct {
    const chip_mode_t *mode;
    bool anode, fourteen;
    int digits;
    unsigned colons;
} panel_t;

/* The LEDs that no part has taken yet, each as 16 * GRID + SEG. */
static int spare[8 * MOST_PINS], spares;

static void print_spare_led(const char *before) {
    spares--;
    printf("%sVK16_LED(%d, %d)", before, spare[spares] / 16, spare[spares] % 16);
}

static void print_pins(const char *part, bool on_grids, const int *pins, int count) {
    printf(",\n    VK16_%s(", part);
    for (int i = 0; i < count; i++)
        printf("%sVK16_%s%d", i ? ", " : "", on_grids ? "GRID" : "SEG", pins[i]);
    printf(")");
}

/* Returns whether one pin lights the dots of all digits. */
static bool print_digits(panel_t *panel) {
    int grids[MOST_PINS] = {0}, segs[MOST_PINS] = {0}, grid_count = 0, seg_count = 0;
    for (int pin = 1; pin <= MOST_PINS; pin++) {
        if (pin <= panel->mode->grids)
            grids[grid_count++] = pin;
        if (panel->mode->segs >> (pin - 1) & 1)
            segs[seg_count++] = pin;
    }
    dice_shuffle(grids, grid_count);
    dice_shuffle(segs, seg_count);

    bool anode = panel->anode;
    const int *commons = anode ? segs : grids, *others = anode ? grids : segs;
    int common_count = anode ? seg_count : grid_count, other_count = anode ? grid_count : seg_count;
    int segments = !panel->fourteen ? 7 : other_count == 14 && dice_below(2) ? 14 : 13;
    bool has_dp = other_count > segments && dice_below(2);
    panel->digits = common_count - dice_below(dice_below(3) ? 2 : common_count);
    print_pins("DIGITS", !anode, commons, panel->digits);
    print_pins("SEGMENTS", anode, others, segments);
    if (has_dp)
        print_pins("DP", anode, others + segments, 1);

    spares = 0;
    for (int common = 0; common < common_count; common++)
        for (int other = 0; other < other_count; other++)
            if (common >= panel->digits || other >= segments + has_dp)
                spare[spares++] = anode ? 16 * others[other] + commons[common]
                                        : 16 * commons[common] + others[other];
    dice_shuffle(spare, spares);
    return has_dp;
}

static void print_own_dots(const panel_t *panel) {
    int count = panel->digits > 1 ? panel->digits - dice_below(2) : 1;
    printf(",\n    VK16_DOTS(");
    for (int digit = 0; digit < count; digit++)
        if (spares && dice_below(3))
            print_spare_led(digit ? ", " : "");
        else
            printf("%sVK16_NO_LED", digit ? ", " : "");
    printf(")");
}

static void print_colons(panel_t *panel) {
    for (int tries = dice_below(3); tries && spares; tries--) {
        int before = 1 + dice_below(panel->digits);
        if (panel->colons >> before & 1)
            continue;
        panel->colons |= 1u << before;
        printf(",\n    VK16_COLON(%d", before);
        for (int leds = 1 + dice_below(2); leds && spares; leds--)
            print_spare_led(", ");
        printf(")");
    }
}

static void print_icons(void) {
    printf(",\n    VK16_ICONS(");
    for (int icon = 0; icon < 4 && spares; icon++)
        print_spare_led(icon ? ", " : "");
    printf(")");
}

static void print_keys(const chip_mode_t *mode) {
    int keys[32] = {0}, count = mode->key_sources * mode->key_lines;
    if (!count)
        return;
    for (int key = 0; key < count; key++)
        keys[key] = key;
    dice_shuffle(keys, count);
    count -= dice_below(count / 2);
    printf(",\n    VK16_KEYS(");
    for (int key = 0; key < count; key++)
        printf("%sVK16_KEY(%d, %d)", key ? ", " : "", 1 + keys[key] / mode->key_lines,
               mode->first_key_line + keys[key] % mode->key_lines);
    printf(")");
}

/* Of every nine panels, four are common cathode, three common anode and two have 14 segments. */
static panel_t print_panel(int number) {
    panel_t panel = {.anode = number % 9 >= 6, .fourteen = number % 9 < 2};
    panel.mode = panel.anode      ? &DICE_PICK(anode_modes)
                 : panel.fourteen ? &DICE_PICK(fourteen_modes)
                                  : &DICE_PICK(cathode_modes);
    printf("VK16_PANEL%s(random_%d", panel.fourteen ? "_14" : "", number);
    bool has_dp = print_digits(&panel);
    print_colons(&panel);
    if (!has_dp && dice_below(4))
        print_own_dots(&panel);
    if (spares && dice_below(4))
        print_icons();
    if (dice_below(3))
        print_keys(panel.mode);
    printf(");\n\n");
    return panel;
}

int main(void) {
    panel_t panels[PANELS];
    dice_seed("panels");
    printf("#include \"release/wirings.h\"\n\n");
    for (int number = 0; number < PANELS; number++)
        panels[number] = print_panel(number);

    printf("const wiring_t random_panels[] = {\n");
    for (int number = 0; number < PANELS; number++)
        printf("    {\"%s\", \"random_%d\", &random_%d, %d, 0x%X, %d, false},\n",
               panels[number].mode->model, number, number, panels[number].digits,
               panels[number].colons, panels[number].fourteen);
    printf("    {0}};\n");
    return 0;
}
