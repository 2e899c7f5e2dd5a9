/*
 * Leaving code, such as a VK16_IF_LINKED_ function, out of a sketch that does not need it.
 *
 * Arduino passes our files to the linker one by one. It would make an archive of them if
 * library.properties said dot_a_linkage, but then a library that a sketch includes after ours could
 * not call ours. So link-time optimisation does the job.
 *
 * Each group of such functions has a mark. The call that needs them pretends to write to the mark,
 * which takes no instruction. If the sketch lacks that call, the compiler sees that the mark is a
 * constant, and the functions become empty. Nothing reads or writes a mark at run time, and it
 * takes a byte of RAM at the most.
 */
#ifndef VK16_OPTIONAL_H
#define VK16_OPTIONAL_H

#include "core.h"

#if defined(__AVR__) && defined(ARDUINO) && HAS_ROOM
#define DECLARE_MARK(name) extern uint8_t vk16_##name##_mark_
#define DEFINE_MARK(name)  uint8_t vk16_##name##_mark_ = 1 /* a 0 would always take that byte */
#define NOTE_NEED(name)    __asm__("" : "=m"(vk16_##name##_mark_))
#define IS_NEEDED(name)    (!__builtin_constant_p(vk16_##name##_mark_))
#else
#define DECLARE_MARK(name) struct vk16_no_mark_
#define DEFINE_MARK(name)  struct vk16_no_mark_
#define NOTE_NEED(name)    ((void)0)
#define IS_NEEDED(name)    true
#endif

/* Opens a function that cannot be reached except after the call that notes the need. */
#define ONLY_IF_NEEDED(name) (IS_NEEDED(name) ? (void)0 : __builtin_unreachable())

#endif
