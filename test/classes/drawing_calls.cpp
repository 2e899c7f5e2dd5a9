/* The property test's calls that draw, start effects or change settings. */
#include "story.h"

static std::string anyText(int most) {
    std::string text;
    for (int left = 1 + below(most); left; left--)
        text += "0123456789AEFHLP"[below(16)];
    return text;
}

/* All the digits, or some. One field in twenty passes the display's end. */
struct Field {
    explicit Field(const Actor &actor) : isWhole(oneIn(2)), span(actor.d.span) {
        first = isWhole ? 0 : below(span.width());
        count = span.width() - first;
        if (!isWhole)
            count = oneIn(20) ? count + 1 : 1 + below(count);
        span = {span.first + first, span.first + first + count};
        status = actor.d.span.covers(span) ? VK16_OK : VK16_BAD_ARGUMENT;
        if (!isWhole)
            note(actor, "field(%d, %d), and on that:", first, count);
    }
    bool isWhole;
    Span span;
    int first, count;
    vk16_status_t status;
};
#define ON_FIELD(display, call)                                                                    \
    (field.isWhole ? (display).call : (display).field(field.first, field.count).call)

void show(Actor &actor) {
    const Field field(actor);
    VK16xxLite &display = actor.home.lite();
    const int width = field.span.width();
    std::string text;
    vk16_status_t status;
    if (oneIn(5)) {
        note(actor, "clear()");
        status = ON_FIELD(display, clear());
    } else if (oneIn(2)) {
        text = anyText(width + 1);
        note(actor, "show(\"%s\")", text.c_str());
        status = ON_FIELD(display, show(text.c_str()));
    } else {
        const int number = (below(2000000) - 500000) / (1 << below(20));
        note(actor, "show(%d)", number);
        status = ON_FIELD(display, show(number));
        text = std::to_string(number);
        const int blanks = width - int(text.size());
        text = blanks < 0 ? std::string(width + 1, '-') : std::string(blanks, ' ') + text;
    }
    const bool isCut = !field.status && int(text.size()) > width;
    if (accepted(actor, status, isCut ? VK16_OVERFLOW : field.status)) {
        story->model.put(field.span, text);
        story->model.shownOn(field.span);
        story->model.drew(actor.d);
    }
}

static void blurLinesOn(Span span) {
    for (Display &d : story->model.displays)
        d.line.vague |= d.line.open && d.span.touches(span);
}

void setLeds(Actor &actor) {
    const int digit = below(actor.d.span.width()), at = actor.d.span.first + digit;
    uint8_t &drawn = story->model.drawn[at];
    const bool dotAlone = oneIn(2), on = oneIn(2);
    const int pattern = dotAlone ? (drawn & 0x7F) | on << 7 : below(256);
    if (!story->model.allPartsHaveBegun(actor.d) && actor.d.begun)
        return;
    note(actor, dotAlone ? "setDot(%d, %d)" : "setSegments(%d, %d)", digit,
         dotAlone ? on : pattern);
    VK16xxLite &display = actor.home.lite();
    if (accepted(actor,
                 dotAlone ? display.setDot(digit, on) : display.setSegments(digit, pattern))) {
        drawn = static_cast<uint8_t>(pattern);
        blurLinesOn({at, at + 1});
        story->model.drew(actor.d);
    }
}

/* The manual does not say whether it ends an effect on that digit, so the objects are asked. */
static void setCursor(Actor &actor) {
    const int digit = below(actor.d.span.width() + 1), at = actor.d.span.first + digit;
    note(actor, "setCursor(%d)", digit);
    if (!accepted(actor, actor.home.plain()->setCursor(digit),
                  at < actor.d.span.end ? VK16_OK : VK16_BAD_ARGUMENT))
        return;
    blurLinesOn({at, at + 1});
    actor.d.line = {true, true, false, false, false, at, at};
    for (int index = 0; index < DISPLAYS; index++) {
        Player &player = story->model.displays[index].player;
        if (!player.span.touches({at, at + 1}))
            continue;
        const VK16xxUI &ui = *story->homes[index]->ui();
        if (!ui.isScrolling() && !ui.isAnimating())
            player = {};
    }
}

