#include "circuit/rules.h"

#include <math.h>

#define THREE RULE_THREE_WIRE
#define TWO   RULE_TWO_WIRE
#define TITAN (RULE_TM1637 | RULE_TM1640)
#define I2C   RULE_I2C
#define ANY   (THREE | TWO | TITAN | I2C)

/* The three-wire limits are the tightest that any sheet of the family gives. */
const rule_t rule_table[RULE_COUNT] = {
    [RULE_PW_CLK_HIGH] = {"PW_CLK high", "CLK high", 500, THREE, false},
    [RULE_PW_CLK_LOW] = {"PW_CLK low", "CLK low", 500, THREE, false},
    [RULE_FMAX] = {"Fmax", "CLK period, for 1 MHz", 1000, THREE, false},
    [RULE_TSETUP] = {"tSETUP", "DIO valid before CLK rises", 100, THREE | TITAN, false},
    [RULE_THOLD] = {"tHOLD", "DIO valid after CLK rises", 100, THREE | TITAN, false},
    [RULE_PW_STB] = {"PW_STB", "STB high between frames", 1000, THREE, false},
    [RULE_TCLK_STB] = {"tCLK-STB", "last CLK rise to STB rise", 1000, THREE, false},
    [RULE_TWAIT] = {"tWAIT", "read command to first key bit", 2000, THREE, true},

    [RULE_TSSTA] = {"TSSTA", "CLK high before START", 100, TWO, false},
    [RULE_THSTA] = {"THSTA", "CLK high after START", 100, TWO, false},
    [RULE_TSSTO] = {"TSSTO", "CLK high before STOP", 100, TWO, false},
    [RULE_THSTO] = {"THSTO", "both lines high after STOP", 100, TWO, false},
    [RULE_TCLOW] = {"TCLOW", "CLK low", 100, TWO, false},
    [RULE_TCHIG] = {"TCHIG", "CLK high", 100, TWO, false},
    [RULE_TSDA] = {"TSDA", "DAT valid before CLK rises", 30, RULE_VK1650, false},
    [RULE_TSDA_TM1650] = {"TM1650 TSDA", "DAT valid before CLK rises", 40, RULE_TM1650, false},
    [RULE_THDA] = {"THDA", "DAT valid after CLK rises", 10, TWO, false},
    [RULE_RATE] = {"Rate", "mean bit of a byte, for 4 Mbps", 250, TWO, false},

    [RULE_CLK_HIGH] = {"CLK high", "tWAIT, taken for every clock", 1000, TITAN, false},
    [RULE_CLK_LOW] = {"CLK low", "PW_CLK", 400, TITAN, false},
    [RULE_CLK_PERIOD] = {"CLK period", "for 500 kHz", 2000, RULE_TM1637, false},
    [RULE_KEY_CLOCK] = {"key clock", "period of a key bit, for 250 kHz", 4000, RULE_TM1637, true},
    [RULE_START_SETUP] = {"START setup", "CLK high before START, assumed", 1000, TITAN, false},
    [RULE_START_HOLD] = {"START hold", "CLK high after START, assumed", 1000, TITAN, false},
    [RULE_STOP_SETUP] = {"STOP setup", "CLK high before STOP, assumed", 1000, TITAN, false},
    [RULE_IDLE] = {"idle", "lines high after STOP, assumed", 1000, TITAN, false},

    [RULE_FSCL] = {"fSCL", "SCL period, for 400 kHz", 2500, I2C, false},
    [RULE_THIGH] = {"tHIGH", "SCL high", 600, I2C, false},
    [RULE_TLOW] = {"tLOW", "SCL low", 1300, I2C, false},
    [RULE_TSU_DAT] = {"tSU_DAT", "SDA valid before SCL rises", 100, I2C, false},
    [RULE_TSU_STA] = {"tSU_STA", "SCL high before START", 600, I2C, false},
    [RULE_THD_STA] = {"tHD_STA", "SCL high after START", 600, I2C, false},
    [RULE_TSU_STO] = {"tSU_STO", "SCL high before STOP", 600, I2C, false},
    [RULE_TBUF] = {"tBUF", "bus free after STOP", 1300, I2C, false},

    [RULE_CONTENTION] = {"contention", "driving high against the chip", 0, ANY, false},
    [RULE_BETWEEN_THRESHOLDS] = {"between thresholds", "sampling an undefined level", 0, ANY,
                                 false},
    [RULE_EARLY_READ] = {"early read", "reading a bit before it is there", 0, ANY, false},
    [RULE_PARTIAL_BYTE] = {"partial byte", "a frame that ends inside a byte", 0, ANY, false},
    [RULE_EXTRA_BYTE] = {"extra byte", "more bytes than the command takes", 0, ANY, false},
    [RULE_KEY_BYTES] = {"too many key bytes", "reading past the key data", 0, ANY, false},
    [RULE_WRITE_IN_READ_MODE] = {"write in read mode", "data after a read command", 0, ANY, false},
    [RULE_TEST_MODE] = {"test mode", "the factory's test bit", 0, THREE | TITAN | I2C, false},
    [RULE_DATA_COMMAND] = {"forbidden data command", "one that the sheet forbids", 0, THREE | TITAN,
                           false},
    [RULE_MODE] = {"bad mode", "a display mode that the chip lacks", 0, THREE | TITAN, false},
    [RULE_ADDRESS] = {"bad address", "an address that the chip lacks", 0, THREE | TITAN | I2C,
                      false},
    [RULE_RAM_OVERRUN] = {"RAM overrun", "data past the end of RAM", 0, THREE | TITAN, false},
    [RULE_COMMAND] = {"unknown command", "one that the sheet does not list", 0, TWO | I2C, false},
    [RULE_NINTH_BIT] = {"ninth bit", "acknowledging the key byte", 0, TWO, false, .remark = true},
    [RULE_STANDBY] = {"standby", "a command before the oscillator runs", 0, I2C, false},
    [RULE_PIN_WRITE] = {"PINx write", "toggling on an AVR that cannot", 0, ANY, false},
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

static void keep(rules_t *rules, const violation_t *violation, double ns) {
    for (violation_t *kept = rules->first; kept < rules->first + rules->kept; kept++) {
        if (kept->rule == violation->rule && kept->chip == violation->chip &&
            kept->pc == violation->pc) {
            kept->count++;
            return;
        }
    }
    /* The last places are saved, so that every rule that is broken has at least one. */
    if (rules->kept >= RULES_KEPT - RULE_COUNT && rules->tally[violation->rule].violations > 1)
        return;
    violation_t *kept = &rules->first[rules->kept++];
    *kept = *violation;
    kept->measured_ns = ns;
    kept->count = 1;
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
    keep(rules, violation, ns);
}

uint64_t rules_remarks(const rules_t *rules) {
    uint64_t count = 0;
    for (int id = 0; id < RULE_COUNT; id++)
        count += rule_table[id].remark ? rules->tally[id].violations : 0;
    return count;
}
