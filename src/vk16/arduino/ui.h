/*
 * A VK16xx with key events and effects, all driven by update(). They need some 90 bytes of RAM,
 * which is why they are not in VK16xx itself. Its update() is not virtual, so call that on a
 * VK16xxUI. Each one's code is linked only if it is used.
 */
#ifndef VK16_ARDUINO_UI_H
#define VK16_ARDUINO_UI_H

#include "class.h"

class VK16xxUI : public VK16xx {
  public:
    using VK16xx::VK16xx;

    vk16_status_t begin() {
        const vk16_status_t status = VK16xx::begin();
        if (!keypad_.display)
            vk16_keypad_begin(&keypad_, &core_);
        return status;
    }

    /* Call it in loop(): it hands out key events, steps the effects, and flushes or repairs. */
    vk16_status_t update() {
        now_ = millis();
        vk16_event_t event;
        while (onKey_ && pollKeypad_(&keypad_, now_, &event))
            onKey_(event);
        if (isScrolling() && !updateScroll_(&scroll_, now_))
            stopScroll();
        if (updateBlink_)
            updateBlink_(&blink_, now_);
        if (isFading())
            updateFade_(&fade_, now_);
        return vk16_update(&core_, now_);
    }

    /* The function that update() calls for each key event. The rest of these follow the events. */
    void onKey(void (*handler)(vk16_event_t event)) {
        onKey_ = handler;
        pollKeypad_ = vk16_keypad_poll;
    }
    uint32_t heldKeys() const { return vk16_keypad_held(&keypad_); }
    bool isChord(uint32_t keys) const { return vk16_keypad_chord(&keypad_, keys); }
    vk16_status_t keyStatus() const { return vk16_keypad_status(&keypad_); }
    vk16_status_t setDebounce(uint16_t ms) { return vk16_keypad_set_debounce(&keypad_, ms); }
    vk16_status_t setLongPress(uint16_t ms) { return vk16_keypad_set_long_press(&keypad_, ms); }
    vk16_status_t setDoubleClick(uint16_t ms) { return vk16_keypad_set_double_click(&keypad_, ms); }
    vk16_status_t setRepeat(uint16_t ms) { return vk16_keypad_set_repeat(&keypad_, ms); }

    /* The text is not copied. A show(), print() or clear() ends the scroll. */
    vk16_status_t scroll(const char *text, uint16_t stepMs = 300, bool loop = false) {
        return scrolling(vk16_scroll_begin(&scroll_, &core_, text, stepMs, loop));
    }
    vk16_status_t scroll(const __FlashStringHelper *text, uint16_t stepMs = 300,
                         bool loop = false) {
        const char *inFlash = reinterpret_cast<const char *>(text);
        return scrolling(vk16_scroll_begin_P(&scroll_, &core_, inFlash, stepMs, loop));
    }
    bool isScrolling() const { return cursor_.flags & VK16_SCROLLING_; }
    void stopScroll() { cursor_.flags &= ~VK16_SCROLLING_; }

    /* Lit and dark for 250 ms each. setBlinkTime() changes that, and stops what is blinking. */
    vk16_status_t blinkDigits(uint8_t first, uint8_t count, bool on = true) {
        return vk16_blink_digits(blink(), first, count, on);
    }
    vk16_status_t blinkColon(bool on = true) { return vk16_blink_colon(blink(), on); }
    vk16_status_t blinkIcon(uint8_t icon, bool on = true) {
        return vk16_blink_icon(blink(), icon, on);
    }
    vk16_status_t blinkLed(uint8_t grid, uint8_t seg, bool on = true) {
        return vk16_blink_led(blink(), grid, seg, on);
    }
    vk16_status_t setBlinkTime(uint16_t phaseMs) {
        updateBlink_ = vk16_blink_update;
        return vk16_blink_begin(&blink_, &core_, phaseMs);
    }
    void stopBlink() { vk16_blink_stop(&blink_); }

    vk16_status_t fadeTo(unsigned long level, uint16_t durationMs = 500) {
        updateFade_ = vk16_fade_update;
        return vk16_fade_begin(&fade_, &core_, orTooMany(level), durationMs);
    }
    bool isFading() const { return fade_.display; }
    void stopFade() { vk16_fade_stop(&fade_); }

  private:
    vk16_keypad_t keypad_{};
    vk16_scroll_t scroll_{};
    vk16_blink_t blink_{};
    vk16_fade_t fade_{};
    uint32_t now_ = 0; /* a member, because a key handler may call update() too */
    void (*onKey_)(vk16_event_t) = nullptr;
    decltype(&vk16_keypad_poll) pollKeypad_ = nullptr;
    decltype(&vk16_scroll_update) updateScroll_ = nullptr;
    decltype(&vk16_blink_update) updateBlink_ = nullptr;
    decltype(&vk16_fade_update) updateFade_ = nullptr;

    vk16_status_t scrolling(vk16_status_t status) {
        if (status == VK16_OK) {
            updateScroll_ = vk16_scroll_update;
            cursor_.flags = VK16_LINE_ENDED_ | VK16_SCROLLING_;
        }
        return status;
    }
    vk16_blink_t *blink() {
        if (!blink_.display)
            setBlinkTime(250);
        return &blink_;
    }
};

#endif
