/* The library's API for the host, as calls into the firmware image. */
#include "on_avr.h"

/* A chip or a ready-made panel stands for the symbol that it names. */
struct vk16_chip {
    const char *symbol;
};

/* clang-format off */
#define CHIP(name)  const vk16_chip_t vk16_##name = {"vk16_" #name}
#define READY_MADE(name) const vk16_panel_t name = {.board = (const void *)#name, .fault = UINT8_MAX}
#define PANEL(name)  READY_MADE(vk16_panel_##name)
#define MATRIX(name) READY_MADE(vk16_matrix_##name)
CHIP(vk1616); CHIP(tm1616); CHIP(vk1618); CHIP(tm1618); CHIP(vk1620); CHIP(tm1620); CHIP(vk1624);
CHIP(tm1624); CHIP(vk1628); CHIP(vk1668); CHIP(vk1q68d); CHIP(vk1s68c); CHIP(tm1628); CHIP(tm1668);
CHIP(pt6964); CHIP(tm1638); CHIP(vk1650); CHIP(tm1650); CHIP(fd650); CHIP(aip650); CHIP(aip1618);
CHIP(aip1628); CHIP(fd628); CHIP(sm1628c); CHIP(tm1629a); CHIP(tm1630); CHIP(tm1636); CHIP(tm1637);
CHIP(tm1651); CHIP(tm1640); CHIP(vk1640); CHIP(ht16k33); CHIP(vk16k33);
PANEL(tm1637_clock); PANEL(tm1637_6_digits); PANEL(tm1651_battery);
PANEL(16k33_7_segment); PANEL(16k33_14_segment);
PANEL(led_and_key); PANEL(lkm1638); PANEL(qyf_tm1638); PANEL(dvd);
PANEL(1650_colon_dot); PANEL(1650_colon_2_dots); PANEL(1650_colon_control);
PANEL(qyf_tm1638_v1); PANEL(gotek_ledc68); PANEL(tm1651_battery_reversed); PANEL(tm1651_battery_5);
PANEL(16k33_7_segment_large); PANEL(qwiic_alphanumeric); PANEL(grove_alphanumeric_2);
PANEL(grove_alphanumeric_4); MATRIX(16k33_8x8); MATRIX(16k33_16x8); MATRIX(16k33_16x8_mini);
MATRIX(16k33_bicolor); MATRIX(16k33_bar_24); MATRIX(wemos_shield);
/* clang-format on */

/* The functions that a host's VK16_PANEL points to. Each stands for the one that it names. */
#define STAND_IN(name) const char name##stand_in[] __asm__(#name) = #name
STAND_IN(vk16_panel_put_);
STAND_IN(vk16_panel_put_with_colons_);
STAND_IN(vk16_panel_put_14_);
STAND_IN(vk16_panel_marks_);
STAND_IN(vk16_panel_marks_with_colons_);
STAND_IN(vk16_panel_read_);
STAND_IN(vk16_panel_read_renumbered_);
STAND_IN(vk16_turn_14_);
STAND_IN(vk16_clock_put_);
STAND_IN(vk16_clock_marks_);
STAND_IN(vk16_straight_panel_put_);
STAND_IN(vk16_straight_panel_marks_);
STAND_IN(vk16_straight_14_put_);
STAND_IN(vk16_draw_bars_of_pixels_);
STAND_IN(vk16_board_pixel_);

/* A struct as the AVR has it: without padding, and with pointers of two bytes. */
typedef struct {
    uint8_t bytes[160];
    size_t size;
} packed_t;

#define PACK(packed, value) pack(packed, &(value), sizeof(value))
static void pack(packed_t *packed, const void *bytes, size_t size) {
    memcpy(packed->bytes + packed->size, bytes, size);
    packed->size += size;
}

static void pack_function(packed_t *packed, const void *stand_in) {
    uint16_t address = stand_in ? address_of(stand_in) / 2 : 0;
    PACK(packed, address);
}

static void pack_list(packed_t *packed, const void *list, size_t size) {
    uint16_t address = copy_to_flash(list, size);
    PACK(packed, address);
}

static void pack_table(packed_t *packed, const vk16_table_board_t_ *table, size_t digits) {
    size_t colons = 0;
    while (table->colons[colons])
        colons += 2 + table->colons[colons + 1];
    pack_list(packed, table->outer, digits * sizeof *table->outer);
    pack_list(packed, table->inner, digits * sizeof *table->inner);
    PACK(packed, table->has_colon);
    pack_list(packed, table->colons, colons + 1);
    PACK(packed, table->has_one_bar);
}

