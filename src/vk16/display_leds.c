/* Drawing in the shadow of the chip's RAM, by LED and by byte. */
#include "internal/core.h"

NOINLINE void vk16_store_(vk16_t *d, uint8_t address, uint8_t mask, uint8_t bits) {
    store(d, address, mask, bits);
}

/* The shadow has two bytes for each of eight grids. On a chip with more grids each has one byte,
 * and GRID9 to GRID16 take the odd addresses. */
enum {
    GRIDS_WITH_TWO_BYTES = VK16_RAM_BYTES_ / 2
};

/* The bits of a RAM byte that have an LED. */
static uint8_t leds_at(const vk16_t *d, uint8_t address) {
    uint16_t segs = segs_in(d->chip, d->grids);
    return (uint8_t)(address & 1 && d->grids <= GRIDS_WITH_TWO_BYTES ? segs >> 8 : segs);
}

/* An LED's bit in the byte at *address, or 0 if there is no such LED. */
static uint8_t locate(const vk16_t *d, uint8_t grid, uint8_t seg, uint8_t *address) {
    grid--;
    seg--;
    if (!has_begun(d) || grid >= d->grids || seg >= (d->grids > GRIDS_WITH_TWO_BYTES ? 8 : 16))
        return 0;
    *address = (uint8_t)(grid % GRIDS_WITH_TWO_BYTES * 2 + grid / GRIDS_WITH_TWO_BYTES + seg / 8);
    return leds_at(d, *address) & (uint8_t)(1 << seg % 8);
}

vk16_status_t vk16_set_led(vk16_t *d, uint8_t grid, uint8_t seg, bool on) {
    uint8_t address;
    uint8_t bit = locate(d, grid, seg, &address);
    if (!bit)
        return VK16_BAD_ARGUMENT;
    vk16_store_(d, address, bit, on ? bit : 0);
    return VK16_OK;
}

bool vk16_get_led(const vk16_t *d, uint8_t grid, uint8_t seg) {
    uint8_t address;
    uint8_t bit = locate(d, grid, seg, &address);
    return bit && d->ram[address] & bit;
}

static void clear_shadow(vk16_t *d) {
    for (uint8_t address = 0; address < VK16_RAM_BYTES_; address++)
        vk16_store_(d, address, 0xFF, 0);
}

vk16_status_t vk16_clear(vk16_t *d) {
    if (!has_begun(d))
        return VK16_BAD_ARGUMENT;
    if (HAS_ROOM && is_joined(d))
        for (uint8_t index = 0; index < d->joined.count; index++)
            clear_shadow(d->joined.parts[index]);
    clear_shadow(d);
    return VK16_OK;
}

vk16_status_t vk16_write_ram(vk16_t *d, uint8_t address, const uint8_t *bytes, uint8_t count) {
    if (!has_begun(d) || !bytes || address + count > ((FLASH_BYTE(&d->chip->ram_bytes) + 1) & ~1))
        return VK16_BAD_ARGUMENT;
    for (; count; count--, address++)
        vk16_store_(d, address, leds_at(d, address), *bytes++);
    return VK16_OK;
}
