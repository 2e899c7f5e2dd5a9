#include "run/serial_text.h"

#include <string.h>

#include "files/text.h"

static void drop_before(serial_text_t *serial, const char *rest) {
    serial->length = strlen(rest);
    memmove(serial->text, rest, serial->length + 1);
}

void serial_text_add(serial_text_t *serial, char c) {
    if (serial->length == SERIAL_KEPT)
        drop_before(serial, serial->text + SERIAL_KEPT / 2);
    serial->text[serial->length++] = c;
    serial->text[serial->length] = 0;
}

/* The output that follows the text, or NULL if that has not come. */
static const char *after_match(const serial_text_t *serial, const char *text) {
    char wanted[TEXT_MAX_LINE];
    size_t length = 0;
    for (; *text; text++)
        if (*text != '\r')
            wanted[length++] = *text;
    wanted[length] = 0;
    const char *found = strstr(serial->text, wanted);
    return found ? found + length : NULL;
}

bool serial_text_has(const serial_text_t *serial, const char *wanted) {
    return after_match(serial, wanted) != NULL;
}

void serial_text_use_up(serial_text_t *serial, const char *wanted) {
    const char *rest = after_match(serial, wanted);
    if (rest)
        drop_before(serial, rest);
}
