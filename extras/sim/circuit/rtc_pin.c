#include "circuit/rtc_pin.h"

static rtc_output_t output_now(const rtc_t *rtc) {
    rtc_output_t output = rtc_output(rtc, rtc->bus->now);
    output.low &= !rtc->unplugged;
    return output;
}

/* If a register has been written, the pin may be due at once. */
static double next_event(const void *part) {
    const rtc_pin_t *pin = part;
    rtc_output_t output = output_now(pin->rtc);
    return output.low != pin->pulling ? pin->rtc->bus->now
                                      : fmin(output.until, pin->rtc->next_second);
}

static void run_event(void *part, double time_ns) {
    rtc_pin_t *pin = part;
    rtc_catch_up(pin->rtc, time_ns);
    pin->pulling = output_now(pin->rtc).low;
    bus_resolve(pin->rtc->bus, pin->wire);
}

static void add_load(void *part, wire_t *wire, bus_load_t *load) {
    const rtc_pin_t *pin = part;
    if (wire == pin->wire && pin->pulling)
        load->pulldown_siemens += 1 / USUAL_PULLDOWN_OHMS;
}

void rtc_pin_attach(rtc_pin_t *pin, rtc_t *rtc, wire_t *wire) {
    static const bus_part_kind_t kind = {
        .next_event = next_event, .run_event = run_event, .load = add_load};
    *pin = (rtc_pin_t){rtc, wire, output_now(rtc).low};
    bus_add_part(rtc->bus, &kind, pin);
}
