/* F(), String and Print as they have been since Arduino 1.0. A core's Print has more if it defines
 * PRINT_HAS_FLUSH, PRINT_HAS_PRINTF or PRINT_HAS_TIME. */
#pragma once

#include <stdarg.h>
#include <stdio.h>
#ifdef PRINT_HAS_TIME
#include <time.h>
#endif

class __FlashStringHelper;
#define F(text) (reinterpret_cast<const __FlashStringHelper *>(PSTR(text)))

class String {
  public:
    explicit String(const char *text) : text_(text) {}
    const char *c_str() const { return text_; }

  private:
    const char *text_;
};

class Print {
  public:
    virtual size_t write(uint8_t character) = 0;
#ifdef PRINT_HAS_FLUSH
    virtual void flush() {}
#endif
    size_t write(const char *text) {
        for (const char *next = text; *next; next++)
            write(*next);
        return strlen(text);
    }
    size_t print(const char *text) {
        return write(text);
    }
    size_t print(int number) {
        char text[12];
        snprintf(text, sizeof text, "%d", number);
        return write(text);
    }
#ifdef PRINT_HAS_PRINTF
    size_t printf(const char *format, ...) {
        char text[16];
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(text, sizeof text, format, arguments);
        va_end(arguments);
        return write(text);
    }
#endif
#ifdef PRINT_HAS_TIME
    size_t print(struct tm *time, const char *format = nullptr) {
        char text[16];
        return strftime(text, sizeof text, format ? format : "%R", time) ? write(text) : 0;
    }
#endif
    size_t println() {
        return write("\r\n");
    }
};
