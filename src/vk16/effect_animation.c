/* Animations: frames of segment patterns from flash. */
#include "internal/effect_player.h"

VK16_DEFINE_FRAMES_(, vk16_spinner, 1, VK16_SEG_A, VK16_SEG_B, VK16_SEG_C, VK16_SEG_D, VK16_SEG_E,
                    VK16_SEG_F);

vk16_status_t vk16_animation_begin(vk16_animation_t *animation, vk16_t *d,
                                   const vk16_frames_t *frames, uint16_t step_ms, bool loop) {
    if (!animation || !frames || !can_play(d, step_ms))
        return VK16_BAD_ARGUMENT;
    if (FLASH_BYTE(&frames->digits) > d->field_end - d->field_first)
        return VK16_BAD_ARGUMENT;
    vk16_player_begin_(&animation->player, d, step_ms);
    animation->loop = loop;
    animation->frames = frames;
    animation->next = 0;
    return VK16_OK;
}

static void draw_frame(vk16_animation_t *animation) {
    uint8_t digits = FLASH_BYTE(&animation->frames->digits);
    const uint8_t *frame = FLASH_POINTER(animation->frames->patterns) + animation->next * digits;
    vk16_player_swap_fields_(&animation->player);
    vk16_draw_patterns_(animation->player.display, frame, digits, BYTES_IN_FLASH);
    vk16_player_swap_fields_(&animation->player);
}

bool vk16_animation_update(vk16_animation_t *animation, uint32_t now_ms) {
    if (!animation)
        return false;
    if (vk16_player_is_due_(&animation->player, (uint16_t)now_ms)) {
        if (animation->next == FLASH_BYTE(&animation->frames->count)) {
            animation->next = 0;
            if (!animation->loop)
                vk16_animation_stop(animation);
        }
        if (animation->player.display) {
            draw_frame(animation);
            animation->next++;
        }
    }
    return animation->player.display;
}

void vk16_animation_stop(vk16_animation_t *animation) {
    if (animation)
        animation->player.display = NULL;
}
