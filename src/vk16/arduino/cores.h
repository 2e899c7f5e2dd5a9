/*
 * What differs between the Arduino cores. The classes use what is defined here, and never ask which
 * core they are on. test/cores has a small stand-in for each difference.
 *
 * The portable buses also call a core's pin functions, and gpio.cpp deals with how those differ.
 */
#ifndef VK16_ARDUINO_CORES_H
#define VK16_ARDUINO_CORES_H

#include <Arduino.h>

#include "../port/cpu.h"

/* ---- Whether the classes can be had. If not, the C calls still can, and a sketch that names a
 * class gets the reason as its first error. */

/* clang-format off */
#if __cplusplus < 201103L /* Digistump's cores with their own compiler */
#define VK16_NO_CLASS_ _Pragma("GCC error \"The VK16xx class needs C++11, which this core does not switch on: use the vk16_ C functions, or another core such as ATTinyCore\"")
#elif defined(__AVR__) && FLASHEND < 0x7FF /* MicroCore */
#define VK16_NO_CLASS_ _Pragma("GCC error \"The VK16xx class does not fit a chip with 1 KB of flash: use the vk16_ C functions\"")
#elif VK16_COUNTS_CYCLES_ && !(defined(digitalPinToPort) && defined(digitalPinToBitMask))
#define VK16_NO_CLASS_ _Pragma("GCC error \"The VK16xx class cannot turn this core's pin numbers into ports: use the vk16_ C functions, with VK16_PIN\"")
#endif
/* clang-format on */

#ifdef VK16_NO_CLASS_
#define VK16xxLite   VK16_NO_CLASS_
#define VK16xx       VK16_NO_CLASS_
#define VK16xxUI     VK16_NO_CLASS_
#define VK16xxJoined VK16_NO_CLASS_
#else

#include "uses.h"

/* ---- Print and String. Print has no virtual flush() in ATTinyCore and in Digistump's cores, so
 * the class's flush() is not marked as an override. */

#if defined(BYTE) && defined(ARDUINO_CORE_PRINTABLE_SUPPORT)

/* The Digispark's are older than Arduino 1.0: F() gives another type, a String has no c_str(), and
 * print() returns nothing. Ours then returns 1. */
typedef fstr_t vk16_flash_text_t_;
inline const char *vk16_text_of_(const String &text) {
    return &const_cast<String &>(text)[0];
}
#define VK16_PRINTED_(call) ((call), size_t{1})

#else

typedef const __FlashStringHelper vk16_flash_text_t_;
inline const char *vk16_text_of_(const String &text) {
    return text.c_str();
}
#define VK16_PRINTED_(call) (call)

#endif

inline const char *vk16_in_flash_(vk16_flash_text_t_ *text) {
    return reinterpret_cast<const char *>(text);
}

/* A text that is in flash, as the type that F() gives. */
inline vk16_flash_text_t_ *vk16_flash_text_of_(const char *text) {
    return reinterpret_cast<vk16_flash_text_t_ *>(const_cast<char *>(text));
}

/* Stands for an object in a decltype, and so needs no definition. */
template <typename Type> Type &vk16_any_();

/* VK16xxPrint_ is Print, with its printf() made one print on the cores that have that. On the
 * others there must be no such member, which would hide C's printf from a subclass. */
template <typename Display, typename Base> class VK16xxPrintf_ : public Base {
  public:
    template <typename... Arguments>
    auto printf(Arguments... arguments) -> decltype(Base::printf(arguments...)) {
        Display &display = *static_cast<Display *>(this);
        const bool nested = display.vk16_start_print_();
        const auto written = Base::printf(arguments...);
        display.vk16_end_print_(nested, written != 0);
        return written;
    }
};

template <typename Display, typename Base = Print, typename = int> struct VK16xxPrint_ {
    typedef Base Class;
};
template <typename Display, typename Base>
struct VK16xxPrint_<Display, Base, decltype((void)vk16_any_<Base>().printf("%d", 0), 0)> {
    typedef VK16xxPrintf_<Display, Base> Class;
};

/* ---- Whether something in RAM lasts as long as the sketch. False where that cannot be told. */

inline bool vk16_is_global_(const char *address) {
#ifdef __AVR__
    return address < __malloc_heap_start;
#else
    return (void)address, false;
#endif
}

/* ---- The time. ATTinyCore, megaTinyCore and DxCore can be built without millis(). */

