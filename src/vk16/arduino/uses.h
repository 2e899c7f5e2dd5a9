/*
 * Leaving out the steps for what a sketch never uses.
 *
 * The method that first needs a feature notes so, and the common calls ask before each step that
 * only the feature needs. If nothing in the sketch can make the note, link-time optimisation sees
 * that the answer is a constant, and drops those steps. In every other case the answer is simply
 * yes.
 */
#ifndef VK16_ARDUINO_USES_H
#define VK16_ARDUINO_USES_H

#include <stdint.h>

#define VK16_ALWAYS_INLINE_ __attribute__((always_inline))

enum VK16xxFeature_ : uint8_t {
    VK16_IN_USE_,
    VK16_KEYS_READ_,
    VK16_JOINING_,
    VK16_LISTENING_, /* which each of the next four needs */
    VK16_CURSOR_,
    VK16_PLAYING_, /* a scroll or an animation */
    VK16_BLINKING_,
    VK16_FADING_,
    VK16_PRESET_BRIGHTNESS_,
    VK16_FLUSHING_BY_HAND_,
    VK16_OWN_CLOCK_,
    VK16_ENDING_,
    VK16_MOVING_
};

/* Each starts at a value of its own. The optimiser would merge equal ones, and then lose sight of
 * them. */
template <VK16xxFeature_> struct VK16xxUse_ { static uint8_t state; };
template <VK16xxFeature_ Feature> uint8_t VK16xxUse_<Feature>::state = Feature;

template <VK16xxFeature_ Feature> VK16_ALWAYS_INLINE_ inline void vk16_note_use_() {
    VK16xxUse_<Feature>::state = VK16_IN_USE_;
}

template <VK16xxFeature_ Feature> VK16_ALWAYS_INLINE_ inline bool vk16_uses_() {
    const bool noted = VK16xxUse_<Feature>::state == VK16_IN_USE_;
    return !__builtin_constant_p(noted) || noted;
}

#endif
