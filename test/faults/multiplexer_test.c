/* The manual's sketch for two backpacks with one address, behind an I²C multiplexer.
 *
 * The simulator has no multiplexer. A third 16K33 acknowledges in its place, and a backpack whose
 * channel is not chosen is made deaf. */
#include "check.h"
#include "mcu/sim.h"

enum {
    CHANNELS = 2,
    MULTIPLEXER_ADDRESS = 0x77
};

static sim_t *sim;
static board_t board;

static void choose_channels(void *context, const chip_t *multiplexer, const chip_frame_t *frame) {
    (void)context, (void)multiplexer;
    for (int channel = 0; channel < CHANNELS && frame->count == 2; channel++)
        sim_chip(sim, channel)->ready_at = frame->bytes[1] >> channel & 1 ? 0 : NEVER;
}

static bool build(void) {
    sim_config_t config = sim_defaults();
    config.firmware = BUILD "/arduino/uno/Multiplexer.elf";
    config.head_start_ms = 1000;
    for (int i = 0; i <= CHANNELS; i++)
        config.chips[i] = (sim_chip_config_t){.model = "ht16k33", .dio = "PC4", .clk = "PC5"};
    config.chips[CHANNELS].options.i2c_address = MULTIPLEXER_ADDRESS;
    sim_error_t error;
    sim = sim_create(&config, &error);
    if (!sim || !board_load(&board, sim_chip(sim, 0)->model, "16k33-7-segment", 4, &error))
        return CHECKF(false, "%s", error.text);
    sim_chip(sim, CHANNELS)->asleep = false;
    sim_chip(sim, CHANNELS)->hooks.frame = choose_channels;
    choose_channels(NULL, NULL, &(chip_frame_t){.count = 2});
    return true;
}

static void check_both(const char *left, const char *right) {
    CHECK_STR(board_text(&board, sim_chip(sim, 0)).text, left);
    CHECK_STR(board_text(&board, sim_chip(sim, 1)).text, right);
}

int main(void) {
    test("each backpack behind the multiplexer shows its own number");
    if (!build())
        return tests_done();
    sim_run_ms(sim, 1500);
    check_both("1234", "   1");
    CHECK_INT(sim_violations(sim), 0);

    test("a reset while one of them holds SDA is got over");
    chip_t *backpack = sim_chip(sim, 1);
    for (int steps = 0; steps < 100000 && !backpack->link.pulling; steps++)
        sim_run_ms(sim, 0.004);
    CHECK(backpack->link.pulling);
    sim_reset_mcu(sim);
    sim_run_ms(sim, 500);
    check_both("1234", "   0");
    sim_destroy(sim);
    return tests_done();
}
