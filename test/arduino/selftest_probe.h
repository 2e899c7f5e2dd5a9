/* SelfTest's probes on the host, as a call that a test in C can make. selftest.mk renames the two
 * core functions that they need beyond the models of test/portable. */
#ifndef TEST_SELFTEST_PROBE_H
#define TEST_SELFTEST_PROBE_H

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    int held_high;      /* the pin, or -1 */
    unsigned likeliest; /* 0 if no chip answers */
    int dio, clk;
} probed_t;

probed_t selftest_probe(int dio, int clk, int stb);

unsigned long selftest_micros(void);

#ifdef __cplusplus
}
#endif

#endif
