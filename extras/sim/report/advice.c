#include "report/advice.h"

#include <string.h>

sim_error_t advice_on_gap(const sim_gap_t *gap) {
    sim_error_t words;
    sim_fail(&words, "the firmware uses %s%s%s, which is not simulated", gap->what,
             *gap->pins ? " on " : "", gap->pins);
    return words;
}

void advice_on_silence(session_t *session, const chip_t *chip, sim_error_t *advice) {
    sim_t *sim = session->sim;
    if (sim_gap_in_run(sim)) {
        sim_fail(advice, "the %s got nothing, perhaps because %s", chip->model->name,
                 advice_on_gap(sim_gap_in_run(sim)).text);
        return;
    }
    if (chip->counts.missed_frames) {
        sim_fail(advice, "the firmware talked to the %s only while that was powering up",
                 chip->model->name);
        return;
    }
    char moved[200] = "";
    for (int pin = 0; pin < 12 * 8; pin++) {
        char port = (char)('A' + pin / 8);
        if (sim_touched(sim, port) >> pin % 8 & 1)
            text_append(moved, sizeof moved, " P%c%d", port, pin % 8);
    }
    sim_fail(advice,
             "in %.0f ms the firmware never talked to the %s on %s %s, CLK %s%s%s; it moved%s",
             sim_now_ns(sim) / 1e6, chip->model->name, chip->model->interface->data_pin,
             chip->dio->name, chip->clk->name, chip->stb ? ", STB " : "",
             chip->stb ? chip->stb->name : "", *moved ? moved : " no pin");
    const char *missing = session->setup->config.chips[chip->index].pins_not_given;
    if (*missing)
        text_append(advice->text, sizeof advice->text, "; you gave no %s", missing);
}

bool advice_on_pins(sim_t *sim, const chip_t *chip, sim_error_t *advice) {
    sim_found_t found;
    if (!sim_find_pins(sim, chip, &found))
        return false;
    const char *const given[] = {chip->dio->name, chip->clk->name,
                                 chip->stb ? chip->stb->name : ""};
    int reused = 0;
    for (int i = 0; i < COUNT_OF(given); i++)
        reused += !strcmp(given[i], found.dio) || !strcmp(given[i], found.clk) ||
                  !strcmp(given[i], found.stb);
    if (found.model != chip->model)
        sim_fail(advice, "the traffic is for another kind of chip than the %s; try --chip %s",
                 chip->model->name, found.model->name);
    else if (reused == COUNT_OF(given))
        sim_fail(advice, "the pins of the %s seem to be swapped; try", chip->model->name);
    else
        sim_fail(advice, "the traffic for a %s is on other pins; try", chip->model->name);
    text_append(advice->text, sizeof advice->text, " --dio %s --clk %s%s%s", found.dio, found.clk,
                *found.stb ? " --stb " : "", found.stb);
    return true;
}
