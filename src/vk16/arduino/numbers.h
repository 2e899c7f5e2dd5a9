/* Handing a sketch's numbers, of any type, to the C calls without losing a part of them unseen. */
#ifndef VK16_ARDUINO_NUMBERS_H
#define VK16_ARDUINO_NUMBERS_H

#include "cores.h"

/* More digits, hours, minutes or levels than any call accepts. */
#define VK16_TOO_MANY_                                                                             \
    uint8_t {                                                                                      \
        255                                                                                        \
    }

struct VK16xxNumbers_ {
    /* A value as the built-in type that holds it. An object gives what it converts to. One that
     * converts to many types, as a JSON value does, gives the Fallback. */
    static int builtIn(int value) { return value; }
    static unsigned builtIn(unsigned value) { return value; }
    static long builtIn(long value) { return value; }
    static unsigned long builtIn(unsigned long value) { return value; }
    static long long builtIn(long long value) { return value; }
    static unsigned long long builtIn(unsigned long long value) { return value; }
    static float builtIn(float value) { return value; }
    static double builtIn(double value) { return value; }
    static double builtIn(long double value) { return static_cast<double>(value); }

    template <typename Fallback> static Fallback as(Fallback value) { return value; }
    template <typename Fallback, typename Any>
    static auto choose(Any &value, int) -> decltype(builtIn(value)) {
        return builtIn(value);
    }
    template <typename Fallback, typename Any>
    static auto choose(Any &value, ...) -> decltype(as<Fallback>(value)) {
        return as<Fallback>(value);
    }
    template <typename Fallback = long, typename Any>
    static auto plain(Any &value) -> decltype(choose<Fallback>(value, 0)) {
        return choose<Fallback>(value, 0);
    }

    template <typename Number> static constexpr bool isFloat() { return Number(1) / 2 != 0; }

    /* Whether an integer keeps its value as the type that a C call takes. */
    template <typename Narrow, typename Integer> static bool fits(Integer value) {
        static_assert(!isFloat<Integer>(),
                      "this takes an integer; for a float use show(value, decimals)");
        if (sizeof value <= sizeof(Narrow) && (Integer(-1) > 0) == (Narrow(-1) > 0))
            return true;
        const Narrow narrow = static_cast<Narrow>(value);
        const bool signIsKept =
            sizeof value > sizeof(Narrow) && (Narrow(-1) > 0 || Integer(-1) < 0);
        return static_cast<Integer>(narrow) == value && (signIsKept || (narrow > 0) == (value > 0));
    }

    /* The value as an unsigned type; or that type's largest, if it does not fit. */
    template <typename Narrow, typename Integer> static Narrow orLargest(Integer value) {
        return fits<Narrow>(value) ? static_cast<Narrow>(value) : Narrow(-1);
    }
    template <typename Narrow> static Narrow orLargest(float value) {
        return value > -1 && value < Narrow(-1) ? static_cast<Narrow>(value) : Narrow(-1);
    }
    template <typename Narrow> static Narrow orLargest(double value) {
        return value > -1 && value < Narrow(-1) ? static_cast<Narrow>(value) : Narrow(-1);
    }

    template <typename Integer> static vk16_wide_t_ wide(Integer value) {
        const bool negative = !(value > 0 || value == 0);
        const uint64_t bits = static_cast<uint64_t>(value), magnitude = negative ? -bits : bits;
        /* NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult): it has 64 bits */
        const uint32_t high = static_cast<uint32_t>(magnitude >> 32);
        return {static_cast<uint32_t>(magnitude), high, 0, negative};
    }
    static vk16_wide_t_ wide(float value) { return vk16_binary32_(bitsOf<uint32_t>(value)); }
    static vk16_wide_t_ wide(double value) {
        return sizeof value == sizeof(float) ? wide(static_cast<float>(value))
                                             : vk16_binary64_(bitsOf<uint64_t>(value));
    }

    template <typename Bits, typename Float> static Bits bitsOf(Float value) {
        Bits bits = 0;
        memcpy(&bits, &value, sizeof value);
        return bits;
    }

    /* A level as vk16_print_level takes it, in the same proportion. */
    struct Level {
        int32_t value, most;
    };
    template <bool> struct Floats {};

