// A sketch that makes the calls that its mailbox asks for, in C or on a VK16xxUI.
#include <VK16xx.h>
#include <Wire.h>
#include <avr/sleep.h>

#include "mailbox.h"

extern "C" {
vk16_transfer_t twi_transfer;
volatile mailbox_t mailbox;

// subject.c runs up to these two addresses.
__attribute__((noinline, used)) void call_begins() {
    __asm__ volatile("; begins");
}
__attribute__((noinline, used)) void call_ends() {
    __asm__ volatile("; ends");
}
}

static const vk16_chip_t *const chips[] = {&vk16_vk1628, &vk16_tm1637, &vk16_tm1640, &vk16_tm1650,
                                           &vk16_ht16k33};

static void countEvent(vk16_event_t event) {
    if (event.key != HELD_KEY)
        mailbox.other_events++;
    else if (event.type == VK16_PRESS)
        mailbox.presses++;
}

// ---- In C

static vk16_t d;
static vk16_keypad_t pad;

static vk16_status_t beginInC() {
    const vk16_chip_t *chip = chips[mailbox.chip];
    const vk16_pin_t stb = mailbox.chip == A_VK1628 ? VK16_PIN(D, 4) : VK16_NO_PIN;
    TWBR = (F_CPU / 100000 - 16) / 2;
    const vk16_status_t status = mailbox.route == C_ON_PINS
                                     ? vk16_begin(&d, chip, 4, VK16_PIN(D, 2), VK16_PIN(D, 3), stb)
                                     : vk16_begin_i2c(&d, chip, 4, twi_transfer, nullptr, 0x70);
    vk16_keypad_begin(&pad, &d);
    return status;
}

static vk16_status_t callInC() {
    switch (mailbox.call) {
    case BEGIN:
        return beginInC();
    case SHOW:
        vk16_print_int(&d, mailbox.value);
        return vk16_flush(&d);
    case BRIGHTNESS:
        return vk16_set_brightness(&d, mailbox.value);
    case SLEEP:
        return vk16_sleep(&d);
    case WAKE:
        return vk16_wake(&d);
    case END:
        return vk16_end(&d);
    default:
        for (vk16_event_t event; vk16_keypad_poll(&pad, millis(), &event);)
            countEvent(event);
        return vk16_update(&d, millis());
    }
}

// ---- In the class

static struct {
    void beginTransmission(uint8_t address) { Wire.beginTransmission(address); }
    size_t write(uint8_t byte) { return Wire.write(byte); }
    uint8_t endTransmission() { return Wire.endTransmission(); }
    uint8_t requestFrom(uint8_t address, uint8_t count) { return Wire.requestFrom(address, count); }
    int read() { return Wire.read(); }
    operator TwoWire &() { return Wire; }
} wrapper;

static VK16xxUI display;

static void describeDisplay() {
    const vk16_chip_t &chip = *chips[mailbox.chip];
    if (mailbox.route == CLASS_ON_PINS) {
        display = VK16xxUI(chip, 4, 2, 3, mailbox.chip == A_VK1628 ? 4 : +VK16_NO_PIN);
    } else if (mailbox.route == CLASS_ON_WIRE) {
        Wire.begin();
        display = VK16xxUI(chip, 4, Wire);
    } else {
        Wire.setWireTimeout(5000, true);
        display = VK16xxUI(chip, 4, wrapper);
    }
    display.onKey(countEvent);
}

static vk16_status_t setAlarm() {
    static const uint8_t frame[] = {ALARM_REGISTER, 0x10, 0x20};
    Wire.setWireTimeout(5000, true);
    Wire.beginTransmission(0x68);
    Wire.write(frame, sizeof frame);
    return Wire.endTransmission() ? VK16_NO_CHIP : VK16_OK;
}

static vk16_status_t callOnClass() {
    switch (mailbox.call) {
    case BEGIN:
        describeDisplay();
        return display.begin();
    case SHOW:
        return display.show(mailbox.value);
    case BRIGHTNESS:
        return display.setBrightness(mailbox.value);
    case SLEEP:
        return display.sleep();
    case WAKE:
        return display.wake();
    case END:
        return display.end();
    case SET_ALARM:
        return setAlarm();
    default:
        return display.update();
    }
}

void setup() {
    call_ends();
}

void loop() {
    while (mailbox.call == NO_CALL)
        sleep_mode(); // until the next tick of millis(), which the simulator need not wait for
    call_begins();
    mailbox.status = mailbox.route < CLASS_ON_PINS ? callInC() : callOnClass();
    mailbox.call = NO_CALL;
    call_ends();
}
