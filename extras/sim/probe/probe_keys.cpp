/* The classes leave I²C reads out of a sketch that calls nothing that reads keys. The probe reads
 * them in C, so it has to say so. Versions 1.0 and 1.1 have no such note. */
#if __has_include("vk16/arduino/uses.h")
#include "vk16/arduino/uses.h"
#endif

extern "C" void vk16_probe_will_read_keys(void) {
#ifdef VK16_ARDUINO_USES_H
    vk16_note_use_<VK16_KEYS_READ_>();
#endif
}
