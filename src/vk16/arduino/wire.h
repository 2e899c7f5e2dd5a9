/*
 * The transfer function for Arduino's Wire, or for any object with the same methods.
 *
 * This file must not include Wire.h, because Arduino would then link Wire into every sketch. Being
 * a template, it needs Wire only in a sketch that passes it.
 */
#ifndef VK16_ARDUINO_WIRE_H
#define VK16_ARDUINO_WIRE_H

#include "wire_cores.h"

/* The second parameter admits only a Bus that has endTransmission(). Without it a pin number would
 * match the constructor that takes a bus. */
template <typename Bus, typename = decltype(vk16_any_<Bus>().endTransmission())> class VK16xxWire_ {
  public:
    static vk16_status_t transfer(void *context, uint8_t address, bool read, uint8_t *bytes,
                                  uint8_t count) {
        Bus &bus = *static_cast<Bus *>(context);
        const VK16xxFrame_ frame = {address, read, bytes, count};
        if (frame.isRead() && count == KeyBytesOf16K33)
            return readKeysOf16K33(bus, address, bytes);
        return vk16_wire_frame_(bus, frame);
    }

  private:
    enum : uint8_t {
        KeyBytesOf16K33 = 6,
        RescanMs = 30
    };

    /* If the chip's power dipped while we waited, it would send its RAM in place of its keys. */
    static vk16_status_t pointAtKeysAgain(Bus &bus, uint8_t address) {
        uint8_t oscillatorOn = 0x21, keyPointer = 0x40;
        const vk16_status_t status = vk16_wire_frame_(bus, {address, false, &oscillatorOn, 1});
        return status != VK16_OK ? status : vk16_wire_frame_(bus, {address, false, &keyPointer, 1});
    }

    /* Reading a 16K33's keys clears them, and a key that is still held only comes back with a later
     * scan. So after a read that found a key, the next one waits for that scan. */
    static vk16_status_t readKeysOf16K33(Bus &bus, uint8_t address, uint8_t *bytes) {
        static uint8_t foundKeyAt[8]; /* for each address: the low byte of the time, or 0 */
        uint8_t &since = foundKeyAt[address & 7];
        const uint8_t passed = static_cast<uint8_t>(vk16_now_ms_() - since);
        vk16_status_t status = VK16_OK;
        if (since && passed < RescanMs) {
            delay(RescanMs - passed);
            status = pointAtKeysAgain(bus, address);
        }
        since = 0;
        if (status == VK16_OK)
            status = vk16_wire_frame_(bus, {address, true, bytes, KeyBytesOf16K33});
        for (uint8_t i = 0; i < KeyBytesOf16K33 && status == VK16_OK; i++)
            if (bytes[i] & (i & 1 ? 0x1F : 0xFF)) /* the top three bits of odd bytes are not keys */
                since = static_cast<uint8_t>((vk16_now_ms_() - 1) | 1);
        return status;
    }
};

#endif
