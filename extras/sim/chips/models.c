#include "chips/models.h"

#include <stddef.h>

#include "chips/family.h"
#include "files/text.h"

/* ---- Interfaces */

/* The delays are tPZL and tPLZ. No sheet rates the power-on time. */
#define THREE_WIRE                                                                                 \
    .family = &three_wire_family, .low_bit_first = true, .data_pin = "DIO", .key_pin = "K",        \
    .grid_bytes = 2, .rules = RULE_THREE_WIRE,                                                     \
    .timing = {RULE_TSETUP, RULE_THOLD, RULE_PW_CLK_HIGH, RULE_PW_CLK_LOW, RULE_FMAX}, .vil = 0.3, \
    .claim_ns = 100, .pull_ns = 100, .release_ns = 300, .power_on_ms = 20, .scan_ms = 8
static const chip_interface_t three_wire = {THREE_WIRE, .vih = 0.7};
static const chip_interface_t pt6964 = {THREE_WIRE, .vih = 0.8};

/* At 5 V. The delays are TAA and TDH, the pull-ups the weakest IUP2 and IUP1, the times the longest
 * TPR and the typical TKS. */
#define TWO_WIRE_1650(setup)                                                                       \
    .family = &vk1650_family, .two_wire = true, .data_pin = "DAT", .key_pin = "GR",                \
    .grid_bytes = 1, .timing = {setup,      RULE_THDA,  RULE_TCHIG, RULE_TCLOW, NOT_RATED,         \
                                RULE_TSSTA, RULE_THSTA, RULE_TSSTO, RULE_THSTO},                   \
    .vil = 0.8 / 5, .claim_ns = 2, .pull_ns = 30, .release_ns = 40, .dio_pullup_ohms = 5 / 150e-6, \
    .clk_pullup_ohms = 5 / 100e-6, .power_on_ms = 60, .scan_ms = 40
static const chip_interface_t vk1650 = {TWO_WIRE_1650(RULE_TSDA), .vih = 2.0 / 5,
                                        .rules = RULE_TWO_WIRE | RULE_VK1650};
static const chip_interface_t tm1650 = {TWO_WIRE_1650(RULE_TSDA_TM1650), .vih = 0.7,
                                        .rules = RULE_TWO_WIRE | RULE_TM1650};

/* No sheet rates the power-on time, nor how soon the chip may start to pull. */
#define TITAN_TWO_WIRE(period)                                                                     \
    .family = &tm1637_family, .two_wire = true, .low_bit_first = true, .key_pin = "K",             \
    .grid_bytes = 1,                                                                               \
    .timing = {RULE_TSETUP,      RULE_THOLD,      RULE_CLK_HIGH,   RULE_CLK_LOW, period,           \
               RULE_START_SETUP, RULE_START_HOLD, RULE_STOP_SETUP, RULE_IDLE},                     \
    .vil = 0.3, .vih = 0.7, .pull_ns = 100, .release_ns = 300, .power_on_ms = 20, .scan_ms = 3.5

/* A real TM1637 holds DIO at 0.8 V of 3.3 V against an MCU, whose driver is taken to have 40 Ω. */
#define TWO_WIRE_1637                                                                              \
    TITAN_TWO_WIRE(RULE_CLK_PERIOD), .data_pin = "DIO", .rules = RULE_TM1637, .pulldown_ohms = 13
static const chip_interface_t tm1637 = {TWO_WIRE_1637};
static const chip_interface_t tm1651 = {TWO_WIRE_1637, .ack_ends_on_rise = true};

/* Its 1 MHz needs no rule, because the high and low phases together take longer. */
static const chip_interface_t tm1640 = {TITAN_TWO_WIRE(NOT_RATED), .data_pin = "DIN",
                                        .rules = RULE_TM1640, .no_ack = true};

/* The delays are tAA. The data hold time is 0, which needs no rule. */
static const chip_interface_t ht16k33 = {
    .family = &ht16k33_family,
    .two_wire = true,
    .data_pin = "SDA",
    .key_pin = "K",
    .grid_bytes = 2,
    .rules = RULE_I2C,
    .timing = {RULE_TSU_DAT, NOT_RATED, RULE_THIGH, RULE_TLOW, RULE_FSCL, RULE_TSU_STA,
               RULE_THD_STA, RULE_TSU_STO, RULE_TBUF},
    .vil = 0.3,
    .vih = 0.7,
    .pull_ns = 900,
    .release_ns = 900,
    .power_on_ms = 1,
    .scan_ms = 9.5,
};

/* ---- Chips */

#define SEVEN_GRIDS .modes = 4, .grids = 7, .power_on_grids = 7, .ram_bytes = 14
#define LIKE_1616                                                                                  \
    .modes = 1, .grids = 4, .power_on_grids = 7, .segs = 0x007F, .ram_bytes = 8,                   \
    .even_addresses = true
