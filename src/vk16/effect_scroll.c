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

/* Draws the blanks, and then the text from scroll->next on. Gives the address of the sign that
 * comes to the left edge at the next step. */
static const char *draw_window(const vk16_scroll_t *scroll) {
    vk16_t *d = scroll->player.display;
    vk16_text_t_ layout = {.next = d->field_first + scroll->blanks};
    vk16_fill_(d, d->field_first, layout.next, ' ');

    const char *text = scroll->next, *second = NULL;
    while (!layout.full && text_byte(text, scroll->in_flash)) {
        const char *sign = text;
        text = vk16_lay_out_sign_(d, &layout, sign, scroll->in_flash);
        bool past_first_digit = layout.next > d->field_first + 1 || layout.full;
        if (!second && past_first_digit && sign != scroll->next)
            second = sign;
    }
    draw_end(d, &layout);
    return second ? second : text;
}

static void step(vk16_scroll_t *scroll) {
    vk16_player_swap_fields_(&scroll->player);
    const char *second = draw_window(scroll);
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
    if (vk16_player_is_due_(&scroll->player, now_ms))
        step(scroll);
    return scroll->player.display;
}

void vk16_scroll_stop(vk16_scroll_t *scroll) {
    if (scroll)
        scroll->player.display = NULL;
}
