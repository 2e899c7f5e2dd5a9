#include "chips/attach.h"
#include "circuit.h"
#include "portable/cores.h"

const bool on_avr = false;

static bus_t bus;
static chip_t parts[2];

bus_t *circuit_open(circuit_t circuit, chip_t *chips[2]) {
    static const char *const pins[] = {"0", "1", "2", "3", "4"}; /* a core's pin n is wire n */
    static const chip_options_t options;
    bus_init(&bus, 1);
    core_connect(&bus, 0.5);
    for (size_t pin = 0; pin < sizeof pins / sizeof *pins; pin++)
        bus_wire(&bus, pins[pin], circuit.ohms, circuit.pf);
    for (int i = 0; i <= circuit.second_chip; i++) {
        chips[i] = &parts[i];
        chip_attach(chips[i], &bus, model_find("tm1637"), &options,
                    &bus.wires[i ? SECOND_DIO_PIN : DIO_PIN], &bus.wires[CLK_PIN], NULL, true,
                    circuit.cold ? 0 : 1000);
    }
    return &bus;
}

void circuit_close(void) {}

double circuit_call(call_t *call) {
    const double began = bus.now;
    call->result = make_call(call);
    return (bus.now - began) / 1000;
}

void circuit_wait_ms(double ms) {
    bus_advance(&bus, bus.now + ms * 1e6);
}
