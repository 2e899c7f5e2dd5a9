/*
 * Random stories of three displays and one that joins them. After every call the simulated chips,
 * the objects' answers and the heap must agree with model.h.
 *
 * $SEED picks other stories, and $STORIES how many. A failure prints the calls of its story.
 */
#include <stdarg.h>
#include <stdio.h>

#include "story.h"

Story *story;

/* ---- The linker sends these three calls here. */

static uint32_t stoppedMillis;
static int heapBlocks;
bool heapIsFull;

extern "C" {
void *__real_malloc(size_t size);
void __real_free(void *block);

void *__wrap_malloc(size_t size) {
    heapBlocks += !heapIsFull;
    return heapIsFull ? nullptr : __real_malloc(size);
}

void __wrap_free(void *block) {
    heapBlocks -= block != nullptr;
    __real_free(block);
}

unsigned long __wrap_millis() {
    return story->millisStandsStill ? stoppedMillis : story->model.now;
}
}

/* A new object takes its last update to have been at 0 ms, so just after that no loop is slow. */
void pass(unsigned ms) {
    chips_wait(ms);
    story->model.now += ms;
    if (story->model.now % 0x10000 < 4)
        story->model.now += 4;
}

/* ---- Comparing */

#define FORMATTED(text, format)                                                                    \
    char text[200];                                                                                \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    vsnprintf(text, sizeof(text), format, arguments);                                              \
    va_end(arguments)

void note(const Actor &actor, const char *format, ...) {
    FORMATTED(text, format);
    story->calls.push_back((actor.index == JOINED ? "all" : std::to_string(actor.index)) + " " +
                           text);
}

static void printCalls() {
    if (story)
        for (const std::string &call : story->calls)
            printf("     %s\n", call.c_str());
    fflush(stdout);
}

extern "C" void __asan_on_error() {
    printCalls();
}

void expect(bool holds, const char *format, ...) {
    if (holds || story->failed)
        return;
    FORMATTED(text, format);
    story->failed = !CHECKF(false, "%s, after these calls:", text);
    printCalls();
}

/* While one part has ended, a joined display goes on with the others, and may report that one. */
bool accepted(const Actor &actor, vk16_status_t status, vk16_status_t wanted) {
    if (!actor.d.begun)
        wanted = VK16_BAD_ARGUMENT;
    const bool tellsOfPart =
        status == VK16_BAD_ARGUMENT && !story->model.allPartsHaveBegun(actor.d);
    expect(status == wanted || tellsOfPart, "the status is %d, not %d", status, wanted);
    return wanted != VK16_BAD_ARGUMENT;
}

static std::string inWords(const sight_t &sight) {
    char text[80];
    int length =
        sprintf(text, "%s at brightness %d,", sight.lit ? "lit" : "dark", sight.brightness);
    for (uint8_t pattern : sight.segments)
        length += sprintf(text + length, " %02X", pattern);
    return text;
}

/* A call that need not send what is waiting may still do so, unless it draws by hand. */
static void compareChip(int index) {
    Chip &chip = story->model.chips[index];
    const sight_t sight = chips_sight(index), picture = story->model.picture(index);
    if (!chip.mustNotSend && !memcmp(&sight, &picture, sizeof sight))
        chip.sent = sight;
    chip.mustNotSend = false;
    if (!chip.garbled && memcmp(&sight, &chip.sent, sizeof sight) != 0)
        expect(false, "chip %d is %s, not %s", index, inWords(sight).c_str(),
               inWords(chip.sent).c_str());
}

