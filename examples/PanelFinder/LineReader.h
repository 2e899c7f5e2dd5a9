// Lines from a serial monitor with any line ending or none, in lower case and without blanks.
#pragma once

#include <Arduino.h>

class LineReader {
  public:
    explicit LineReader(Stream &in) : in_(in) {}

    // True when a line that is not empty has arrived.
    bool poll() {
        const int typed = in_.read();
        const unsigned long quietMs = millis() - lastByteAt_;
        if (typed < 0) {
            if (!length_ || quietMs < (sentWhole_ ? MONITOR_PAUSE_MS : TYPIST_PAUSE_MS))
                return false;
            sentWhole_ = true;
            return endLine();
        }
        lastByteAt_ = millis();
        if (typed == '\r' || typed == '\n') {
            sentWhole_ = false;
            return endLine();
        }
        if (length_ && quietMs < BURST_MS)
            sentWhole_ = true;
        add(typed);
        return false;
    }

    // One that was too long ends in "...".
    const char *line() const { return text_; }

  private:
    // A pause ends a line too. It can be short for a monitor, which sends its line in one burst,
    // but a terminal sends each key as it is typed.
    static const unsigned BURST_MS = 10, MONITOR_PAUSE_MS = 100, TYPIST_PAUSE_MS = 5000;
    static const uint8_t LONGEST = 12;

    Stream &in_;
    char text_[LONGEST + sizeof "..."] = "";
    uint8_t length_ = 0;
    bool sentWhole_ = false;
    unsigned long lastByteAt_ = 0;

    void add(int typed) {
        if (typed == '\b' || typed == 0x7F) {
            if (length_)
                length_--;
        } else if (isspace(typed)) {
            return;
        } else if (length_ < LONGEST) {
            text_[length_++] = isprint(typed) ? tolower(typed) : '*';
        } else {
            while (length_ < sizeof text_ - 1)
                text_[length_++] = '.';
        }
    }

    bool endLine() {
        text_[length_] = 0;
        length_ = 0;
        return text_[0];
    }
};
