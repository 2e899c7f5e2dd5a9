/* VK16xxUI: a VK16xx with key events and effects, all driven by update(). They need some 80 bytes
 * of RAM, which is why they are not in VK16xx itself. */
#ifndef VK16_ARDUINO_UI_H
#define VK16_ARDUINO_UI_H

#include "display.h"
#include "jobs.h"

class VK16xxUI : public VK16xx, public VK16xxPlays_<VK16xxUI> {
  public:
    using VK16xx::VK16xx;
    VK16xxUI() {}

    VK16xxUI(VK16xxUI &&other) : VK16xxUI() { vk16_take_over_(other); }
    VK16xxUI &operator=(VK16xxUI &&other) {
        if (this != &other)
            vk16_take_over_(other);
        return *this;
    }

    /* The digits stay lit. */
    ~VK16xxUI() {
        if (vk16_uses_<VK16_LISTENING_>() && vk16_listener_)
            vk16_listener_(*this, VK16_RESTARTED_);
    }

    /* These two are not virtual. Through a reference of another class, update() only sends and
     * repairs, and end() leaves the release of the keys to the next update() here. */
    vk16_status_t end() {
        const vk16_status_t status = VK16xx::end();
        vk16_release_keys_();
        return status;
    }
#if VK16_HAS_MILLIS_
    vk16_status_t update() {
        return vk16_do_jobs_(vk16_take_time_(millis(), false));
    }
#endif
    vk16_status_t update(unsigned long nowMs) {
        return vk16_do_jobs_(vk16_take_time_(nowMs, true));
    }

    /* A field that can also scroll and animate. */
    class Field : public VK16xxLite::Field, public VK16xxPlays_<Field> {
        friend class VK16xxUI;
        friend class VK16xxPlays_<Field>;

        Field(VK16xxUI &display, uint8_t first, uint8_t count)
            : VK16xxLite::Field(display, first, count) {}
        VK16xxUI &vk16_ui_() { return *static_cast<VK16xxUI *>(vk16_display_); }
        VK16xxPlayer_ vk16_scrolling_() { return vk16_ui_().vk16_scrolling_(); }
        vk16_status_t vk16_play_(const VK16xxPlayer_ &player, vk16_status_t status,
                                 bool animation) {
            return vk16_close_(vk16_ui_().vk16_play_(player, status, animation), false);
        }
    };
    Field field(VK16xxByte_ first, VK16xxByte_ count) {
        return Field(*this, first, count);
    }

    /* The function that update() calls for each key event. In the second form it is told the
     * display, so that several can share it. The rest of these follow the events. */
    typedef void KeyHandler(vk16_event_t event);
    typedef void SharedKeyHandler(VK16xxUI &display, vk16_event_t event);
    void onKey(KeyHandler *handler) {
        vk16_note_use_<VK16_KEYS_READ_>();
        vk16_jobs_.handler.plain = handler;
        vk16_jobs_.handOutKey = handler ? vk16_hand_out_key_<false> : nullptr;
    }
    template <typename = void> /* so that onKey(nullptr) is not ambiguous */
    void onKey(SharedKeyHandler *handler) {
        vk16_note_use_<VK16_KEYS_READ_>();
        vk16_jobs_.handler.shared = handler;
        vk16_jobs_.handOutKey = handler ? vk16_hand_out_key_<true> : nullptr;
    }
    uint32_t heldKeys() const {
        return vk16_keypad_held(&vk16_jobs_.keypad);
    }
    bool isChord(VK16xxWhole_<uint32_t> keys) const {
        return vk16_keypad_chord(&vk16_jobs_.keypad, keys);
    }
    vk16_status_t keyStatus() const {
        return vk16_keypad_status(const_cast<VK16xxUI *>(this)->vk16_keypad_());
    }
    vk16_status_t setDebounce(VK16xxWord_ ms) {
        return vk16_keypad_set_debounce(vk16_keypad_(), ms);
    }
    vk16_status_t setLongPress(VK16xxWord_ ms) {
        return vk16_keypad_set_long_press(vk16_keypad_(), ms);
    }
    vk16_status_t setDoubleClick(VK16xxWord_ ms) {
        return vk16_keypad_set_double_click(vk16_keypad_(), ms);
    }
    vk16_status_t setRepeat(VK16xxWord_ ms) {
        return vk16_keypad_set_repeat(vk16_keypad_(), ms);
    }

