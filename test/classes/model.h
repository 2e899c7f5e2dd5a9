/*
 * What the classes should do, as the manual and the public headers have it. It includes nothing of
 * the library, and knows no objects: a display that moves is still the same display.
 *
 * The digits of all chips are numbered in one row, so that a joined display is just a longer span.
 */
#ifndef TEST_CLASSES_MODEL_H
#define TEST_CLASSES_MODEL_H

#include <string>
#include <vector>

#include "chips.h"

enum {
    JOINED = CHIPS, /* the index of the joined display, after one for each chip */
    DISPLAYS,
    REPAIR_MS = 256
};

struct Span {
    int first, end;
    int width() const { return end - first; }
    bool touches(Span other) const { return first < other.end && other.first < end; }
    bool covers(Span other) const { return first <= other.first && other.end <= end; }
};

/* Its time starts when it is first asked. */
struct Beat {
    unsigned periodMs;
    bool started;
    uint32_t at;
    unsigned count(uint32_t now);
};

struct Line {
    bool open, atCursor, dashes, lost;
    bool vague; /* something was done to it of which the manual does not speak */
    int origin, next;
};

struct Player {
    enum Kind {
        NONE,
        SCROLL,
        ANIMATION
    } kind;
    Span span;
    std::string steps; /* a scroll's text, or a pattern for each frame */
    int step;
    bool loop, onHeap;
    Beat beat;
};

struct Blink {
    uint32_t digits;
    bool dark;
    Beat beat;
};

struct Fade {
    bool running;
    int level;
    Beat beat;
};

struct Chip {
    bool on, asleep, preset, garbled;
    bool mustNotSend; /* during this call */
    int brightness;
    uint32_t dippedAt;
    sight_t sent;
};

struct Display {
    Span span;
    int firstChip, endChip;
    bool begun, flushesByHand, hasOwnClock;
    Line line;
    Player player;
    Blink blink;
    Fade fade;
};

class Model {
  public:
    Chip chips[CHIPS];
    Display displays[DISPLAYS];
    uint8_t drawn[CHIPS * MOST_DIGITS];
    uint32_t now;

    Model();
    sight_t picture(int chip) const; /* what it shows once everything has been sent */
    int heapBlocks() const;
    bool allPartsHaveBegun(const Display &d) const;

    void join(int firstChip, int endChip);
    void begin(Display &d);
    void end(Display &d);
    void endEffects(Display &d);
    void forget(int display); /* its object has gone, and a new one is there */
    void setBrightness(Display &d, int level);
    void setAsleep(int chip, bool asleep);

    void send(const Display &d);
    void sendEverything(const Display &d);
    void sendAndRepair(const Display &d);
    void drew(const Display &d);

    void put(Span span, const std::string &text);
    void shownOn(Span span, const Display *exceptLineOf = nullptr);
    void print(Display &d, const std::string &text, bool endsLine);
    void blink(Display &d, Span span, bool on);
    void step(Display &d);

  private:
    void stepPlayer(Player &player);
    void stepFade(Display &d);
};

#endif
