/* The property test's calls that begin, end, update, move and destroy, and the keys. */
#include "story.h"

enum {
    THE_KEY = 3,
    SLOW_LOOP_MS = 4,
    KEY_READ_MS = 10
};

static void unsettleKeys(const Display &d) {
    for (int chip = d.firstChip; chip < d.endChip; chip++)
        story->keys[chip].steadyUpdates = 0;
}

static void wakeWhereKeysWereRead() {
    for (int chip = 0; chip < CHIPS; chip++)
        if (chips_told_of_key(chip) && story->model.chips[chip].asleep)
            story->model.setAsleep(chip, false);
}

void begin(Actor &actor) {
    note(actor, "begin()");
    const vk16_status_t status = actor.home.lite().begin();
    story->model.begin(actor.d);
    accepted(actor, status);
    unsettleKeys(actor.d);
    wakeWhereKeysWereRead(); /* it may look for its chip by reading them */
}

/* The model goes first, because a handler may be called and find the display ended. */
void end(Actor &actor) {
    VK16xxUI *ui = oneIn(4) ? nullptr : actor.home.ui();
    note(actor, ui ? "end()" : "VK16xxLite::end()");
    const bool hadBegun = actor.d.begun;
    if (hadBegun) {
        story->model.end(actor.d);
        unsettleKeys(actor.d);
    }
    const size_t calls = story->calls.size();
    const vk16_status_t status = ui ? ui->end() : actor.home.lite().end();
    wakeWhereKeysWereRead();
    expect(status == (hadBegun ? VK16_OK : VK16_BAD_ARGUMENT), "the status is %d", status);
    if (ui && hadBegun && calls == story->calls.size())
        for (int chip = actor.d.firstChip; chip < actor.d.endChip; chip++)
            expect(!story->keys[chip].held || !story->keys[chip].hasHandler, "a key stays held");
}

/* ---- Keys */

static void restart(Actor &actor) {
    end(actor);
    begin(actor);
}

static void hear(int chip, vk16_event_t event) {
    Keys &state = story->keys[chip];
    expect(state.hasHandler && event.key == THE_KEY, "chip %d has an event of key %d", chip,
           event.key);
    if (event.type == VK16_PRESS || event.type == VK16_RELEASE) {
        expect(state.held != (event.type == VK16_PRESS), "event %d comes twice", event.type);
        state.held = event.type == VK16_PRESS;
    }
    if (!story->handlerMayAct)
        return;
    story->handlerMayAct = false;
    wakeWhereKeysWereRead();

    static Call *const onWhole[] = {begin, end, restart};
    static Call *const onItself[] = {show,    show,  print, play, blink,  fade,
                                     control, begin, end,   keys, restart};
    const Display &whole = story->model.displays[JOINED];
    const bool actsOnWhole = chip >= whole.firstChip && chip < whole.endChip && oneIn(4);
    Actor actor(actsOnWhole ? JOINED : chip);
    note(Actor(chip), "has event %d, and its handler calls:", event.type);
    (actsOnWhole ? onWhole[below(3)] : onItself[below(11)])(actor);
}

template <int Chip> static void plainHandler(vk16_event_t event) {
    hear(Chip, event);
}

static void sharedHandler(VK16xxUI &display, vk16_event_t event) {
    for (int chip = 0; chip < CHIPS; chip++)
        if (story->homes[chip]->ui() == &display)
            return hear(chip, event);
    expect(false, "a handler was told of an object that is no display");
}

static void setHandler(Actor &actor, VK16xxUI &ui) {
    static VK16xxUI::KeyHandler *const plain[] = {plainHandler<0>, plainHandler<1>,
                                                  plainHandler<2>};
    const bool hasHandler = !oneIn(8), isShared = oneIn(2);
    note(actor, "onKey(%s)", !hasHandler ? "nullptr" : isShared ? "shared" : "plain");
    if (!hasHandler)
        ui.onKey(nullptr);
    else
        isShared ? ui.onKey(sharedHandler) : ui.onKey(plain[actor.index]);
    story->keys[actor.index].hasHandler = hasHandler;
}

void keys(Actor &actor) {
    if (actor.index == JOINED || !actor.home.ui())
        return;
    Keys &state = story->keys[actor.index];
    state.steadyUpdates = 0;
    if (!state.hasHandler || oneIn(5))
        return setHandler(actor, *actor.home.ui());
    state.down = !state.down;
    note(actor, "has its key %s", state.down ? "pressed" : "let go");
    chips_move_key(actor.index, THE_KEY, state.down);
}

