/* Takes over the terminal, and gives it back however the program ends or is suspended. */
#ifndef LIVE_TERMINAL_H
#define LIVE_TERMINAL_H

#include <stdbool.h>

/* Whether both the keyboard and the screen are there. */
bool terminal_present(void);

void terminal_take(void);
void terminal_give_back(void);

/* Whether Ctrl-C or a signal has asked the program to end. */
bool terminal_interrupted(void);

/* Waits up to so long for typed bytes. Returns how many came, or -1 if the terminal has gone. */
int terminal_read(char *bytes, int room, int wait_ms);

#endif
