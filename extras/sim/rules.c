#include "rules.h"

#include <math.h>

#define THREE RULE_THREE_WIRE
#define TWO   RULE_TWO_WIRE
#define BOTH  (THREE | TWO)

/* The three-wire limits are the tightest that any sheet of the family gives. */
const rule_t rule_table[RULE_COUNT] = {
    [RULE_PW_CLK_HIGH] = {"PW_CLK high", THREE, 500, "CLK high", false},
    [RULE_PW_CLK_LOW] = {"PW_CLK low", THREE, 500, "CLK low", false},
    [RULE_FMAX] = {"Fmax", THREE, 1000, "CLK period, for 1 MHz", false},
    [RULE_TSETUP] = {"tSETUP", THREE, 100, "DIO valid before CLK rises", false},
    [RULE_THOLD] = {"tHOLD", THREE, 100, "DIO valid after CLK rises", false},
    [RULE_PW_STB] = {"PW_STB", THREE, 1000, "STB high between frames", false},
    [RULE_TCLK_STB] = {"tCLK-STB", THREE, 1000, "last CLK rise to STB rise", false},
    [RULE_TWAIT] = {"tWAIT", THREE, 2000, "read command to first key bit", true},

    [RULE_TSSTA] = {"TSSTA", TWO, 100, "CLK high before START", false},
    [RULE_THSTA] = {"THSTA", TWO, 100, "CLK high after START", false},
    [RULE_TSSTO] = {"TSSTO", TWO, 100, "CLK high before STOP", false},
    [RULE_THSTO] = {"THSTO", TWO, 100, "both lines high after STOP", false},
    [RULE_TCLOW] = {"TCLOW", TWO, 100, "CLK low", false},
    [RULE_TCHIG] = {"TCHIG", TWO, 100, "CLK high", false},
    [RULE_TSDA] = {"TSDA", TWO, 30, "DAT valid before CLK rises", false},
    [RULE_THDA] = {"THDA", TWO, 10, "DAT valid after CLK rises", false},
    [RULE_RATE] = {"Rate", TWO, 250, "mean bit of a byte, for 4 Mbps", false},

    [RULE_CONTENTION] = {"contention", BOTH, 0, "driving high against the chip", false},
    [RULE_BETWEEN_THRESHOLDS] = {"between thresholds", BOTH, 0, "sampling an undefined level",
                                 false},
    [RULE_EARLY_READ] = {"early read", BOTH, 0, "reading before the chip's bit is there", false},
    [RULE_PARTIAL_BYTE] = {"partial byte", BOTH, 0, "a frame that ends inside a byte", false},
    [RULE_EXTRA_BYTE] = {"extra byte", BOTH, 0, "more bytes than the command takes", false},
    [RULE_KEY_BYTES] = {"too many key bytes", BOTH, 0, "reading past the key data", false},
    [RULE_WRITE_IN_READ_MODE] = {"write in read mode", BOTH, 0, "data after a read command", false},
    [RULE_TEST_MODE] = {"test mode", THREE, 0, "the factory's test bit", false},
    [RULE_DATA_COMMAND] = {"forbidden data command", THREE, 0, "one that the sheet forbids", false},
    [RULE_MODE] = {"bad mode", THREE, 0, "a display mode that the chip lacks", false},
    [RULE_ADDRESS] = {"bad address", THREE, 0, "an address that the chip lacks", false},
    [RULE_RAM_OVERRUN] = {"RAM overrun", THREE, 0, "data past the end of RAM", false},
    [RULE_COMMAND] = {"unknown command", TWO, 0, "one that the sheet does not list", false},
    [RULE_NINTH_BIT] = {"ninth bit", TWO, 0, "acknowledging the key byte", false},
    [RULE_PIN_WRITE] = {"PINx write", BOTH, 0, "toggling on an AVR that cannot", false},
};

static void measure(rule_tally_t *tally, double ns) {
    if (!tally->checks++ || ns < tally->worst_ns)
        tally->worst_ns = ns;
}

bool rules_pass(rules_t *rules, rule_id_t rule, double measured_ns, bool excused) {
    double ns = floor(measured_ns + 0.5);
    if (ns < rule_table[rule].limit_ns + rule_table[rule].strict)
        return false;
    if (!excused)
        measure(&rules->tally[rule], ns);
    return true;
}

void rules_judge(rules_t *rules, const violation_t *violation, bool excused) {
    rule_tally_t *tally = &rules->tally[violation->rule];
    bool timed = rule_table[violation->rule].limit_ns > 0;
    if (timed && rules_pass(rules, violation->rule, violation->measured_ns, excused))
        return;
    if (excused) {
        tally->excused++;
        return;
    }
    double ns = floor(violation->measured_ns + 0.5);
    if (timed)
        measure(tally, ns);
    rules->violations++;
    tally->violations++;
    if (rules->kept < RULES_KEPT) {
        rules->first[rules->kept] = *violation;
        rules->first[rules->kept++].measured_ns = ns;
    }
}
