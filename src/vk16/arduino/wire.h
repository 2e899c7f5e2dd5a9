/*
 * The transfer function for Arduino's Wire, or for any object with the same methods.
 *
 * This file must not include Wire.h, because Arduino would then link Wire into every sketch. Being
 * a template, it needs Wire only in a sketch that passes it.
 */
#ifndef VK16_ARDUINO_WIRE_H
#define VK16_ARDUINO_WIRE_H

#include "cores.h"

/* Before each frame. Nothing is known about an object that only looks like Wire. */
inline vk16_status_t vk16_prepare_bus_(void *) {
    return VK16_OK;
}

/* On a classic AVR with one I²C unit, Wire is begun if the sketch has not done that. And as that
 * Wire would wait for ever for a line that is held low, the lines are looked at first. */
#if defined(TWCR) && !defined(TWCR1) && defined(PIN_WIRE_SDA)
class TwoWire;
template <typename Bus = TwoWire> vk16_status_t vk16_prepare_bus_(TwoWire *wire) {
    if (!(TWCR & _BV(TWEN))) {
        static_cast<Bus *>(wire)->begin();
        delayMicroseconds(100); /* for the pull-ups that this has just switched on */
    }
    return digitalRead(PIN_WIRE_SDA) && digitalRead(PIN_WIRE_SCL) ? VK16_OK : VK16_BUS_STUCK;
}
#endif

/* Whether Wire has taken the SDA and SCL pins, so that the library's own bus cannot move them. */
inline bool vk16_wire_is_on_() {
#if defined(TWCR)
    return TWCR & _BV(TWEN);
#elif defined(TWI0_MCTRLA)
    return TWI0_MCTRLA & TWI_ENABLE_bm;
#else
    return false;
#endif
}

/* Stands for an object in a decltype, and so needs no definition. */
template <typename Bus> Bus &vk16_any_bus_();

/* The second parameter admits only a Bus that has endTransmission(). Without it a pin number would
 * match the constructor that takes a bus. */
template <typename Bus, typename = decltype(vk16_any_bus_<Bus>().endTransmission())>
class VK16xxWire_ {
  public:
    static vk16_status_t transfer(void *context, uint8_t address, bool read, uint8_t *bytes,
                                  uint8_t count) {
        Bus &bus = *static_cast<Bus *>(context);
        const vk16_status_t status = vk16_prepare_bus_(&bus);
        if (status != VK16_OK)
            return status;
        return read ? receive(bus, address, bytes, count) : send(bus, address, bytes, count);
    }

  private:
    enum : uint8_t {
        KeyBytesOf16K33 = 6,
        RescanMs = 30
    };

    static vk16_status_t send(Bus &bus, uint8_t address, const uint8_t *bytes, uint8_t count) {
        bus.beginTransmission(address);
        while (count--)
            bus.write(*bytes++);
        const uint8_t result = bus.endTransmission();
        if (vk16_wire_got_no_ack_(result))
            return VK16_NO_CHIP;
        return result ? VK16_BUS_STUCK : VK16_OK;
    }

    /* If the chip's power dipped while we waited, it would send its RAM in place of its keys. */
    static void pointAtKeysAgain(Bus &bus, uint8_t address) {
        const uint8_t oscillatorOn = 0x21, keyPointer = 0x40;
        send(bus, address, &oscillatorOn, 1);
        send(bus, address, &keyPointer, 1);
    }

    /* Reading a 16K33's keys clears them, and a key that is still held only comes back with a later
     * scan. So after a read that found a key, the next one waits for that scan. */
    static vk16_status_t receive(Bus &bus, uint8_t address, uint8_t *bytes, uint8_t count) {
        static uint8_t foundKeyAt[8]; /* for each address: the low byte of millis(), or 0 */
        uint8_t &since = foundKeyAt[address & 7];
        const bool from16K33 = count == KeyBytesOf16K33;
        if (from16K33 && since) {
            const uint8_t passed = static_cast<uint8_t>(millis() - since);
            since = 0;
            if (passed < RescanMs) {
                delay(RescanMs - passed);
                pointAtKeysAgain(bus, address);
            }
        }
        if (bus.requestFrom(address, count) != count)
            return VK16_NO_CHIP;
        for (uint8_t i = 0; i < count; i++) {
            bytes[i] = static_cast<uint8_t>(bus.read());
            /* The top three bits of each odd byte are not keys. */
            if (from16K33 && bytes[i] & (i & 1 ? 0x1F : 0xFF))
                since = static_cast<uint8_t>((millis() - 1) | 1);
        }
        return VK16_OK;
    }
};

#endif
