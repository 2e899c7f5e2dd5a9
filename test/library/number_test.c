/* Numbers, against the host's printf. */
#include "rig.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

/* The text right-aligned, or dashes if it is too long. */
static void expect(vk16_status_t status, const char *text, bool has_dots) {
    int cells = (int)strlen(text) - (strchr(text, '.') != NULL);
    bool fits = cells <= board.digit_count && (has_dots || !strchr(text, '.'));
    char want[400];
    if (fits)
        snprintf(want, sizeof want, "%*s%s", board.digit_count - cells, "", text);
    else
        snprintf(want, sizeof want, "%.*s", board.digit_count, "-----------");
    CHECKF(status == (fits ? VK16_OK : VK16_OVERFLOW), "%s gives status %d", text, status);
    SEE(want);
}

static void check_every_way(uint32_t bits, uint8_t places, bool has_dots) {
    int32_t value = (int32_t)bits;
    char text[400];
    sprintf(text, "%" PRId32, value);
    expect(vk16_print_int(&d, value), text, has_dots);
    sprintf(text, "%" PRIu32, bits);
    expect(vk16_print_uint(&d, bits), text, has_dots);
    sprintf(text, "%0*" PRId32, places, value);
    expect(vk16_print_padded(&d, value, places), text, has_dots);
    sprintf(text, "%0*" PRIX32, places, bits);
    expect(vk16_print_hex(&d, bits, places), text, has_dots);
    sprintf(text, "%.*Lf", places, value / powl(10, places));
    expect(vk16_print_fixed(&d, value, places), text, has_dots);
}

/* printf rounds a tie to even. The next double away from zero is no tie, and changes nothing else.
 */
static void check_float(float value, uint8_t decimals) {
    char text[400] = "too long for any display";
    if (isfinite(value))
        sprintf(text, "%.*f", decimals, nextafter(value, copysign(INFINITY, value)));
    uint32_t bits;
    memcpy(&bits, &value, sizeof bits);
    const vk16_wide_t_ number = vk16_binary32_(bits);
    expect(vk16_print_wide_(&d, &number, decimals, decimals, NULL, false),
           text + (text[0] == '-' && strtod(text, NULL) == 0), true);
}

/* A double has no more precise neighbour, so this prints all its figures and rounds those. */
static void check_double(double value, uint8_t decimals) {
    char text[1500] = "too long for any display";
    if (fabs(value) < 1e11) {
        snprintf(text, sizeof text, "%.1100f", fabs(value));
        const char *figure = text, *dropped = strchr(text, '.') + 1 + decimals;
        uint64_t scaled = 0;
        for (; figure < dropped; figure++)
            if (*figure != '.')
                scaled = scaled > UINT32_MAX ? scaled : 10 * scaled + (uint64_t)(*figure - '0');
        scaled += *dropped >= '5';
        sprintf(text, "%s%.*Lf", value < 0 && scaled ? "-" : "", decimals,
                scaled / powl(10, decimals));
        if (scaled > UINT32_MAX)
            sprintf(text, "more than 32 bits");
    }
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    const vk16_wide_t_ number = vk16_binary64_(bits);
    expect(vk16_print_wide_(&d, &number, decimals, decimals, NULL, false), text, true);
}

/* Eleven digits, and ten with dots, need common anode. */
static bool start_with_digits(int digits) {
    if (digits <= 8) {
        START(.model = digits < 8 ? "vk1628" : "tm1638", .digits = digits);
        return true;
    }
    const char *model = digits < 11 ? "tm1638" : "vk1624";
    RIG(.model = model, .wiring = "anode", .digits = digits);
    OK(vk16_begin_anode(&d, record_of(model), (uint8_t)digits, PINS));
    return digits < 11;
}

static void test_cases(void) {
    IT("the numbers that other libraries got wrong");
    static const char *const models[] = {"vk1628", "vk1650", "vk1618"};
    for (int m = 0; m < COUNT_OF(models); m++) {
        START(.model = models[m]);
        OK(vk16_print_int(&d, 0));
        SEE("   0");
        OK(vk16_print_fixed(&d, 0, 2));
        SEE(" 0.00");
        OK(vk16_print_fixed(&d, 1005, 1));
        SEE("100.5");
        OK(vk16_print_fixed(&d, -5, 2));
        SEE("-0.05");
        OK(vk16_print_padded(&d, -7, 4));
        SEE("-007");
        OK(vk16_print_hex(&d, 0xB8D0, 0));
        SEE("b8d0");
        CHECK_STR(lit_segments(0), "cdefg");
        CHECK_STR(lit_segments(2), "bcdeg");
        CHECK_INT(vk16_print_int(&d, -1234), VK16_OVERFLOW);
        SEE("----");
        vk16_print_int(&d, 1);
        CHECK_INT(vk16_print_int(&d, 12345), VK16_OVERFLOW);
        SEE("----");
    }

    IT("the same number again sends nothing");
    START(.model = "vk1628");
    static const int32_t values[] = {-123, 5, 123456};
    for (int i = 0; i < 2 * COUNT_OF(values); i++) {
        vk16_print_fixed(&d, values[i / 2], 1);
        OK(vk16_flush(&d));
        CHECK_INT(*sent() != 0, i % 2 == 0);
    }

    IT("a number that needs a dot shows dashes on a panel without");
    START(.model = "vk1616");
    check_every_way(251, 1, false);
    sent();
    expect(vk16_print_fixed(&d, 251, 1), "25.1", false);
    CHECK_STR(sent(), "");
    START(.model = "vk1618", .digits = 5);
    check_every_way(251, 1, false);
}

