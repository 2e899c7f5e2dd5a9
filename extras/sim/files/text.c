#include "files/text.h"

#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

bool sim_fail(sim_error_t *error, const char *format, ...) {
    va_list args;
    va_start(args, format);
    vsnprintf(error->text, sizeof error->text, format, args);
    va_end(args);
    return false;
}

bool sim_fail_in(sim_error_t *error, const char *format, ...) {
    sim_error_t place, cause = *error;
    va_list args;
    va_start(args, format);
    vsnprintf(place.text, sizeof place.text, format, args);
    va_end(args);
    return sim_fail(error, "%s: %s", place.text, cause.text);
}

static void *must_have(void *memory) {
    if (!memory) {
        fputs("vk16sim: out of memory\n", stderr);
        exit(2);
    }
    return memory;
}

void *sim_alloc(size_t count, size_t size) {
    return must_have(calloc(count ? count : 1, size));
}

void *sim_grow(void *memory, size_t count, size_t size) {
    return must_have(realloc(memory, count * size));
}

void text_append(char *text, size_t size, const char *format, ...) {
    size_t used = strlen(text);
    va_list args;
    va_start(args, format);
    vsnprintf(text + used, size - used, format, args);
    va_end(args);
}

uint8_t *file_read(const char *path, size_t limit, size_t *size, sim_error_t *error) {
    FILE *file = fopen(path, "rb");
    if (!file) {
        sim_fail(error, "%s: %s", path, strerror(errno));
        return NULL;
    }
    /* The path may be a pipe, whose size nobody knows in advance. */
    uint8_t *bytes = NULL;
    size_t room = 0;
    for (*size = 0; *size == room && room <= limit;) {
        room = 2 * room + 0x8000;
        bytes = sim_grow(bytes, room, 1);
        *size += fread(bytes + *size, 1, room - *size, file);
    }
    bool good = true;
    if (ferror(file))
        good = sim_fail(error, "%s: %s", path, strerror(errno));
    else if (!*size)
        good = sim_fail(error, "%s: the file is empty", path);
    else if (*size > limit)
        good = sim_fail(error, "%s: the file is larger than the limit, %zu MiB", path, limit >> 20);
    fclose(file);
    if (good)
        return bytes;
    free(bytes);
    return NULL;
}

uint32_t text_next_char(const char **text) {
    const uint8_t *bytes = (const uint8_t *)*text;
    int more = bytes[0] >= 0xF8   ? 0
               : bytes[0] >= 0xF0 ? 3
               : bytes[0] >= 0xE0 ? 2
                                  : bytes[0] >= 0xC2;
    uint32_t code = bytes[0] & (0x3F >> more);
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            more = 0;
        code = code << 6 | (bytes[i] & 0x3F);
    }
    *text += 1 + more;
    return more ? code : bytes[0];
}

static char *put_char(char *out, uint32_t code) {
    int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *out++ = (char)(more ? 0xFF80 >> more | code >> 6 * more : code);
    while (more--)
        *out++ = (char)(0x80 | (code >> 6 * more & 0x3F));
    return out;
}

/* Editors and word processors swap these in for what was typed. The values from 0x80 to 0x9F are
 * Windows-1252's. Returns 0 for what is invisible. */
static uint32_t as_typed(uint32_t code) {
    switch (code) {
    case 0xA0:
    case 0x2009:
    case 0x202F:
    case 0x3000:
        return ' ';
    case 0x93:
    case 0x94:
    case 0x201C:
    case 0x201D:
    case 0x201E:
        return '"';
    case 0x91:
    case 0x92:
    case 0x2018:
    case 0x2019:
        return '\'';
    case 0x96:
    case 0x2013:
    case 0x2212:
        return '-';
    case 0x1A:
    case 0x200B:
    case 0xFEFF:
        return 0;
    default:
        return code;
    }
}

static uint32_t utf16_unit(const char *at, bool big_endian) {
    return (uint32_t)(uint8_t)at[!big_endian] << 8 | (uint8_t)at[big_endian];
}

static uint32_t next_utf16(const char **at, bool big_endian) {
    uint32_t code = utf16_unit(*at, big_endian);
    *at += 2;
    uint32_t low = utf16_unit(*at, big_endian);
    if (code >> 10 != 0xD800 >> 10 || low >> 10 != 0xDC00 >> 10)
        return code;
    *at += 2;
    return 0x10000 + ((code & 0x3FF) << 10 | (low & 0x3FF));
}

