#include "sketch.h"

static VK16xxUI display;

static void onKey(vk16_event_t event) {
    if (event.type == VK16_PRESS)
        display.show(event.key);
}

vk16_status_t sketch_begin(int dio, int clk, int stb) {
    display = VK16xxUI(vk16_tm1638, 8, dio, clk, stb);
    const vk16_status_t status = display.begin();
    display.onKey(onKey);
    return status;
}

void sketch_loop() {
    display.update();
}

vk16_status_t sketch_show_int(int value) {
    return display.show(value);
}

vk16_status_t sketch_show_unsigned(unsigned value) {
    return display.show(value);
}

vk16_status_t sketch_show_long(long value) {
    return display.show(value);
}

vk16_status_t sketch_show_double(double value, uint8_t decimals) {
    return display.show(value, decimals);
}
