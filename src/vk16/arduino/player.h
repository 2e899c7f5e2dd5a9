/* Scrolls and animations for VK16xxUI, which runs one of them at a time. */
#ifndef VK16_ARDUINO_PLAYER_H
#define VK16_ARDUINO_PLAYER_H

#include "numbers.h"

/* Holds a scroll or an animation, and the function that steps it. All zeros holds nothing. */
class VK16xxPlayer_ {
  public:
    /* These three are for a new player, which takes the running one's place if they give OK. The
     * call is vk16_scroll_begin or one of its kin, and `loop` is left out for those that lack it.
     */
    template <typename Call, typename... Loop>
    vk16_status_t scroll(Call call, vk16_t *d, const char *text, uint16_t stepMs, Loop... loop) {
        step_ = stepScroll;
        return call(&scroll_, d, text, stepMs, loop...);
    }
    template <typename Call, typename... Loop>
    vk16_status_t scroll(Call call, vk16_t *d, char *text, uint16_t stepMs, Loop... loop) {
        const vk16_status_t status =
            scroll(call, d, static_cast<const char *>(text), stepMs, loop...);
        if (status != VK16_OK)
            return status;
        char *copy = static_cast<char *>(malloc(strlen(text) + 1));
        if (!copy)
            return vk16_is_global_(text) ? VK16_OK : VK16_OVERFLOW;
        scroll_.text = strcpy(copy, text); /* NOLINT(clang-analyzer-security.insecureAPI.strcpy) */
        scroll_.next = copy + (scroll_.next - text);
        step_ = stepCopy;
        return VK16_OK;
    }
    vk16_status_t animate(vk16_t *d, const vk16_frames_t &frames, uint16_t stepMs, bool loop) {
        step_ = stepAnimation;
        return vk16_animation_begin(&animation_, d, &frames, stepMs, loop);
    }

    VK16_ALWAYS_INLINE_ bool isLoaded() const { return vk16_uses_<VK16_PLAYING_>() && step_; }

    /* A sketch may wait for the end. So if the last step is sent later, it holds on until then. */
    void step(uint16_t now, bool sentLater) {
        if (!isLoaded())
            return;
        const bool wasRunning = player_.display;
        if (!step_(*this, now, true) && !(wasRunning && sentLater))
            stop();
    }
    void stop() {
        if (isLoaded()) {
            step_(*this, 0, false);
            step_ = nullptr;
        }
    }
    void stopIfOnFieldOf(const vk16_t &d) {
        if (d.field_first < player_.field_end && d.field_end > player_.field_first)
            stop();
    }
    void moveTo(vk16_t *d) {
        if (player_.display)
            player_.display = d;
    }

  private:
    bool (*step_)(VK16xxPlayer_ &, uint16_t now, bool goOn);
    union {
        vk16_scroll_t scroll_;
        vk16_animation_t animation_;
        vk16_player_t_ player_; /* the first member of both */
    };

    static bool stepScroll(VK16xxPlayer_ &player, uint16_t now, bool goOn) {
        return goOn && vk16_scroll_update(&player.scroll_, now);
    }
    static bool stepCopy(VK16xxPlayer_ &player, uint16_t now, bool goOn) {
        if (!goOn)
            free(const_cast<char *>(player.scroll_.text));
        return stepScroll(player, now, goOn);
    }
    static bool stepAnimation(VK16xxPlayer_ &player, uint16_t now, bool goOn) {
        return goOn && vk16_animation_update(&player.animation_, now);
    }
};

/*
 * The methods that start them, which a whole display and a field have alike. A show(), print() or
 * clear() on any of their digits ends them, and so does starting another.
 *
 * The Target gives the C object through vk16_open_(), and the scroll that is running through
 * vk16_scrolling_(). It takes the result through vk16_play_().
 */
template <typename Target> class VK16xxPlays_ {
  public:
    /*
     * Constant text is used where it is, and must last while it scrolls. Text in a char buffer or a
     * String is copied to the heap for that long. If there is no room for the copy, a global buffer
     * on an AVR is used where it is. Any other gives VK16_OVERFLOW, and nothing has changed.
     */
    vk16_status_t scroll(const char *text, VK16xxWord_ stepMs = 300, bool loop = false) {
        return vk16_scroll_(vk16_scroll_begin, text, stepMs, loop);
    }
    vk16_status_t scroll(vk16_flash_text_t_ *text, VK16xxWord_ stepMs = 300, bool loop = false) {
        return vk16_scroll_(vk16_scroll_begin_P, vk16_in_flash_(text), stepMs, loop);
    }
    vk16_status_t scroll(char *text, VK16xxWord_ stepMs = 300, bool loop = false) {
        return vk16_scroll_(vk16_scroll_begin, text, stepMs, loop);
    }
    vk16_status_t scroll(const String &text, VK16xxWord_ stepMs = 300, bool loop = false) {
        return scroll(const_cast<char *>(vk16_text_of_(text)), stepMs, loop);
    }

    /* A scroll that loops, and is safe to ask for again and again: if these digits are scrolling
     * already, the new text goes on from the same place. */
    vk16_status_t keepScrolling(const char *text, VK16xxWord_ stepMs = 300) {
        return vk16_keep_(vk16_scroll_keep, text, stepMs);
    }
    vk16_status_t keepScrolling(vk16_flash_text_t_ *text, VK16xxWord_ stepMs = 300) {
        return vk16_keep_(vk16_scroll_keep_P, vk16_in_flash_(text), stepMs);
    }
    vk16_status_t keepScrolling(char *text, VK16xxWord_ stepMs = 300) {
        return vk16_keep_(vk16_scroll_keep, text, stepMs);
    }
    vk16_status_t keepScrolling(const String &text, VK16xxWord_ stepMs = 300) {
        return keepScrolling(const_cast<char *>(vk16_text_of_(text)), stepMs);
    }

    /* display.field(3, 1).animate(vk16_spinner); */
    vk16_status_t animate(const vk16_frames_t &frames, VK16xxWord_ stepMs = 100, bool loop = true) {
        VK16xxPlayer_ player;
        const vk16_status_t status =
            player.animate(vk16_stage_().vk16_open_(), frames, stepMs, loop);
        return vk16_stage_().vk16_play_(player, status, true);
    }

    VK16_ADDRESSABLE_(scroll, )
    VK16_ADDRESSABLE_(animate, )

  private:
    Target &vk16_stage_() { return *static_cast<Target *>(this); }

    template <typename Call, typename Text>
    vk16_status_t vk16_scroll_(Call call, Text text, uint16_t stepMs, bool loop) {
        VK16xxPlayer_ player;
        const vk16_status_t status =
            player.scroll(call, vk16_stage_().vk16_open_(), text, stepMs, loop);
        return vk16_stage_().vk16_play_(player, status, false);
    }
    template <typename Call, typename Text>
    vk16_status_t vk16_keep_(Call call, Text text, uint16_t stepMs) {
        VK16xxPlayer_ player = vk16_stage_().vk16_scrolling_();
        const vk16_status_t status = player.scroll(call, vk16_stage_().vk16_open_(), text, stepMs);
        return vk16_stage_().vk16_play_(player, status, false);
    }
};

#endif
