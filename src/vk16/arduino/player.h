/* Scrolls and animations for VK16xxUI, which runs one of them at a time. */
#ifndef VK16_ARDUINO_PLAYER_H
#define VK16_ARDUINO_PLAYER_H

#include "cores.h"

/* Holds a scroll or an animation, and the function that steps it. */
class VK16xxPlayer_ {
  public:
    vk16_status_t scroll(vk16_t *d, const char *text, uint16_t stepMs, bool loop) {
        step_ = stepScroll;
        return vk16_scroll_begin(&scroll_, d, text, stepMs, loop);
    }
    vk16_status_t scroll_P(vk16_t *d, const char *text, uint16_t stepMs, bool loop) {
        step_ = stepScroll;
        return vk16_scroll_begin_P(&scroll_, d, text, stepMs, loop);
    }
    vk16_status_t scrollCopy(vk16_t *d, const char *text, uint16_t stepMs, bool loop) {
        const size_t size = text ? strlen(text) + 1 : 1;
        char *copy = static_cast<char *>(malloc(size));
        if (!copy)
            return VK16_OVERFLOW;
        step_ = stepCopy;
        const vk16_status_t status =
            vk16_scroll_begin_copy(&scroll_, d, text, stepMs, loop, copy, size);
        if (status != VK16_OK)
            free(copy);
        return status;
    }
    vk16_status_t animate(vk16_t *d, const vk16_frames_t &frames, uint16_t stepMs, bool loop) {
        step_ = stepAnimation;
        return vk16_animation_begin(&animation_, d, &frames, stepMs, loop);
    }

    bool isLoaded() const { return step_; }

    /* False once it has ended, or was not to go on. Then it holds nothing. */
    bool step(uint32_t now, bool goOn) {
        if (step_ && !step_(*this, now, goOn))
            step_ = nullptr;
        return isLoaded();
    }

  private:
    bool (*step_)(VK16xxPlayer_ &, uint32_t now, bool goOn);
    union {
        vk16_scroll_t scroll_;
        vk16_animation_t animation_;
    };

    static bool stepScroll(VK16xxPlayer_ &player, uint32_t now, bool goOn) {
        return goOn && vk16_scroll_update(&player.scroll_, now);
    }
    static bool stepCopy(VK16xxPlayer_ &player, uint32_t now, bool goOn) {
        if (stepScroll(player, now, goOn))
            return true;
        free(const_cast<char *>(player.scroll_.text));
        return false;
    }
    static bool stepAnimation(VK16xxPlayer_ &player, uint32_t now, bool goOn) {
        return goOn && vk16_animation_update(&player.animation_, now);
    }
};

/*
 * The methods that start them, which a whole display and a field have alike. A show(), print() or
 * clear() on any of their digits ends them, and so does starting another.
 *
 * The Target gives the C object through open(), and takes the result through play().
 */
template <typename Target> class VK16xxPlays_ {
  public:
    /* Constant text is used where it is, and must last while it scrolls. */
    vk16_status_t scroll(const char *text, uint16_t stepMs = 300, bool loop = false) {
        VK16xxPlayer_ player;
        return target().play(player, player.scroll(target().open(), text, stepMs, loop), false);
    }
    vk16_status_t scroll(vk16_flash_text_t_ *text, uint16_t stepMs = 300, bool loop = false) {
        const char *inFlash = reinterpret_cast<const char *>(text);
        VK16xxPlayer_ player;
        return target().play(player, player.scroll_P(target().open(), inFlash, stepMs, loop),
                             false);
    }

    /* Text that was built at run time, in a char buffer or a String, is copied to the heap for as
     * long as it scrolls. VK16_OVERFLOW: there is no room for the copy, and nothing has changed. */
    vk16_status_t scroll(char *text, uint16_t stepMs = 300, bool loop = false) {
        return scrollCopy(text, stepMs, loop);
    }
    vk16_status_t scroll(const String &text, uint16_t stepMs = 300, bool loop = false) {
        return scrollCopy(vk16_text_of_(text), stepMs, loop);
    }

    /* display.field(3, 1).animate(vk16_spinner); */
    vk16_status_t animate(const vk16_frames_t &frames, uint16_t stepMs = 100, bool loop = true) {
        VK16xxPlayer_ player;
        return target().play(player, player.animate(target().open(), frames, stepMs, loop), true);
    }

  private:
    Target &target() { return *static_cast<Target *>(this); }

    vk16_status_t scrollCopy(const char *text, uint16_t stepMs, bool loop) {
        VK16xxPlayer_ player;
        return target().play(player, player.scrollCopy(target().open(), text, stepMs, loop), false);
    }
};

#endif
