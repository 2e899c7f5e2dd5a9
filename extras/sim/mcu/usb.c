/* Just enough of the ATmega32U4's USB controller, and of a computer that opens the port, for a
 * Leonardo's Serial. Transfers take no time. */
#include <string.h>

#include "mcu/mcu.h"

enum {
    PLLCSR = 0x49,
    UHWCON = 0xD7,
    USBCON = 0xD8,
    UDCON = 0xE0,
    UDINT = 0xE1,
    UEINTX = 0xE8,
    UENUM = 0xE9,
    UEIENX = 0xF0,
    UEDATX = 0xF1,
    UEBCLX = 0xF2,
    UEINT = 0xF4,

    PLOCK = 0x01,
    PLLE = 0x02,
    USBE_BIT = 7,
    DETACH = 0x01,
    EORSTI = 0x08,
    TXINI = 0x01,
    RXSTPI = 0x08,
    RWAL = 0x20,
    FIFOCON = 0x80,

    DEVICE_VECTOR = 10,
    ENDPOINT_VECTOR = 11,
    /* The Arduino core's endpoints. */
    CONTROL = 0,
    SERIAL_IN = 2,
    SERIAL_OUT = 3,
    PACKET = 63
};

/* SET_CONFIGURATION 1, then SET_CONTROL_LINE_STATE with DTR and RTS. */
static const uint8_t requests[][8] = {{0x00, 0x09, 1}, {0x21, 0x22, 3}};

static void offer_request(sim_t *sim, int request) {
    sim->usb.request = request;
    sim->usb.offset = 0;
    if (request < COUNT_OF(requests))
        avr_raise_interrupt(sim->avr, &sim->usb.endpoint_vector);
}

static void write_register(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    sim_t *sim = param;
    int endpoint = avr->data[UENUM];
    avr->data[address] = value;
    if (address == UDCON && !(value & DETACH) && !avr->data[UEIENX]) {
        avr->data[UDINT] |= EORSTI;
        avr_raise_interrupt(avr, &sim->usb.device_vector);
    } else if (address == UEIENX && endpoint == CONTROL) {
        offer_request(sim, 0);
    } else if (address == UEINTX && endpoint == CONTROL && !(value & RXSTPI) && sim->usb.offset) {
        offer_request(sim, sim->usb.request + 1);
    } else if (address == UEDATX && endpoint == SERIAL_OUT) {
        serial_emit(sim, value);
    }
}

static uint8_t read_register(avr_t *avr, avr_io_addr_t address, void *param) {
    sim_t *sim = param;
    mcu_usb_t *usb = &sim->usb;
    int endpoint = avr->data[UENUM];
    bool request = endpoint == CONTROL && usb->request < COUNT_OF(requests);
    size_t waiting = endpoint == SERIAL_IN ? sim->serial.count : 0;
    switch (address) {
    case PLLCSR:
        return avr->data[PLLCSR] & PLLE ? avr->data[PLLCSR] | PLOCK : avr->data[PLLCSR] & ~PLOCK;
    case UEINTX:
        return TXINI | RWAL | FIFOCON | (request ? RXSTPI : 0);
    case UEBCLX:
        return (uint8_t)(waiting < PACKET ? waiting : PACKET);
    default:
        if (request && usb->offset < 8)
            return requests[usb->request][usb->offset++];
        return waiting ? serial_take(sim) : 0;
    }
}

static void add_vector(avr_t *avr, avr_int_vector_t *vector, uint8_t number) {
    *vector = (avr_int_vector_t){.vector = number, .enable = AVR_IO_REGBIT(USBCON, USBE_BIT)};
    avr_register_vector(avr, vector);
}

void usb_attach(sim_t *sim) {
    avr_t *avr = sim->avr;
    if (strcmp(avr->mmcu, "atmega32u4") != 0)
        return;
    add_vector(avr, &sim->usb.device_vector, DEVICE_VECTOR);
    add_vector(avr, &sim->usb.endpoint_vector, ENDPOINT_VECTOR);
    sim->usb.request = COUNT_OF(requests);
    for (int address = UHWCON; address <= UEINT; address++) {
        bool live = address == UEINTX || address == UEDATX || address == UEBCLX;
        core_hook_write(avr, (avr_io_addr_t)address, write_register, sim);
        core_hook_read(avr, (avr_io_addr_t)address, live ? read_register : NULL, sim);
    }
    core_hook_read(avr, PLLCSR, read_register, sim);
}
