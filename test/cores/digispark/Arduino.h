/* Digistump's Digispark: no NUM_DIGITAL_PINS, and F(), String and Print from before Arduino 1.0. */
#pragma once

#include "../common/core.h"

#define BYTE 0
#define ARDUINO_CORE_PRINTABLE_SUPPORT

struct fstr_t {
    char character;
};
#define F(text) ((fstr_t *)PSTR(text))

class String {
  public:
    explicit String(const char *text) { strlcpy(text_, text, sizeof text_); }
    char operator[](unsigned index) const { return text_[index]; }
    char &operator[](unsigned index) { return text_[index]; }

  private:
    char text_[8];
};

class Print {
  public:
    virtual size_t write(uint8_t character) = 0;
    virtual void write(const char *text) {
        while (*text)
            write(static_cast<uint8_t>(*text++));
    }
    void print(const char *text) { write(text); }
    int println() {
        write("\r\n");
        return 2;
    }
};

#define CORE_DIGITAL_COUNT 6

#define PORT_ENTRY uint8_t
#define PIN_MASKS  1, 2, 4, 8, 16, 32
#include "../common/tables.h"
#define portInputRegister(port)                                                                    \
    ((volatile uint8_t *)(uintptr_t)pgm_read_byte(port_to_input_PGM + (port)))

#define TEST_PINS     1, 2, 3
#define TEST_NOT_PINS 6