#define LIKE_1618                                                                                  \
    SEVEN_GRIDS, .segs = 0x381F, .key_sources = 5, .key_lines = 1, .first_key_line = 2,            \
                 .key_bytes = 3, .key_bit = {1}, .key_stride = 3
#define LIKE_1620 .modes = 3, .grids = 6, .power_on_grids = 6, .segs = 0x30FF, .ram_bytes = 12
#define LIKE_1624 SEVEN_GRIDS, .segs = 0x3FFF
#define LIKE_1628                                                                                  \
    SEVEN_GRIDS, .segs = 0x3BFF, .key_sources = 10, .key_lines = 2, .first_key_line = 1,           \
                 .key_bytes = 5, .key_bit = {0, 1}, .key_stride = 3
#define LIKE_1638                                                                                  \
    .grids = 8, .power_on_grids = 8, .segs = 0x03FF, .ram_bytes = 16, .key_sources = 8,            \
    .key_lines = 3, .first_key_line = 1, .key_bytes = 4, .key_bit = {2, 1, 0}, .key_stride = 4
#define LIKE_1650                                                                                  \
    .grids = 4, .power_on_grids = 4, .segs = 0x00FF, .ram_bytes = 4, .key_sources = 7,             \
    .key_lines = 4, .first_key_line = 1, .key_bytes = 1
#define PLAIN(count, seg_bits, bytes)                                                              \
    .grids = (count), .power_on_grids = (count), .segs = (seg_bits), .ram_bytes = (bytes)
#define KEYS(sources, lines, bytes)                                                                \
    .key_sources = (sources), .key_lines = (lines), .first_key_line = 1, .key_bytes = (bytes)

/* On a 16K33, GRID1 to GRID8 are COM0 to COM7, and SEG1 to SEG16 are ROW0 to ROW15. KS1 to KS3 are
 * COM1 to COM3. */
const chip_model_t chip_models[] = {
    {"vk1616", &three_wire, LIKE_1616},
    {"vk1618", &three_wire, LIKE_1618},
    {"vk1620", &three_wire, LIKE_1620},
    {"vk1624", &three_wire, LIKE_1624},
    {"vk1628", &three_wire, LIKE_1628},
    {"vk1650", &vk1650, LIKE_1650},
    {"vk1668", &three_wire, LIKE_1628},
    {"vk1q68d", &three_wire, LIKE_1628},
    {"vk1s68c", &three_wire, LIKE_1628, .scans_after_control = true},
    {"tm1616", &three_wire, LIKE_1616},
    {"tm1618", &three_wire, LIKE_1618, .own_pullup_ohms = 13.3e3},
    {"tm1620", &three_wire, LIKE_1620, .own_pullup_ohms = 13.3e3},
    {"tm1624", &three_wire, LIKE_1624},
    {"tm1628", &three_wire, LIKE_1628},
    {"tm1638", &three_wire, LIKE_1638},
    {"tm1650", &tm1650, LIKE_1650, .twin_keys = true},
    {"tm1668", &three_wire, LIKE_1628, .own_pullup_ohms = 13.3e3},
    {"pt6964", &pt6964, LIKE_1628},
    {"fd650", &vk1650, LIKE_1650, .twin_keys = true},
    {"tm1629a", &three_wire, PLAIN(8, 0xFFFF, 16)},
    {"tm1630", &three_wire, PLAIN(5, 0x20FE, 10), .modes = 2, .five_grids_by_3 = true,
     .key_sources = 8, .lacks_ks1 = true, .key_lines = 1, .first_key_line = 2, .key_bytes = 4,
     .key_bit = {1}, .key_stride = 3},
    {"fd628", &three_wire, LIKE_1628, .mode_stops_scan = true},
    {"aip1618", &three_wire, LIKE_1618},
    {"aip1628", &three_wire, LIKE_1628},
    {"aip650", &vk1650, LIKE_1650, .twin_keys = true},
    {"sm1628c", &three_wire, LIKE_1628},
    {"tm1636", &tm1637, PLAIN(4, 0x00FF, 4), KEYS(8, 2, 1)},
    {"tm1637", &tm1637, PLAIN(6, 0x00FF, 6), KEYS(8, 2, 1), .address_wraps = true},
    {"tm1651", &tm1651, PLAIN(4, 0x007F, 4), KEYS(7, 1, 1)},
    {"tm1640", &tm1640, PLAIN(16, 0x00FF, 16)},
    {"vk1640", &tm1640, PLAIN(16, 0x00FF, 16)},
    {"ht16k33", &ht16k33, PLAIN(8, 0xFFFF, 16), KEYS(3, 13, 6)},
    {"vk16k33", &ht16k33, PLAIN(8, 0xFFFF, 16), KEYS(3, 13, 6)},
};
const int chip_model_count = COUNT_OF(chip_models);

const chip_model_t *model_find(const char *name) {
    for (int i = 0; i < chip_model_count; i++)
        if (text_is(name, chip_models[i].name))
            return &chip_models[i];
    return NULL;
}
