/*
 * The five functions of gpio.h, on the pin calls of any Arduino core.
 *
 * This file is C++ because on the Nano ESP32 the pin calls are macros that need C++ linkage. It is
 * also valid C, and the library's C suites link it as that.
 */
#include "../port/cpu.h"

#if defined(ARDUINO) && !VK16_COUNTS_CYCLES_
#include <Arduino.h>

#ifdef __cplusplus
extern "C" {
#endif
#include "../gpio.h"
#ifdef __cplusplus
}
#endif

#ifdef VK16_LGT8F_
/* Sketches for this board may name a pin by its port, as on any other AVR. The core counts its
 * ports from 1. */
static vk16_pin_t number_of(vk16_pin_t pin) {
    if (pin <= UINT8_MAX)
        return pin;
    for (uint8_t number = 0; number < NUM_DIGITAL_PINS; number++)
        if (digitalPinToPort(number) == VK16_PORT_OF(pin) + 1 &&
            digitalPinToBitMask(number) == 1UL << VK16_BIT_OF(pin))
            return number;
    return VK16_BAD_PIN_;
}
#else
#define number_of(pin) (pin)
#endif

/* An ESP8266 and the first ESP32 run their code from a flash chip on these. An ESP8285 leaves two
 * of them free, which its core knows. */
static bool belongs_to_the_flash(vk16_pin_t number) {
#if defined(ESP8266) && defined(isFlashInterfacePin)
    return isFlashInterfacePin(number);
#elif defined(ESP8266) || defined(CONFIG_IDF_TARGET_ESP32)
    return number >= 6 && number <= 11;
#else
    return (void)number, false;
#endif
}

/* The cores have no common way to ask this, and some would write outside their tables for a wrong
 * number. NUM_DIGITAL_PINS does not serve on most, because their analog pins come after it. */
bool vk16_arduino_has_pin_(vk16_pin_t pin) {
    const vk16_pin_t number = number_of(pin);
    if (number >= VK16_NO_PIN || belongs_to_the_flash(number))
        return false;
#if defined(digitalPinCanOutput) && defined(BOARD_HAS_PIN_REMAP) /* Nano ESP32 */
    const int gpio = digitalPinToGPIONumber(number);
    return gpio >= 0 && gpio < 64 && digitalPinCanOutput(gpio);
#elif defined(digitalPinCanOutput) /* ESP32, where the macro shifts 64 bits by the number */
    return number < 64 && digitalPinCanOutput(number);
#elif defined(digitalPinIsValid)   /* STM32 */
    return digitalPinIsValid(number);
#elif defined(ARDUINO_ARCH_RP2040) && defined(NUM_BANK0_GPIOS) && !defined(ARDUINO_ARCH_MBED)
    return number < NUM_BANK0_GPIOS; /* its PINS_COUNT is 30 also on the parts with 48 */
#elif defined(PINS_COUNT) /* Uno R4, SAMD, Due, nRF5, Mbed */
    return number < PINS_COUNT;
#elif defined(ESP8266) || defined(CORE_TEENSY) || defined(__AVR__)
    return number < NUM_DIGITAL_PINS;
#else
    return true;
#endif
}

/* Most cores keep a level that is written to an input, so the pin starts with it. The Uno R4, the
 * Pico and the Teensy do not, and need it again. */
void vk16_gpio_output(vk16_pin_t pin, bool high) {
    vk16_gpio_write(pin, high);
    pinMode(number_of(pin), OUTPUT);
    vk16_gpio_write(pin, high);
}

void vk16_gpio_write(vk16_pin_t pin, bool high) {
    digitalWrite(number_of(pin), high ? HIGH : LOW);
}

void vk16_gpio_input(vk16_pin_t pin, bool pull_up) {
#ifdef ESP8266
    if (pin == 16) /* it has no pull-up, and INPUT_PULLUP would leave it an output */
        pull_up = false;
#endif
    pinMode(number_of(pin), pull_up ? INPUT_PULLUP : INPUT);
}

bool vk16_gpio_read(vk16_pin_t pin) {
    return digitalRead(number_of(pin)) != LOW;
}

/* A core that counts ticks of a 1 MHz clock may wait up to 1 µs less than it is asked to. */
void vk16_delay_us(uint16_t us) {
    delayMicroseconds(us + 1);
}

#endif
