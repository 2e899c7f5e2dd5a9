/* One run of the property test: the objects, the model beside them, and the calls so far. */
#ifndef TEST_CLASSES_STORY_H
#define TEST_CLASSES_STORY_H

#include <memory>

#include "homes.h"
#include "model.h"

struct Keys {
    bool down, hasHandler, held; /* held is what the handler has been told */
    int steadyUpdates;           /* since any of that was changed from outside */
    uint32_t countedAt;
};

struct Story {
    Model model;
    std::unique_ptr<Home> homes[DISPLAYS]; /* the joined one comes last, so it is destroyed first */
    Keys keys[CHIPS] = {};
    bool millisStandsStill = false;
    bool handlerMayAct = false;
    bool failed = false;
    std::vector<std::string> calls;
};
extern Story *story;

/* The display that a call is made on. */
struct Actor {
    explicit Actor(int display)
        : index(display), d(story->model.displays[display]), home(*story->homes[display]) {}
    int index;
    Display &d;
    Home &home;
};

/* Adds to the list that a failure prints. */
void note(const Actor &actor, const char *format, ...) __attribute__((format(printf, 2, 3)));
void expect(bool holds, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* A display that has not begun must refuse the call. Gives whether it should have acted. */
bool accepted(const Actor &actor, vk16_status_t status, vk16_status_t wanted = VK16_OK);

void compare();
void pass(unsigned ms);
extern bool heapIsFull;

inline int below(int limit) {
    return static_cast<int>(random_below(static_cast<uint32_t>(limit)));
}
inline bool oneIn(int count) {
    return !below(count);
}

/* Each makes one random call of its kind, on the object and on the model. */
typedef void Call(Actor &actor);
Call show, setLeds, print, play, blink, fade, control; /* drawing_calls.cpp */
Call begin, end, update, keys, move, renew, dipPower;  /* life_calls.cpp */
void join();

#endif
