/*
 * Scrolling, animating, blinking and fading. Each effect has its own small object and its own
 * update call, to be made from the main loop before vk16_update. None waits. Their time starts at
 * the first update, may wrap, and may come irregularly. An object that is all zeros is stopped.
 */
#ifndef VK16_EFFECTS_H
#define VK16_EFFECTS_H

#include <stddef.h>

#include "types.h"

typedef struct {
    uint16_t at;
    uint16_t period_ms : 15;
    bool started : 1;
} vk16_ticker_t_;

typedef struct {
    vk16_t *display; /* none once it has ended */
    vk16_ticker_t_ ticker;
    uint8_t field_first, field_end;
} vk16_player_t_;

typedef struct {
    vk16_player_t_ player;
    const char *text, *next;
    uint8_t blanks; /* before the text, while it is coming in */
    bool in_flash : 1, loop : 1;
} vk16_scroll_t;

/* The text comes in from the right and leaves at the left, a digit every step_ms (1 to 30000), laid
 * out as by vk16_print in the display's present field. It is not copied, and must stay as it is
 * while it scrolls. */
vk16_status_t vk16_scroll_begin(vk16_scroll_t *scroll, vk16_t *d, const char *text,
                                uint16_t step_ms, bool loop);
vk16_status_t vk16_scroll_begin_P(vk16_scroll_t *scroll, vk16_t *d, const char *text_in_flash,
                                  uint16_t step_ms, bool loop);

/* For text that will change or go out of scope, such as a local buffer. It scrolls a copy, which it
 * keeps in the size bytes at copy. Those must last. VK16_OVERFLOW: the text with its closing 0 does
 * not fit there, and nothing has changed. */
vk16_status_t vk16_scroll_begin_copy(vk16_scroll_t *scroll, vk16_t *d, const char *text,
                                     uint16_t step_ms, bool loop, char *copy, size_t size);

/* A scroll that loops, for text that is given again and again, such as a reading. If this scroll is
 * already running in the display's present field, the new text goes on from the same place. The
 * object must be all zeros, or have been begun. */
vk16_status_t vk16_scroll_keep(vk16_scroll_t *scroll, vk16_t *d, const char *text,
                               uint16_t step_ms);
vk16_status_t vk16_scroll_keep_P(vk16_scroll_t *scroll, vk16_t *d, const char *text_in_flash,
                                 uint16_t step_ms);

/* True until the text has left the display blank. A late call makes one step, and skips none. */
bool vk16_scroll_update(vk16_scroll_t *scroll, uint32_t now_ms);

/* Leaves the digits as they are. */
void vk16_scroll_stop(vk16_scroll_t *scroll);

/* The frames of an animation, in flash. */
typedef struct {
    const uint8_t *patterns;
    uint8_t digits, count;
} vk16_frames_t;

/* Defines up to 255 frames of so many digits each, as one list of VK16_SEG_ patterns:
 *
 *     VK16_FRAMES(bounce, 2, VK16_SEG_G, 0, 0, VK16_SEG_G);
 */
#define VK16_FRAMES(name, digits, ...) VK16_DEFINE_FRAMES_(static, name, digits, __VA_ARGS__)
#define VK16_DEFINE_FRAMES_(linkage, name, digits, ...)                                            \
    static const uint8_t name##_patterns_[] VK16_FLASH_ = {__VA_ARGS__};                           \
    enum {                                                                                         \
        name##_count_ = sizeof name##_patterns_ / (digits),                                        \
        name##_needs_1_to_255_whole_frames_ =                                                      \
            1 / (sizeof name##_patterns_ % (digits) == 0 && name##_count_ <= 255)                  \
    };                                                                                             \
    linkage const vk16_frames_t name VK16_FLASH_ = {name##_patterns_, digits, name##_count_}

/* One segment that runs clockwise round a digit. */
extern const vk16_frames_t vk16_spinner;

typedef struct {
    vk16_player_t_ player;
    const vk16_frames_t *frames;
    uint8_t next;
    bool loop;
} vk16_animation_t;

/* Shows a frame every step_ms (1 to 30000), as by vk16_print_segments in the display's present
 * field. Frames that are wider than the field are refused. */
vk16_status_t vk16_animation_begin(vk16_animation_t *animation, vk16_t *d,
                                   const vk16_frames_t *frames, uint16_t step_ms, bool loop);

/* True until the last frame has had its time. That frame stays. A late call skips no frame. */
bool vk16_animation_update(vk16_animation_t *animation, uint32_t now_ms);

/* Leaves the digits as they are. */
void vk16_animation_stop(vk16_animation_t *animation);

/* What differs between blinking one chip and a joined display, as a record in flash. */
typedef struct {
    vk16_send_t_ *send;  /* in place of the chip's, while the blink is dark */
    vk16_put_t_ *choose; /* in place of the wiring's, for choosing what blinks; or none */
    void (*set_dark)(vk16_t *d, vk16_blink_t *dark); /* with a null pointer it is all lit */
    void (*update)(vk16_blink_t *blink, uint32_t now_ms);
} vk16_blink_ways_t_;

struct vk16_blink {
    const vk16_blink_ways_t_ *ways;
    vk16_t *display;
    vk16_blink_t *of_whole; /* while it is dark: that of a joined display, which is dark too */
    vk16_ticker_t_ ticker;
    uint8_t leds[VK16_RAM_BYTES_];
};

/* Starts with nothing blinking. What is chosen is then lit and dark for phase_ms each (1 to 30000),
 * whatever is drawn there meanwhile. A display has one blink, which it points to while it is
 * dark: call vk16_blink_stop before the object goes out of scope or moves to another display. */
vk16_status_t vk16_blink_begin(vk16_blink_t *blink, vk16_t *d, uint16_t phase_ms);

/* Another phase_ms for what is blinking. Nothing starts afresh, so it is safe to call all the time.
 */
vk16_status_t vk16_blink_change_time(vk16_blink_t *blink, uint16_t phase_ms);

/* Adds to the choice, or takes from it. A change starts a lit phase. A digit includes its dot. */
vk16_status_t vk16_blink_digits(vk16_blink_t *blink, uint8_t first, uint8_t count, bool on);
vk16_status_t vk16_blink_colon(vk16_blink_t *blink, bool on);
vk16_status_t vk16_blink_icon(vk16_blink_t *blink, uint8_t icon, bool on);
vk16_status_t vk16_blink_led(vk16_blink_t *blink, uint8_t grid, uint8_t seg, bool on);

void vk16_blink_update(vk16_blink_t *blink, uint32_t now_ms);

/* Empties the choice, and leaves it all lit. */
void vk16_blink_stop(vk16_blink_t *blink);

typedef struct {
    vk16_ticker_t_ ticker;
    uint8_t level;
} vk16_fading_t_;

typedef struct {
    vk16_t *display; /* none once it has ended */
    vk16_fading_t_ fading;
} vk16_fade_t;

/* From the present brightness to a level of 0 to 7, in equal steps that take duration_ms (up to
 * 30000) in all. */
vk16_status_t vk16_fade_begin(vk16_fade_t *fade, vk16_t *d, uint8_t level, uint16_t duration_ms);

/* True until the level is reached, or the display has ended. A late call catches up. */
bool vk16_fade_update(vk16_fade_t *fade, uint32_t now_ms);

void vk16_fade_stop(vk16_fade_t *fade);

#endif
