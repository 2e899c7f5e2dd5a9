/* Text. Letter shapes are judged by the simulator's own list of the usual ones. */
#include "rig.h"

#include <stdlib.h>

static const struct {
    const char *text, *shown;
    vk16_status_t status;
} cases[] = {
    {"", "", VK16_OK},
    {"Hi...", "Hi. . .", VK16_OK},
    {".5", " .5", VK16_OK},
    {"1.2.3.4.", "1.2.3.4.", VK16_OK},
    {"1.2.3.4..", "1.2.3.4.", VK16_OVERFLOW},
    {"....", " . . . .", VK16_OK},
    {"12345", "1234", VK16_OVERFLOW},
    {"12345.", "1234", VK16_OVERFLOW},
    {"10:30", "10.30", VK16_OK},
    {":30", " .30", VK16_OK},
    {"25°C", "25°C", VK16_OK},
    {"25\xB0"
     "C",
     "25°C", VK16_OK},
    {"25.1°", "25.1°", VK16_OK},
    {"25ºC", "25°C", VK16_OK},
    {"25\xBA"
     "C",
     "25°C", VK16_OK},
    {"25˚C", "25°C", VK16_OK},
    {"25℃", "25°C", VK16_OK},
    {"77℉", "77°F", VK16_OK},
    {"−5–1", "-5-1", VK16_OK},
    {"—7", "-7", VK16_OK},
    {"21,5", "21.5", VK16_OK},
    {"1\xC2\xA0"
     "23",
     "1 23", VK16_OK},
    {"1\xE2\x80\xAF"
     "23",
     "1 23", VK16_OK},
    {"5’6”", "5'6\"", VK16_OK},
    {"47µF", "47uF", VK16_OK},
    {"Hi…", "Hi.", VK16_OK},
    {"１２：３０", "12.30", VK16_OK},
    {"2．5", "2.5", VK16_OK},
    {"\xEF\xBB\xBF"
     "1234",
     "1234", VK16_OK},
    {"cafe\xCC\x81.", "cafe.", VK16_OK},
    {"1234\r\n", "1234", VK16_OK},
    {"12\n", "12", VK16_OK},
    {"1\n2\t", "1 2", VK16_OK},
};

static void test_cases(void) {
    for (int i = 0; i < COUNT_OF(cases); i++) {
        IT("\"%s\" reads \"%s\" on each kind of wiring, and again sends nothing", cases[i].text,
           cases[i].shown);
        static const char *const models[] = {"vk1628", "vk1650", "vk1618", "tm1638"};
        for (int m = 0; m < COUNT_OF(models); m++) {
            if (m < 3) {
                START(.model = models[m]);
            } else {
                RIG(.model = models[m], .wiring = "anode");
                OK(vk16_begin_anode(&d, &vk16_tm1638, 4, PINS));
            }
            vk16_print(&d, "8.8.8.8.");
            CHECK_INT(vk16_print(&d, cases[i].text), cases[i].status);
            SEE(cases[i].shown);
            sent();
            CHECK_INT(vk16_print_P(&d, cases[i].text), cases[i].status);
            SEE(cases[i].shown);
            CHECK_STR(sent(), "");
        }
    }
}

static void test_font(void) {
    IT("letters of either case, digits and the common signs have their usual shapes");
    START(.model = "vk1628");
    for (const char *c = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                         "-_=\"'?[]()/\\^|~`+<>{}";
         *c; c++) {
        OK(vk16_print(&d, (char[]){*c, 0}));
        SEE(((char[]){*c, 0}));
    }

    IT("every byte but the blanks and marks takes one digit and lights it");
    START(.model = "vk1628");
    for (int byte = 1; byte < 256; byte++) {
        if (strchr(".,: \t\r\n\xA0", byte))
            continue;
        OK(vk16_print(&d, (char[]){'1', (char)byte, '7', 0}));
        OK(vk16_flush(&d));
        CHECK_STR(lit_segments(0), "bc");
        CHECKF(*lit_segments(1), "byte %d is dark", byte);
        CHECK_STR(lit_segments(2), "abc");
        if (byte < ' ' || (byte > '~' && !strchr("\xB0\xB5\xBA", byte)))
            CHECK_STR(lit_segments(1), "adg");
    }

    IT("a character without a glyph takes one digit, however long its UTF-8 is, or if cut short");
    static const char *const strangers[] = {"é7", "中7", "😀7",
                                            "\xF0\x92\x80\x90"
                                            "7",
                                            "\xE2\x80"
                                            "7"};
    for (int i = 0; i < COUNT_OF(strangers); i++) {
        START(.model = "vk1628");
        OK(vk16_print(&d, strangers[i]));
        OK(vk16_flush(&d));
        CHECK_STR(lit_segments(0), "adg");
        CHECK_STR(lit_segments(1), "abc");
    }
    OK(vk16_print(&d, "123\xF0\x9F"));
    OK(vk16_flush(&d));
    CHECK_STR(lit_segments(3), "adg");
}

