#include "report/message.h"

#include <string.h>
#include <unistd.h>

#include "files/text.h"
#include "report/screen.h"

#define INDENT "    "

size_t message_row_length(const char *line, size_t length, int columns) {
    const char *at = line, *end = line + length, *after_word = NULL;
    for (int column = 0; at < end && (column < columns || !column); column++) {
        text_next_char(&at);
        if (at < end && *at == ' ' && at[-1] != ' ')
            after_word = at;
    }
    return at >= end ? length : (size_t)((after_word ? after_word : at) - line);
}

void message_print(FILE *out, const char *label, const char *text) {
    char line[sizeof(sim_error_t) + 40];
    snprintf(line, sizeof line, "%s%s", label, text);
    for (char *c = line; *c; c++)
        if ((unsigned char)*c < ' ')
            *c = ' ';
    int columns = isatty(fileno(out)) ? screen_columns() : (int)sizeof line;
    const char *indent = "";
    for (const char *row = line; *row; row += strspn(row, " ")) {
        size_t length = message_row_length(row, strlen(row), columns - (int)strlen(indent));
        fprintf(out, "%s%.*s\n", indent, (int)length, row);
        row += length;
        indent = INDENT;
    }
}

void message_complain(const char *text) {
    fflush(stdout);
    message_print(stderr, "vk16sim: ", text);
}

void message_warn(const char *text) {
    fflush(stdout);
    message_print(stderr, "vk16sim: warning: ", text);
}
