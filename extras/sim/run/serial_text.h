/* The latest of Serial's output that no expectation has used up. */
#ifndef RUN_SERIAL_TEXT_H
#define RUN_SERIAL_TEXT_H

#include <stdbool.h>
#include <stddef.h>

enum {
    SERIAL_KEPT = 4096
};

/* All zeros is empty. */
typedef struct {
    char text[SERIAL_KEPT + 1];
    size_t length;
} serial_text_t;

/* When it is full, the older half is dropped. */
void serial_text_add(serial_text_t *serial, char c);

/* Carriage returns in the wanted text are ignored, as they are in the output. */
bool serial_text_has(const serial_text_t *serial, const char *wanted);

/* Drops the output up to the end of the text, so that the same text can be awaited again. */
void serial_text_use_up(serial_text_t *serial, const char *wanted);

#endif
