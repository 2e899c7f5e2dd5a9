#include "board/glyphs.h"

#include <ctype.h>
#include <string.h>

#include "board/segments.h"
#include "files/text.h"

/* A character, then its shapes as lists of segments. 1 and 2 are the halves of g. */
typedef struct {
    const char *character, *shapes;
} glyph_t;

/* Where a shape is listed twice, it reads as the earlier character. */
/* clang-format off */
static const glyph_t seven[] = {
    {"0", "abcdef"},      {"1", "bc"},          {"2", "abdeg"},
    {"3", "abcdg"},       {"4", "bcfg"},        {"5", "acdfg"},
    {"6", "acdefg"}, {"7", "abc abcf"},   {"8", "abcdefg"},
    {"9", "abcdfg abcfg"}, {"-", "g"},          {"_", "d"},
    {"°", "abfg"},        {"=", "dg ag"},       {"A", "abcefg"},
    {"a", "abcdeg"},      {"b", "cdefg"},       {"C", "adef"},
    {"c", "deg"},         {"d", "bcdeg"},       {"E", "adefg"},
    {"e", "abdefg"},      {"F", "aefg"},        {"G", "acdef acdefg"},
    {"H", "bcefg"},       {"h", "cefg"},        {"I", "ef bc"},
    {"i", "c e ac ae"},   {"J", "bcde bcd abcde"}, {"j", "cd acd"},
    {"L", "def"},         {"n", "ceg"},         {"N", "abcef"},
    {"o", "cdeg"},        {"P", "abefg"},       {"r", "eg"},
    {"R", "abef aef abcefg"}, {"t", "defg"},    {"U", "bcdef"},
    {"u", "cde"},         {"y", "bcdfg befg"},  {"\"", "bf"},
    {"'", "f b"},         {"?", "abeg"},        {"]", "abcd"},
    {"K", "acefg bcefg efg befg"}, {"M", "ace aceg abcef ce abdf"},
    {"Q", "abcfg abdfg abdef abcdef"}, {"V", "bcdef cde bfg bdf"},
    {"W", "bdf bdfg bcdefg bcdef ce acde"}, {"X", "bcefg adg ce cf"},
    {"B", "abcdefg"},     {"D", "abcdef abcde"}, {"g", "abcdfg"},
    {"l", "ef bc de"},    {"O", "abcdef"},      {"S", "acdfg acdf"},
    {"T", "aef abc"},     {"Z", "abdeg abde adg"}, {"[", "adef"},
    {"(", "adef adf"},    {")", "abcd abd"},    {"/", "beg"},
    {"\\", "cfg"},        {"^", "abf"},         {"|", "ef bc"},
    {"~", "a g"},         {"`", "b f"},         {"+", "bcg efg"},
    {"<", "afg deg"},     {">", "abg cdg"},     {"*", "abfg af"},
    {"{", "adef bcg"},    {"}", "abcd efg"},    {0},
};

