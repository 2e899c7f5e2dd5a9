#include "Dialogue.h"

#include "Description.h"

void Dialogue::begin() {
    out_.println(F("PanelFinder. At any time, type u to undo, restart, or ? for help."));
    ask();
}

void Dialogue::lineTyped(const char *line) {
    out_.print(F("  "));
    out_.println(line);
    const Answer answer = parseAnswer(line);
    if (answer.kind == Answer::Help)
        explain();
    else if (answer.kind == Answer::Restart)
        rewindTo(0);
    else if (answer.kind != Answer::Undo)
        take(answer);
    else if (answerCount_)
        rewindTo(answerCount_ - 1);
    else
        out_.println(F("Sorry, there is nothing to undo."));
    ask();
}

void Dialogue::keyPressed(uint8_t number) {
    if (survey_.question() != Survey::WhichKey)
        return;
    take({Answer::Key, number});
    ask();
}

void Dialogue::take(Answer answer) {
    if (answerCount_ == sizeof answers_ / sizeof answers_[0]) {
        out_.println(F("Sorry, that is too many answers. Type restart."));
        return;
    }
    const Survey::Question question = survey_.question();
    if (question == Survey::WhichChip && answer.kind == Answer::Chip && !startChip(answer.number))
        return;

    const bool knewDigits = survey_.knowsDigits();
    const Survey::Verdict verdict = survey_.take(answer);
    if (verdict != Survey::Accepted) {
        complain(verdict);
        return;
    }
    answers_[answerCount_++] = answer;

    if (question == Survey::HowManyDigits)
        explain();
    if (answer.kind == Answer::Icon) {
        out_.print(F("That is icon "));
        out_.println(survey_.icons().count() - 1);
    }
    if (!knewDigits && survey_.knowsDigits() && survey_.question() == Survey::WhatIsLit)
        out_.println(F("The digits are known. Type done once you have seen every dot, colon and "
                       "icon that you need."));
}

// A chip that does not answer may still light, so only wrong pins stop the survey.
bool Dialogue::startChip(uint8_t index) {
    const vk16_status_t status = board_.begin(chipAt(index));
    if (status == VK16_BAD_ARGUMENT) {
        out_.println(F("Sorry, the pins in the sketch must be different ones that this Arduino "
                       "has. Change them and upload it again."));
        return false;
    }
    if (status != VK16_OK) {
        out_.print(F("Warning: "));
        out_.println(VK16xx::explain(status));
    }
    return true;
}

void Dialogue::rewindTo(uint8_t count) {
    survey_.restart();
    for (answerCount_ = 0; answerCount_ < count; answerCount_++)
        survey_.take(answers_[answerCount_]);
}

void Dialogue::ask() {
    if (survey_.question() == Survey::WhichChip)
        board_.end();
    else
        board_.light(survey_.lit());

    switch (survey_.question()) {
    case Survey::WhichChip:
        out_.println(F("Which chip is on the board? (such as VK1628)"));
        break;
    case Survey::HowManyDigits:
        out_.println(F("How many digits does it have?"));
        break;
    case Survey::WhatIsLit:
        out_.println(F("What is lit? (1a 1. 1: i n)"));
        break;
    case Survey::IsAnyLit:
        out_.println(F("Is anything lit now? (y n)"));
        break;
    case Survey::DoesItRead:
        out_.print(F("Does it read "));
        for (uint8_t digit = 0; digit < survey_.digits(); digit++)
            out_.print(Survey::numeralOn(digit));
        out_.println(F("? (y n)"));
        break;
    case Survey::WhichKey:
        out_.print(F("Press the key that shall be number "));
        out_.print(survey_.keyCount());
        out_.println(F(", or type done."));
        break;
    case Survey::Finished:
        out_.println(F("Paste this into your sketch, below #include <VK16xx.h>:\r\n"));
        printDescription(out_, survey_, board_);
        out_.println(F("\r\nFinished."));
        break;
    case Survey::Incomplete:
        listMissing();
        out_.println(F("Check the chip's name and the number of digits. Type u or restart."));
        break;
    case Survey::Misread:
        out_.println(F("Then an answer was wrong. Type u to go back through them, or restart."));
        break;
    }
}

void Dialogue::explain() {
    switch (survey_.question()) {
    case Survey::WhichChip:
        out_.print(F("The chips are:"));
        for (uint8_t index = 0; index < CHIP_COUNT; index++) {
            out_.print(' ');
            out_.print(chipAt(index).name);
        }
        out_.println();
        break;
    case Survey::HowManyDigits:
        out_.println(F("Count the 7-segment digits, and type a number such as 4."));
        break;
    case Survey::WhatIsLit:
        out_.println(F("   aaa     Digits count from 1 at the left.\r\n"
                       "  f   b    2a  segment a of digit 2\r\n"
                       "   ggg     2.  the dot after digit 2\r\n"
                       "  e   c    2:  the colon after digit 2, or half of it\r\n"
                       "   ddd     i   an icon, or any other LED\r\n"
                       "           n   nothing"));
        break;
    case Survey::IsAnyLit:
        out_.println(F("Several LEDs are on at once. Type y if you see any, and n if not."));
        break;
    case Survey::DoesItRead:
        out_.println(F("Type y if the digits are right, and n if not."));
        break;
    case Survey::WhichKey:
        out_.println(F("Press the board's keys one by one, in the order that you want."));
        break;
    default:
        out_.println(F("Type u to take back the last answer, or restart to begin again."));
    }
}

void Dialogue::complain(Survey::Verdict verdict) {
    out_.print(F("Sorry, "));
    switch (verdict) {
    case Survey::NoSuchDigit:
        out_.print(survey_.digits() ? F("start with the digit's number, from 1 to ")
                                    : F("a board can have from 1 to "));
        out_.println(survey_.digits() ? survey_.digits() : MAX_DIGITS);
        break;
    case Survey::Contradiction:
        out_.println(F("that does not fit an earlier answer. Look again, or type u to undo."));
        break;
    case Survey::DigitsMissing:
        out_.println(F("the digits are not all known yet."));
        listMissing();
        break;
    case Survey::KeyTaken:
        out_.println(F("that key has its number already."));
        break;
    default:
        out_.println(F("that is not an answer to this question."));
        explain();
    }
}

void Dialogue::listMissing() {
    out_.print(F("Not found:"));
    for (uint8_t digit = 0; digit < survey_.digits(); digit++)
        if (!survey_.wiring().digitPins[digit]) {
            out_.print(F(" digit "));
            out_.print(digit + 1);
        }
    for (uint8_t segment = 0; segment < SEGMENTS; segment++)
        if (!survey_.wiring().segmentPins[segment]) {
            out_.print(F(" segment "));
            out_.print(char('a' + segment));
        }
    out_.println();
}
