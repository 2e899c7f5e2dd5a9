/* The segments of a digit. */
#ifndef SIM_SEGMENTS_H
#define SIM_SEGMENTS_H

/* Bit numbers in a digit's mask. On 14 segments SEGMENT_G is g1. */
typedef enum {
    SEGMENT_A,
    SEGMENT_B,
    SEGMENT_C,
    SEGMENT_D,
    SEGMENT_E,
    SEGMENT_F,
    SEGMENT_G,
    SEGMENT_DP,
    SEGMENT_G2,
    SEGMENT_H,
    SEGMENT_J,
    SEGMENT_K,
    SEGMENT_L,
    SEGMENT_M,
    SEGMENT_N,
    SEGMENT_COUNT
} segment_t;

#endif
