/* The beat of an effect. */
#ifndef VK16_EFFECT_TICKER_H
#define VK16_EFFECT_TICKER_H

#include "../effects.h"

/* Half the range of a ticker's clock, so that a late call is still seen to be late. */
static inline bool is_period(uint16_t ms) {
    return ms >= 1 && ms <= 30000;
}

static inline void restart_ticker(vk16_ticker_t_ *ticker, uint16_t period_ms) {
    ticker->period_ms = period_ms & 0x7FFF;
    ticker->started = false;
}

static inline void start_ticker(vk16_ticker_t_ *ticker, uint16_t now_ms) {
    ticker->started = true;
    ticker->at = now_ms;
}

/* How many whole periods have passed since the last that was counted. The first call starts them.
 * Of periods that take no time, all have. */
uint16_t vk16_ticks_(vk16_ticker_t_ *ticker, uint16_t now_ms);

#endif