#if defined(DISABLEMILLIS) || defined(MILLIS_USE_TIMERNONE)
#define VK16_HAS_MILLIS_ false
inline unsigned long vk16_now_ms_() {
    return 0;
}
#else
#define VK16_HAS_MILLIS_ true
inline unsigned long vk16_now_ms_() {
    return millis();
}
#endif

/* ---- Pin numbers. For a number that is no pin of the board, vk16_core_pin_ gives a pin that
 * begin() refuses. */

#define VK16_FOLDED_ VK16_ALWAYS_INLINE_ static inline

#if VK16_CPU_ == VK16_AVRXT_

/* The official core numbers SDA and SCL after its digital pins. DxCore's numbers have holes, which
 * have no port or no mask. */
VK16_FOLDED_ vk16_pin_t vk16_core_pin_(int number) {
    if (number < 0 ||
        (number >= NUM_DIGITAL_PINS && number != PIN_WIRE_SDA && number != PIN_WIRE_SCL))
        return 0;
    const uint8_t port = digitalPinToPort(number), mask = digitalPinToBitMask(number);
    return port == NOT_A_PORT || mask == NOT_A_PIN ? 0 : VK16_AVRXT_PIN_(port, mask);
}

#elif VK16_CPU_ == VK16_CLASSIC_AVR_

#if defined(NUM_DIGITAL_PINS)
#define VK16_PIN_COUNT_ NUM_DIGITAL_PINS
#elif defined(CORE_DIGITAL_COUNT) /* the Digispark */
#define VK16_PIN_COUNT_ CORE_DIGITAL_COUNT
#elif defined(PINA) /* damellis's ATtiny24, 44 and 84 */
#define VK16_PIN_COUNT_ 11
#else /* damellis's ATtiny25, 45 and 85, where A0 to A3 are 6 to 9 */
#define VK16_PIN_COUNT_ 10
#endif

/* The cores' tables differ in name and in type, but all have these three macros. */
#define VK16_LOOK_UP_(number)                                                                      \
    const uint8_t port = digitalPinToPort(number);                                                 \
    return port == NOT_A_PORT ? 0 : VK16_PIN_(portInputRegister(port), digitalPinToBitMask(number))

VK16_FOLDED_ vk16_pin_t vk16_pin_from_flash_(uint8_t number) {
    VK16_LOOK_UP_(number);
}

/* The same, with the tables read as ordinary arrays. That is right only if the compiler works the
 * result out, as it can for a constant number under link-time optimisation. The sketch then needs
 * none of the tables. */
#pragma push_macro("pgm_read_byte")
#pragma push_macro("pgm_read_word")
#undef pgm_read_byte
#undef pgm_read_word
#define pgm_read_byte(address) (*(address))
#define pgm_read_word(address) (*(address))
VK16_FOLDED_ vk16_pin_t vk16_pin_if_known_(uint8_t number) {
    VK16_LOOK_UP_(number);
}
#pragma pop_macro("pgm_read_byte")
#pragma pop_macro("pgm_read_word")

VK16_FOLDED_ vk16_pin_t vk16_core_pin_(int number) {
#if (defined(ATTINYCORE) || defined(ATTINY_CORE)) && defined(ADCSRA) &&                            \
    !defined(ARDUINO_AVR_DIGISPARKPRO)
    /* In ATTinyCore A0, A1 and so on are the ADC's channels, counted from 64 or from 128. The
     * Digispark Pro's core has the same name for itself, and no A0. */
    if (A0 >= 64 && number >= A0 && number < A0 + NUM_ANALOG_INPUTS) {
        const int channel = number - A0;
        number = analogInputToDigitalPin(channel);
    }
#endif
    if (number < 0 || number >= VK16_PIN_COUNT_)
        return 0;
    const vk16_pin_t known = vk16_pin_if_known_(static_cast<uint8_t>(number));
    return __builtin_constant_p(known) ? known : vk16_pin_from_flash_(static_cast<uint8_t>(number));
}

#else

/* The portable buses take the number as it is, and begin() asks gpio.cpp whether it is a pin. */
VK16_FOLDED_ vk16_pin_t vk16_core_pin_(int number) {
    return number < 0 || number > 0xFF ? VK16_BAD_PIN_ : static_cast<vk16_pin_t>(number);
}

#endif

VK16_FOLDED_ vk16_pin_t vk16_arduino_pin_(int number) {
    return number == VK16_NO_PIN ? VK16_NO_PIN : vk16_core_pin_(number);
}

#endif /* VK16_NO_CLASS_ */
#endif
