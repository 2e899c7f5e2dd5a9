/* SelfTest's probes on the model of each Arduino core that gets the portable buses. */
#include "portable/core/Arduino.h"
#include "portable/cores.h"
#include "rig.h"
#include "selftest_probe.h"

static int pin_on_supply = -1;

unsigned long selftest_micros(void) {
    return (unsigned long)(now_ns() / 1000);
}

PinStatus selftest_read(uint8_t pin);
PinStatus selftest_read(uint8_t pin) {
    return pin == pin_on_supply ? HIGH : digitalRead(pin);
}

static void finds(const char *model, int number, bool swapped) {
    IT("on the %s core it finds a %s%s, and drives no line high", core->name, model,
       swapped ? " on swapped pins" : "");
    RIG(.model = model);
    probed_t probed = swapped ? selftest_probe(clk, dio, stb) : selftest_probe(dio, clk, stb);
    CHECK_INT(probed.likeliest, number);
    CHECK_INT(probed.dio, dio);
    CHECK_INT(probed.clk, clk);
    CHECK(!chip->dio->driven_high && !chip->clk->driven_high &&
          !(chip->stb && chip->stb->driven_high));
    if (swapped) /* the first probes were nonsense to the chip */
        chip->bus->rules = (rules_t){0};
}

int main(void) {
    core_speed = (core_speed_t){.write_ns = 1000, .read_ns = 200, .mode_ns = 1000};
    for (core = cores; core->name; core++)
        for (int swapped = 0; swapped < 2; swapped++) {
            finds("vk1628", 1628, swapped);
            finds("tm1637", 1637, swapped);
            finds("vk1650", 1650, swapped);
            finds("ht16k33", 16, swapped);
        }

    core = cores;
    IT("it tells a line that cannot be pulled low");
    RIG(.model = "vk1628");
    pin_on_supply = clk;
    CHECK_INT(selftest_probe(dio, clk, stb).held_high, clk);
    return all_done();
}