void print(Actor &actor) {
    VK16xx *display = actor.home.plain();
    if (!display)
        return;
    if (actor.d.line.vague || oneIn(4))
        return setCursor(actor);
    const int number = below(120);
    const bool isNumber = oneIn(3), endsLine = oneIn(4), asPrint = oneIn(3);
    const std::string text = isNumber ? std::to_string(number) : anyText(3);
    note(actor, "%s%s(%s)", asPrint ? "Print::" : "", endsLine ? "println" : "print", text.c_str());
    if (asPrint)
        static_cast<Print *>(display)->print((text + (endsLine ? "\n" : "")).c_str());
    else if (isNumber)
        endsLine ? display->println(number) : display->print(number);
    else
        endsLine ? display->println(text.c_str()) : display->print(text.c_str());
    if (actor.d.begun)
        story->model.print(actor.d, text, endsLine);
    if (!actor.d.flushesByHand)
        accepted(actor, display->printStatus(), actor.d.line.lost ? VK16_OVERFLOW : VK16_OK);
}

static void startPlayer(Actor &actor, const Player &player) {
    story->model.shownOn(player.span);
    actor.d.player = player;
}

static void scroll(Actor &actor, VK16xxUI &ui, unsigned stepMs) {
    const Field field(actor);
    const bool keeps = oneIn(2), loop = keeps || oneIn(2), isCopied = !oneIn(3);
    const std::string text = isCopied ? anyText(6) : "HELP";
    heapIsFull = isCopied && oneIn(10);
    note(actor, "%s(%s\"%s\", %u), loop %d%s", keeps ? "keepScrolling" : "scroll",
         isCopied ? "a buffer with " : "", text.c_str(), stepMs, loop,
         heapIsFull ? ", with the heap full" : "");
#define SCROLL(text)                                                                               \
    (keeps ? ON_FIELD(ui, keepScrolling(text, stepMs)) : ON_FIELD(ui, scroll(text, stepMs, loop)))
    std::vector<char> buffer(text.c_str(), text.c_str() + text.size() + 1);
    const vk16_status_t status = !isCopied  ? SCROLL("HELP")
                                 : oneIn(2) ? SCROLL(buffer.data())
                                            : SCROLL(String(buffer.data()));
    const bool hadNoRoom = heapIsFull && !field.status;
    heapIsFull = false;
    if (!accepted(actor, status, hadNoRoom ? VK16_OVERFLOW : field.status) || hadNoRoom)
        return;

    Player player = {Player::SCROLL, field.span, text, 0, loop, isCopied, {stepMs, false, 0}};
    const Player &old = actor.d.player;
    if (keeps && old.kind == Player::SCROLL && old.span.covers(field.span) &&
        field.span.covers(old.span)) {
        player.step = std::min(old.step, field.span.width() - 1 + int(text.size()));
        player.beat = {stepMs, old.beat.started, old.beat.at};
    }
    startPlayer(actor, player);
}

static void animate(Actor &actor, VK16xxUI &ui, unsigned stepMs) {
    const Field field(actor);
    const bool loop = oneIn(2);
    const char clockwise[] = {1, 2, 4, 8, 16, 32, 0};
    note(actor, "animate(vk16_spinner, %u, %d)", stepMs, loop);
    if (accepted(actor, ON_FIELD(ui, animate(vk16_spinner, stepMs, loop)), field.status))
        startPlayer(actor,
                    {Player::ANIMATION, field.span, clockwise, 0, loop, false, {stepMs, false, 0}});
}