static void compareObject(const Actor &actor) {
    const Model &model = story->model;
    const Display &d = actor.d;
    const VK16xxLite &display = actor.home.lite();
#define SAME(got, wanted)                                                                          \
    expect((got) == (wanted), "%s of display %d is %d", #got, actor.index, int(got))
    if (d.begun && model.allPartsHaveBegun(d)) {
        SAME(display.getBrightness(), model.chips[d.firstChip].brightness);
        const int digit = below(d.span.width());
        SAME(display.getSegments(digit), model.drawn[d.span.first + digit]);
    }
    if (const VK16xxUI *ui = actor.home.ui()) {
        SAME(ui->isScrolling(), d.player.kind == Player::SCROLL);
        SAME(ui->isAnimating(), d.player.kind == Player::ANIMATION);
        SAME(ui->isFading(), d.fade.running);
        if (actor.index != JOINED && story->keys[actor.index].hasHandler)
            SAME(ui->heldKeys() != 0, story->keys[actor.index].held);
    }
}

void compare() {
    for (int chip = 0; chip < CHIPS; chip++)
        compareChip(chip);
    for (int index = 0; index < DISPLAYS; index++)
        if (story->homes[index])
            compareObject(Actor(index));
    expect(heapBlocks == story->model.heapBlocks(), "the heap has %d blocks", heapBlocks);
    expect(!*chips_broken_rule(), "a rule is broken: %s", chips_broken_rule());
}

/* ---- Stories */

template <typename Class> static void moveIn(int chip, const char *name) {
    story->homes[chip].reset(new HomeOf<Class>([chip] {
        static const vk16_chip_t *const records[] = {&vk16_tm1638, &vk16_vk1628, &vk16_tm1637};
        const chip_spec_t &spec = chip_specs[chip];
        return Class(*records[chip], spec.digits, spec.dio, spec.clk, spec.stb);
    }));
    note(Actor(chip), "is a %s on a %s", name, chip_specs[chip].name);
}

static const struct {
    Call *call;
    int weight;
} kinds[] = {{show, 6}, {setLeds, 2}, {print, 10}, {play, 6},    {blink, 6},
             {fade, 2}, {control, 8}, {begin, 1},  {end, 1},     {update, 30},
             {keys, 6}, {move, 5},    {renew, 1},  {dipPower, 1}};

/* Each story leaves out some kinds, so that the others get further before they are disturbed. */
static std::vector<Call *> chooseCalls() {
    std::vector<Call *> calls = {update};
    for (const auto &kind : kinds)
        calls.insert(calls.end(), oneIn(4) ? 0 : kind.weight, kind.call);
    return calls;
}

static void makeOneCall(const std::vector<Call *> &calls, int index) {
    if (!story->homes[index])
        return join();
    Actor actor(index);
    actor.d.hasOwnClock |= story->millisStandsStill;
    story->handlerMayAct = true;
    (!actor.d.begun && oneIn(4) ? begin : calls[below(int(calls.size()))])(actor);
}

static bool tellStory(int length) {
    Story told;
    story = &told;
    chips_start();
    told.millisStandsStill = oneIn(5);
    told.model.now = stoppedMillis = oneIn(2) ? random_bits() : -random_below(3000);
    for (int chip = 0; chip < CHIPS; chip++) {
        if (!oneIn(3))
            moveIn<VK16xxUI>(chip, "VK16xxUI");
        else
            oneIn(2) ? moveIn<VK16xx>(chip, "VK16xx") : moveIn<VK16xxLite>(chip, "VK16xxLite");
    }
    const std::vector<Call *> calls = chooseCalls();
    const int displays = oneIn(4) ? JOINED : DISPLAYS;
    for (int index = 0; length-- && !told.failed;) {
        if (oneIn(3))
            index = below(displays);
        makeOneCall(calls, index);
        compare();
    }
    for (int index = DISPLAYS; index--;)
        told.homes[index].reset();
    expect(!heapBlocks, "the heap has %d blocks when all is destroyed", heapBlocks);
    story = nullptr;
    return !told.failed;
}

/* Short stories come first, so that a failure is as easy to read as it can be. */
int main() {
    const char *wanted = getenv("STORIES");
    const long stories = wanted ? strtol(wanted, nullptr, 10) : 500;
    for (int length : {12, 40, 400}) {
        test("in stories of %d calls, the classes do what the model does", length);
        for (long left = stories * (length < 400 ? 3 : 1); left; left--)
            if (!tellStory(length))
                return tests_done();
    }
    return tests_done();
}
