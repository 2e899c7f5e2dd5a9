#include "selftest_probe.h"

#include "../../examples/SelfTest/Probe.h"

probed_t selftest_probe(int dio, int clk, int stb) {
    Lines lines(dio, clk, stb);
    const Lines::Fault fault = lines.examine();
    if (fault.kind)
        return {fault.kind == Lines::Fault::HeldHigh ? lines.pin(fault.line) : -1, 0, -1, -1};
    const Found found = findChip(lines);
    return {-1, found.likeliest, lines.pin(found.dio), lines.pin(found.clk)};
}
