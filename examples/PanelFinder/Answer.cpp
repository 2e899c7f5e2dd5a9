#include "Answer.h"

#include "Chips.h"

namespace {

struct Word {
    char text[8];
    Answer::Kind kind;
};

const Word WORDS[] PROGMEM = {
    {".", Answer::Dot},   {",", Answer::Dot},     {"dp", Answer::Dot},
    {"dot", Answer::Dot}, {":", Answer::Colon},   {"colon", Answer::Colon},
    {"i", Answer::Icon},  {"icon", Answer::Icon}, {"n", Answer::No},
    {"no", Answer::No},   {"none", Answer::No},   {"nothing", Answer::No},
    {"y", Answer::Yes},   {"yes", Answer::Yes},   {"done", Answer::Done},
    {"u", Answer::Undo},  {"undo", Answer::Undo}, {"restart", Answer::Restart},
    {"?", Answer::Help},  {"h", Answer::Help},    {"help", Answer::Help}};

Answer::Kind kindOf(const char *letters, size_t length) {
    if (!length)
        return Answer::Number;
    if (length == 1 && *letters >= 'a' && *letters <= 'g')
        return Answer::Kind(Answer::SegmentA + *letters - 'a');
    for (const Word &known : WORDS)
        if (strlen_P(known.text) == length && !strncmp_P(letters, known.text, length))
            return Answer::Kind(pgm_read_byte(&known.kind));
    return Answer::Unknown;
}

// Stops at 255, so that a large number cannot wrap to a small one.
const char *readNumber(const char *text, uint8_t &number) {
    for (number = 0; isdigit(*text); text++)
        number = min(number * 10 + *text - '0', 255);
    return text;
}

} // namespace

Answer parseAnswer(const char *line) {
    for (uint8_t index = 0; index < CHIP_COUNT; index++)
        if (!strcmp(line, chipAt(index).name))
            return {Answer::Chip, index};

    uint8_t number;
    const char *letters = readNumber(line, number);
    const char *end = letters + strcspn(letters, "0123456789");
    const bool numbered = letters != line || *end;
    if (*end && (letters != line || *readNumber(end, number)))
        return {Answer::Unknown, 0};
    const Answer::Kind kind = kindOf(letters, end - letters);
    const bool takesNumber = kind <= Answer::Colon || kind == Answer::Number;
    return {numbered && !takesNumber ? Answer::Unknown : kind, number};
}
