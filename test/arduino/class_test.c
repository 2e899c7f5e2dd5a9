/* Runs the sketches in class/, which hold the tests of VK16xx and VK16xxUI, and serves their
 * requests from the simulated displays. */
#include <stdlib.h>
#include <string.h>

#include "class/requests.h"
#include "desk.h"

enum {
    GPIOR0 = 0x3E,
    GPIOR1 = 0x4A,
    GPIOR2 = 0x4B,
    LONGEST_RUN_MS = 20000
};

typedef struct {
    desk_t desk;
    const char *arduino;
    char file[64];
    char request[256];
    size_t length;
    bool waiting, finished;
} server_t;

static void receive(void *context, uint8_t value, uint64_t cycle) {
    (void)cycle;
    server_t *server = context;
    if (value == '\n')
        server->waiting = true;
    else if (server->length + 1 < sizeof server->request)
        server->request[server->length++] = (char)value;
}

static long take_count(uint64_t *count) {
    const long taken = *count > INT16_MAX ? INT16_MAX : (long)*count;
    *count = 0;
    return taken;
}

static long take_touched(sim_t *sim) {
    long pins = 0;
    for (int port = 'A'; port <= 'L'; port++)
        pins += __builtin_popcount(sim_touched(sim, (char)port));
    sim_clear_touched(sim);
    return pins;
}

static long observe(desk_t *desk, request_t request, const long *numbers) {
    chip_t *chip = desk_chip(desk);
    switch (request) {
    case IS_LIT:
        return chip_lit(chip, (int)numbers[0], (int)numbers[1]);
    case SEGMENTS_ON:
        return board_mask(desk_board(desk), chip, (int)numbers[0]);
    case LEVEL:
        return chip->view.level;
    case IS_ASLEEP:
        return chip->asleep;
    case IS_SEVEN_SEGMENT:
        return chip->seven_segment;
    case IS_FIXED_ADDRESS:
        return chip->fixed_address;
    case CLOCK_EDGES:
        return take_count(&chip->counts.clock_edges);
    case VIEW_CHANGES:
        return take_count(&chip->counts.view_changes);
    case PINS_TOUCHED:
        return take_touched(desk->sim);
    default:
        return CHECKF(false, "there is no request %c", request);
    }
}

static long serve(server_t *server, request_t request, const long *numbers, const char *text) {
    desk_t *desk = &server->desk;
    const int first = (int)numbers[0];
    switch (request) {
    case START_TEST:
        test("%s (%s)", text, server->arduino);
        return 0;
    case COMPARE:
        return check_int(numbers[1], numbers[2], server->file, first, "the value");
    case COMPARE_DISPLAY:
        return desk_see(desk, text, 0, server->file, first);
    case COMPARE_SERIAL:
        return desk_read(desk, text, 0, server->file, first);
    case FAIL:
        return CHECKF(false, "%s, %d", text, first);
    case FINISH:
        return server->finished = true;
    case LOOK_AT:
        return desk->display = first;
    case MOVE_KEY:
        desk_key(desk, first, numbers[1]);
        return 0;
    case PLUG:
        chip_plug(desk_chip(desk), first);
        return 0;
    case POWER:
        chip_power(desk_chip(desk), first);
        return 0;
    case SCRAMBLE:
        chip_scramble(desk_chip(desk), SCRAMBLE_ALL);
        return 0;
    case TURN_BOARD:
        return desk_board(desk)->upside_down = first;
    case WIRE_AS:
        desk_wire(desk, desk->display, text, first);
        return 0;
    default:
        return observe(desk, request, numbers);
    }
}

static void answer(server_t *server) {
    server->request[server->length] = 0;
    char *rest = server->request + 1;
    long numbers[3];
    for (int i = 0; i < COUNT_OF(numbers); i++)
        numbers[i] = strtol(rest, &rest, 10);
    const long result = serve(server, (request_t)server->request[0], numbers, rest + (*rest != 0));

    uint8_t *data = sim_avr(server->desk.sim)->data;
    data[GPIOR1] = (uint8_t)result;
    data[GPIOR2] = (uint8_t)(result >> 8);
    data[GPIOR0] = 0;
    server->length = 0;
    server->waiting = false;
}

static void run(const char *arduino, const char *name) {
    static const sim_chip_config_t chips[BUS_MAX_CHIPS] = {
        [ON_VK1628] = {.model = "vk1628", .dio = "2", .clk = "3", .stb = "4"},
        [ON_TM1638] = {.model = "tm1638", .dio = "5", .clk = "6", .stb = "7"},
        [ON_VK1650] = {.model = "vk1650", .dio = "8", .clk = "9"},
        [ON_VK1624] = {.model = "vk1624", .dio = "10", .clk = "11", .stb = "12"}};
    static server_t server;
    server = (server_t){.arduino = arduino};
    snprintf(server.file, sizeof server.file, "test/arduino/class/%s.cpp", name);

    test("%s.cpp starts (%s)", name, arduino);
    desk_open(&server.desk, arduino, name, chips);
    desk_wire(&server.desk, ON_TM1638, "led-and-key", 0);
    desk_wire(&server.desk, ON_VK1624, "anode", 11);
    sim_t *sim = server.desk.sim;
    CHECK(sim_on_marker(sim, receive, &server));
    while (!server.finished && sim_now_ns(sim) < LONGEST_RUN_MS * 1e6 && sim_run_ms(sim, 0.02))
        if (server.waiting)
            answer(&server);

    test("%s.cpp runs to its end and breaks no rule (%s)", name, arduino);
    CHECK(server.finished);
    desk_close(&server.desk);
}

int main(void) {
    run("uno", "numbers");
    run("uno", "printing");
    run("uno", "methods");
    run("uno", "ui");
    run("uno", "shows");
    run("uno", "cursor");
    run("uno", "players");
    run("uno", "loops");
    run("uno", "boards");
    run("uno", "joined");
    run("uno", "pins");
    run("uno", "life");
    run("mega", "pins");
    run("mega", "arguments");
    return tests_done();
}