static void pack_matrix(packed_t *packed, const vk16_matrix_board_t_ *matrix) {
    const size_t columns = (size_t)matrix->width * matrix->colors;
    pack_function(packed, matrix->pixel);
    pack_list(packed, matrix->rows, matrix->height);
    pack_list(packed, matrix->columns, matrix->rows ? columns : columns * matrix->height);
    PACK(packed, matrix->width);
    PACK(packed, matrix->height);
    PACK(packed, matrix->colors);
}

static packed_t packed_board(const vk16_board_t_ *start, size_t digits) {
    packed_t packed = {0};
    pack_function(&packed, start->wiring.put);
    pack_function(&packed, start->wiring.marks);
    pack_function(&packed, start->wiring.read);
    pack_function(&packed, start->wiring.turn_14);
    PACK(&packed, start->wiring.kind);
    pack_function(&packed, start->draw_bars);
    PACK(&packed, start->bar_count);
    pack_list(&packed, start->icons, start->icon_count);
    pack_list(&packed, start->keys, start->key_count);
    PACK(&packed, start->icon_count);
    PACK(&packed, start->key_count);
    if (start->wiring.kind & VK16_WIRED_BY_TABLE_) {
        pack_table(&packed, (const vk16_table_board_t_ *)start, digits);
    } else if (start->wiring.kind & VK16_WIRED_AS_MATRIX_) {
        pack_matrix(&packed, (const vk16_matrix_board_t_ *)start);
    } else {
        PACK(&packed, ((const vk16_straight_board_t_ *)start)->digit_before_colon);
        PACK(&packed, ((const vk16_straight_board_t_ *)start)->colon);
    }
    return packed;
}

static argument_t panel_in_flash(const vk16_panel_t *panel) {
    if (!panel || panel->fault == UINT8_MAX)
        return word(panel ? address_of((const char *)panel->board) : 0);
    packed_t packed = {0}, its_board = packed_board(panel->board, panel->digit_count);
    pack_list(&packed, its_board.bytes, its_board.size);
    PACK(&packed, panel->digit_count);
    PACK(&packed, panel->fault);
    PACK(&packed, panel->seg9_is_control);
    PACK(&packed, panel->pins);
    return word(copy_to_flash(packed.bytes, packed.size));
}

const vk16_frames_t vk16_spinner = {0};

static argument_t frames_in_flash(const vk16_frames_t *frames) {
    if (!frames || frames == &vk16_spinner)
        return word(frames ? address_of("vk16_spinner") : 0);
    packed_t packed = {0};
    pack_list(&packed, frames->patterns, (size_t)frames->digits * frames->count);
    PACK(&packed, frames->digits);
    PACK(&packed, frames->count);
    return word(copy_to_flash(packed.bytes, packed.size));
}

static argument_t glyphs_in_flash(const vk16_glyph_t *glyphs) {
    uint8_t packed[60] = {0}, *byte = packed;
    for (; glyphs && glyphs->character; glyphs++) {
        *byte++ = glyphs->character;
        *byte++ = (uint8_t)glyphs->segments;
        *byte++ = (uint8_t)(glyphs->segments >> 8);
    }
    return word(glyphs ? copy_to_flash(packed, sizeof packed) : 0);
}

static size_t size_of(const char *text) {
    return text ? strlen(text) + 1 : 0;
}

/* A scroll keeps its text. */
static argument_t lasting_text(const char *text) {
    static const char room[200];
    uint16_t address = twin_of(text ? room : NULL, sizeof room);
    if (text)
        memcpy(avr_ram(address), text, size_of(text));
    return word(address);
}

#define O(object)    word(twin_of(object, sizeof *(object)))
#define W(value)     word(value)
#define L(value)     dword((uint32_t)(value))
#define TEXT(text)   word(copy_to_ram(text, size_of(text)))
#define TEXT_P(text) word(copy_to_flash(text, size_of(text)))
#define RECORD       word(record ? address_of(record->symbol) : 0)
#define WIRES        vk16_pin_t dio_pin, vk16_pin_t clk_pin, vk16_pin_t stb_pin
#define ON_WIRES     W(dio_pin), W(clk_pin), W(stb_pin)
#define ROUTE        vk16_transfer_t *transfer, void *context, uint8_t address
#define ON_ROUTE     W(transfer ? address_of("i2c_master") / 2 : 0), W(twin_of(context, 1)), W(address)
#define D            vk16_t *self
#define PAD          vk16_keypad_t *pad

