/*
 * What differs between the cores' Wire libraries. It all ends in vk16_wire_frame_, which moves one
 * frame as well as the core allows. extras/docs/i2c.md has a table of the outcome.
 */
#ifndef VK16_ARDUINO_WIRE_CORES_H
#define VK16_ARDUINO_WIRE_CORES_H

#include "cores.h"
#include "uses.h"

/* What a vk16_transfer_t is asked for. */
struct VK16xxFrame_ {
    uint8_t address;
    bool read;
    uint8_t *bytes;
    uint8_t count;

    /* Asking this way leaves the code for reading out of a sketch that reads no keys. */
    VK16_ALWAYS_INLINE_ bool isRead() const { return vk16_uses_<VK16_KEYS_READ_>() && read; }
};

/* ---- The results of Wire's methods */

/* No ACK makes endTransmission() give 2 for the address and 3 for data. Zephyr and TinyWireM give
 * 1, which elsewhere means a frame that is longer than any of ours. The Pico's core and the ESP32's
 * give 4, which elsewhere is a fault on the bus. */
inline vk16_status_t vk16_status_of_wire_(uint8_t result) {
#if defined(ARDUINO_ARCH_ESP32) || (defined(ARDUINO_ARCH_RP2040) && !defined(ARDUINO_ARCH_MBED))
    const uint8_t lastForNoAck = 4;
#else
    const uint8_t lastForNoAck = 3;
#endif
    return !result ? VK16_OK : result <= lastForNoAck ? VK16_NO_CHIP : VK16_BUS_STUCK;
}

/* available(), for a bus that has it. Pass 0 as the second argument. */
template <typename Bus> auto vk16_wire_available_(Bus &bus, int) -> decltype(+bus.available()) {
    return bus.available();
}
template <typename Bus> int vk16_wire_available_(Bus &, long) {
    return 0;
}

/* Whether requestFrom() got the bytes. Most give how many they got, but some give 0 for all. Two
 * ints are the only arguments that no core finds ambiguous. */
template <typename Bus> bool vk16_wire_request_(Bus &bus, int address, int count) {
    const int got = static_cast<int>(bus.requestFrom(address, count));
    return (got ? got : static_cast<int>(vk16_wire_available_(bus, 0))) == count;
}

#ifdef USIDR
/* TinyWireM and Digistump's Wire. Their error 1 would pass for one byte, and available() does not
 * tell, as it counts what was asked for. */
class USI_TWI;
template <typename Bus = USI_TWI> bool vk16_wire_request_(USI_TWI &bus, int address, int count) {
    return !static_cast<Bus &>(bus).requestFrom(address, count);
}
#endif

template <typename Bus> vk16_status_t vk16_frame_by_methods_(Bus &bus, VK16xxFrame_ frame) {
    if (frame.isRead()) {
        if (!vk16_wire_request_(bus, frame.address, frame.count))
            return VK16_NO_CHIP;
        while (frame.count--)
            *frame.bytes++ = static_cast<uint8_t>(bus.read());
        return VK16_OK;
    }
    bus.beginTransmission(frame.address);
    while (frame.count--)
        bus.write(*frame.bytes++);
    return vk16_status_of_wire_(bus.endTransmission());
}

/* ---- Whether Wire has taken the SDA and SCL pins, so that the library's own bus cannot move them
 */

inline bool vk16_wire_is_on_() {
#if defined(TWCR)
    return TWCR & _BV(TWEN);
#elif defined(TWI0_MCTRLA)
    return TWI0_MCTRLA & TWI_ENABLE_bm;
#else
    return false;
#endif
}

/* ---- Whether Wire would hang or crash if it were called from here. It does in an interrupt
 * handler, if it needs an interrupt of its own or takes a lock. The other cores' Wires poll. */

inline bool vk16_wire_is_barred_() {
#if defined(TWCR)
    return !(SREG & _BV(SREG_I));
#elif defined(TWI0_MCTRLA) /* megaTinyCore and DxCore poll, and leave the unit's interrupt off */
    return TWI0_MCTRLA & TWI_WIEN_bm && (!(SREG & CPU_I_bm) || CPUINT_STATUS);
#elif defined(ARDUINO_ARCH_ESP32)
    return xPortInIsrContext();
#elif defined(__arm__) &&                                                                          \
    (defined(ARDUINO_ARCH_MBED) || defined(ARDUINO_ARCH_ZEPHYR) || defined(ARDUINO_ARCH_RENESAS))
    uint32_t exception;
    __asm__ volatile("mrs %0, ipsr" : "=r"(exception));
    return exception;
#else
    return false;
#endif
}

