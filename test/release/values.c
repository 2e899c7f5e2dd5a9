#include "values.h"

#include <stdio.h>
#include <string.h>

#include "dice.h"

static char random_plain(void) {
    static const char common[] = "0123456789- AbCdEFHLP";
    char character = (char)(' ' + dice_below(95));
    if (dice_below(2) || strchr(".,:", character))
        character = common[dice_below(sizeof common - 1)];
    return character;
}

const char *random_text(int length) {
    /* clang-format off */
    static const char *const unusual[] = {
        "\t", "\n", "\r", "\x01", "\x7F", "°", "°", "º", "˚", "µ", "μ", "é", "Ä", "℃", "℉", "…",
        "–", "−", "’", "“", "Ａ", "７", "．", "€", "中", "😀", "\u00A0", "\u2009", "\u202F",
        "\u200B", "\uFEFF", "\u0301",
        /* Latin-1, and broken UTF-8 */
        "\xB0", "\xB5", "\xE9", "\xC2", "\xC3", "\xE2\x80", "\xE2", "\xF0\x9F", "\x80", "\xFF", "\xC0"};
    /* clang-format on */
    static char text[128];
    int unusual_in_8 = dice_below(2) * 3, marks_in_8 = dice_below(4);
    char *end = text;
    *end = 0;
    for (int i = 0; i < length; i++) {
        while (end - text < 4 * i + 2 && dice_below(8) < marks_in_8)
            end += sprintf(end, "%c", "..,:"[dice_below(4)]);
        if (dice_below(8) < unusual_in_8)
            end += sprintf(end, "%s", DICE_PICK(unusual));
        else
            end += sprintf(end, "%c", random_plain());
    }
    static const char *const endings[] = {"", "", "", "", ".", "  ", " ."};
    sprintf(end, "%s", DICE_PICK(endings));
    return text;
}

uint32_t random_number(int digits) {
    static const uint32_t extremes[] = {0, 1, UINT32_MAX, INT32_MAX, 0x80000000, 65535, 65536};
    if (!dice_below(8))
        return DICE_PICK(extremes);
    uint32_t power = 1;
    for (int figures = 1 + dice_below(digits + 1); figures && power < 1000000000; figures--)
        power *= 10;
    uint32_t magnitude = dice_below(5) ? dice_bits() % power : power - (uint32_t)dice_below(2);
    return dice_below(3) ? magnitude : -magnitude;
}

const char *quoted(const char *text) {
    static char literal[600];
    char *end = literal;
    *end++ = '"';
    for (; *text; text++)
        end += sprintf(end, *text >= ' ' && *text <= '~' ? "%c" : "\\x%02X", (uint8_t)*text);
    sprintf(end, "\"");
    return literal;
}

const char *random_unit(void) {
    static const char *const units[] = {"°C", "°",  "C", "F", "A",  "h",
                                        "rH", " P", "",  "℃", "Hz", "n."};
    return DICE_PICK(units);
}
