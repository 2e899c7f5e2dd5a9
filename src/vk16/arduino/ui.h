/*
 * A VK16xx with key events and effects, all driven by update(). They need some 80 bytes of RAM,
 * which is why they are not in VK16xx itself. Each one's code is linked only if it is used.
 * update() is not virtual, so call it on the VK16xxUI and not through a VK16xx reference.
 */
#ifndef VK16_ARDUINO_UI_H
#define VK16_ARDUINO_UI_H

#include "field.h"
#include "player.h"

class VK16xxUI;

/* The members that a VK16xxUI adds. They stand apart so that one short loop can zero them all. */
class VK16xxUIMembers_ {
  public:
    typedef void KeyHandler(vk16_event_t event);
    typedef void SharedKeyHandler(VK16xxUI &display, vk16_event_t event);

  private:
    friend class VK16xxUI;

    VK16xxUIMembers_() { memset(static_cast<void *>(this), 0, sizeof *this); }

    uint16_t calledAt_;
    uint8_t turn_ : 3;
    bool sending_ : 1, animating_ : 1;
    union {
        KeyHandler *plain;
        SharedKeyHandler *shared;
    } handler_;
    vk16_keypad_t keypad_;
    VK16xxPlayer_ player_;
    vk16_blink_t blink_;
    vk16_fade_t fade_;

    /* update() reaches each of these through a pointer that is set by the call that starts it. */
    bool (*handOutKey_)(VK16xxUI &);
    decltype(&vk16_blink_update) updateBlink_;
    decltype(&vk16_fade_update) updateFade_;
};

class VK16xxUI : public VK16xx, public VK16xxPlays_<VK16xxUI>, public VK16xxUIMembers_ {
  public:
    using VK16xx::VK16xx;
    VK16xxUI() {}

    /* Describing it anew frees the copy of a text that it was scrolling. */
    VK16xxUI(VK16xxUI &&) = default;
    VK16xxUI &operator=(VK16xxUI &&other) {
        player_.step(0, false);
        VK16xxUIMembers_::operator=(other);
        VK16xx::operator=(static_cast<VK16xx &&>(other));
        return *this;
    }

    /* A field that can also scroll and animate. */
    class Field : public VK16xx::Field, public VK16xxPlays_<Field> {
        friend class VK16xxUI;
        friend class VK16xxPlays_<Field>;

        Field(VK16xxUI &display, unsigned long first, unsigned long count)
            : VK16xx::Field(display, first, count) {}
        vk16_status_t play(const VK16xxPlayer_ &player, vk16_status_t status, bool animation) {
            static_cast<VK16xxUI *>(display_)->play(player, status, animation);
            close();
            return status;
        }
    };
    Field field(unsigned long first, unsigned long count) { return Field(*this, first, count); }

    vk16_status_t begin() {
        const vk16_status_t status = VK16xx::begin();
        if (!keypad_.display)
            vk16_keypad_begin(&keypad_, &core_);
        return status;
    }

    vk16_status_t end() {
        stopFade();
        return VK16xx::end();
    }

    /*
     * Call it in loop(). It hands out key events, steps the effects, and flushes or repairs.
     *
     * In a loop that comes round in under 4 ms it does one such job in each call, so that no
     * call is long. What the sketch has drawn is always sent by the next call.
     */
    vk16_status_t update() {
        const uint16_t now = static_cast<uint16_t>(millis());
        const bool inTurns = core_.begun && static_cast<uint16_t>(now - calledAt_) < QuickLoopMs;
        calledAt_ = now;
        const bool drawn = vk16_has_changes_(&core_);
        sending_ = inTurns && (vk16_repair_is_due_(&core_, now) || (drawn && !sending_));
        if (!sending_) {
            const uint8_t turn = inTurns ? nextTurn() : +EveryTurn;
            if (turn & KeysTurn)
                handOutKeys(inTurns);
            if (turn & PlayersTurn)
                stepPlayer(inTurns);
            if (turn & LightsTurn)
                stepLights();
            if (inTurns)
                return drawn || turn == KeysTurn ? vk16_flush(&core_) : VK16_OK;
        }
        return VK16xx::update();
    }

    /* The function that update() calls for each key event. In the second form it is told the
     * display, so that several can share it. The rest of these follow the events. */
    void onKey(KeyHandler *handler) {
        handler_.plain = handler;
        handOutKey_ = handler ? handOutPlain : nullptr;
    }
    template <typename = void> /* so that onKey(nullptr) is not ambiguous */
    void onKey(SharedKeyHandler *handler) {
        handler_.shared = handler;
        handOutKey_ = handler ? handOutShared : nullptr;
    }
    uint32_t heldKeys() const { return vk16_keypad_held(&keypad_); }
    bool isChord(uint32_t keys) const { return vk16_keypad_chord(&keypad_, keys); }
    vk16_status_t keyStatus() const { return vk16_keypad_status(&keypad_); }
    vk16_status_t setDebounce(uint16_t ms) { return vk16_keypad_set_debounce(&keypad_, ms); }
    vk16_status_t setLongPress(uint16_t ms) { return vk16_keypad_set_long_press(&keypad_, ms); }
    vk16_status_t setDoubleClick(uint16_t ms) { return vk16_keypad_set_double_click(&keypad_, ms); }
    vk16_status_t setRepeat(uint16_t ms) { return vk16_keypad_set_repeat(&keypad_, ms); }

    /* scroll() and animate() are in player.h. Stopping leaves the digits as they are. */
    bool isScrolling() const { return isPlaying() && !animating_; }
    bool isAnimating() const { return isPlaying() && animating_; }
    void stopScroll() {
        if (!animating_)
            stopPlaying();
    }
    void stopAnimation() {
        if (animating_)
            stopPlaying();
    }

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
    friend class VK16xxPlays_<VK16xxUI>;

    using VK16xx::open;
    enum : uint8_t {
        QuickLoopMs = 4,
        KeysTurn = 1,
        PlayersTurn = 2,
        LightsTurn = 4,
        EveryTurn = 7
    };

    uint8_t nextTurn() { return turn_ = turn_ > KeysTurn ? turn_ >> 1 : +LightsTurn; }

    /* A handler may call update() itself, so the time is read afresh after one. */
    static bool handOutPlain(VK16xxUI &ui) {
        vk16_event_t event;
        return vk16_keypad_poll(&ui.keypad_, millis(), &event) && (ui.handler_.plain(event), true);
    }
    static bool handOutShared(VK16xxUI &ui) {
        vk16_event_t event;
        return vk16_keypad_poll(&ui.keypad_, millis(), &event) &&
               (ui.handler_.shared(ui, event), true);
    }
    void handOutKeys(bool justOne) {
        while (handOutKey_ && handOutKey_(*this) && !justOne) {
        }
    }

    /* A sketch may wait for isScrolling() to end, so that lasts until the last step is sent. */
    void stepPlayer(bool sentLater) {
        const bool wasLoaded = player_.isLoaded();
        if (!player_.step(millis(), isPlaying()) && !(wasLoaded && sentLater))
            stopPlaying();
    }

    void stepLights() {
        const uint32_t now = millis();
        if (updateBlink_)
            updateBlink_(&blink_, now);
        if (isFading())
            updateFade_(&fade_, now);
    }

    vk16_status_t play(const VK16xxPlayer_ &player, vk16_status_t status, bool animation) {
        if (status == VK16_OK) {
            player_.step(0, false);
            player_ = player;
            animating_ = animation;
            startPlaying();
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