static void test_time(void) {
    IT("clock time has the dot for its colon, and two digits of minutes");
    START(.model = "vk1628");
    OK(vk16_print_time(&d, 0, 5));
    SEE(" 0.05");
    OK(vk16_print_time_padded(&d, 0, 5));
    SEE("00.05");
    OK(vk16_print_time(&d, 99, 59));
    SEE("99.59");
    REFUSED(vk16_print_time(&d, 100, 0));
    SEE("----");
    OK(vk16_print_time(&d, 99, 59));
    REFUSED(vk16_print_time(&d, 1, 60));
    SEE("----");
    START(.model = "vk1628", .digits = 6);
    vk16_print(&d, "888888");
    OK(vk16_print_time(&d, 23, 10));
    SEE("  23.10");

    IT("clock time that does not fit shows dashes");
    START(.model = "vk1628", .digits = 3);
    OK(vk16_print_time(&d, 9, 41));
    SEE("9.41");
    CHECK_INT(vk16_print_time(&d, 10, 41), VK16_OVERFLOW);
    SEE("---");
    START(.model = "vk1628", .digits = 2);
    CHECK_INT(vk16_print_time(&d, 0, 41), VK16_OVERFLOW);
    SEE("--");
    START(.model = "vk1616");
    CHECK_INT(vk16_print_time(&d, 10, 41), VK16_OVERFLOW);
    SEE("1041");
}

static void test_against_printf(int digits) {
    IT("on %d digits, the edges of 8, 16 and 32 bits and of each power of ten", digits);
    bool has_dots = start_with_digits(digits);
    for (uint32_t near = 0; near < 3; near++) {
        for (uint64_t power = 1; power <= UINT32_MAX; power *= 10) {
            check_every_way((uint32_t)power + near - 1, (uint8_t)digits, has_dots);
            check_every_way(-(uint32_t)power + near - 1, (uint8_t)(digits - 1), has_dots);
        }
        static const uint32_t edges[] = {0x80, 0x100, 0x8000, 0x10000, 0x1000000, 0x80000000};
        for (int i = 0; i < COUNT_OF(edges); i++) {
            check_every_way(edges[i] + near - 1, 0, has_dots);
            check_every_way(-edges[i] + near - 1, 2, has_dots);
        }
    }
    static const uint8_t too_many[] = {11, 12, 15, 16, 17, 32, 128, 255};
    for (int i = 0; i < COUNT_OF(too_many); i++)
        check_every_way(7, too_many[i], has_dots);

    IT("on %d digits, random numbers", digits);
    start_with_digits(digits);
    for (int round = 0; round < ROUNDS(400); round++) {
        uint32_t magnitude = random_bits() >> random_below(32);
        check_every_way(random_below(2) ? magnitude : -magnitude, (uint8_t)random_below(12),
                        has_dots);
    }
}

static void test_floats(void) {
    IT("floats are rounded from their exact value");
    static const float edges[] = {37.10f,   9.996f,      99.996f,       1.005f,     0.125f,
                                  2.5f,     0.0f,        0.004f,        0.005f,     NAN,
                                  INFINITY, FLT_MAX,     FLT_MIN,       1e-45f,     9999.5f,
                                  999.95f,  16777216.0f, 4294967296.0f, 99999992.0f};
    for (int digits = 4; digits <= 8; digits += 4) {
        start_with_digits(digits);
        for (int i = 0; i < COUNT_OF(edges); i++)
            for (uint8_t decimals = 0; decimals < 13; decimals++) {
                check_float(edges[i], decimals);
                check_float(-edges[i], decimals);
            }
        for (int round = 0; round < ROUNDS(4000); round++)
            check_float(ldexpf((float)(int32_t)random_bits(), -(int)random_below(50)),
                        (uint8_t)random_below(8));
    }
}

static void test_doubles(void) {
    IT("64-bit doubles are rounded from their exact value, and ties away from zero");
    static const double edges[] = {0.0,      0.5,     2.5,          0.125,        1.005,
                                   2.675,    0.1,     16777217.0,   1234567.891,  4294967295.0,
                                   DBL_MAX,  DBL_MIN, DBL_TRUE_MIN, 4294967295.5, 1e-9,
                                   INFINITY, NAN,     99999999.95,  0x1p52,       0x1p64};
    start_with_digits(10);
    for (int i = 0; i < COUNT_OF(edges); i++)
        for (uint8_t decimals = 0; decimals < 11; decimals++) {
            check_double(edges[i], decimals);
            check_double(-nextafter(edges[i], 0), decimals);
        }
    for (int round = 0; round < ROUNDS(1000); round++) {
        const uint8_t decimals = (uint8_t)random_below(10);
        const double near_tie = ((random_bits() >> random_below(32)) + 0.5) / pow(10, decimals);
        check_double(nextafter(near_tie, 0), decimals);
        check_double(-near_tie, decimals);
        check_double(nextafter(near_tie, INFINITY), decimals);
    }
}

int main(void) {
    test_cases();
    test_time();
    for (int digits = 1; digits <= 11; digits++)
        test_against_printf(digits);
    test_floats();
    test_doubles();
    return all_done();
}