#if !defined(TWCR) && !defined(TWI0_MCTRLA)

/* ---- No AVR with an I²C unit. The lines are left alone: which pins they are is not known, and on
 * an ESP32 a pinMode() on one of them would shut Wire down for every device. */

template <typename Bus> vk16_status_t vk16_wire_frame_(Bus &bus, VK16xxFrame_ frame) {
    return vk16_wire_is_barred_() ? VK16_BUS_BUSY : vk16_frame_by_methods_(bus, frame);
}

#else

/* ---- An AVR with an I²C unit. A bus may be Wire itself, or convert to it because it passes its
 * frames on to Wire. Any other may be on any pins, and need no interrupt. */

class TwoWire;
#ifdef TWCR1
extern TwoWire Wire;
#endif

/* The other cores for modern AVRs can move Wire to other pins. ATTinyCore has only SDA and SCL. */
#if (defined(TWCR) && (defined(PIN_WIRE_SDA) || defined(SDA))) ||                                  \
    defined(ARDUINO_AVR_NANO_EVERY) || defined(ARDUINO_AVR_UNO_WIFI_REV2)
#include "wire_lines.h"
#ifdef TWCR
#include "wire_twi.h"
#endif

/* Wire's methods do not say in which byte a frame failed. */
template <typename Bus> vk16_status_t vk16_frame_on_idle_lines_(Bus &bus, VK16xxFrame_ frame) {
    return VK16xxWireLines_::endFrame(vk16_frame_by_methods_(bus, frame), true);
}

/* An ATmega's Wire waits for ever, unless it is given a timeout. Some cores have none, and none
 * tells which the sketch has chosen. So Wire is left as it is, and the unit is driven directly. */
#ifdef TWCR
inline vk16_status_t vk16_frame_on_idle_lines_(TwoWire &, VK16xxFrame_ frame) {
    return VK16xxTwi_::move(frame);
}
#endif

/* SDA and SCL are those of the first unit. */
inline bool vk16_is_first_wire_(TwoWire &wire) {
#ifdef TWCR1
    return &wire == &Wire;
#else
    return (void)wire, true;
#endif
}

template <typename Bus, typename Core = TwoWire>
vk16_status_t vk16_frame_on_wire_(Bus &bus, TwoWire &wire, VK16xxFrame_ frame) {
    if (vk16_wire_is_barred_())
        return VK16_BUS_BUSY;
    if (!vk16_is_first_wire_(wire))
        return vk16_frame_by_methods_(bus, frame);
    if (!vk16_wire_is_on_())
        static_cast<Core &>(wire).begin();
#ifdef TWCR
    /* The sketch has kept the bus, with endTransmission(false). */
    if ((TWCR & (_BV(TWSTA) | _BV(TWIE))) == _BV(TWSTA))
        return VK16_BUS_BUSY;
#endif
    const vk16_status_t status = VK16xxWireLines_::makeIdle();
    return status != VK16_OK ? status : vk16_frame_on_idle_lines_(bus, frame);
}

#else /* its pins are not known */

template <typename Bus> vk16_status_t vk16_frame_on_wire_(Bus &bus, TwoWire &, VK16xxFrame_ frame) {
    return vk16_wire_is_barred_() ? VK16_BUS_BUSY : vk16_frame_by_methods_(bus, frame);
}

#endif

/* The first is chosen if the bus converts to Wire. */
template <typename Bus>
auto vk16_frame_on_(Bus &bus, VK16xxFrame_ frame, int)
    -> decltype(vk16_frame_on_wire_(bus, bus, frame)) {
    return vk16_frame_on_wire_(bus, bus, frame);
}
template <typename Bus> vk16_status_t vk16_frame_on_(Bus &bus, VK16xxFrame_ frame, long) {
    return vk16_frame_by_methods_(bus, frame);
}

template <typename Bus> vk16_status_t vk16_wire_frame_(Bus &bus, VK16xxFrame_ frame) {
    return vk16_frame_on_(bus, frame, 0);
}

#endif
#endif
