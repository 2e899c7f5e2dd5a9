/* Scrolling text. */
#include "internal/text.h"
#include "internal/ticker.h"

static void start_over(vk16_scroll_t *scroll) {
    scroll->next = scroll->text;
    scroll->blanks = scroll->display->digits - 1;
}

static vk16_status_t begin(vk16_scroll_t *scroll, vk16_t *d, const char *text, uint16_t step_ms,
                           bool loop, bool in_flash) {
    if (!scroll || !has_begun(d) || !d->digits || !text || !is_period(step_ms))
        return VK16_BAD_ARGUMENT;
    scroll->display = d;
    scroll->text = text;
    scroll->in_flash = in_flash;
    scroll->loop = loop;
    restart_ticker(&scroll->ticker, step_ms);
    start_over(scroll);
    return VK16_OK;
}

vk16_status_t vk16_scroll_begin(vk16_scroll_t *scroll, vk16_t *d, const char *text,
                                uint16_t step_ms, bool loop) {
    return begin(scroll, d, text, step_ms, loop, false);
}

vk16_status_t vk16_scroll_begin_P(vk16_scroll_t *scroll, vk16_t *d, const char *text_in_flash,
                                  uint16_t step_ms, bool loop) {
    return begin(scroll, d, text_in_flash, step_ms, loop, true);
}

/* Draws the text from scroll->next on. Returns where the character of its second digit starts. */
static const char *draw_window(const vk16_scroll_t *scroll) {
    vk16_t *d = scroll->display;
    vk16_cursor_t_ cursor = {.display = d};
    while (cursor.used < scroll->blanks && cursor.used < d->digits)
        vk16_draw_(d, cursor.used++, ' ', 0);

    const char *text = scroll->next, *character = text, *second = NULL;
    while (!(cursor.flags & FULL)) {
        uint8_t byte = text_byte(text, scroll->in_flash);
        if (!cursor.page) {
            if (!byte)
                break;
            character = text++;
        } else if (is_continuation(byte)) {
            text++;
        } else {
            byte = 0; /* end the broken sequence by itself, and come back to this byte */
        }
        vk16_text_put_(&cursor, byte);
        if (!second && character != scroll->next && !cursor.page &&
            (cursor.used > 1 || cursor.flags & FULL))
            second = character;
    }
    vk16_text_draw_(&cursor);
    return second ? second : text;
}

bool vk16_scroll_update(vk16_scroll_t *scroll, uint32_t now_ms) {
    if (!scroll || !scroll->display)
        return false;
    bool first = !scroll->ticker.started;
    if (!vk16_ticks_(&scroll->ticker, (uint16_t)now_ms) && !first)
        return true;

    const char *second = draw_window(scroll);
    if (second == scroll->next) { /* nothing was left to draw */
        if (!scroll->loop)
            scroll->display = NULL;
        else
            start_over(scroll);
    } else if (scroll->blanks) {
        scroll->blanks--;
    } else {
        scroll->next = second;
    }
    return scroll->display;
}

void vk16_scroll_stop(vk16_scroll_t *scroll) {
    if (scroll)
        scroll->display = NULL;
}
