/* What sketch.cpp does with the classes, as calls that a test in C can make. */
#ifndef TEST_PORTABLE_SKETCH_H
#define TEST_PORTABLE_SKETCH_H

#include <VK16xx.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A TM1638 with eight digits. The display then shows the number of each key that is pressed. */
vk16_status_t sketch_begin(int dio, int clk, int stb);
void sketch_loop(void);

vk16_status_t sketch_show_int(int value);
vk16_status_t sketch_show_unsigned(unsigned value);
vk16_status_t sketch_show_long(long value);
vk16_status_t sketch_show_double(double value, uint8_t decimals);

#ifdef __cplusplus
}
#endif

#endif
