/* One LED driver: its registers, its keys, and what can happen to it. Read the fields freely. */
#ifndef SIM_CHIP_H
#define SIM_CHIP_H

#include "chips/models.h"
#include "circuit/bus.h"
#include "files/text.h"

enum {
    BUS_MAX_CHIPS = 4,
    FRAME_MAX_BYTES = 32
};

/* What went between STB's two edges, or between START and STOP. */
typedef struct {
    double start_ns, end_ns;
    int count;   /* whole bytes; only the first FRAME_MAX_BYTES are kept */
    int written; /* how many of them came from the MCU; the rest are key bytes from the chip */
    int spare_bits;
    bool cut; /* by an injected fault */
    uint8_t bytes[FRAME_MAX_BYTES];
} chip_frame_t;

/* What an observer sees. All zeros while the display is dark. */
typedef struct {
    uint16_t lit[MODEL_MAX_GRIDS]; /* GRID g, SEG n is bit n - 1 of lit[g - 1] */
    uint16_t level;                /* 1 to 8, or to 16 on a 16K33, rising with the light */
} chip_view_t;

/* Ways in which real parts may differ, or their sheets be read. Zero is the default for each. */
typedef struct {
    double power_on_ms;   /* deaf for so long; the default is its interface's. Negative for none */
    double scan_ms;       /* between key scans; the default is its interface's */
    double ack_extra_ns;  /* two wires: the ACK lasts so much longer past the ninth falling edge */
    int i2c_address;      /* 16K33: 0x70 to 0x77 */
    bool random_key_bits; /* key bits that mean nothing are random */
    bool sleeps_through_polls; /* 1650: a key read does not end sleep */
    bool slow;                 /* two wires: it drops a frame that is clocked above 110 kHz */
    bool mode_switches_off;    /* three wires: also a mode command that changes nothing does */
    bool one_key_a_line;       /* three wires: two held keys on one K pin both read as released */
    bool key_bits_on_rise;     /* TM1637: each key bit comes after CLK rises, not after it falls */
    bool key_read_once; /* TM1637: a second read gives 0xFF, unless another command came between.
                         * 16K33: a held key is reported once, and not at every scan */
} chip_options_t;

/* Sets options from what a user typed: names with commas between, such as "slow,key-read-once",
 * and an address such as "0x71". */
bool chip_choose_variants(chip_options_t *options, const char *names, sim_error_t *error);
bool chip_choose_address(chip_options_t *options, const char *address, sim_error_t *error);

/* Only ever counted up, so a test may zero them. */
typedef struct {
    uint64_t clock_edges;   /* both ways, in a frame or not, also while the chip is off */
    uint64_t frames;        /* those with a whole byte */
    uint64_t missed_frames; /* begun while the chip was powering up, or too fast for it */
    uint64_t key_reads;
    double last_key_read_ns;    /* when the last one began, if there was one */
    double shortest_key_gap_ns; /* start to start, if there were two */
    uint64_t view_changes;
    uint64_t mode_blackouts;    /* how often a mode command has switched a lit display off */
    double longest_blackout_ns; /* from such a command to the one that switched it on again */
} chip_counts_t;

/* The serial interface's own state. */
typedef struct {
    bool in_frame;
    bool excused; /* an injected fault cut this frame, so nothing in it is the firmware's doing */
    bool setting_up; /* the frame began before the firmware had ever driven STB high */
    chip_frame_t frame;
    int bits; /* clocks so far in this byte */
    uint8_t shift;
    bool reading;    /* the frame's further bytes come from the chip */
    bool acking;     /* two wires: the chip acknowledges the byte that it has just been sent */
    bool sending;    /* two wires: the byte under way, with its ninth clock, is the chip's */
    bool overridden; /* two wires: the MCU holds DAT low in a bit of the chip's, as for a STOP */
    bool foreign;    /* two wires: the frame is for another part, so the chip ignores the rest */
    uint8_t out;     /* two wires: the byte that the chip is sending */
    uint8_t key_data[6];
    double rose, fell, byte_began, frame_ended; /* edges that times are measured from */
    double hold_from;                           /* the edge that sampled DIO, until DIO moves */
    double valid_since;                         /* NEVER between VIL and VIH */
    bool valid_high;                            /* DIO's last valid level */
    bool dat_high;                              /* two wires: DAT's level for START and STOP */
    bool answering, answer_high;                /* the MCU may be reading this bit */
    bool claimed, pulling, will_pull;           /* the open-drain output */
    double claim_at, output_at;
} chip_link_t;

