/* A sketch for a core that cannot have the class. */
#include <VK16xx.h>

VK16_PANEL(panel, VK16_DIGITS(VK16_GRID2, VK16_GRID1),
           VK16_SEGMENTS(VK16_SEG1, VK16_SEG2, VK16_SEG3, VK16_SEG4, VK16_SEG5, VK16_SEG6,
                         VK16_SEG7));
VK16_GLYPHS(glyphs, {'*', VK16_SEG_B | VK16_SEG_C});

static vk16_t display;

#define PINS VK16_PIN(B, 1), VK16_PIN(B, 2), VK16_PIN(B, 3)

void setup() {
#if FLASHEND < 0x7FF
    vk16_begin(&display, &vk16_vk1628, 4, PINS);
#else
    vk16_begin_panel(&display, &vk16_vk1628, &panel, PINS);
    vk16_set_glyphs(&display, glyphs);
    vk16_print(&display, "2*");
    vk16_flush(&display);
#endif
}

void loop() {}
