// Asks each kind of chip in turn whether it is there, with the lines in every order.
#pragma once

#include "Chips.h"
#include "Lines.h"

struct Found {
    Kind kind;
    uint8_t dio, clk, stb; // the lines on which the chip really has those pins
    uint16_t likeliest;    // the number of a chip of that kind
    uint8_t address;       // of a 16K33

    bool isSwapped() const { return dio != Lines::Dio || clk != Lines::Clk; }
};

Found findChip(Lines &lines);