static void test_missing_dots(void) {
    IT("without dots a decimal point is reported, and the number does not read too large");
    for (int digits = 4; digits <= 5; digits++) {
        START(.model = digits == 4 ? "vk1616" : "vk1618", .digits = digits);
        CHECK_INT(vk16_print(&d, "25.1"), VK16_OVERFLOW);
        SEE("25_1");
        CHECK_INT(vk16_print(&d, "10:30"), VK16_OVERFLOW);
        SEE("1030");
        REFUSED(vk16_set_segments(&d, 0, VK16_SEG_A | VK16_SEG_DP));
        REFUSED(vk16_set_colon(&d, true));
        SEE("1030");
    }
}

static void test_segments(void) {
    IT("raw segments light their own LEDs on one digit");
    for (int split = 0; split < 2; split++) {
        START(.model = split ? "vk1618" : "vk1628");
        for (int bit = 0; bit < 8; bit++) {
            vk16_print(&d, "1234");
            OK(vk16_set_segments(&d, 2, (uint16_t)(1 << bit)));
            OK(vk16_flush(&d));
            CHECK_STR(lit_segments(2), ((char[]){"abcdefg."[bit], 0}));
            CHECK_STR(lit_segments(3), "bcfg");
        }
        vk16_print(&d, "1234");
        REFUSED(vk16_set_segments(&d, 4, 1));
        REFUSED(vk16_set_segments(&d, 0, VK16_SEG_H));
        OK(vk16_set_colon(&d, true));
        SEE("12.34");
        OK(vk16_set_colon(&d, false));
        SEE("1234");
    }

    IT("printing leaves the LEDs beyond the digits alone");
    START(.model = "vk1628");
    OK(vk16_set_led(&d, 1, 9, true));
    vk16_print(&d, "é");
    vk16_print_int(&d, 1);
    vk16_print(&d, "12");
    SEE("12");
    CHECK(chip_lit(chip, 1, 9));
}

/* Short pieces make marks, cut sequences and look-alikes meet far more often than random bytes. */
static void random_text(char *text, size_t size) {
    static const char *const pieces[] = {".",  ",",    ":",    "1",    "A",       " ",
                                         "\n", "°",    "\xC2", "\xB0", "…",       "℃",
                                         "：", "\xE2", "\x80", "\xF0", "\xCC\x81"};
    size_t length = 0;
    for (uint32_t count = random_below(12); count && length + 4 < size; count--) {
        if (random_below(4))
            length += (size_t)sprintf(text + length, "%s", pieces[random_below(COUNT_OF(pieces))]);
        else
            text[length++] = (char)(1 + random_below(255));
    }
    text[length] = 0;
}

static void test_any_bytes(void) {
    IT("any bytes give the same picture by the fast way for straight wiring as through a panel");
    START(.model = "vk1628", .digits = 5);
    vk16_t through_panel;
    OK(vk16_begin(&through_panel, &vk16_vk1628, 5, PINS));
    OK(vk16_set_glyphs(&through_panel, NULL));
    for (int round = 0; round < ROUNDS(20000); round++) {
        char text[48];
        random_text(text, sizeof text);
        char *exact = strdup(text); /* so that a read past its end is caught */
        CHECK_INT(vk16_print(&d, exact), vk16_print(&through_panel, exact));
        free(exact);
        for (uint8_t led = 0; led < 5 * 8; led++)
            if (vk16_get_led(&d, 1 + led / 8, 1 + led % 8) !=
                vk16_get_led(&through_panel, 1 + led / 8, 1 + led % 8))
                CHECKF(false, "\"%s\" differs on digit %d", text, led / 8);
    }
}

static void test_latin_1_glyphs(void) {
    IT("a glyph for a Latin-1 character is used for text in Latin-1 as for text in UTF-8");
    START(.model = "vk1628");
    VK16_GLYPHS(mine, {0xE4, VK16_SEG_A | VK16_SEG_C}, {0xC4, VK16_SEG_B | VK16_SEG_E});
    OK(vk16_set_glyphs(&d, mine));
    static const char *const texts[] = {"äHÄä", "\xE4H\xC4\xE4"};
    for (int i = 0; i < 2 * COUNT_OF(texts); i++) {
        OK(vk16_clear(&d));
        OK((i % 2 ? vk16_print_P : vk16_print)(&d, texts[i / 2]));
        OK(vk16_flush(&d));
        CHECK_STR(lit_segments(0), "ac");
        CHECK_STR(lit_segments(1), "bcefg");
        CHECK_STR(lit_segments(2), "be");
        CHECK_STR(lit_segments(3), "ac");
    }
}

int main(void) {
    test_cases();
    test_font();
    test_missing_dots();
    test_segments();
    test_any_bytes();
    test_latin_1_glyphs();
    return all_done();
}
