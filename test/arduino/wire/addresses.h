/* Where the parts on the bus are, as wire.sh has them. */
#define BACKPACK   0x72
#define CLOCK_CHIP 0x68