    template <typename Value, typename Most> static Level level(Value value, Most most) {
        if (!(most > 0))
            return {0, 0};
        return level(value, most, Floats<isFloat<decltype(value + most)>()>());
    }
    template <typename Value, typename Most>
    static Level level(Value value, Most most, Floats<true>) {
        const int32_t whole = int32_t{1} << 24;
        if (!(value >= 0) || value > most) /* NaN is an empty bar too */
            return {value > 0 ? 2 : -1, 1};
        const auto share = value / most;
        return {share < 1 ? static_cast<int32_t>(share * whole) : whole, whole};
    }
    template <typename Value, typename Most>
    static Level level(Value value, Most most, Floats<false>) {
        if (fits<int32_t>(value) && fits<int32_t>(most))
            return {static_cast<int32_t>(value), static_cast<int32_t>(most)};
        typedef decltype(value + most + 0L) Common;
        Common part = static_cast<Common>(value), all = static_cast<Common>(most);
        if (!(value > 0 || value == 0) || part > all)
            return {value > 0 ? 2 : -1, 1};
        for (; !fits<int32_t>(all); all /= 2)
            part /= 2;
        return {static_cast<int32_t>(part), static_cast<int32_t>(all)};
    }
};

/* What becomes of a whole number. A pin is looked up in the caller, where it is mostly a constant.
 */
struct VK16xxAsNumber_ {
    template <typename Narrow> VK16_ALWAYS_INLINE_ static Narrow of(Narrow number) {
        return number;
    }
};
struct VK16xxAsPin_ {
    VK16_ALWAYS_INLINE_ static vk16_pin_t of(uint16_t number) {
        return vk16_arduino_pin_(static_cast<int>(number));
    }
};

/*
 * A parameter that takes a whole number of any type. One that is negative, or too large for the C
 * call, becomes the largest that the call's type holds, which the call refuses. A float loses its
 * fraction, as it would for any other function.
 */
template <typename Narrow, typename As = VK16xxAsNumber_> class VK16xxWhole_ {
    template <bool, typename = void> struct If {};
    template <typename Type> struct If<true, Type> { typedef Type type; };
    template <typename Type> struct Bare { typedef Type type; };
    template <typename Type> struct Bare<Type &> : Bare<Type> {};

  public:
    /* A number is taken by value, so that a bit-field or a constant needs no address. An object is
     * taken by reference, because it may not be copied. */
    template <typename Number, typename = typename If<!__is_class(Number)>::type,
              typename = decltype(VK16xxNumbers_::builtIn(Number()))>
    VK16_ALWAYS_INLINE_ VK16xxWhole_(Number number)
        : value_(As::of(VK16xxNumbers_::orLargest<Narrow>(VK16xxNumbers_::builtIn(number)))) {}

    template <typename Object, typename Class = typename Bare<Object>::type,
              typename = typename If<__is_class(Class) && !__is_base_of(VK16xxWhole_, Class)>::type,
              typename = decltype(VK16xxNumbers_::plain(*static_cast<Class *>(nullptr)))>
    VK16xxWhole_(Object &&object) /* NOLINT(bugprone-forwarding-reference-overload) */
        : value_(As::of(VK16xxNumbers_::orLargest<Narrow>(VK16xxNumbers_::plain(object)))) {}

    VK16_ALWAYS_INLINE_ operator Narrow() const { return value_; }

  private:
    Narrow value_;
};
typedef VK16xxWhole_<uint8_t> VK16xxByte_;
typedef VK16xxWhole_<uint16_t> VK16xxWord_;
typedef VK16xxWhole_<uint16_t, VK16xxAsPin_> VK16xxPin_;

/* Goes beside a method that has such a parameter. It lets a sketch take the method's address as a
 * pointer with plain parameter types. No call can choose it, because nothing there tells the
 * Result. */
/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are a name and a keyword */
#define VK16_ADDRESSABLE_(method, qualifier)                                                       \
    template <bool..., typename Result, typename... Arguments>                                     \
    Result method(Arguments... arguments) qualifier {                                              \
        return method(arguments...);                                                               \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

#endif
