/* Writing to a TM1637 with no display object and no shadow. */
#include "internal/protocol_1637_direct.h"

#include "internal/protocol.h"
#include "internal/protocol_1637.h"

/* No sheet says what becomes of a seventh byte, so none is sent. */
static void send_grids(vk16_t *bus, uint8_t grid, const uint8_t *segments, uint8_t count) {
    if (count > VK16_1637_GRIDS_)
        count = VK16_1637_GRIDS_;
    vk16_1637_byte_(bus, SET_ADDRESS | grid, WITH_START);
    while (count--)
        vk16_1637_byte_(bus, *segments++, count ? 0 : WITH_STOP);
}

void vk16_1637_write_direct_(const vk16_1637_direct_t_ *chip, uint8_t grid, const uint8_t *segments,
                             uint8_t count) {
    if (!VK16_IS_PIN_(chip->dio) || !VK16_IS_PIN_(chip->clk) || chip->dio == chip->clk)
        return;

    vk16_t bus; /* with only the members that a bus uses */
    bus.pins[STB_LINE] = bus.pins[CLK_LINE] = chip->clk;
    bus.pins[DIO_LINE] = chip->dio;
    bus.phase_ticks = 0;
    bus.key_status = VK16_NO_CHIP; /* so that the lines are measured */

    if (chip->may_be_powering_up && !vk16_1637_look_(&bus))
        vk16_wait_for_power_up_();
    if (vk16_1637_is_ready_(&bus)) {
        vk16_1637_command_(&bus, WRITE_INCREMENTING);
        if (count)
            send_grids(&bus, grid, segments, count);
        vk16_1637_command_(&bus, DISPLAY_CONTROL | chip->on * DISPLAY_ON | chip->brightness);
    }
    vk16_lines_float_(&bus);
}
