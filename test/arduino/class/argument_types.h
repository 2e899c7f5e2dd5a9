// The types in which a sketch may hold a number. Each is a struct with a `value`, so that a
// bit-field or a constant reaches the method as it is. set() tells whether the type can hold it.
#pragma once

#include <math.h>
#include <stdint.h>

struct Number {
    long long whole;
    float fraction; // or NaN
};

enum Nature : uint8_t {
    INTEGER = 0,
    FLOAT = 1,    // it does not compile where only an integer makes sense
    ANY_TYPE = 2, // show(value) cannot choose among its conversions
    NO_COPIES = 4 // a method that takes its value by copy does not compile
};

template <typename Type> struct Integer {
    static constexpr uint8_t nature = INTEGER;
    Type value;
    bool set(Number number) {
        value = static_cast<Type>(number.whole);
        return number.fraction == 0 && static_cast<long long>(value) == number.whole &&
               (value > 0) == (number.whole > 0);
    }
};

template <typename Type> struct Float {
    static constexpr uint8_t nature = FLOAT;
    Type value;
    bool set(Number number) {
        value = static_cast<float>(number.whole) + number.fraction;
        return true;
    }
};

template <typename Type, int Bits> struct BitField {
    static constexpr uint8_t nature = INTEGER;
    Type value : Bits;
    bool set(Number number) {
        value = static_cast<Type>(number.whole);
        return number.fraction == 0 && value == number.whole;
    }
};

// It has no definition, so without optimisation a method that takes its address does not link.
template <long Value> struct Constant {
    static constexpr uint8_t nature = INTEGER;
    static constexpr long value = Value;
    bool set(Number number) { return number.fraction == 0 && number.whole == Value; }
};

template <typename Held> struct Converts {
    Held held;
    operator decltype(Held::value)() const { return held.value; }
};

template <typename Held> struct CannotBeCopied : Converts<Held> {
    CannotBeCopied() = default;
    CannotBeCopied(const CannotBeCopied &) = delete;
};

template <typename Held> struct ConvertsToAny {
    Held held;
    template <typename Type, typename = decltype(Type() * 1)> operator Type() const {
        return static_cast<Type>(held.value);
    }
};

template <template <typename> class Class, typename Held, uint8_t Its = INTEGER> struct Object {
    static constexpr uint8_t nature = Its | Held::nature;
    Class<Held> value;
    bool set(Number number) { return value.held.set(number); }
};

// As a JSON value does, it holds a fraction too. What its own conversion to long loses is not ours.
struct Json {
    static constexpr uint8_t nature = ANY_TYPE | FLOAT;
    ConvertsToAny<Float<double>> value;
    bool set(Number number) {
        return !isnan(number.fraction) && number.whole < INT32_MAX && value.held.set(number);
    }
};

enum SmallEnum : uint8_t {
};
enum WideEnum : long {
};

// clang-format off
#define EACH_TYPE(DO)                                                                              \
    DO(Integer<signed char>) DO(Integer<unsigned char>) DO(Integer<short>)                         \
    DO(Integer<unsigned short>) DO(Integer<int>) DO(Integer<unsigned>) DO(Integer<long>)           \
    DO(Integer<unsigned long>) DO(Integer<long long>) DO(Integer<unsigned long long>)              \
    DO(Float<float>) DO(Float<double>) DO(Integer<volatile long>) DO(Float<volatile float>)        \
    DO(Integer<SmallEnum>) DO(Integer<WideEnum>)                   \
    DO(BitField<unsigned, 9>) DO(BitField<long, 20>) DO(Constant<2>) DO(Constant<65538>)           \
    DO(Object<Converts, Integer<int>>) DO(Object<Converts, Float<float>>)                          \
    DO(Object<CannotBeCopied, Integer<long>, NO_COPIES>)                                           \
    DO(Object<ConvertsToAny, Integer<long>, ANY_TYPE>) DO(Json)
// clang-format on
