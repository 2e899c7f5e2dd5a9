/* Handing a sketch's numbers, of any type, to the C calls without losing a part of them unseen. */
#ifndef VK16_ARDUINO_NUMBERS_H
#define VK16_ARDUINO_NUMBERS_H

#include "cores.h"

class VK16xxNumbers_ {
  protected:
    /* More digits, hours, minutes or levels than any call accepts. */
    enum : uint8_t {
        TooMany = 255
    };
    static uint8_t orTooMany(unsigned long value) {
        return static_cast<uint8_t>(value < TooMany ? value : +TooMany);
    }

    /* Whether an integer keeps its value as the type that a C call takes. */
    template <typename Narrow, typename Integer> static bool fits(Integer value) {
        static_assert(Integer(1) / 2 == 0,
                      "this takes an integer; for a float use show(value, decimals)");
        if (sizeof value <= sizeof(Narrow) && (Integer(-1) > 0) == (Narrow(-1) > 0))
            return true;
        const Narrow narrow = static_cast<Narrow>(value);
        return static_cast<Integer>(narrow) == value && (narrow > 0) == (value > 0);
    }

    template <typename Integer> static vk16_wide_t_ wide(Integer value) {
        const bool negative = !(value > 0 || value == 0);
        const uint64_t bits = static_cast<uint64_t>(value);
        return {negative ? -bits : bits, 0, negative};
    }
    static vk16_wide_t_ wide(float value) { return vk16_binary32_(bitsOf<uint32_t>(value)); }
    static vk16_wide_t_ wide(double value) {
        return sizeof value == sizeof(float) ? wide(static_cast<float>(value))
                                             : vk16_binary64_(bitsOf<uint64_t>(value));
    }
    static vk16_wide_t_ wide(long double value) { return wide(static_cast<double>(value)); }

  private:
    template <typename Bits, typename Float> static Bits bitsOf(Float value) {
        Bits bits = 0;
        memcpy(&bits, &value, sizeof value);
        return bits;
    }
};

#endif
