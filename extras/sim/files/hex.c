/* Reads Intel hex: a colon, then count, address, type, data and checksum as pairs of digits. */
#include <ctype.h>
#include <string.h>

#include "files/formats.h"

enum {
    RECORD_DATA,
    RECORD_END,
    RECORD_SEGMENT,
    RECORD_START_SEGMENT,
    RECORD_UPPER_ADDRESS,
    RECORD_START_ADDRESS,
    OVERHEAD = 5
};

typedef struct {
    firmware_t *firmware;
    uint32_t base;
    bool ended;
} reader_t;

static int digit_value(char c) {
    return isdigit((unsigned char)c) ? c - '0' : tolower((unsigned char)c) - 'a' + 10;
}

static bool decode(const text_line_t *line, uint8_t *record, sim_error_t *error) {
    const char *digits = line->word[0] + 1;
    if (line->count != 1 || line->word[0][0] != ':' ||
        digits[strspn(digits, "0123456789abcdefABCDEF")])
        return sim_fail(error, "this is not an Intel hex record");
    size_t length = strlen(digits);
    unsigned sum = 0;
    for (size_t i = 0; i < length / 2; i++) {
        record[i] = (uint8_t)(digit_value(digits[2 * i]) << 4 | digit_value(digits[2 * i + 1]));
        sum += record[i];
    }
    if (length != 2 * (size_t)(record[0] + OVERHEAD))
        return sim_fail(error, "the record is truncated or has the wrong length");
    return !(sum & 0xFF) || sim_fail(error, "the record's checksum is wrong");
}

static bool read_record(void *context, const text_line_t *line, sim_error_t *error) {
    reader_t *reader = context;
    uint8_t record[TEXT_MAX_LINE / 2] = {0};
    if (reader->ended)
        return sim_fail(error, "there is more after the end record");
    if (!decode(line, record, error))
        return false;
    uint32_t address = (uint32_t)record[1] << 8 | record[2], type = record[3];
    const uint8_t *data = record + 4;
    switch (type) {
    case RECORD_DATA:
        return firmware_store(reader->firmware, reader->base + address, data, record[0], error);
    case RECORD_END:
        reader->ended = true;
        return true;
    case RECORD_SEGMENT:
    case RECORD_UPPER_ADDRESS:
        reader->base = ((uint32_t)data[0] << 8 | data[1]) << (type == RECORD_SEGMENT ? 4 : 16);
        if (record[0] != 2)
            return sim_fail(error, "an address record takes 2 bytes");
        return reader->base < 0x860000 || sim_fail(error, "this address is not an AVR's");
    case RECORD_START_SEGMENT:
    case RECORD_START_ADDRESS:
        return true;
    default:
        return sim_fail(error, "record type %u is unknown", type);
    }
}

bool firmware_parse_hex(firmware_t *firmware, const char *text, sim_error_t *error) {
    reader_t reader = {.firmware = firmware};
    return text_each_line(text, NULL, read_record, &reader, error) &&
           (reader.ended || sim_fail(error, "the hex file is truncated: it has no end record"));
}
