#include "report/vcd.h"

struct vcd {
    FILE *out;
    const bus_t *bus;
    long long stamped;
};

static char code_of(const vcd_t *vcd, const wire_t *wire) {
    return (char)('a' + (wire - vcd->bus->wires));
}

/* A line is named after the first chip that uses it: CLK, or STB2 for the second chip's. One that
 * only another part uses is named after its pin. */
static void declare(const vcd_t *vcd, const wire_t *wire) {
    for (int i = 0; i < chip_count_on(vcd->bus); i++) {
        const chip_t *chip = chip_on(vcd->bus, i);
        if (wire != chip->dio && wire != chip->clk && wire != chip->stb)
            continue;
        const char *role = wire == chip->dio   ? chip->model->interface->data_pin
                           : wire == chip->clk ? "CLK"
                                               : "STB";
        fprintf(vcd->out, "$var wire 1 %c %s%.0d $end\n", code_of(vcd, wire), role, i ? i + 1 : 0);
        return;
    }
    fprintf(vcd->out, "$var wire 1 %c %s $end\n", code_of(vcd, wire), wire->name);
}

static void stamp(vcd_t *vcd, double time_ns) {
    if (llround(time_ns) <= vcd->stamped)
        return;
    vcd->stamped = llround(time_ns);
    fprintf(vcd->out, "#%lld\n", vcd->stamped);
}

static void on_edge(void *context, const wire_t *wire, double time_ns) {
    vcd_t *vcd = context;
    stamp(vcd, time_ns);
    fprintf(vcd->out, "%d%c\n", wire->high, code_of(vcd, wire));
}

vcd_t *vcd_start(session_t *session, FILE *out) {
    const bus_t *bus = sim_bus(session->sim);
    vcd_t *vcd = sim_alloc(1, sizeof *vcd);
    *vcd = (vcd_t){.out = out, .bus = bus};
    fputs("$version vk16sim $end\n$timescale 1 ns $end\n$scope module bus $end\n", out);
    for (int i = 0; i < bus->wire_count; i++)
        declare(vcd, &bus->wires[i]);
    fputs("$upscope $end\n$enddefinitions $end\n#0\n", out);
    for (int i = 0; i < bus->wire_count; i++)
        on_edge(vcd, &bus->wires[i], 0);
    session_add_observer(session, (observer_t){vcd, .edge = on_edge});
    return vcd;
}

void vcd_finish(vcd_t *vcd) {
    stamp(vcd, vcd->bus->now);
}
