/* Scrolling text. */
#include "internal/effect_player.h"
#include "internal/layout_text.h"

static void start_over(vk16_scroll_t *scroll) {
    scroll->next = scroll->text;
    scroll->blanks = (uint8_t)(scroll->player.field_end - scroll->player.field_first - 1);
}

static vk16_status_t begin(vk16_scroll_t *scroll, vk16_t *d, const char *text, uint16_t step_ms,
                           bool loop, bool in_flash) {
    if (!scroll || !text || !can_play(d, step_ms))
        return VK16_BAD_ARGUMENT;
    vk16_player_begin_(&scroll->player, d, step_ms);
    scroll->loop = loop;
    scroll->text = text;
    scroll->in_flash = in_flash;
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

vk16_status_t vk16_scroll_begin_copy(vk16_scroll_t *scroll, vk16_t *d, const char *text,
                                     uint16_t step_ms, bool loop, char *copy, size_t size) {
    if (!text || !copy)
        return VK16_BAD_ARGUMENT;
    size_t needed = strlen(text) + 1;
    if (needed > size)
        return VK16_OVERFLOW;
    vk16_status_t status = vk16_scroll_begin(scroll, d, copy, step_ms, loop);
    if (status == VK16_OK)
        memmove(copy, text, needed);
    return status;
}

static vk16_status_t keep(vk16_scroll_t *scroll, vk16_t *d, const char *text, uint16_t step_ms,
                          bool in_flash) {
    if (!scroll)
        return VK16_BAD_ARGUMENT;
    const vk16_scroll_t old = *scroll;
    const vk16_status_t status = begin(scroll, d, text, step_ms, true, in_flash);
    if (status != VK16_OK || old.player.display != d || old.player.field_first != d->field_first ||
        old.player.field_end != d->field_end)
        return status;
    scroll->player.ticker.at = old.player.ticker.at;
    scroll->player.ticker.started = old.player.ticker.started;
    scroll->blanks = old.blanks;
    while (scroll->next - text < old.next - old.text && text_byte(scroll->next, in_flash))
        scroll->next = vk16_read_sign_(scroll->next, in_flash).after;
    return VK16_OK;
}

vk16_status_t vk16_scroll_keep(vk16_scroll_t *scroll, vk16_t *d, const char *text,
                               uint16_t step_ms) {
    return keep(scroll, d, text, step_ms, false);
}

vk16_status_t vk16_scroll_keep_P(vk16_scroll_t *scroll, vk16_t *d, const char *text_in_flash,
                                 uint16_t step_ms) {
    return keep(scroll, d, text_in_flash, step_ms, true);
}

/* Draws the blanks, and then the text from scroll->next on. Gives the address of the sign that
 * comes to the left edge at the next step. */
static NOINLINE const char *draw_window(vk16_t *d, uint8_t blanks, const char *text,
                                        bool in_flash) {
    const uint8_t first = d->field_first;
    vk16_text_t_ layout = {.next = first + blanks};
    vk16_fill_(d, first, layout.next, ' ');

    /* The first sign goes, and so does any that takes no digit of its own, such as its dot. */
    const char *second = text;
    for (bool is_first = true; !layout.full && text_byte(text, in_flash); is_first = false) {
        text = vk16_lay_out_sign_(d, &layout, text, in_flash);
        if (is_first || ((uint8_t)(layout.next - first) <= 1 && !layout.full))
            second = text;
    }
    vk16_draw_end_(d, &layout);
    return second;
}

static void step(vk16_scroll_t *scroll) {
    vk16_player_swap_fields_(&scroll->player);
    const char *second =
        draw_window(scroll->player.display, scroll->blanks, scroll->next, scroll->in_flash);
    vk16_player_swap_fields_(&scroll->player);
    if (second == scroll->next) { /* nothing was left to draw */
        start_over(scroll);
        if (!scroll->loop)
            vk16_scroll_stop(scroll);
    } else if (scroll->blanks) {
        scroll->blanks--;
    } else {
        scroll->next = second;
    }
}

bool vk16_scroll_update(vk16_scroll_t *scroll, uint32_t now_ms) {
    if (!scroll)
        return false;
    if (vk16_player_is_due_(&scroll->player, (uint16_t)now_ms))
        step(scroll);
    return scroll->player.display;
}

void vk16_scroll_stop(vk16_scroll_t *scroll) {
    if (scroll)
        scroll->player.display = NULL;
}
