// What the user can say.
#pragma once

#include <Arduino.h>

struct Answer {
    enum Kind : uint8_t {
        SegmentA, // number: the digit, from 1, for these and the next two
        SegmentG = SegmentA + 6,
        Dot,
        Colon,
        Icon,
        No,
        Yes,
        Done,
        Undo,
        Restart,
        Help,
        Number,
        Chip, // number: its place in the list of chips
        Key,  // number: the chip's own
        Unknown
    };

    Kind kind;
    uint8_t number;
};

// From a line in lower case without blanks. A number may come before its word or after it.
Answer parseAnswer(const char *line);
