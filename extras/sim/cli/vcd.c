#include "cli/waveforms.h"

struct vcd {
    FILE *out;
    const bus_t *bus;
    long long stamped;
};

static char code_of(const vcd_t *vcd, const wire_t *wire) {
    return (char)('a' + (wire - vcd->bus->wires));
}

/* A line is named after the first chip that uses it: CLK, or STB2 for the second chip's. */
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
}

vcd_t *vcd_create(FILE *out, const bus_t *bus) {
    vcd_t *vcd = sim_alloc(1, sizeof *vcd);
    *vcd = (vcd_t){.out = out, .bus = bus};
    fputs("$version vk16sim $end\n$timescale 1 ns $end\n$scope module bus $end\n", out);
    for (int i = 0; i < bus->wire_count; i++)
        declare(vcd, &bus->wires[i]);
    fputs("$upscope $end\n$enddefinitions $end\n#0\n", out);
    for (int i = 0; i < bus->wire_count; i++)
        vcd_edge(vcd, &bus->wires[i], 0);
    return vcd;
}

static void stamp(vcd_t *vcd, double time_ns) {
    if (llround(time_ns) <= vcd->stamped)
        return;
    vcd->stamped = llround(time_ns);
    fprintf(vcd->out, "#%lld\n", vcd->stamped);
}

void vcd_edge(vcd_t *vcd, const wire_t *wire, double time_ns) {
    stamp(vcd, time_ns);
    fprintf(vcd->out, "%d%c\n", wire->high, code_of(vcd, wire));
}

void vcd_finish(vcd_t *vcd) {
    stamp(vcd, vcd->bus->now);
}