    /* scroll() and animate() are in player.h. Stopping leaves the digits as they are. */
    bool isScrolling() const {
        return vk16_jobs_.player.isLoaded() && !vk16_jobs_.animating;
    }
    bool isAnimating() const {
        return vk16_jobs_.player.isLoaded() && vk16_jobs_.animating;
    }
    void stopScroll() {
        if (isScrolling())
            vk16_jobs_.player.stop();
    }
    void stopAnimation() {
        if (isAnimating())
            vk16_jobs_.player.stop();
    }

    /* What is chosen is lit and dark for 250 ms each. changeBlinkTime() sets another time, and is
     * safe to call again and again. setBlinkTime() also stops all that is blinking. */
    vk16_status_t blinkDigits(VK16xxByte_ first, VK16xxByte_ count, bool on = true) {
        return vk16_drawn_(vk16_blink_digits(vk16_blink_(), first, count, on));
    }
    vk16_status_t blinkColon(bool on = true) {
        return vk16_drawn_(vk16_blink_colon(vk16_blink_(), on));
    }
    vk16_status_t blinkIcon(VK16xxByte_ icon, bool on = true) {
        return vk16_drawn_(vk16_blink_icon(vk16_blink_(), icon, on));
    }
    vk16_status_t blinkLed(VK16xxByte_ grid, VK16xxByte_ seg, bool on = true) {
        return vk16_drawn_(vk16_blink_led(vk16_blink_(), grid, seg, on));
    }
    vk16_status_t changeBlinkTime(VK16xxWord_ phaseMs) {
        return vk16_blink_change_time(vk16_blink_(), phaseMs);
    }
    vk16_status_t setBlinkTime(VK16xxWord_ phaseMs) {
        return vk16_drawn_(vk16_begin_blink_(phaseMs));
    }
    void stopBlink() {
        vk16_blink_stop(&vk16_jobs_.blink);
        vk16_drawn_(VK16_OK);
    }

    vk16_status_t fadeTo(VK16xxByte_ level, VK16xxWord_ durationMs = 500) {
        vk16_note_use_<VK16_FADING_>();
        VK16xxJobs_::stepFade() = vk16_fading_update_;
        vk16_listen_();
        const vk16_status_t status =
            vk16_fading_begin_(&vk16_jobs_.fade, &vk16_core_, level, durationMs);
        if (status == VK16_OK)
            vk16_jobs_.fading = true;
        return status;
    }
    bool isFading() const {
        return vk16_jobs_.fading;
    }
    void stopFade() {
        vk16_jobs_.fading = false;
    }

    VK16_ADDRESSABLE_(field, )
    VK16_ADDRESSABLE_(isChord, const)
    VK16_ADDRESSABLE_(setDebounce, )
    VK16_ADDRESSABLE_(setLongPress, )
    VK16_ADDRESSABLE_(setDoubleClick, )
    VK16_ADDRESSABLE_(setRepeat, )
    VK16_ADDRESSABLE_(blinkDigits, )
    VK16_ADDRESSABLE_(blinkIcon, )
    VK16_ADDRESSABLE_(blinkLed, )
    VK16_ADDRESSABLE_(setBlinkTime, )
    VK16_ADDRESSABLE_(fadeTo, )

  private:
    friend class VK16xxJoined;
    friend class VK16xxPlays_<VK16xxUI>;

    VK16xxJobs_ vk16_jobs_ = vk16_no_jobs_();

    VK16xxJobs_ vk16_no_jobs_() {
        if (vk16_uses_<VK16_JOINING_>())
            vk16_flags_.isUI = true;
        return VK16xxJobs_();
    }

    static void vk16_hear_(VK16xxLite &display, VK16xxNews_ news) {
        VK16xx::vk16_hear_(display, news);
        VK16xxJobs_ &jobs = static_cast<VK16xxUI &>(display).vk16_jobs_;
        if (news == VK16_RESTARTED_)
            jobs.stopLights(&display.vk16_core_);
        jobs.player.stopIfOnFieldOf(display.vk16_core_);
    }
    void vk16_listen_() {
        vk16_note_use_<VK16_LISTENING_>();
        vk16_listener_ = vk16_hear_;
    }

