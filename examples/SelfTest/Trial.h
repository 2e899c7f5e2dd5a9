// Uses a known chip through the library, as any sketch would, and notes how that went.
#pragma once

#include <VK16xx.h>

struct Trial {
    static const unsigned READS = 1000;

    vk16_status_t begun;
    unsigned failedReads, differentReads;
    unsigned long usPerRead;
    uint32_t keysHeld, keysPressed; // during the reads, and afterwards

    void run(VK16xx &display, uint8_t digits, bool hasKeys);
    void reportKeys() const;

  private:
    void readKeys(VK16xx &display);
    void echoKeys(VK16xx &display);
};
