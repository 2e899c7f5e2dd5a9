/*
 * Has a sketch in the simulator make seeded calls on a VK16xxUI. Each must give the result that
 * version 1.0 gave, and leave the chip in the same state. test/release/record makes the record.
 */
#include "release/class_calls.h"

int main(int argc, char **argv) {
    int rounds = record_open(argc, argv, "test/release/1.0/class_record.txt", 3);
    for (int which = STRAIGHT; which <= FOURTEEN; which++) {
        begin_test(which);
        for (int round = 0; round < rounds; round++) {
            make_with(SET_UPSIDE_DOWN, round % 2);
            make_a_round_of_calls();
        }
    }
    return try_corrections_and_close();
}
