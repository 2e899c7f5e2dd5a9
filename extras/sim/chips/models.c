#include "chips/models.h"

#include <stddef.h>

#include "files/text.h"

/* The delays are tPZL and tPLZ. No sheet rates the power-on time. */
static const chip_interface_t three_wire = {
    .data_pin = "DIO",
    .vil = 0.3,
    .vih = 0.7,
    .claim_ns = 100,
    .pull_ns = 100,
    .release_ns = 300,
    .power_on_ms = 20,
    .scan_ms = 8,
};

/* At 5 V. The delays are TAA and TDH, the pull-ups the weakest IUP2 and IUP1, the times the longest
 * TPR and the typical TKS. */
static const chip_interface_t two_wire = {
    .two_wire = true,
    .data_pin = "DAT",
    .vil = 0.8 / 5,
    .vih = 2.0 / 5,
    .claim_ns = 2,
    .pull_ns = 30,
    .release_ns = 40,
    .dio_pullup_ohms = 5 / 150e-6,
    .clk_pullup_ohms = 5 / 100e-6,
    .power_on_ms = 60,
    .scan_ms = 40,
};

#define SEVEN_GRIDS                                                                                \
    .interface = &three_wire, .modes = 4, .grids = 7, .power_on_grids = 7, .ram_bytes = 14
#define LIKE_1616                                                                                  \
    .interface = &three_wire, .modes = 1, .grids = 4, .power_on_grids = 7, .segs = 0x007F,         \
    .ram_bytes = 8, .even_addresses = true
#define LIKE_1618                                                                                  \
    SEVEN_GRIDS, .segs = 0x381F, .key_sources = 5, .key_lines = 1, .first_key_line = 2,            \
                 .key_bytes = 3, .key_bit = {1}, .key_stride = 3
#define LIKE_1620                                                                                  \
    .interface = &three_wire, .modes = 3, .grids = 6, .power_on_grids = 6, .segs = 0x30FF,         \
    .ram_bytes = 12
#define LIKE_1624 SEVEN_GRIDS, .segs = 0x3FFF
#define LIKE_1628                                                                                  \
    SEVEN_GRIDS, .segs = 0x3BFF, .key_sources = 10, .key_lines = 2, .first_key_line = 1,           \
                 .key_bytes = 5, .key_bit = {0, 1}, .key_stride = 3
#define LIKE_1638                                                                                  \
    .interface = &three_wire, .grids = 8, .power_on_grids = 8, .segs = 0x03FF, .ram_bytes = 16,    \
    .key_sources = 8, .key_lines = 3, .first_key_line = 1, .key_bytes = 4, .key_bit = {2, 1, 0},   \
    .key_stride = 4
#define LIKE_1650                                                                                  \
    .interface = &two_wire, .grids = 4, .power_on_grids = 4, .segs = 0x00FF, .ram_bytes = 4,       \
    .key_sources = 7, .key_lines = 4, .first_key_line = 1, .key_bytes = 1

const chip_model_t chip_models[] = {
    {.name = "vk1616", LIKE_1616},
    {.name = "vk1618", LIKE_1618},
    {.name = "vk1620", LIKE_1620},
    {.name = "vk1624", LIKE_1624},
    {.name = "vk1628", LIKE_1628},
    {.name = "vk1650", LIKE_1650},
    {.name = "vk1668", LIKE_1628},
    {.name = "vk1q68d", LIKE_1628},
    {.name = "vk1s68c", LIKE_1628, .scans_after_control = true},
    {.name = "tm1616", LIKE_1616},
    {.name = "tm1618", LIKE_1618},
    {.name = "tm1620", LIKE_1620},
    {.name = "tm1624", LIKE_1624},
    {.name = "tm1628", LIKE_1628},
    {.name = "tm1638", LIKE_1638},
    {.name = "tm1650", LIKE_1650, .twin_keys = true},
    {.name = "tm1668", LIKE_1628},
    {.name = "pt6964", LIKE_1628},
    {.name = "fd650", LIKE_1650, .twin_keys = true},
};
const int chip_model_count = COUNT_OF(chip_models);

const chip_model_t *model_find(const char *name) {
    for (int i = 0; i < chip_model_count; i++)
        if (text_is(name, chip_models[i].name))
            return &chip_models[i];
    return NULL;
}

uint16_t model_segs(const chip_model_t *model, int grids) {
    /* GRID5, GRID6 and GRID7 take the pins of SEG14, SEG13 and SEG12. */
    int taken = model->modes ? grids - 4 : 0;
    return model->segs & 0x3FFF >> taken;
}

bool model_has_led(const chip_model_t *model, int grid, int seg) {
    return grid >= 1 && grid <= model->grids && seg >= 1 && seg <= MODEL_MAX_SEGS &&
           model_segs(model, grid < 4 ? 4 : grid) >> (seg - 1) & 1;
}

int model_keys(const chip_model_t *model) {
    return model->key_sources * model->key_lines;
}

int model_key(const chip_model_t *model, int ks, int pin) {
    int line = pin - model->first_key_line;
    if (ks < 1 || ks > model->key_sources || line < 0 || line >= model->key_lines)
        return -1;
    return (ks - 1) * model->key_lines + line;
}
