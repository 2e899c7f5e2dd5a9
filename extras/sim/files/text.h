/* Reading the files that people write, and saying what is wrong with them. */
#ifndef SIM_TEXT_H
#define SIM_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

enum {
    TEXT_MAX_FILE = 1 << 20,
    TEXT_MAX_LINE = 1024,
    TEXT_MAX_WORDS = 64
};

/* Why a call failed, as one sentence for the user. */
typedef struct {
    char text[512];
} sim_error_t;

/* Each fills in the error and returns false. The second puts its text before what is there. */
bool sim_fail(sim_error_t *error, const char *format, ...) __attribute__((format(printf, 2, 3)));
bool sim_fail_in(sim_error_t *error, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Zeroed memory. Ends the program if there is none. */
void *sim_alloc(size_t count, size_t size);

/* The same memory with room for so many items. What is added is not zeroed. */
void *sim_grow(void *memory, size_t count, size_t size);

/* Adds to a string in a buffer of that size, and cuts what does not fit. */
void text_append(char *text, size_t size, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* A whole file that is neither empty nor over the limit, for the caller to free; or NULL. */
uint8_t *file_read(const char *path, size_t limit, size_t *size, sim_error_t *error);

/* UTF-8, UTF-16 or Windows-1252, with any line ends, as UTF-8 with "\n" for the caller to free. */
char *text_decode(const uint8_t *bytes, size_t size, sim_error_t *error);
char *text_read(const char *path, sim_error_t *error);

/* Takes one character off a UTF-8 string. A byte that is not UTF-8 stands for itself. */
uint32_t text_next_char(const char **text);

/* One line, split at spaces. Quotes hold a word together and # starts a comment. */
typedef struct {
    int number, count;
    const char *source; /* as it is written, from its first word to the end of its last */
    int source_length;
    const char *word[TEXT_MAX_WORDS]; /* "" beyond count */
    bool quoted[TEXT_MAX_WORDS];
    char store[2 * TEXT_MAX_LINE];
} text_line_t;

/* Hands each line that has words to the reader. An error gets its place put before it: "name:3",
 * or "line 3" if the name is NULL. */
typedef bool text_reader_t(void *context, const text_line_t *line, sim_error_t *error);
bool text_each_line(const char *text, const char *name, text_reader_t *reader, void *context,
                    sim_error_t *error);

/* Whether two words are the same but for letter case. */
bool text_is(const char *word, const char *other);

/* Reads a whole word as a decimal integer within the bounds. */
bool text_integer(const char *word, long low, long high, long *value);

#endif