/* Four updates that are far enough apart have two reads among them, which is enough for a key. */
static void countKeyUpdate(int chip) {
    Keys &state = story->keys[chip];
    if (!state.hasHandler || story->model.now - state.countedAt < KEY_READ_MS)
        return;
    state.countedAt = story->model.now;
    if (story->model.chips[chip].asleep || story->model.chips[chip].garbled)
        state.steadyUpdates = 0;
    if (++state.steadyUpdates > 4)
        expect(state.held == (state.down && story->model.displays[chip].begun),
               "chip %d has not told of its key", chip);
}

/* ---- Updates */

static void updateAt(Actor &actor, VK16xxUI *ui, bool givesTime, int calls) {
    Model &model = story->model;
    Display &d = actor.d;
    VK16xxLite &lite = actor.home.lite();
    if (calls == 1)
        note(actor, "%supdate(%s) at %u ms", ui ? "" : "VK16xxLite::", givesTime ? "now" : "",
             model.now);
    const bool drivesParts = ui && actor.index == JOINED && d.begun;
    d.hasOwnClock = givesTime;
    for (int chip = d.firstChip; chip < d.endChip; chip++)
        model.displays[chip].hasOwnClock |= givesTime;

    vk16_status_t status = VK16_OK;
    for (; calls; calls--) {
        if (givesTime)
            status = ui ? ui->update(model.now) : lite.update(model.now);
        else
            status = ui ? ui->update() : lite.update();
    }
    wakeWhereKeysWereRead();
    for (int chip = d.firstChip; ui && chip < d.endChip; chip++) {
        if (drivesParts)
            model.step(model.displays[chip]);
        if (drivesParts || chip == actor.index)
            countKeyUpdate(chip);
    }
    if (ui)
        model.step(d);
    if (accepted(actor, status))
        model.sendAndRepair(d);
}

/* In a quick loop each call does one job, so the model is compared once all have had a turn. */
void update(Actor &actor) {
    VK16xxUI *ui = oneIn(8) ? nullptr : actor.home.ui();
    const bool givesTime = story->millisStandsStill || oneIn(4);
    pass(SLOW_LOOP_MS + below(oneIn(3) ? 300 : 30));
    updateAt(actor, ui, givesTime, 1);
    story->handlerMayAct = false;
    if (!oneIn(10))
        return;
    note(actor, "and goes on doing so in a quick loop");
    for (int left = 1 + below(30); left; left--) {
        compare();
        pass(1 + below(SLOW_LOOP_MS - 1));
        updateAt(actor, ui, givesTime, 12);
    }
}

void dipPower(Actor &actor) {
    if (actor.index == JOINED)
        return;
    note(actor, "has a dip in its power");
    chips_dip_power(actor.index);
    unsettleKeys(actor.d);
    story->model.chips[actor.index].garbled = true;
    story->model.chips[actor.index].dippedAt = story->model.now;
}

/* ---- Objects */

void move(Actor &actor) {
    static const char *const ways[] = {"by construction", "by assignment", "by std::swap",
                                       "in a growing vector", "onto itself"};
    const Move how = static_cast<Move>(below(MOVES));
    note(actor, "moves %s", ways[how]);
    actor.home.move(how);
    if (how != ONTO_ITSELF)
        actor.d.blink.dark = false;
}

/* A part must last as long as the joined display, but may be described anew until that begins. */
void renew(Actor &actor) {
    Model &model = story->model;
    const Display &whole = model.displays[JOINED];
    const bool isPart = actor.index != JOINED && whole.span.touches(actor.d.span);
    if (isPart && whole.begun)
        return;
    const bool byAssignment = isPart || (actor.index != JOINED && oneIn(2));
    note(actor, byAssignment ? "is assigned a new display" : "is destroyed");
    const bool wasBlinking = actor.d.blink.digits;
    model.endEffects(actor.d);
    if (wasBlinking)
        model.send(actor.d);
    if (actor.index == JOINED) {
        story->homes[JOINED].reset();
    } else {
        actor.home.renew(byAssignment);
        Keys &state = story->keys[actor.index];
        state = {state.down, false, false, 0, 0};
    }
    for (int chip = actor.d.firstChip; chip < actor.d.endChip; chip++) {
        const sight_t sight = chips_sight(chip), picture = model.picture(chip);
        if (!memcmp(&sight, &picture, sizeof sight))
            model.chips[chip].sent = sight;
    }
    model.forget(actor.index);
}

void join() {
    const int first = below(2), end = first || oneIn(2) ? 3 : 2;
    story->model.join(first, end);
    story->homes[JOINED].reset(new HomeOf<VK16xxJoined>([first, end] {
        VK16xxLite &left = story->homes[first]->lite(), &next = story->homes[first + 1]->lite();
        return end - first == 2 ? VK16xxJoined(left, next)
                                : VK16xxJoined(left, next, story->homes[2]->lite());
    }));
    note(Actor(JOINED), "is made of displays %d to %d", first, end - 1);
}
