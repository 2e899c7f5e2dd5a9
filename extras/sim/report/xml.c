#include "report/xml.h"

#include <string.h>

#include "files/text.h"

static bool allowed_in_xml(uint32_t code) {
    return code == '\t' || code == '\n' || code == '\r' || (code >= ' ' && code < 0xD800) ||
           (code >= 0xE000 && code <= 0xFFFD) || (code >= 0x10000 && code <= 0x10FFFF);
}

void xml_put_text(const char *text, FILE *out) {
    while (*text) {
        uint32_t code = text_next_char(&text);
        if (code >= ' ' && code <= '~' && !strchr("<>&\"", (int)code))
            fputc((int)code, out);
        else
            fprintf(out, "&#%u;", allowed_in_xml(code) ? code : 0xFFFD);
    }
}