    /* In a loop that comes round in under 4 ms, each call does one job or else sends, so that no
     * call is long. What the sketch has drawn is sent by the next call, unless a send has failed.
     */
    vk16_status_t vk16_do_jobs_(uint16_t now) {
        const uint8_t quickLoopMs = 4;
        vk16_tell_link_(VK16xxLink_::VK16_UPDATES_, now);
        VK16xxJobs_ &jobs = vk16_jobs_;
        vk16_t *d = &vk16_core_;
        const bool inTurns = d->begun && static_cast<uint16_t>(now - jobs.now) < quickLoopMs;
        jobs.now = now;
        uint8_t turn = VK16xxJobs_::EveryTurn;
        if (inTurns)
            turn = jobs.nextTurn(vk16_has_changes_(d), vk16_repair_is_due_(d, now));
        if (turn & VK16xxJobs_::Keys)
            vk16_hand_out_keys_(inTurns);
        if (turn & VK16xxJobs_::Player)
            jobs.player.step(jobs.now, inTurns);
        if (turn & VK16xxJobs_::Lights)
            jobs.stepLights(d);
        if (turn & VK16xxJobs_::Repair)
            return vk16_update(d, jobs.now);
        /* After a failure, sending takes long enough to need its own turn. */
        if (turn & VK16xxJobs_::Flush && !vk16_is_all_unsent_(d))
            return vk16_flush(d);
        return vk16_send_status_(d);
    }

    /* It begins when it is first needed after the display has. */
    vk16_keypad_t *vk16_keypad_() {
        if (!vk16_jobs_.keypad.display)
            vk16_keypad_begin(&vk16_jobs_.keypad, &vk16_core_);
        return &vk16_jobs_.keypad;
    }

    /* The display has ended, so the next read fails. */
    void vk16_release_keys_() {
        vk16_keypad_hurry_(&vk16_jobs_.keypad, vk16_jobs_.now);
        vk16_hand_out_keys_(false);
    }

    /* A handler may take long, so the time is read afresh after one. */
    void vk16_hand_out_keys_(bool justOne) {
        while (vk16_uses_<VK16_KEYS_READ_>() && vk16_jobs_.handOutKey &&
               vk16_jobs_.handOutKey(*this) && !justOne)
            if (vk16_goes_by_millis_())
                vk16_jobs_.now = static_cast<uint16_t>(vk16_now_ms_());
    }
    template <bool Shared> static bool vk16_hand_out_key_(VK16xxUI &ui) {
        VK16xxJobs_ &jobs = ui.vk16_jobs_;
        vk16_event_t event;
        if (!vk16_keypad_poll(ui.vk16_keypad_(), jobs.now, &event))
            return false;
        Shared ? jobs.handler.shared(ui, event) : jobs.handler.plain(event);
        return true;
    }

    VK16xxPlayer_ vk16_scrolling_() const {
        return isScrolling() ? vk16_jobs_.player : VK16xxPlayer_();
    }
    vk16_status_t vk16_play_(const VK16xxPlayer_ &player, vk16_status_t status, bool animation) {
        if (status == VK16_OK) {
            vk16_note_use_<VK16_PLAYING_>();
            vk16_listen_();
            vk16_jobs_.player.stop();
            vk16_drew_(VK16_SHOWN_ON_);
            vk16_jobs_.player = player;
            vk16_jobs_.animating = animation;
        }
        return status;
    }

    vk16_status_t vk16_begin_blink_(uint16_t phaseMs) {
        vk16_note_use_<VK16_BLINKING_>();
        vk16_listen_();
        return vk16_blink_begin(&vk16_jobs_.blink, &vk16_core_, phaseMs);
    }
    vk16_blink_t *vk16_blink_() {
        if (!vk16_jobs_.blink.display)
            vk16_begin_blink_(250);
        return &vk16_jobs_.blink;
    }

    void vk16_take_over_(VK16xxUI &other) {
        const VK16xxJobs_ jobs = other.vk16_jobs_.leaveFor(&vk16_core_);
        VK16xx::vk16_take_over_(other);
        vk16_jobs_ = jobs;
        if (vk16_uses_<VK16_LISTENING_>())
            vk16_listen_();
    }
};

#endif