char *text_decode(const uint8_t *bytes, size_t size, sim_error_t *error) {
    char *padded = sim_alloc(size + 4, 1), *text = sim_alloc(2 * size + 4, 1), *out = text;
    memcpy(padded, bytes, size);
    /* Without a byte-order mark, UTF-16 shows in the zero half of its first character. */
    bool big_endian = size >= 2 && (!bytes[0] || (bytes[0] == 0xFE && bytes[1] == 0xFF));
    bool utf16 = big_endian || (size >= 2 && (!bytes[1] || (bytes[0] == 0xFF && bytes[1] == 0xFE)));
    uint32_t before = 0;
    for (const char *at = padded; at < padded + size;) {
        uint32_t code = utf16 ? next_utf16(&at, big_endian) : text_next_char(&at);
        if (!code) {
            sim_fail(error, "this is not text in UTF-8 or UTF-16");
            free(text);
            text = NULL;
            break;
        }
        if (as_typed(code) && !(code == '\n' && before == '\r'))
            out = put_char(out, code == '\r' ? '\n' : as_typed(code));
        before = code;
    }
    free(padded);
    return text;
}

char *text_read(const char *path, sim_error_t *error) {
    size_t size;
    uint8_t *bytes = file_read(path, TEXT_MAX_FILE, &size, error);
    if (!bytes)
        return NULL;
    char *text = text_decode(bytes, size, error);
    free(bytes);
    if (!text)
        sim_fail_in(error, "%s", path);
    return text;
}

/* Copies a quoted word, with its escapes resolved. Returns what follows it, or NULL. */
static const char *unquote(const char *at, const char *end, char **out, sim_error_t *error) {
    static const char escapes[] = "nrt\\\"'", meanings[] = "\n\r\t\\\"'";
    char quote = *at++;
    for (; at < end && *at != quote; at++) {
        const char *escape = *at == '\\' && at + 1 < end ? strchr(escapes, at[1]) : NULL;
        if (escape) {
            *(*out)++ = meanings[escape - escapes];
            at++;
        } else {
            *(*out)++ = *at;
        }
    }
    if (at < end)
        return at + 1;
    sim_fail(error, "the closing %c is missing", quote);
    return NULL;
}

static bool is_gap(char c) {
    return isspace((unsigned char)c);
}

static bool split(const char *at, const char *end, text_line_t *line, sim_error_t *error) {
    if (end - at >= TEXT_MAX_LINE)
        return sim_fail(error, "the line is longer than %d bytes", TEXT_MAX_LINE - 1);
    for (int i = 0; i < TEXT_MAX_WORDS; i++) {
        line->word[i] = "";
        line->quoted[i] = false;
    }
    char *out = line->store;
    for (line->count = 0;; line->count++) {
        while (at < end && is_gap(*at))
            at++;
        if (at == end || *at == '#')
            return true;
        /* Readers look a few words ahead without counting. */
        if (line->count == TEXT_MAX_WORDS - 4)
            return sim_fail(error, "the line has more than %d words", line->count);
        if (!line->count)
            line->source = at;
        line->word[line->count] = out;
        if (*at == '"' || *at == '\'') {
            line->quoted[line->count] = true;
            at = unquote(at, end, &out, error);
            if (!at)
                return false;
        } else if (*at == '=') {
            *out++ = *at++;
        } else {
            while (at < end && !is_gap(*at) && !strchr("#\"=", *at))
                *out++ = *at++;
        }
        *out++ = 0;
        line->source_length = (int)(at - line->source);
    }
}

bool text_each_line(const char *text, const char *name, text_reader_t *reader, void *context,
                    sim_error_t *error) {
    text_line_t line = {0};
    for (line.number = 1; *text; line.number++) {
        const char *end = text + strcspn(text, "\n");
        if (!split(text, end, &line, error) || (line.count && !reader(context, &line, error)))
            return name ? sim_fail_in(error, "%s:%d", name, line.number)
                        : sim_fail_in(error, "line %d", line.number);
        text = *end ? end + 1 : end;
    }
    return true;
}

bool text_is(const char *word, const char *other) {
    return !strcasecmp(word, other);
}

bool text_integer(const char *word, long low, long high, long *value) {
    char *end;
    errno = 0;
    *value = strtol(word, &end, 10);
    return isdigit((unsigned char)*word) && !*end && !errno && *value >= low && *value <= high;
}
