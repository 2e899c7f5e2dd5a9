/* A signal generator on the simulator's bus, with no MCU, so that any time can be set to the ns. */
#ifndef TEST_SIM_RIG_H
#define TEST_SIM_RIG_H

#include "mcu/sim.h"

#define FIRMWARE(name) BUILD "/sim/test/" name

/* In ns. rig_start sets times that are comfortably legal. */
typedef struct {
    double high, low, setup;
    double hold, pw_stb, clk_stb, wait;                    /* three wires */
    double start_setup, start_hold, stop_setup, stop_hold; /* two wires */
} rig_times_t;

extern bus_t bus;
extern chip_t *chip;
extern rig_times_t times;

/* One chip that is ready, on lines with 10 kΩ and so little capacitance that edges take no time. */
void rig_start(const char *model);
void rig_start_with(const char *name, chip_options_t options, double ohms, double pf,
                    double head_start_ms);

void wait_ns(double ns);
void wait_ms(double ms);
void drive(wire_t *wire, wire_drive_t how);

/* Parts of a frame, on either bus. A whole byte on two wires includes its ninth clock, and
 * put_byte says whether that was acknowledged. */
void open_frame(void);
void put_bits(uint8_t byte, int count);
bool put_byte(uint8_t byte);
uint8_t get_bits(void); /* eight, without a ninth clock */
uint8_t get_byte(void);
void close_frame(void);

/* Whole frames. The first takes bytes in hex, as in "C0 3F". */
void send(const char *hex);
uint64_t read_keys(int bytes); /* the first byte lowest */
uint64_t i2c_read(int bytes);  /* the same from I²C address 0x70 */

/* The names of the rules that were broken, with commas between. */
const char *broken(void);

#endif
