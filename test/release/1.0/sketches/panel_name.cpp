// VK16_PANEL defines its name, and no other that a sketch might have.
#include <VK16xx.h>

VK16_PANEL(timer, VK16_DIGITS(VK16_GRID1, VK16_GRID2, VK16_GRID3, VK16_GRID4),
           VK16_SEGMENTS(VK16_SEG1, VK16_SEG2, VK16_SEG3, VK16_SEG4, VK16_SEG5, VK16_SEG6,
                         VK16_SEG7),
           VK16_ICONS(VK16_LED(1, 8)), VK16_KEYS(VK16_KEY(1, 1)));

VK16xx display(vk16_vk1628, timer, 2, 3, 4);
int timer_digit_1 = 1, timer_segment_1 = 1, timer_dot_1 = 1, timer_icon_1 = 1, timer_key_1 = 1,
    timer_colon_1 = 1, timer_digits = 1, timer_keys = 1, timer_fault = 1;

void setup() {
    display.begin();
    display.show(timer_digit_1 + timer_segment_1 + timer_dot_1 + timer_icon_1 + timer_key_1 +
                 timer_colon_1 + timer_digits + timer_keys + timer_fault);
}

void loop() {}