typedef struct chip chip_t;

/* Set any of these. They must not run the simulation or inject faults. */
typedef struct {
    void *context;
    void (*frame)(void *context, const chip_t *chip, const chip_frame_t *frame);
    void (*view)(void *context, const chip_t *chip, double time_ns); /* chip->view has changed */
    /* A rated time has been measured, up to time_ns. */
    void (*measured)(void *context, const chip_t *chip, rule_id_t rule, double from_ns,
                     double time_ns);
} chip_hooks_t;

/* Fields are grouped by meaning. NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding) */
struct chip {
    const chip_model_t *model;
    chip_options_t options;
    chip_hooks_t hooks;
    bus_t *bus;
    int index;
    wire_t *dio, *clk, *stb;
    bool powered, plugged;
    double ready_at;

    uint8_t ram[MODEL_MAX_RAM]; /* interface->grid_bytes for each grid */
    int grids;                  /* scanned now: the mode plus 4 */
    bool on;
    int brightness; /* 0 to 7, rising with the light on every chip */
    bool fixed_address, read_mode, test_mode;
    bool read_mode_excused; /* a fault, not the firmware, may have left it in read mode */
    int address;
    double blackout_began; /* when a mode command switched the display off, or NEVER */
    bool asleep;           /* a 1650's sleep, or a 16K33's standby */
    bool seven_segment;    /* 1650 */
    bool key_flag;         /* 1650: a press that has not been read; DP/KP is low */
    bool keys_just_read;   /* TM1637: the last command was a key read */

    /* 16K33 */
    int duty;             /* 0 to 15; brightness is half of it */
    int blink;            /* 0 for none, then 2 Hz, 1 Hz and 0.5 Hz */
    bool blink_dark;      /* in the dark half of a blink */
    double blink_at;      /* when that next changes, or NEVER */
    bool standby_excused; /* a power cut, not the firmware, put it in standby */
    bool interrupt_pin;   /* ROW15 is INT */
    uint64_t key_ram;     /* keys that have been seen since the last read */
    uint64_t debounced;   /* keys that were closed in both of the last two scans */

    uint64_t held;    /* a bit for each key number: under the finger */
    uint64_t latched; /* ... and at the last scan */
    uint8_t key_code; /* 1650: what a read returns */
    double bounce_until[MODEL_MAX_KEYS];
    bool scanning;
    double scan_at;

    chip_view_t view;
    chip_counts_t counts;
    chip_link_t link;
};

/* Whether the LED between GRID and SEG, both from 1, gives light. In 7-segment mode DP/KP is high
 * but for the key flag, so SEG8 is then lit on every grid. Test mode is shown as dark. */
bool chip_lit(const chip_t *chip, int grid, int seg);

/* Whether it shows its RAM, which may be blank. */
bool chip_display_on(const chip_t *chip);

/* Presses or releases a key, whose contact is then random for bounce_ms. The chip sees it at its
 * next scan. Returns false if there is no such key. The second takes KS from 1 and line from 0. */
bool chip_key(chip_t *chip, int key, bool down, double bounce_ms);
bool chip_key_at(chip_t *chip, int ks, int line, bool down, double bounce_ms);

/* The chip works while it is both powered and plugged in. Each time that begins, it has random RAM
 * and is deaf for its power-on time. The lines keep their pull-ups and capacitance. */
void chip_power(chip_t *chip, bool on);
void chip_plug(chip_t *chip, bool in);

enum {
    SCRAMBLE_RAM = 1,          /* random */
    SCRAMBLE_MODE = 2,         /* another display mode; on a 1650, 7-segment mode flipped */
    SCRAMBLE_ADDRESS_MODE = 4, /* flipped */
    SCRAMBLE_TEST = 8,         /* set */
    SCRAMBLE_ON = 16,          /* flipped */
    SCRAMBLE_BRIGHTNESS = 32,  /* another level */
    SCRAMBLE_ALL = 63
};
void chip_scramble(chip_t *chip, unsigned what);

/* What a frame with at least one byte means to the chip, such as "write 4 from address 0". */
typedef struct {
    char text[64];
} chip_meaning_t;
chip_meaning_t chip_describe(const chip_t *chip, const chip_frame_t *frame);

/* ---- For the other files of this folder */

bool chip_alive(const chip_t *chip);
void chip_restart(chip_t *chip, double powered_at);
void chip_update_view(chip_t *chip);

/* After this, no time is measured from an edge that came before. */
void chip_forget_edges(chip_t *chip);

#endif