static const glyph_t fourteen[] = {
    {"0", "abcdefkl abcdef"}, {"1", "bc bck jm"}, {"2", "abdeg abd2l"},
    {"3", "abcdg abcd2 acdk2"}, {"4", "bcfg fgjm"}, {"5", "acdfg adf1n"},
    {"6", "acdefg"},      {"7", "abc akm akl abcf"}, {"8", "abcdefg"},
    {"9", "abcdfg abcfg"}, {"-", "g"},          {"_", "d"},
    {"°", "abfg afj1"},   {"=", "dg ag"},       {"+", "gjm"},
    {"*", "ghjklmn hjklmn ghkln"}, {"/", "kl"}, {"\\", "hn"},
    {"A", "abcefg bckl2"}, {"B", "abcd2jm"},    {"C", "adef"},
    {"D", "abcdjm"},      {"E", "adefg adef1"}, {"F", "aefg aef1"},
    {"G", "acdef2"},      {"H", "bcefg"},       {"I", "adjm jm"},
    {"J", "bcde bcd"},    {"K", "ef1kn"},       {"L", "def"},
    {"M", "bcefhk"},      {"N", "bcefhn"},      {"O", "abcdef"},
    {"P", "abefg"},       {"Q", "abcdefn"},     {"R", "abefgn"},
    {"S", "acdfg acd2h adhn adf1n"}, {"T", "ajm"}, {"U", "bcdef"},
    {"V", "efkl bchn"},   {"W", "bcefln"},      {"X", "hkln"},
    {"Y", "hkm bfgm bcdfg"}, {"Z", "adkl adgkl"}, {"a", "de1m abcdeg"},
    {"b", "cdefg def1n"}, {"c", "deg"},         {"d", "bcdeg bcd2l"},
    {"e", "de1l abdefg"}, {"f", "gkm"},         {"g", "bcd2k abcdfg"},
    {"h", "cefg ef1m"},   {"i", "m"},           {"j", "ejl cd"},
    {"k", "jkmn"},        {"l", "ef jm"},       {"m", "cegm"},
    {"n", "ceg e1m"},     {"o", "cdeg"},        {"p", "ef1h aef1k"},
    {"q", "bc2k abcfg"},  {"r", "e1 eg"},       {"s", "d2n"},
    {"t", "defg def1"},   {"u", "cde"},         {"v", "el"},
    {"w", "celn"},        {"y", "bcd2j"},       {"z", "d1l"},
    {"(", "kn adef"},     {")", "hl abcd"},     {"<", "kn"},
    {">", "hl"},          {"[", "adef"},        {"]", "abcd"},
    {"'", "j k"},         {"\"", "fj bj bf"},   {"$", "acdfgjm"},
    {"%", "cfkl cfghkln"}, {"?", "ab2m abeg"},  {"^", "ln"},
    {"|", "jm"},          {"#", "bcdgjm"},      {"@", "abdef2j abcde1m"},
    {"`", "h"},           {0},
};

/* clang-format on */

static uint16_t shape_mask(glyph_set_t set, const char *shape, size_t length) {
    static const char letters[] = "abcdef1.2hjklmn";
    uint16_t middle = 1 << SEGMENT_G | (set == GLYPHS_SEVEN ? 0 : 1 << SEGMENT_G2), mask = 0;
    for (size_t i = 0; i < length; i++)
        mask |= shape[i] == 'g' ? middle : 1 << (strchr(letters, shape[i]) - letters);
    return set == GLYPHS_THIRTEEN && mask & middle ? mask | middle : mask;
}

static bool has_shape(glyph_set_t set, const glyph_t *glyph, uint16_t mask) {
    for (const char *shape = glyph->shapes; *shape; shape += *shape == ' ') {
        size_t length = strcspn(shape, " ");
        if (shape_mask(set, shape, length) == mask)
            return true;
        shape += length;
    }
    return false;
}

static uint32_t folded(uint32_t character) {
    enum {
        DEGREE = 0xB0,
        ORDINAL = 0xBA /* keyboards that lack the one have the other */
    };
    if (character == ORDINAL)
        return DEGREE;
    return character < 0x80 ? (uint32_t)toupper((int)character) : character;
}

bool glyph_matches(glyph_set_t set, uint16_t mask, uint32_t character) {
    for (const glyph_t *glyph = set == GLYPHS_SEVEN ? seven : fourteen; glyph->shapes; glyph++) {
        const char *text = glyph->character;
        if (folded(text_next_char(&text)) == folded(character) && has_shape(set, glyph, mask))
            return true;
    }
    return character == ' ' && !mask;
}

const char *glyph_read(glyph_set_t set, uint16_t mask) {
    for (const glyph_t *glyph = set == GLYPHS_SEVEN ? seven : fourteen; glyph->shapes; glyph++)
        if (has_shape(set, glyph, mask))
            return glyph->character;
    return mask ? "?" : " ";
}
