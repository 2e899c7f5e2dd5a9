// An LED, and sets of them, by the datasheet's pin numbers from 1.
#pragma once

#include <Arduino.h>

const uint8_t MAX_GRIDS = 16, MAX_SEGS = 16, MAX_DIGITS = 16, SEGMENTS = 7;

struct Led {
    uint8_t grid, seg;
};

// What some 1650 modules light with a control bit. The numbers are those of VK16_CONTROL_LED.
const Led CONTROL_LED = {4, 9};

class Leds {
  public:
    bool has(Led led) const { return rows_[led.grid - 1] >> (led.seg - 1) & 1; }
    void add(Led led) { rows_[led.grid - 1] |= 1U << (led.seg - 1); }
    void add(const Leds &others) {
        for (uint8_t row = 0; row < MAX_GRIDS; row++)
            rows_[row] |= others.rows_[row];
    }

    // Calls visit(led) for each one, GRID by GRID.
    template <typename Visitor> void each(Visitor visit) const {
        for (uint8_t row = 0; row < MAX_GRIDS; row++) {
            uint16_t rest = rows_[row];
            for (Led led = {uint8_t(row + 1), 1}; rest; rest >>= 1, led.seg++)
                if (rest & 1)
                    visit(led);
        }
    }

    uint8_t count() const {
        uint8_t total = 0;
        for (uint16_t row : rows_)
            total += __builtin_popcount(row);
        return total;
    }

    // Those on a GRID pin or a SEG pin; 0 for the other.
    Leds on(uint8_t grid, uint8_t seg) const {
        Leds some;
        each([&](Led led) {
            if (led.grid == grid || led.seg == seg)
                some.add(led);
        });
        return some;
    }

    // {0, 0} if there is none.
    Led first() const {
        Led found = {0, 0};
        each([&](Led led) {
            if (!found.grid)
                found = led;
        });
        return found;
    }

    // The highest GRID pin and the highest SEG pin, which need not be of one LED.
    Led extent() const {
        Led highest = {0, 0};
        each([&](Led led) { highest = {led.grid, max(highest.seg, led.seg)}; });
        return highest;
    }

  private:
    uint16_t rows_[MAX_GRIDS] = {};
};
