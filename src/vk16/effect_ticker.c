/* The beat of an effect. */
#include "internal/effect_ticker.h"

uint16_t vk16_ticks_(vk16_ticker_t_ *ticker, uint16_t now_ms) {
    if (!ticker->started) {
        ticker->started = true;
        ticker->at = now_ms;
    }
    if (!ticker->period_ms)
        return UINT16_MAX;
    uint16_t age = now_ms - ticker->at;
    if (age < ticker->period_ms)
        return 0;
    if (age - ticker->period_ms < ticker->period_ms) { /* the usual case needs no slow division */
        ticker->at += ticker->period_ms;
        return 1;
    }
    ticker->at = now_ms - age % ticker->period_ms;
    return age / ticker->period_ms;
}
