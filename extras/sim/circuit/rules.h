/* The checker's book: every rule, the worst value seen, and the first violations. */
#ifndef SIM_RULES_H
#define SIM_RULES_H

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    /* Times on three wires */
    RULE_PW_CLK_HIGH,
    RULE_PW_CLK_LOW,
    RULE_FMAX,
    RULE_TSETUP,
    RULE_THOLD,
    RULE_PW_STB,
    RULE_TCLK_STB,
    RULE_TWAIT,
    /* Times on a 1650 */
    RULE_TSSTA,
    RULE_THSTA,
    RULE_TSSTO,
    RULE_THSTO,
    RULE_TCLOW,
    RULE_TCHIG,
    RULE_TSDA,
    RULE_TSDA_TM1650,
    RULE_THDA,
    RULE_RATE,
    /* Times on a TM1637 or TM1640, which also have tSETUP and tHOLD */
    RULE_CLK_HIGH,
    RULE_CLK_LOW,
    RULE_CLK_PERIOD,
    RULE_KEY_CLOCK,
    RULE_START_SETUP,
    RULE_START_HOLD,
    RULE_STOP_SETUP,
    RULE_IDLE,
    /* Times on a 16K33 */
    RULE_FSCL,
    RULE_THIGH,
    RULE_TLOW,
    RULE_TSU_DAT,
    RULE_TSU_STA,
    RULE_THD_STA,
    RULE_TSU_STO,
    RULE_TBUF,
    /* Faults */
    RULE_CONTENTION,
    RULE_BETWEEN_THRESHOLDS,
    RULE_EARLY_READ,
    RULE_PARTIAL_BYTE,
    RULE_EXTRA_BYTE,
    RULE_KEY_BYTES,
    RULE_WRITE_IN_READ_MODE,
    RULE_TEST_MODE,
    RULE_DATA_COMMAND,
    RULE_MODE,
    RULE_ADDRESS,
    RULE_RAM_OVERRUN,
    RULE_COMMAND,
    RULE_NINTH_BIT,
    RULE_STANDBY,
    RULE_PIN_WRITE,
    RULE_COUNT
} rule_id_t;

enum {
    RULE_THREE_WIRE = 1,
    RULE_TWO_WIRE = 2, /* every 1650 */
    RULE_VK1650 = 4,
    RULE_TM1650 = 8,
    RULE_TM1637 = 16,
    RULE_TM1640 = 32,
    RULE_I2C = 64,
    RULES_KEPT = 64 + RULE_COUNT
};

typedef struct {
    const char *name;
    const char *meaning;
    double limit_ns; /* the least that passes; 0 for a fault, which has no measure */
    int buses;
    bool strict; /* the limit itself fails too */
    bool remark; /* real chips are known not to mind, so vk16sim reports it and passes the run */
} rule_t;

extern const rule_t rule_table[RULE_COUNT];

typedef struct {
    uint64_t checks, violations;
    uint64_t excused; /* broken in a frame that an injected fault had cut */
    double worst_ns;  /* the shortest, if there were checks */
} rule_tally_t;

typedef struct {
    rule_id_t rule;
    int chip; /* from 0; -1 if it is about the MCU alone */
    double time_ns, measured_ns;
    uint32_t pc;     /* byte address of the instruction that last moved or read a line */
    char detail[96]; /* for a fault, what was seen */
    uint64_t
        count; /* how often that instruction broke the rule; the rest is about the first time */
} violation_t;

/* All zeros is an empty book. */
typedef struct {
    rule_tally_t tally[RULE_COUNT];
    uint64_t violations;
    int kept;
    violation_t first[RULES_KEPT]; /* one for each rule, chip and instruction */
} rules_t;

/* Judges violation->measured_ns, rounded to 1 ns, or counts a fault. */
void rules_judge(rules_t *rules, const violation_t *violation, bool excused);

/* The same for a time, but only if it passes. Spares the caller describing the common case. */
bool rules_pass(rules_t *rules, rule_id_t rule, double measured_ns, bool excused);

/* How many of the violations are of rules that are only remarks. */
uint64_t rules_remarks(const rules_t *rules);

#endif
