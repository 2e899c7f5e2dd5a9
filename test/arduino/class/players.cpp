// Scrolls and animations of a VK16xxUI: in fields, and from text that was built at run time.
#include "probe.h"

VK16xxUI display(vk16_tm1638, vk16_panel_led_and_key, 5, 6, 7);

VK16_FRAMES(countDown, 2, 0x4F, 0, 0, 0x5B, 0x06, 0x06); // "3 ", " 2" and "11"

// Where a large block would go. Any other block that is still taken moves it up.
long heapTop() {
    char *volatile block = static_cast<char *>(malloc(200));
    const long top = block - __malloc_heap_start;
    free(block);
    return top;
}

void announce(vk16_event_t event) {
    if (event.type != VK16_PRESS)
        return;
    char text[16];
    sprintf(text, "HEAt %d C", event.key);
    display.scroll(text, 20);
    for (volatile char &character : text)
        character = '8';
}

void builtText() {
    const long emptyHeap = heapTop();

    TEST("text that a key handler built in a local buffer scrolls by, and is freed at its end");
    display.onKey(announce);
    ask(MOVE_KEY, 3, true);
    for (int ms = 0; ms < 100 && !display.isScrolling(); ms++)
        updateFor(display, 1);
    ask(MOVE_KEY, 3, false);
    EQUAL(heapTop() > emptyHeap, true);
    updateFor(display, 150);
    SEE("HEAt 3 C");
    updateFor(display, 180);
    EQUAL(display.isScrolling(), false);
    EQUAL(heapTop(), emptyHeap);

    TEST("a String scrolls on after it has gone");
    EQUAL(display.field(0, 4).scroll(String(12) + "AE", 20, true), VK16_OK);
    {
        const String overwrites("88888888");
        updateFor(display, 70);
    }
    SEE("12AE");

    TEST("no way of ending or refusing a scroll keeps its copy");
    char text[] = "1234";
    for (uint8_t way = 0; way < 9; way++) {
        EQUAL(display.scroll(text, 20, true), VK16_OK);
        updateFor(display, 2);
        switch (way) {
        case 0:
            display.stopScroll();
            break;
        case 1:
            display.show(1);
            break;
        case 2:
            static_cast<Print &>(display).println(1);
            break;
        case 3:
            display.scroll("constant");
            break;
        case 4:
            display.field(0, 1).animate(vk16_spinner);
            break;
        case 5:
            REFUSED(display.scroll(text, 0));
            REFUSED(display.field(7, 2).scroll(text));
            REFUSED(display.scroll(static_cast<char *>(nullptr)));
            EQUAL(display.isScrolling(), true);
            display.clear();
            break;
        case 6:
            display.end();
            break;
        case 7:
            display.begin();
            break;
        default:
            display = VK16xxUI(vk16_tm1638, vk16_panel_led_and_key, 5, 6, 7);
        }
        updateFor(display, 2);
        EQUAL(100L * way + heapTop() - emptyHeap, 100L * way);
        display.begin();
    }

    TEST("with no room on the heap a scroll is refused, and the one before goes on");
    EQUAL(display.scroll("12", 20), VK16_OK);
    const size_t margin = __malloc_margin;
    __malloc_margin = SP - RAMSTART;
    asm volatile("" ::: "memory");
    EQUAL(display.scroll(text), VK16_OVERFLOW);
    __malloc_margin = margin;
    updateFor(display, 30);
    SEE("      12");
}

void inFields() {
    TEST("a scroll in a field goes on while other digits are shown and printed");
    display.show("8888");
    auto right = display.field(4, 4);
    EQUAL(right.scroll(F("AbCdEF"), 40), VK16_OK);
    updateFor(display, 20);
    SHOWS(display.field(0, 4).show(12), "  12   A");
    display.setCursor(0);
    display.print(34);
    display.setDot(1);
    updateFor(display, 40);
    SEE("34.12  Ab");
    display.setCursor(2);
    display.println(56);
    updateFor(display, 40);
    SEE("34.56 AbC");
    SHOWS(display.field(0, 4).clear(), "     AbC");
    REFUSED(display.field(4, 5).show(1));
    EQUAL(display.isScrolling(), true);

    TEST("showing or printing on any of its digits ends it");
    display.field(3, 2).show(77);
    EQUAL(display.isScrolling(), false);
    updateFor(display, 50);
    SEE("   77AbC");
    right.scroll("1111", 10, true);
    display.setCursor(2);
    display.print(234567L);
    EQUAL(display.isScrolling(), false);
    updateFor(display, 30);
    SEE("  234567");
    right.scroll("1111", 10, true);
    display.setCursor(7);
    display.print(0);
    EQUAL(display.isScrolling(), false);
    right.scroll("1111", 10, true);
    static_cast<VK16xx &>(display).field(7, 1).show(0);
    EQUAL(display.isScrolling(), false);

    TEST("a scroll in a field leaves the display's own calls the whole display");
    right.scroll("1111", 10, true);
    updateFor(display, 15);
    SHOWS(display.show(12345678), "12345678");
}

void animations() {
    TEST("a spinner turns in one digit while the others count");
    display.clear();
    EQUAL(display.field(7, 1).animate(vk16_spinner), VK16_OK);
    updateFor(display, 50);
    for (int step = 0; step < 3; step++) {
        display.field(0, 1).show(step);
        EQUAL(ask(SEGMENTS_ON, 7), VK16_SEG_A << step);
        updateFor(display, 100);
    }
    EQUAL(ask(SEGMENTS_ON, 0), 0x5B);

    TEST("each stop call ends its own kind only");
    display.stopScroll();
    EQUAL(display.isAnimating(), true);
    EQUAL(display.isScrolling(), false);
    display.stopAnimation();
    EQUAL(display.isAnimating(), false);
    updateFor(display, 110);
    EQUAL(ask(SEGMENTS_ON, 7), VK16_SEG_D);
    display.scroll("1");
    display.stopAnimation();
    EQUAL(display.isScrolling(), true);
    EQUAL(display.isAnimating(), false);

    TEST("an animation takes a scroll's place, unless it is refused, and ends on its last frame");
    REFUSED(display.field(0, 1).animate(countDown));
    EQUAL(display.isScrolling(), true);
    EQUAL(display.animate(countDown, 20, false), VK16_OK);
    EQUAL(display.isScrolling(), false);
    updateFor(display, 30);
    SEE(" 2");
    updateFor(display, 40);
    SEE("11");
    EQUAL(display.isAnimating(), false);
}

void setup() {
    ask(LOOK_AT, ON_TM1638);
    display.begin();
    builtText();
    inFields();
    animations();
    ask(FINISH);
}

void loop() {}
