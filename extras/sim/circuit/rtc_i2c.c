/* The clock chip's I²C interface. It takes a bit as SCL rises, and changes SDA as SCL falls. */
#include "circuit/rtc.h"

/* Acts on a whole byte from the master. True if the chip acknowledges it. */
static bool take_byte(rtc_t *rtc, double now) {
    if (rtc->phase == RTC_TAKING_DATA) {
        rtc_write(rtc, rtc->byte, now);
    } else if (rtc->phase == RTC_TAKING_POINTER) {
        rtc_point_at(rtc, rtc->byte);
        rtc->phase = RTC_TAKING_DATA;
    } else if (rtc->byte >> 1 == RTC_ADDRESS) {
        rtc->phase = rtc->byte & 1 ? RTC_SENDING : RTC_TAKING_POINTER;
    } else {
        rtc->phase = RTC_IDLE;
    }
    return rtc->phase != RTC_IDLE;
}

static void clock_rose(rtc_t *rtc) {
    rtc->clocks++;
    if (rtc->phase != RTC_SENDING && rtc->clocks <= 8)
        rtc->byte = (uint8_t)(rtc->byte << 1 | rtc->sda->high);
    else if (rtc->phase == RTC_SENDING && rtc->clocks == 9 && !rtc->pulling && rtc->sda->high)
        rtc->phase = RTC_IDLE; /* the master wants no more */
}

static void clock_fell(rtc_t *rtc, double now) {
    bool sending = rtc->phase == RTC_SENDING;
    if (rtc->clocks == 8) {
        rtc->pulling = !sending && take_byte(rtc, now);
        return;
    }
    if (rtc->clocks == 9) {
        rtc->clocks = 0;
        if (sending)
            rtc->byte = rtc_read(rtc);
    }
    rtc->pulling = sending && !(rtc->byte << rtc->clocks & 0x80);
}

static void crossing(void *part, const wire_t *wire, double threshold, bool rising) {
    rtc_t *rtc = part;
    if (threshold != WIRE_HALF || rtc->unplugged)
        return;
    bool was_pulling = rtc->pulling;
    if (wire == rtc->sda && rtc->scl->high && !rtc->pulling) {
        rtc_latch_time(rtc, rtc->bus->now); /* at a START or STOP */
        rtc->phase = rising ? RTC_IDLE : RTC_TAKING_ADDRESS;
        rtc->clocks = 0;
    } else if (wire == rtc->scl && rtc->phase != RTC_IDLE) {
        if (rising)
            clock_rose(rtc);
        else
            clock_fell(rtc, rtc->bus->now);
    }
    if (rtc->pulling != was_pulling)
        bus_resolve(rtc->bus, rtc->sda);
}

static void add_load(void *part, wire_t *wire, bus_load_t *load) {
    const rtc_t *rtc = part;
    if (wire == rtc->sda && rtc->pulling)
        load->pulldown_siemens += 1 / USUAL_PULLDOWN_OHMS;
}

void rtc_attach(rtc_t *rtc, bus_t *bus, wire_t *sda, wire_t *scl) {
    static const bus_part_kind_t kind = {.load = add_load, .crossing = crossing};
    rtc->bus = bus;
    rtc->sda = sda;
    rtc->scl = scl;
    sda->i2c_address = RTC_ADDRESS;
    bus_add_part(bus, &kind, rtc);
}

void rtc_plug(rtc_t *rtc, bool in) {
    bus_catch_up(rtc->bus);
    if (rtc->unplugged != in)
        return;
    rtc->unplugged = !in;
    rtc->phase = RTC_IDLE;
    rtc->pulling = false;
    bus_resolve(rtc->bus, rtc->sda);
}
