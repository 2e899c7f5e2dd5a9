#include "model.h"

#include <algorithm>

static uint8_t shapeOf(char character) {
    static const std::string characters = "0123456789AEFHLP- ";
    static const char *const shapes[] = {"abcdef", "bc",    "abdeg",   "abcdg",  "bcfg",   "acdfg",
                                         "acdefg", "abc",   "abcdefg", "abcdfg", "abcefg", "adefg",
                                         "aefg",   "bcefg", "def",     "abefg",  "g",      ""};
    uint8_t pattern = 0;
    for (const char *segment = shapes[characters.find(character)]; *segment; segment++)
        pattern |= 1 << (*segment - 'a');
    return pattern;
}

static const Blink noBlink = {0, false, {250, false, 0}};

unsigned Beat::count(uint32_t now) {
    if (!started)
        at = now;
    started = true;
    if (!periodMs)
        return 1000;
    const unsigned beats = (now - at) / periodMs;
    at += beats * periodMs;
    return beats;
}

Model::Model() : chips(), displays(), drawn(), now() {
    for (int chip = 0, first = 0; chip < CHIPS; first += chip_specs[chip++].digits)
        displays[chip] = {{first, first + chip_specs[chip].digits}, chip, chip + 1};
    for (Display &d : displays)
        d.blink = noBlink;
}

sight_t Model::picture(int chip) const {
    const Display &d = displays[chip];
    if (!d.begun)
        return chips[chip].sent;
    if (!chips[chip].on || chips[chip].asleep)
        return {};
    uint32_t dark = 0;
    for (const Display &each : displays)
        dark |= each.blink.dark ? each.blink.digits : 0;
    sight_t sight = {false, static_cast<uint8_t>(chips[chip].brightness), {}};
    for (int digit = d.span.first; digit < d.span.end; digit++) {
        const uint8_t pattern = dark >> digit & 1 ? 0 : drawn[digit];
        sight.segments[digit - d.span.first] = pattern;
        sight.lit |= pattern != 0;
    }
    return sight.lit ? sight : sight_t();
}

int Model::heapBlocks() const {
    int blocks = 0;
    for (const Display &d : displays)
        blocks += d.player.kind && d.player.onHeap;
    return blocks;
}

bool Model::allPartsHaveBegun(const Display &d) const {
    return std::all_of(displays + d.firstChip, displays + d.endChip,
                       [](const Display &part) { return part.begun; });
}

/* ---- A display's life */

void Model::join(int firstChip, int endChip) {
    Display &whole = displays[JOINED];
    whole.span = {displays[firstChip].span.first, displays[endChip - 1].span.end};
    whole.firstChip = firstChip;
    whole.endChip = endChip;
}

void Model::endEffects(Display &d) {
    d.line = {};
    d.player = {};
    d.blink = noBlink;
    d.fade = {};
}

void Model::begin(Display &d) {
    const bool joinsFirst = &d == &displays[JOINED] && !d.begun;
    endEffects(d);
    for (int index = d.firstChip; index < d.endChip; index++) {
        Chip &chip = chips[index];
        if (!joinsFirst || !displays[index].begun) {
            endEffects(displays[index]);
            chip.brightness = chip.preset ? chip.brightness : 7;
        }
        chip.preset = chip.asleep = false;
        chip.on = displays[index].begun = true;
    }
    d.begun = true;
    put(d.span, "");
    shownOn(d.span);
    sendEverything(d);
}

void Model::end(Display &d) {
    endEffects(d);
    shownOn(d.span);
    for (int index = d.firstChip; index < d.endChip; index++) {
        endEffects(displays[index]);
        if (displays[index].begun)
            chips[index].sent = {};
        displays[index].begun = false;
    }
    d.begun = false;
}

void Model::forget(int display) {
    Display &d = displays[display];
    d.begun = d.flushesByHand = d.hasOwnClock = false;
    if (display == JOINED) {
        d.span = {};
        d.firstChip = d.endChip = 0;
    } else {
        chips[display].preset = false;
    }
}

void Model::setBrightness(Display &d, int level) {
    for (int index = d.firstChip; index < d.endChip; index++) {
        Chip &chip = chips[index];
        if (displays[index].begun) {
            chip.brightness = level;
            chip.sent.brightness = static_cast<uint8_t>(chip.sent.lit ? level : 0);
        } else if (!d.begun) {
            chip.brightness = level;
            chip.preset = true;
        }
    }
}

