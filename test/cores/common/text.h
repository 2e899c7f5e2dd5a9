/* F(), String and Print as they have been since Arduino 1.0. Print has a virtual flush() only if
 * the core defines PRINT_HAS_FLUSH. */
#pragma once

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
    size_t println() {
        return write("\r\n");
    }
};
