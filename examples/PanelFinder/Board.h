// The board under test: lights any set of LEDs, and reports keys by the chip's own numbers.
#pragma once

#include "Chips.h"
#include "Leds.h"

class Board {
  public:
    const int dio, clk, stb;

    Board(int dioPin, int clkPin, int stbPin) : dio(dioPin), clk(clkPin), stb(stbPin) {}

    void onKey(void (*handler)(vk16_event_t event)) { onKey_ = handler; }

    vk16_status_t begin(const Chip &chip) {
        chip_ = chip;
        return useGrids(gridsFor(Leds()));
    }

    // Puts the LEDs out, and leaves the chip alone until the next begin.
    void end() {
        if (grids_)
            light(Leds());
        grids_ = 0;
    }

    void light(const Leds &leds) {
        const uint8_t grids = gridsFor(leds);
        if (grids != grids_)
            useGrids(grids);
        if (chip_.hasControlLed())
            display_.set7SegmentMode(leds.has(CONTROL_LED));
        display_.clear();
        leds.each([&](Led led) { display_.setLed(led.grid, led.seg, true); });
        display_.flush();
    }

    void update() {
        if (grids_)
            display_.update();
    }

  private:
    static const uint8_t FEWEST_GRIDS = 4;

    Chip chip_ = {};
    uint8_t grids_ = 0;
    void (*onKey_)(vk16_event_t) = nullptr;
    VK16xxUI display_{vk16_vk1628, 0, VK16_NO_PIN, VK16_NO_PIN}; // until the chip is known

    // The lowest mode that has their GRID pins, which leaves the most SEG pins.
    uint8_t gridsFor(const Leds &leds) const {
        if (!chip_.sharesPins())
            return chip_.grids;
        const uint8_t used = leds.extent().grid;
        if (used < FEWEST_GRIDS)
            return FEWEST_GRIDS;
        return used;
    }

    vk16_status_t useGrids(uint8_t grids) {
        grids_ = grids;
        display_ = VK16xxUI(*chip_.record, VK16xx::Matrix{grids, 1}, dio, clk,
                            chip_.hasStb() ? stb : VK16_NO_PIN);
        display_.setAutoFlush(false);
        if (chip_.keyLines)
            display_.onKey(onKey_);
        return display_.begin();
    }
};