void Model::setAsleep(int chip, bool asleep) {
    chips[chip].asleep = asleep;
    sendEverything(displays[chip]);
}

/* ---- Sending */

void Model::send(const Display &d) {
    for (int chip = d.firstChip; chip < d.endChip; chip++)
        chips[chip].sent = picture(chip);
}

void Model::sendEverything(const Display &d) {
    send(d);
    for (int chip = d.firstChip; chip < d.endChip; chip++)
        if (displays[chip].begun && !chips[chip].asleep)
            chips[chip].garbled = false;
}

/* A new display takes its last repair to have been at 0 ms, on a clock of 16 bits. */
void Model::sendAndRepair(const Display &d) {
    send(d);
    for (int chip = d.firstChip; chip < d.endChip; chip++)
        if (now - chips[chip].dippedAt >= REPAIR_MS && now % 0x10000 >= REPAIR_MS)
            sendEverything(displays[chip]);
}

void Model::drew(const Display &d) {
    if (d.flushesByHand)
        for (int chip = d.firstChip; chip < d.endChip; chip++)
            chips[chip].mustNotSend = true;
    else if (d.hasOwnClock)
        send(d);
    else
        sendAndRepair(d);
}

/* ---- Drawing */

void Model::put(Span span, const std::string &text) {
    for (int index = 0; index < span.width(); index++)
        drawn[span.first + index] = index < int(text.size()) ? shapeOf(text[index]) : 0;
}

void Model::shownOn(Span span, const Display *exceptLineOf) {
    for (Display &d : displays) {
        if (d.player.span.touches(span))
            d.player = {};
        Line &line = d.line;
        if (&d == exceptLineOf || !d.span.touches(span))
            continue;
        if (!line.atCursor || span.covers(d.span)) {
            line = {};
        } else if (span.touches({line.origin, line.next})) {
            line.vague |= line.next == d.span.end;
            line.origin = line.next;
        }
    }
}

void Model::print(Display &d, const std::string &text, bool endsLine) {
    Line &line = d.line;
    if (!line.open)
        line = {true, false, false, false, false, d.span.first, d.span.first};
    for (char character : text) {
        if (line.next < d.span.end) {
            drawn[line.next++] = shapeOf(character);
        } else {
            line.lost = true;
            line.dashes |= isdigit(character) != 0;
        }
    }
    if (line.dashes)
        put({line.origin, d.span.end}, std::string(d.span.width(), '-'));
    else if (!line.atCursor)
        put({line.next, d.span.end}, "");
    shownOn(line.atCursor ? Span{line.origin, line.next} : d.span, &d);
    line.open = !endsLine;
    drew(d);
}

/* ---- Effects */

void Model::blink(Display &d, Span span, bool on) {
    const uint32_t chosen = (1U << span.end) - (1U << span.first);
    const uint32_t digits = on ? d.blink.digits | chosen : d.blink.digits & ~chosen;
    if (digits != d.blink.digits)
        d.blink = {digits, false, {d.blink.beat.periodMs, false, 0}};
}

void Model::step(Display &d) {
    stepPlayer(d.player);
    if (d.blink.beat.count(now))
        d.blink.dark = !d.blink.dark;
    stepFade(d);
}

void Model::stepPlayer(Player &player) {
    const bool isFirst = !player.beat.started;
    if (!player.kind || (!player.beat.count(now) && !isFirst))
        return;
    if (player.kind == Player::SCROLL) {
        const std::string strip = std::string(player.span.width() - 1, ' ') + player.steps;
        player.step = std::min(player.step, int(strip.size()));
        put(player.span, strip.substr(player.step));
        if (player.step++ < int(strip.size()))
            return;
        player.step = 0;
        if (!player.loop)
            player = {};
    } else if (player.loop || player.step < int(player.steps.size())) {
        put(player.span, "");
        drawn[player.span.first] = player.steps[player.step++ % player.steps.size()];
    } else {
        player = {};
    }
}

void Model::stepFade(Display &d) {
    if (!d.fade.running)
        return;
    const int from = chips[d.firstChip].brightness, steps = int(d.fade.beat.count(now));
    const int level = std::min(std::max(d.fade.level, from - steps), from + steps);
    d.fade.running = level != d.fade.level;
    if (level != from || !d.fade.running)
        setBrightness(d, level);
}
