/* The beat of an effect. */
#include "internal/effect_ticker.h"

/* Nearly always one period has passed or none, so counting is quicker than dividing. */
uint16_t vk16_ticks_(vk16_ticker_t_ *ticker, uint16_t now_ms) {
    if (!ticker->started)
        start_ticker(ticker, now_ms);
    const uint16_t period = ticker->period_ms;
    if (!period)
        return UINT16_MAX;
    uint16_t ticks = 0;
    for (; (uint16_t)(now_ms - ticker->at) >= period; ticker->at += period)
        ticks++;
    return ticks;
}
