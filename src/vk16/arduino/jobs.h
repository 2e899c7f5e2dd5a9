/* What a VK16xxUI adds to a display: the jobs that its update() does. Each is reached through a
 * pointer that is set by the call that starts it, so its code is linked only if it is used. */
#ifndef VK16_ARDUINO_JOBS_H
#define VK16_ARDUINO_JOBS_H

#include "player.h"

class VK16xxUI;

/* All zeros has nothing to do. */
struct VK16xxJobs_ {
    /* What one update() does. */
    enum Turn : uint8_t {
        Keys = 1,
        Player = 2,
        Lights = 4,
        Flush = 8,
        Repair = 16, /* if that is due, and otherwise a flush */
        EveryTurn = Keys | Player | Lights | Repair
    };

    uint16_t now; /* the time of the update() that is under way, or of the last */
    uint8_t lastJob : 3;
    bool hasJustSent : 1, animating : 1, fading : 1;

    bool (*handOutKey)(VK16xxUI &);
    union {
        void (*plain)(vk16_event_t event);
        void (*shared)(VK16xxUI &display, vk16_event_t event);
    } handler;
    vk16_keypad_t keypad;

    VK16xxPlayer_ player;
    vk16_blink_t blink;

    vk16_fading_t_ fade;

    /* All displays share this pointer, which is none until one of them fades. */
    typedef decltype(&vk16_fading_update_) FadeStep;
    VK16_ALWAYS_INLINE_ static FadeStep &stepFade() {
        static FadeStep step;
        return step;
    }

    /* In a quick loop. Sending is a turn of its own, but not twice in a row, or a sketch that draws
     * all the time would starve the jobs. */
    uint8_t nextTurn(bool drawn, bool repairIsDue) {
        if (repairIsDue || (drawn && !hasJustSent)) {
            hasJustSent = true;
            return Repair;
        }
        hasJustSent = false;
        uint8_t job = lastJob;
        job >>= 1;
        if (!job)
            job = Lights;
        lastJob = job & (Keys | Player | Lights);
        return drawn || job == Keys ? job | Flush : job;
    }

    void stepLights(vk16_t *d) {
        if (vk16_uses_<VK16_BLINKING_>())
            vk16_blink_update_if_begun_(&blink, now);
        if (vk16_uses_<VK16_FADING_>() && fading && !stepFade()(&fade, d, now))
            fading = false;
    }

    /* What was dark is lit at once. The blink's time is forgotten too. */
    VK16_ALWAYS_INLINE_ void stopLights(vk16_t *d) {
        if (vk16_uses_<VK16_BLINKING_>() && blink.display) {
            vk16_blink_light_(&blink);
            blink.display = nullptr;
            vk16_flush(d);
        }
        if (vk16_uses_<VK16_FADING_>())
            fading = false;
    }

    /* Gives the jobs away, for a display that moves to d. Nothing is left that points to them. */
    VK16xxJobs_ leaveFor(vk16_t *d) {
        if (vk16_uses_<VK16_BLINKING_>())
            vk16_blink_light_(&blink);
        VK16xxJobs_ moved = *this;
        *this = VK16xxJobs_();
        moved.player.moveTo(d);
        if (moved.keypad.display)
            moved.keypad.display = d;
        if (moved.blink.display)
            moved.blink.display = d;
        return moved;
    }
};

#endif
