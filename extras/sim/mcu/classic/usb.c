#include "mcu/classic/usb.h"

#include "mcu/classic/mcus.h"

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

typedef struct {
    serial_t *serial;
    avr_int_vector_t device_vector, endpoint_vector;
    int request; /* which of the host's requests is on offer */
    int offset;  /* how much of it has been read */
} usb_t;

/* SET_CONFIGURATION 1, then SET_CONTROL_LINE_STATE with DTR and RTS. */
static const uint8_t requests[][8] = {{0x00, 0x09, 1}, {0x21, 0x22, 3}};

static void offer_request(usb_t *usb, int request) {
    usb->request = request;
    usb->offset = 0;
    if (request < COUNT_OF(requests))
        avr_raise_interrupt(usb->serial->core->avr, &usb->endpoint_vector);
}

static void write_register(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    usb_t *usb = param;
    int endpoint = avr->data[UENUM];
    avr->data[address] = value;
    if (address == UDCON && !(value & DETACH) && !avr->data[UEIENX]) {
        avr->data[UDINT] |= EORSTI;
        avr_raise_interrupt(avr, &usb->device_vector);
    } else if (address == UEIENX && endpoint == CONTROL) {
        offer_request(usb, 0);
    } else if (address == UEINTX && endpoint == CONTROL && !(value & RXSTPI) && usb->offset) {
        offer_request(usb, usb->request + 1);
    } else if (address == UEDATX && endpoint == SERIAL_OUT) {
        serial_emit(usb->serial, value);
    }
}

static uint8_t read_register(avr_t *avr, avr_io_addr_t address, void *param) {
    usb_t *usb = param;
    int endpoint = avr->data[UENUM];
    bool request = endpoint == CONTROL && usb->request < COUNT_OF(requests);
    size_t waiting = endpoint == SERIAL_IN ? usb->serial->count : 0;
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
        return waiting ? serial_take(usb->serial) : 0;
    }
}

static void add_vector(avr_t *avr, avr_int_vector_t *vector, uint8_t number) {
    *vector = (avr_int_vector_t){.vector = number, .enable = AVR_IO_REGBIT(USBCON, USBE_BIT)};
    avr_register_vector(avr, vector);
}

void usb_attach(serial_t *serial) {
    core_t *core = serial->core;
    avr_t *avr = core->avr;
    if (!core_is(core, MEGA_32U4))
        return;
    usb_t *usb = core_alloc(core, sizeof *usb);
    usb->serial = serial;
    add_vector(avr, &usb->device_vector, DEVICE_VECTOR);
    add_vector(avr, &usb->endpoint_vector, ENDPOINT_VECTOR);
    usb->request = COUNT_OF(requests);
    for (int address = UHWCON; address <= UEINT; address++) {
        bool live = address == UEINTX || address == UEDATX || address == UEBCLX;
        core_hook_write(core, (avr_io_addr_t)address, write_register, usb);
        core_hook_read(core, (avr_io_addr_t)address, live ? read_register : NULL, usb);
    }
    core_hook_read(core, PLLCSR, read_register, usb);
}
