/* Starting a display on a shared I²C bus. */
#include "i2c.h"

#include "internal/catalog_chip.h"
#include "internal/display_i2c.h"

enum {
    FIRST_16K33_ADDRESS = 0x70,
    LAST_16K33_ADDRESS = 0x77
};

const vk16_chip_t *vk16_i2c_record_(const vk16_chip_t *chip, vk16_transfer_t *transfer,
                                    uint8_t address) {
    if (!chip || !transfer)
        return NULL;
    uint8_t family = CHIP_BYTE(chip->family);
    if (family == FAMILY_1650)
        return &vk16_1650_on_i2c_;
    bool addressable = address >= FIRST_16K33_ADDRESS && address <= LAST_16K33_ADDRESS;
    return family == FAMILY_16K33 && addressable ? chip : NULL;
}

vk16_status_t vk16_begin_i2c(vk16_t *d, const vk16_chip_t *chip, uint8_t digits,
                             vk16_transfer_t *transfer, void *context, uint8_t address) {
    chip = vk16_i2c_record_(chip, transfer, address);
    bool described = d && vk16_describe_straight_(d, chip, digits, VK16_I2C_PINS_);
    return start_if(d, vk16_use_i2c_(d, described, transfer, context, address));
}

vk16_status_t vk16_begin_i2c_panel(vk16_t *d, const vk16_chip_t *chip, const vk16_panel_t *panel,
                                   vk16_transfer_t *transfer, void *context, uint8_t address) {
    chip = vk16_i2c_record_(chip, transfer, address);
    bool described = d && vk16_describe_panel_(d, chip, panel, VK16_I2C_PINS_);
    return start_if(d, vk16_use_i2c_(d, described, transfer, context, address));
}

vk16_status_t vk16_begin_i2c_anode(vk16_t *d, const vk16_chip_t *chip, uint8_t digits,
                                   vk16_transfer_t *transfer, void *context, uint8_t address) {
    chip = vk16_i2c_record_(chip, transfer, address);
    bool described = d && vk16_describe_anode_(d, chip, digits, VK16_I2C_PINS_);
    return start_if(d, vk16_use_i2c_(d, described, transfer, context, address));
}

vk16_status_t vk16_begin_i2c_matrix(vk16_t *d, const vk16_chip_t *chip, uint8_t grids, uint8_t segs,
                                    vk16_transfer_t *transfer, void *context, uint8_t address) {
    chip = vk16_i2c_record_(chip, transfer, address);
    bool described = d && vk16_describe_matrix_(d, chip, grids, segs, VK16_I2C_PINS_);
    return start_if(d, vk16_use_i2c_(d, described, transfer, context, address));
}
