/*
 * One frame through an ATmega's I²C unit, at the speed that Wire has set. The unit's interrupt is
 * off meanwhile, so Wire knows nothing of it. wire_cores.h includes this, and says why.
 */
#ifndef VK16_ARDUINO_WIRE_TWI_H
#define VK16_ARDUINO_WIRE_TWI_H

#include <util/delay_basic.h>

class VK16xxTwi_ {
  public:
    /* The lines must be idle. */
    static vk16_status_t move(VK16xxFrame_ frame) {
        const uint8_t asWireHadIt = TWCR & static_cast<uint8_t>(~_BV(TWINT));
        uint8_t state = step(_BV(TWSTA) | _BV(TWEA));
        if (state == Started) {
            TWDR = static_cast<uint8_t>(frame.address << 1 | frame.isRead());
            state = step(_BV(TWEA));
        }
        const bool lostAddress = state == LostArbitration;
        state = frame.isRead() ? receive(state, frame) : send(state, frame);

        if (state >= AddressedByAnotherMaster && state != TimedOut) {
            TWCR = asWireHadIt; /* whose interrupt now comes, and answers */
            return VK16_BUS_BUSY;
        }
        vk16_status_t status = statusOf(state);
        if (status == VK16_BUS_STUCK || step(_BV(TWSTO) | _BV(TWEA)) == TimedOut) {
            status = VK16_BUS_STUCK;
            TWCR = _BV(TWINT); /* off, which lets go of the lines */
        }
        TWCR = asWireHadIt;
        return VK16xxWireLines_::endFrame(status, lostAddress);
    }

  private:
    /* The status codes in TWSR. */
    enum : uint8_t {
        Started = 0x08,
        WriteAddressAck = 0x18,
        WriteAddressNoAck = 0x20,
        SentAck = 0x28,
        SentNoAck = 0x30,
        LostArbitration = 0x38,
        ReadAddressAck = 0x40,
        ReadAddressNoAck = 0x48,
        ReceivedAck = 0x50,
        ReceivedNoAck = 0x58,
        AddressedByAnotherMaster = 0x60, /* and up */
        StateBits = 0xF8,
        TimedOut = 0xFF /* not one of them */
    };

    /* Starts the unit's next step, and waits for its end. Another device may stretch the clock for
     * 100 ms. A round of the loop takes a little over 80 cycles. */
    static uint8_t step(uint8_t control) {
        TWCR = control | _BV(TWINT) | _BV(TWEN);
        for (uint16_t rounds = F_CPU / 10 / 80; rounds; rounds--) {
            if ((TWCR ^ control) & (_BV(TWINT) | _BV(TWSTO))) /* a STOP ends by clearing TWSTO */
                return TWSR & StateBits;
            _delay_loop_1(25);
        }
        return TimedOut;
    }

    static uint8_t send(uint8_t state, VK16xxFrame_ frame) {
        while (frame.count-- && (state == WriteAddressAck || state == SentAck)) {
            TWDR = *frame.bytes++;
            state = step(_BV(TWEA));
        }
        return state;
    }

    static uint8_t receive(uint8_t state, VK16xxFrame_ frame) {
        while (frame.count-- && (state == ReadAddressAck || state == ReceivedAck)) {
            state = step(frame.count ? _BV(TWEA) : 0);
            *frame.bytes++ = TWDR;
        }
        return state;
    }

    static vk16_status_t statusOf(uint8_t state) {
        if (state == SentAck || state == ReceivedNoAck)
            return VK16_OK;
        if (state == WriteAddressNoAck || state == SentNoAck || state == ReadAddressNoAck)
            return VK16_NO_CHIP;
        return VK16_BUS_STUCK;
    }
};

#endif
