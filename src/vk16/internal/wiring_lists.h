/*
 * Working through a list of macro arguments while compiling. The preprocessor has no loops, so each
 * of these takes a fixed number of items, and a shorter list is filled up with items that add
 * nothing.
 */
#ifndef VK16_WIRING_LISTS_H
#define VK16_WIRING_LISTS_H

/* clang-format off */
/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are lists and macro names */

#define VK16_CALL_(macro, ...) macro(__VA_ARGS__)
#define VK16_UNWRAP_(...)      __VA_ARGS__
#define VK16_JOIN_(start, end) start##end
#define VK16_ZEROS_            0, 0, 0, 0, 0, 0, 0, 0

/* How many arguments there are. */
#if defined(__cplusplus) && __cplusplus >= 201103L
extern "C++" template <typename... Items> char (&vk16_count_(Items...))[sizeof...(Items)];
#define VK16_COUNT_(...) ((int)sizeof vk16_count_(__VA_ARGS__))
#else
#define VK16_COUNT_(...) ((int)(sizeof((const long[]){__VA_ARGS__}) / sizeof(long)))
#endif

/* step(with, 0) step(with, 1) and so on, so many times. */
#define VK16_FOR_1_(step, with)  step(with, 0)
#define VK16_FOR_2_(step, with)  VK16_FOR_1_(step, with)  step(with, 1)
#define VK16_FOR_3_(step, with)  VK16_FOR_2_(step, with)  step(with, 2)
#define VK16_FOR_4_(step, with)  VK16_FOR_3_(step, with)  step(with, 3)
#define VK16_FOR_5_(step, with)  VK16_FOR_4_(step, with)  step(with, 4)
#define VK16_FOR_6_(step, with)  VK16_FOR_5_(step, with)  step(with, 5)
#define VK16_FOR_7_(step, with)  VK16_FOR_6_(step, with)  step(with, 6)
#define VK16_FOR_8_(step, with)  VK16_FOR_7_(step, with)  step(with, 7)
#define VK16_FOR_9_(step, with)  VK16_FOR_8_(step, with)  step(with, 8)
#define VK16_FOR_10_(step, with) VK16_FOR_9_(step, with)  step(with, 9)
#define VK16_FOR_11_(step, with) VK16_FOR_10_(step, with) step(with, 10)
#define VK16_FOR_12_(step, with) VK16_FOR_11_(step, with) step(with, 11)
#define VK16_FOR_13_(step, with) VK16_FOR_12_(step, with) step(with, 12)
#define VK16_FOR_14_(step, with) VK16_FOR_13_(step, with) step(with, 13)
#define VK16_FOR_15_(step, with) VK16_FOR_14_(step, with) step(with, 14)
#define VK16_FOR_16_(step, with) VK16_FOR_15_(step, with) step(with, 15)

/* The lists from here on have a 0 after their last item. */

/* The same, once for each of the first 16 items; and once if there are none. */
#define VK16_FOR_EACH_(step, with, ...)                                                            \
    VK16_IF_OVER_16_(VK16_FOR_16_, VK16_FOR_AS_MANY_(__VA_ARGS__), __VA_ARGS__)(step, with)
#define VK16_FOR_AS_MANY_(...)                                                                     \
    VK16_18TH_(__VA_ARGS__, VK16_FOR_16_, VK16_FOR_15_, VK16_FOR_14_, VK16_FOR_13_, VK16_FOR_12_,  \
               VK16_FOR_11_, VK16_FOR_10_, VK16_FOR_9_, VK16_FOR_8_, VK16_FOR_7_, VK16_FOR_6_,     \
               VK16_FOR_5_, VK16_FOR_4_, VK16_FOR_3_, VK16_FOR_2_, VK16_FOR_1_, VK16_FOR_1_, 0)
#define VK16_18TH_(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, ...) r

/* Chooses by the length of a list. A short one has VK16_END_ in its 18th place. With the brackets
 * that turns into a comma, which moves `otherwise` into second place. */