void play(Actor &actor) {
    VK16xxUI *ui = actor.home.ui();
    if (!ui)
        return;
    const unsigned stepMs = 5 + below(100);
    if (!oneIn(6))
        return oneIn(4) ? animate(actor, *ui, stepMs) : scroll(actor, *ui, stepMs);
    const Player::Kind kind = oneIn(2) ? Player::SCROLL : Player::ANIMATION;
    note(actor, kind == Player::SCROLL ? "stopScroll()" : "stopAnimation()");
    kind == Player::SCROLL ? ui->stopScroll() : ui->stopAnimation();
    if (actor.d.player.kind == kind)
        actor.d.player = {};
}

void blink(Actor &actor) {
    VK16xxUI *ui = actor.home.ui();
    if (!ui)
        return;
    Display &d = actor.d;
    const unsigned phaseMs = 10 + below(200);
    const int first = below(d.span.width()), count = 1 + below(d.span.width() - first);
    const bool on = !oneIn(4);
    switch (below(8)) {
    case 0:
        note(actor, "stopBlink()");
        ui->stopBlink();
        if (!d.begun)
            return;
        story->model.blink(d, d.span, false);
        break;
    case 1:
        note(actor, "setBlinkTime(%u)", phaseMs);
        if (!accepted(actor, ui->setBlinkTime(phaseMs)))
            return;
        d.blink = {0, false, {phaseMs, false, 0}};
        break;
    case 2:
    case 3:
        note(actor, "changeBlinkTime(%u)", phaseMs);
        if (accepted(actor, ui->changeBlinkTime(phaseMs)))
            d.blink.beat.periodMs = phaseMs;
        return;
    default:
        note(actor, "blinkDigits(%d, %d, %d)", first, count, on);
        if (!accepted(actor, ui->blinkDigits(first, count, on)))
            return;
        story->model.blink(d, {d.span.first + first, d.span.first + first + count}, on);
    }
    story->model.drew(d);
}

void fade(Actor &actor) {
    VK16xxUI *ui = actor.home.ui();
    if (!ui)
        return;
    if (oneIn(5)) {
        note(actor, "stopFade()");
        ui->stopFade();
        actor.d.fade = {};
        return;
    }
    const int level = below(8);
    const unsigned ms = 420 * below(3); /* which any number of steps divides */
    const unsigned steps = abs(level - story->model.chips[actor.d.firstChip].brightness);
    note(actor, "fadeTo(%d, %u)", level, ms);
    if (accepted(actor, ui->fadeTo(level, ms)))
        actor.d.fade = {true, level, {steps ? ms / steps : 0, false, 0}};
}

void control(Actor &actor) {
    Model &model = story->model;
    Display &d = actor.d;
    VK16xxLite &display = actor.home.lite();
    const bool on = !oneIn(4);
    const int level = below(8);
    switch (below(8)) {
    case 0:
        note(actor, "setAutoFlush(%d)", on);
        display.setAutoFlush(on);
        d.flushesByHand = !on;
        break;
    case 1:
        note(actor, "flush()");
        if (accepted(actor, display.flush()))
            model.send(d);
        break;
    case 2:
        note(actor, "setOn(%d)", on);
        if (!accepted(actor, display.setOn(on)))
            break;
        for (int chip = d.firstChip; chip < d.endChip; chip++)
            model.chips[chip].on = on;
        model.sendEverything(d);
        break;
    case 3:
    case 4:
    case 5: {
        const bool sleeps = oneIn(3);
        note(actor, sleeps ? "sleep()" : "wake()");
        if (accepted(actor, sleeps ? display.sleep() : display.wake()))
            for (int chip = d.firstChip; chip < d.endChip; chip++)
                model.setAsleep(chip, sleeps);
        break;
    }
    default: {
        note(actor, "setBrightness(%d)", level);
        const vk16_status_t status = display.setBrightness(level);
        if (!d.begun || model.allPartsHaveBegun(d))
            expect(status == VK16_OK, "the status is %d", status);
        model.setBrightness(d, level);
    }
    }
}
