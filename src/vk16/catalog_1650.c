/* The 1650s. They have a file of their own, so that a program with a 16K33 links none of this. */
#include "chips.h"

#include "internal/catalog_chip.h"

/* clang-format off */
#define LIKE_1650(send_, read_, look_)                                                             \
    {NO_STB(FAMILY_1650, send_, 0x00FF, 7, 4), STRAIGHT(4, 4), KEYS_AND_LOOK(read_, look_, 7, 4, 1)}
#define ON_PINS LIKE_1650(vk16_1650_send_, vk16_1650_read_, vk16_1650_look_)
#define ON_I2C  LIKE_1650(vk16_1650_i2c_send_, vk16_1650_i2c_read_, vk16_1650_i2c_look_)

const vk16_chip_t vk16_vk1650       VK16_FLASH_ = ON_PINS;
const vk16_chip_t vk16_tm1650       VK16_FLASH_ = ON_PINS;
const vk16_chip_t vk16_fd650        VK16_FLASH_ = ON_PINS;
const vk16_chip_t vk16_aip650       VK16_FLASH_ = ON_PINS;
const vk16_chip_t vk16_1650_on_i2c_ VK16_FLASH_ = ON_I2C;
/* clang-format on */
