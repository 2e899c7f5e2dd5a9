// The questions and complaints in words, and undo.
#pragma once

#include "Board.h"
#include "Survey.h"

class Dialogue {
  public:
    Dialogue(Print &out, Board &board) : out_(out), board_(board) {}

    void begin();
    void lineTyped(const char *line);
    void keyPressed(uint8_t number);

  private:
    Print &out_;
    Board &board_;
    Survey survey_;
    Answer answers_[255] = {}; // undo gives all but the last of these to a new survey
    uint8_t answerCount_ = 0;

    void take(Answer answer);
    bool startChip(uint8_t index);
    void rewindTo(uint8_t count);
    void ask();
    void explain();
    void complain(Survey::Verdict verdict);
    void listMissing();
};
