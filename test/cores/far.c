/* Shows something from each kind of table: the library's, and those that its macros make. */
#include <VK16xx.h>
#include <util/delay.h>

extern const uint8_t filler_1[], filler_2[], filler_3[];
const uint8_t *volatile keeps_the_filler[3];

VK16_PANEL(backwards, VK16_DIGITS(VK16_GRID4, VK16_GRID3, VK16_GRID2, VK16_GRID1),
           VK16_SEGMENTS(VK16_SEG1, VK16_SEG2, VK16_SEG3, VK16_SEG4, VK16_SEG5, VK16_SEG6,
                         VK16_SEG7));
VK16_GLYPHS(glyphs, {'*', VK16_SEG_B | VK16_SEG_C});

static vk16_t display;

#define PINS VK16_PIN(A, 1), VK16_PIN(A, 2), VK16_PIN(A, 3)

static void show(void) {
    vk16_flush(&display);
    _delay_ms(10);
}

int main(void) {
    keeps_the_filler[0] = filler_1;
    keeps_the_filler[1] = filler_2;
    keeps_the_filler[2] = filler_3;

    vk16_begin(&display, &vk16_vk1628, 4, PINS);
    vk16_print_int(&display, 2345);
    show();
    vk16_print_P(&display, vk16_status_text_P(VK16_NO_CHIP));
    show();
    vk16_begin_panel(&display, &vk16_vk1628, &backwards, PINS);
    vk16_set_glyphs(&display, glyphs);
    vk16_print(&display, "234*");
    show();
    for (;;) {
    }
}
