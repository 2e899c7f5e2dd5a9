/*
 * The SDA and SCL of an AVR's I²C unit between frames: telling whether they are idle, and clocking
 * out a device that holds SDA because its frame was cut short. wire_cores.h includes this.
 *
 * A short on SDA looks the same as such a device. But there each clock is a 0 bit, which a device
 * that the sketch was writing to would store. So SDA is only clocked free if there is a reason to
 * think that a frame was cut: a reset, a frame of ours that did not end, or a held SCL.
 */
#ifndef VK16_ARDUINO_WIRE_LINES_H
#define VK16_ARDUINO_WIRE_LINES_H

class VK16xxWireLines_ {
  public:
    /* It stops as soon as SDA is high, and the START that must follow ends the old frame. So a
     * device that was being written to gets one clock, and no further byte. */
    static vk16_status_t makeIdle() {
        for (uint8_t clocks = 0;; clocks++) {
            const State state = watch();
            if (state == Idle)
                return VK16_OK;
            if (state == SclWasLow)
                clocksAreUnsafe() = false;
            if (state == SclWasLow || clocksAreUnsafe() || clocks == MostClocks)
                return VK16_BUS_STUCK;
            pulseScl();
        }
    }

    /* After each of our frames, with its status. That stands if the lines are idle again.
     *
     * If SDA was pulled low during the address, clocks would complete another device's address, and
     * write zeros to it. So none are given if that may be what happened. */
    static vk16_status_t endFrame(vk16_status_t status, bool mayHaveLostAddress) {
        const State state = watch();
        clocksAreUnsafe() = state == Idle || (state == SdaIsHeld && mayHaveLostAddress);
        return state == Idle ? status : VK16_BUS_STUCK;
    }

  private:
    enum : uint8_t {
        MostClocks = 9, /* an ACK, and then a byte of zeros */
        HalfPeriodUs = 25
    };
    enum State : uint8_t {
        Idle,
        SdaIsHeld,
        SclWasLow
    };

    static bool &clocksAreUnsafe() {
        static bool unsafe; /* false after a reset, which may have cut a frame */
        return unsafe;
    }

    /* On every AVR both pins are on one port. */
    static uint8_t port() { return digitalPinToPort(SCL); }

    /* Waits for both lines to be high, for 50 µs or more. That gives them time to rise, and shows
     * the clock of another master. */
    static State watch() {
        const volatile uint8_t *in = portInputRegister(port());
        const uint8_t scl = digitalPinToBitMask(SCL), both = scl | digitalPinToBitMask(SDA);
        State state = SdaIsHeld;
        for (uint8_t looks = 255; looks; looks--) {
            const uint8_t high = *in & both;
            if (high == both)
                return Idle;
            if (!(high & scl))
                state = SclWasLow;
        }
        return state;
    }

    /* The unit lets go of the pins meanwhile. SCL is never driven high, and keeps its pull-up as
     * the sketch has set it. */
    static void pulseScl() {
        volatile uint8_t *out = portOutputRegister(port()), *direction = portModeRegister(port());
        const uint8_t scl = digitalPinToBitMask(SCL), others = static_cast<uint8_t>(~scl);
        const uint8_t interrupts = SREG, pullUp = *out & scl, control = switchUnitOff();
        cli();
        *out = *out & others;
        *direction = *direction | scl;
        SREG = interrupts;
        delayMicroseconds(HalfPeriodUs);
        cli();
        *direction = *direction & others;
        *out = *out | pullUp;
        SREG = interrupts;
        delayMicroseconds(HalfPeriodUs);
        switchUnitOn(control);
    }

#ifdef TWCR
    static uint8_t switchUnitOff() {
        const uint8_t control = TWCR;
        TWCR = 0;
        return control;
    }
    static void switchUnitOn(uint8_t control) {
        TWCR = control;
    }
#else
    static uint8_t switchUnitOff() {
        const uint8_t control = TWI0_MCTRLA;
        TWI0_MCTRLA = 0;
        return control;
    }
    static void switchUnitOn(uint8_t control) {
        TWI0_MCTRLA = control;
        TWI0_MSTATUS = TWI_BUSSTATE_IDLE_gc;
    }
#endif
};

#endif