#define VK16_IF_OVER_16_(then, otherwise, ...)                                                     \
    VK16_SECOND_(VK16_CALL_(VK16_18TH_, __VA_ARGS__, VK16_ENDS_, VK16_ENDS_, VK16_ENDS_)() otherwise, then, 0)
#define VK16_ENDS_  VK16_END_, VK16_END_, VK16_END_, VK16_END_, VK16_END_, VK16_END_
#define VK16_END_() 0,

/* What is left of a list that has over 16 items. */
#define VK16_AFTER_16_(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, ...) __VA_ARGS__

/* Enumerators prefix0 to prefix15, which hold the first 16 items, or 0 after the last. */
#define VK16_NAME_16_(prefix, ...) VK16_CALL_(VK16_NAME_ITEMS_, prefix, __VA_ARGS__, VK16_ZEROS_, VK16_ZEROS_)
#define VK16_NAME_ITEMS_(prefix, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, ...)              \
    prefix##0 = (a),  prefix##1 = (b),  prefix##2 = (c),  prefix##3 = (d),                         \
    prefix##4 = (e),  prefix##5 = (f),  prefix##6 = (g),  prefix##7 = (h),                         \
    prefix##8 = (i),  prefix##9 = (j),  prefix##10 = (k), prefix##11 = (l),                        \
    prefix##12 = (m), prefix##13 = (n), prefix##14 = (o), prefix##15 = (p)

/*
 * Picks from up to 24 parts, each of the form (KIND, items...). It gives format(items...) for every
 * part of the wanted kind, and nothing for the others. For each kind there must be a line
 *
 *     #define KINDKIND VK16_MATCH_
 */
#define VK16_PICK_(wanted, format, ...)                                                            \
    VK16_PICK_24_(wanted, format, __VA_ARGS__, (_, 0), (_, 0), (_, 0), (_, 0), (_, 0), (_, 0), (_, 0), (_, 0), \
                  (_, 0), (_, 0), (_, 0), (_, 0), (_, 0), (_, 0), (_, 0), (_, 0),                  \
                  (_, 0), (_, 0), (_, 0), (_, 0), (_, 0), (_, 0), (_, 0), (_, 0), (_, 0))
#define VK16_PICK_24_(wanted, format, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x, y, ...) \
    VK16_NO_PART_ y                                                                                \
    VK16_PICK_4_(wanted, format, a, b, c, d) VK16_PICK_4_(wanted, format, e, f, g, h)              \
    VK16_PICK_4_(wanted, format, i, j, k, l) VK16_PICK_4_(wanted, format, m, n, o, p)              \
    VK16_PICK_4_(wanted, format, q, r, s, t) VK16_PICK_4_(wanted, format, u, v, w, x)
#define VK16_NO_PART_(kind, ...) VK16_AT_MOST_24_PARTS##kind /* or else the compiler stops at this name */
#define VK16_AT_MOST_24_PARTS_
#define VK16_PICK_4_(wanted, format, a, b, c, d)                                                   \
    VK16_PICK_1_(wanted, format, VK16_UNWRAP_ a) VK16_PICK_1_(wanted, format, VK16_UNWRAP_ b)      \
    VK16_PICK_1_(wanted, format, VK16_UNWRAP_ c) VK16_PICK_1_(wanted, format, VK16_UNWRAP_ d)
#define VK16_PICK_1_(...) VK16_PICK_PART_(__VA_ARGS__)
#define VK16_PICK_PART_(wanted, format, kind, ...)                                                 \
    VK16_SECOND_(wanted##kind format, VK16_NOTHING_, 0)(__VA_ARGS__)

/* A match turns into a comma, which moves the format into second place. */
#define VK16_MATCH_                            0,
#define VK16_FIRST_(...)                       VK16_SECOND_ITEM_(0, __VA_ARGS__)
#define VK16_SECOND_(...)                      VK16_SECOND_ITEM_(__VA_ARGS__)
#define VK16_SECOND_ITEM_(first, second, ...)  second
#define VK16_NOTHING_(...)

/* NOLINTEND(bugprone-macro-parentheses) */
/* clang-format on */

#endif
