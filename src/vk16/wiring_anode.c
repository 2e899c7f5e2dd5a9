/* Plain common-anode wiring: a panel as large as any chip can drive, of which a part is used. */
#include "internal/wiring_panel.h"

VK16_PANEL(plain_anode,
           VK16_DIGITS(VK16_SEG1, VK16_SEG2, VK16_SEG3, VK16_SEG4, VK16_SEG5, VK16_SEG6, VK16_SEG7,
                       VK16_SEG8, VK16_SEG9, VK16_SEG10, VK16_SEG11, VK16_SEG12, VK16_SEG13,
                       VK16_SEG14, VK16_SEG15, VK16_SEG16),
           VK16_SEGMENTS(VK16_GRID1, VK16_GRID2, VK16_GRID3, VK16_GRID4, VK16_GRID5, VK16_GRID6,
                         VK16_GRID7),
           VK16_DP(VK16_GRID8));

bool vk16_describe_anode_(vk16_t *d, const vk16_chip_t *chip, uint8_t digits, vk16_pin_t dio,
                          vk16_pin_t clk, vk16_pin_t stb) {
    if (!chip || CHIP_BYTE(chip->grids) < 7 || !digits || digits > VK16_PANEL_DIGITS_)
        return false;
    bool has_dots = CHIP_BYTE(chip->grids) > 7;
    uint8_t grids = has_dots ? 8 : 7;
    uint16_t segs = UINT16_MAX >> (16 - digits);
    if (segs & ~segs_in(chip, grids) || !vk16_describe_(d, chip, digits, grids, dio, clk, stb))
        return false;
    d->no_dots = !has_dots;
    use_wiring(d, &CHIP_POINTER(plain_anode.board)->wiring);
    return true;
}

vk16_status_t vk16_begin_anode(vk16_t *d, const vk16_chip_t *chip, uint8_t digits, vk16_pin_t dio,
                               vk16_pin_t clk, vk16_pin_t stb) {
    return start_if(d, d && vk16_describe_anode_(d, chip, digits, dio, clk, stb));
}