#define BYTE(type, name, parameters, ...)                                                          \
    type name parameters {                                                                         \
        return (type)(uint8_t)(CALL(#name, __VA_ARGS__) >> 16);                                    \
    }
#define STATUS(...) BYTE(vk16_status_t, __VA_ARGS__)
#define WORD(name, parameters, ...)                                                                \
    uint16_t name parameters {                                                                     \
        return (uint16_t)(CALL(#name, __VA_ARGS__) >> 16);                                         \
    }
#define LONG(name, parameters, ...)                                                                \
    uint32_t name parameters {                                                                     \
        return CALL(#name, __VA_ARGS__);                                                           \
    }
#define VOID(name, parameters, ...)                                                                \
    void name parameters {                                                                         \
        CALL(#name, __VA_ARGS__);                                                                  \
    }

/* clang-format off */
STATUS(vk16_begin, (D, const vk16_chip_t *record, uint8_t n, WIRES), O(self), RECORD, W(n), ON_WIRES)
STATUS(vk16_begin_anode, (D, const vk16_chip_t *record, uint8_t n, WIRES), O(self), RECORD, W(n), ON_WIRES)
STATUS(vk16_begin_matrix, (D, const vk16_chip_t *record, uint8_t g, uint8_t s, WIRES), O(self), RECORD, W(g), W(s), ON_WIRES)
STATUS(vk16_begin_panel, (D, const vk16_chip_t *record, const vk16_panel_t *p, WIRES), O(self), RECORD, panel_in_flash(p), ON_WIRES)
STATUS(vk16_end, (D), O(self))
STATUS(vk16_begin_i2c, (D, const vk16_chip_t *record, uint8_t n, ROUTE), O(self), RECORD, W(n), ON_ROUTE)
STATUS(vk16_begin_i2c_anode, (D, const vk16_chip_t *record, uint8_t n, ROUTE), O(self), RECORD, W(n), ON_ROUTE)
STATUS(vk16_begin_i2c_matrix, (D, const vk16_chip_t *record, uint8_t g, uint8_t s, ROUTE), O(self), RECORD, W(g), W(s), ON_ROUTE)
STATUS(vk16_begin_i2c_panel, (D, const vk16_chip_t *record, const vk16_panel_t *p, ROUTE), O(self), RECORD, panel_in_flash(p), ON_ROUTE)
STATUS(i2c_master, (void *context, uint8_t a, bool read, uint8_t *b, uint8_t n), W(twin_of(context, 1)), W(a), W(read), W(copy_to_ram(b, n)), W(n))
STATUS(vk16_set_brightness_16, (D, uint8_t level), O(self), W(level))
BYTE(uint8_t, vk16_get_brightness_16, (const D), O(self))
STATUS(vk16_set_pixel, (D, uint8_t x, uint8_t y, bool on), O(self), W(x), W(y), W(on))
BYTE(bool, vk16_get_pixel, (const D, uint8_t x, uint8_t y), O(self), W(x), W(y))
STATUS(vk16_set_pixel_color, (D, uint8_t x, uint8_t y, uint8_t c), O(self), W(x), W(y), W(c))
BYTE(uint8_t, vk16_get_pixel_color, (const D, uint8_t x, uint8_t y), O(self), W(x), W(y))
BYTE(uint8_t, vk16_get_width, (const D), O(self))
BYTE(uint8_t, vk16_get_height, (const D), O(self))
BYTE(bool, vk16_is_bicolor, (const D), O(self))
STATUS(vk16_set_pixels, (D, const uint8_t *rows), O(self), W(copy_to_ram(rows, 24)))
STATUS(vk16_set_pixels_P, (D, const uint8_t *rows), O(self), W(copy_to_flash(rows, 24)))
STATUS(vk16_set_picture, (D, const uint8_t *rows, uint8_t n), O(self), W(copy_to_ram(rows, n)), W(n))
STATUS(vk16_set_picture_P, (D, const uint8_t *rows, uint8_t n), O(self), W(copy_to_flash(rows, n)), W(n))
STATUS(vk16_set_orientation, (D, uint8_t turns, bool mirrored), O(self), W(turns), W(mirrored))
STATUS(vk16_flush, (D), O(self))
STATUS(vk16_flush_fixed, (D), O(self))
STATUS(vk16_refresh, (D), O(self))
STATUS(vk16_update, (D, uint32_t now), O(self), L(now))
STATUS(vk16_set_brightness, (D, uint8_t level), O(self), W(level))
BYTE(uint8_t, vk16_get_brightness, (const D), O(self))
STATUS(vk16_set_on, (D, bool on), O(self), W(on))
STATUS(vk16_set_led, (D, uint8_t g, uint8_t s, bool on), O(self), W(g), W(s), W(on))
BYTE(bool, vk16_get_led, (const D, uint8_t g, uint8_t s), O(self), W(g), W(s))
STATUS(vk16_clear, (D), O(self))
STATUS(vk16_write_ram, (D, uint8_t a, const uint8_t *b, uint8_t n), O(self), W(a), W(copy_to_ram(b, n > 16 ? 0 : n)), W(n))
STATUS(vk16_limit_clock, (D, uint16_t khz), O(self), W(khz))
STATUS(vk16_set_7_segment_mode, (D, bool on), O(self), W(on))
STATUS(vk16_set_chip_blink, (D, uint16_t ms), O(self), W(ms))
STATUS(vk16_sleep, (D), O(self))
STATUS(vk16_wake, (D), O(self))

STATUS(vk16_print, (D, const char *text), O(self), TEXT(text))
STATUS(vk16_print_P, (D, const char *text), O(self), TEXT_P(text))
STATUS(vk16_print_int, (D, int32_t v), O(self), L(v))
STATUS(vk16_print_uint, (D, uint32_t v), O(self), L(v))
STATUS(vk16_print_fixed, (D, int32_t v, uint8_t n), O(self), L(v), W(n))
STATUS(vk16_print_padded, (D, int32_t v, uint8_t n), O(self), L(v), W(n))
STATUS(vk16_print_hex, (D, uint32_t v, uint8_t n), O(self), L(v), W(n))
STATUS(vk16_print_time, (D, uint8_t h, uint8_t m), O(self), W(h), W(m))
STATUS(vk16_print_time_padded, (D, uint8_t h, uint8_t m), O(self), W(h), W(m))
STATUS(vk16_print_wide_, (D, const vk16_wide_t_ *v, uint8_t n, uint8_t f, const char *unit, bool in_flash), O(self), W(copy_to_ram(v, sizeof *v)), W(n), W(f), in_flash ? TEXT_P(unit) : TEXT(unit), W(in_flash))
STATUS(vk16_set_field, (D, uint8_t f, uint8_t n), O(self), W(f), W(n))
STATUS(vk16_print_right, (D, const char *text), O(self), TEXT(text))
STATUS(vk16_print_right_P, (D, const char *text), O(self), TEXT_P(text))
STATUS(vk16_print_unit, (D, int32_t v, uint8_t n, const char *unit), O(self), L(v), W(n), TEXT(unit))
STATUS(vk16_print_unit_P, (D, int32_t v, uint8_t n, const char *unit), O(self), L(v), W(n), TEXT_P(unit))
STATUS(vk16_print_duration, (D, uint32_t v), O(self), L(v))
STATUS(vk16_print_level, (D, int32_t v, int32_t most), O(self), L(v), L(most))
STATUS(vk16_print_segments, (D, const uint8_t *p, uint8_t n), O(self), W(copy_to_ram(p, n)), W(n))
STATUS(vk16_print_segments_P, (D, const uint8_t *p, uint8_t n), O(self), W(copy_to_flash(p, n)), W(n))
STATUS(vk16_print_segments_14, (D, const uint16_t *p, uint8_t n), O(self), W(copy_to_ram(p, n * sizeof *p)), W(n))
STATUS(vk16_set_dot, (D, uint8_t n, bool on), O(self), W(n), W(on))
WORD(vk16_get_segments, (const D, uint8_t n), O(self), W(n))
WORD(vk16_segments_of, (char c), W((uint8_t)c))
BYTE(vk16_panel_fault_t, vk16_check_panel, (const vk16_chip_t *record, const vk16_panel_t *p), RECORD, panel_in_flash(p))
STATUS(vk16_set_colon, (D, bool on), O(self), W(on))
STATUS(vk16_set_segments, (D, uint8_t n, uint16_t s), O(self), W(n), W(s))

STATUS(vk16_set_icon, (D, uint8_t n, bool on), O(self), W(n), W(on))
STATUS(vk16_set_upside_down, (D, bool on), O(self), W(on))
STATUS(vk16_set_glyphs, (D, const vk16_glyph_t *glyphs), O(self), glyphs_in_flash(glyphs))

STATUS(vk16_keypad_begin, (PAD, D), O(pad), O(self))
STATUS(vk16_keypad_status, (const PAD), O(pad))
LONG(vk16_keypad_held, (const PAD), O(pad))
BYTE(bool, vk16_keypad_chord, (const PAD, uint32_t keys), O(pad), L(keys))
STATUS(vk16_keypad_set_debounce, (PAD, uint16_t ms), O(pad), W(ms))
STATUS(vk16_keypad_set_long_press, (PAD, uint16_t ms), O(pad), W(ms))
STATUS(vk16_keypad_set_double_click, (PAD, uint16_t ms), O(pad), W(ms))
STATUS(vk16_keypad_set_repeat, (PAD, uint16_t ms), O(pad), W(ms))

STATUS(vk16_scroll_begin, (vk16_scroll_t *s, D, const char *t, uint16_t ms, bool loop), O(s), O(self), lasting_text(t), W(ms), W(loop))
STATUS(vk16_scroll_begin_P, (vk16_scroll_t *s, D, const char *t, uint16_t ms, bool loop), O(s), O(self), TEXT_P(t), W(ms), W(loop))
STATUS(vk16_scroll_begin_copy, (vk16_scroll_t *s, D, const char *t, uint16_t ms, bool loop, char *copy, size_t size), O(s), O(self), TEXT(t), W(ms), W(loop), W(twin_of(copy, size)), W((uint32_t)size))
STATUS(vk16_scroll_keep, (vk16_scroll_t *s, D, const char *t, uint16_t ms), O(s), O(self), lasting_text(t), W(ms))
STATUS(vk16_scroll_keep_P, (vk16_scroll_t *s, D, const char *t, uint16_t ms), O(s), O(self), TEXT_P(t), W(ms))
BYTE(bool, vk16_scroll_update, (vk16_scroll_t *s, uint32_t now), O(s), L(now))
VOID(vk16_scroll_stop, (vk16_scroll_t *s), O(s))
STATUS(vk16_animation_begin, (vk16_animation_t *a, D, const vk16_frames_t *f, uint16_t ms, bool loop), O(a), O(self), frames_in_flash(f), W(ms), W(loop))
BYTE(bool, vk16_animation_update, (vk16_animation_t *a, uint32_t now), O(a), L(now))
VOID(vk16_animation_stop, (vk16_animation_t *a), O(a))
STATUS(vk16_blink_begin, (vk16_blink_t *b, D, uint16_t ms), O(b), O(self), W(ms))
STATUS(vk16_blink_change_time, (vk16_blink_t *b, uint16_t ms), O(b), W(ms))
STATUS(vk16_blink_digits, (vk16_blink_t *b, uint8_t f, uint8_t n, bool on), O(b), W(f), W(n), W(on))
STATUS(vk16_blink_colon, (vk16_blink_t *b, bool on), O(b), W(on))
STATUS(vk16_blink_icon, (vk16_blink_t *b, uint8_t n, bool on), O(b), W(n), W(on))
STATUS(vk16_blink_led, (vk16_blink_t *b, uint8_t g, uint8_t s, bool on), O(b), W(g), W(s), W(on))
VOID(vk16_blink_update, (vk16_blink_t *b, uint32_t now), O(b), L(now))
VOID(vk16_blink_stop, (vk16_blink_t *b), O(b))
STATUS(vk16_fade_begin, (vk16_fade_t *f, D, uint8_t level, uint16_t ms), O(f), O(self), W(level), W(ms))
BYTE(bool, vk16_fade_update, (vk16_fade_t *f, uint32_t now), O(f), L(now))
VOID(vk16_fade_stop, (vk16_fade_t *f), O(f))
/* clang-format on */

vk16_status_t vk16_begin_joined(D, vk16_t *const *parts, uint8_t count) {
    static const uint16_t room[8];
    uint16_t list = twin_of(parts ? room : NULL, sizeof room);
    for (int index = 0; parts && index < count; index++) {
        uint16_t part = twin_of(parts[index], sizeof *parts[index]);
        memcpy(avr_ram(list + 2 * index), &part, sizeof part);
    }
    return (vk16_status_t)(uint8_t)(CALL("vk16_begin_joined", O(self), W(list), W(count)) >> 16);
}

vk16_status_t vk16_read_keys(D, uint32_t *keys) {
    uint16_t mask = copy_to_ram(keys, sizeof *keys);
    uint8_t status = (uint8_t)(CALL("vk16_read_keys", O(self), W(mask)) >> 16);
    if (keys)
        memcpy(keys, avr_ram(mask), sizeof *keys);
    return (vk16_status_t)status;
}

bool vk16_keypad_poll(PAD, uint32_t now, vk16_event_t *event) {
    uint16_t twin = copy_to_ram(event, sizeof *event);
    bool has_one = (uint8_t)(CALL("vk16_keypad_poll", O(pad), L(now), W(twin)) >> 16);
    if (event)
        memcpy(event, avr_ram(twin), sizeof *event);
    return has_one;
}
