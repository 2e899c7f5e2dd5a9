/* Messages to the user. */
#ifndef REPORT_MESSAGE_H
#define REPORT_MESSAGE_H

#include <stdio.h>

/* Prints a label and a sentence, leaving out any control codes that it quotes. On a terminal the
 * line is broken between words to fit. In a file it stays one line, so that it can be searched. */
void message_print(FILE *out, const char *label, const char *text);

/* The same on the standard error, after "vk16sim: " or "vk16sim: warning: ". */
void message_complain(const char *text);
void message_warn(const char *text);

/* How many bytes of a line go on a row of so many columns, breaking after a word if it can. */
size_t message_row_length(const char *line, size_t length, int columns);

#endif
