/* The Arduino classes where an int has 32 bits and a double 64. */
#include <limits.h>
#include <stdlib.h>

#include "portable/sketch.h"
#include "rig.h"

#define DASHES "--------"

static void start_sketch(void) {
    RIG(.model = "tm1638", .digits = 8);
    OK(sketch_begin(PINS));
}

static void pins_and_keys(void) {
    IT("pin 0 is a pin like any other, and numbers that no core has are refused");
    RIG(.model = "tm1638", .digits = 8);
    CHECK_INT(dio, 0);
    REFUSED(sketch_begin(-1, clk, stb));
    REFUSED(sketch_begin(0x10000, clk, stb));
    CHECK_INT(chip->counts.clock_edges, 0);
    OK(sketch_begin(PINS));

    test("a key reaches its handler");
    chip_key(chip, 17, true, 3);
    for (int ms = 0; ms < 60; ms++) {
        sketch_loop();
        wait_ms(1);
    }
    SHOWS("      17");
}

static void integers(void) {
    IT("integers of more than 16 bits are shown whole, or as dashes");
    start_sketch();
    OK(sketch_show_int(-7654321));
    SHOWS("-7654321");
    OK(sketch_show_unsigned(65536));
    SHOWS("   65536");
    CHECK_INT(sketch_show_unsigned(UINT_MAX), VK16_OVERFLOW);
    SHOWS(DASHES);
    OK(sketch_show_long(99999999));
    SHOWS("99999999");
    CHECK_INT(sketch_show_long(LONG_MIN + 5), VK16_OVERFLOW);
    SHOWS(DASHES);
}

/* The C library prints a double's decimal expansion exactly. This rounds it half away from zero. */
static void check_double(double value, int decimals) {
    char exact[1200], expected[40];
    snprintf(exact, sizeof exact, "%.1100f", fabs(value));
    char *point = strchr(exact, '.');
    bool round_up = point[1 + decimals] >= '5';
    memmove(point, point + 1, (size_t)decimals);
    point[decimals] = 0;
    long long scaled = strtoll(exact, NULL, 10) + round_up, unit = llround(pow(10, decimals));
    char figures[32];
    int length =
        snprintf(figures, sizeof figures, "%s%lld", value < 0 && scaled ? "-" : "", scaled / unit);
    snprintf(expected, sizeof expected, decimals ? "%*s.%0*lld" : "%*s", 8 - decimals, figures,
             decimals, scaled % unit);

    bool fits = length + decimals <= 8;
    CHECK_INT(sketch_show_double(value, (uint8_t)decimals), fits ? VK16_OK : VK16_OVERFLOW);
    SHOWS(fits ? expected : DASHES);
}

static void doubles(void) {
    IT("a double is shown with figures that a float does not have");
    start_sketch();
    OK(sketch_show_double(16777217.0, 0));
    SHOWS("16777217");
    OK(sketch_show_double(1.005, 2)); /* the nearest double is just under it */
    SHOWS("     1.00");
    check_double(4.9e-324, 7);
    CHECK_INT(sketch_show_double(1e308, 0), VK16_OVERFLOW);
    CHECK_INT(sketch_show_double(NAN, 1), VK16_OVERFLOW);
    SHOWS(DASHES);

    test("it is rounded exactly, also one step to either side of a half");
    for (int round = 0; round < 500; round++) {
        int decimals = (int)random_below(8);
        double whole = random_below(200000000) >> random_below(28);
        double half = (round % 2 ? -1 : 1) * (whole + 0.5) / pow(10, decimals);
        check_double(nextafter(half, 0), decimals);
        check_double(half, decimals);
        check_double(nextafter(half, 2 * half), decimals);
    }
}

int main(void) {
    pins_and_keys();
    integers();
    doubles();
    return all_done();
}
