#include "mcu/xt/unit_pins.h"

#include <stdio.h>
#include <string.h>

#include "mcu/xt/usart.h"

/* The pinouts, as masks. The tinyAVR 0 and 1 with eight pins have one of their own. */
enum {
    TINY = 1 << XT_PINOUT_TINY_0_AND_1,
    TINY_2 = 1 << XT_PINOUT_TINY_2,
    MEGA = 1 << XT_PINOUT_MEGA_0,
    DA = 1 << XT_PINOUT_DA_AND_DB,
    DD = 1 << XT_PINOUT_DD,
    TINY_8 = DD << 1
};

typedef enum {
    TCA,
    TCB,
    TCD,
    USART, /* whose signals are TXD and RXD */
    DAC
} kind_t;

typedef struct {
    uint8_t pinouts;
    kind_t kind;
    uint8_t number, first_signal;
    uint16_t portmux;
    uint8_t mask;
    /* For each value of those bits, the pins of the signals from the first on. */
    const char *choices;
} route_t;

#define WO(port) #port "0" #port "1" #port "2" #port "3" #port "4" #port "5 "
#define ANY_PORT WO(A) WO(B) WO(C) WO(D) WO(E) WO(F) WO(G)

/* clang-format off */
static const route_t routes[] = {
    {TINY_8, TCA,   0, 0, 0x202, 0x01, "A3A1A2A3 A7A1A2A3"},
    {TINY_8, TCB,   0, 0, 0,     0,    "A6"},
    {TINY_8, TCD,   0, 0, 0,     0,    "A6A7"},
    {TINY_8, USART, 0, 0, 0x201, 0x01, "A6A7 A1A2"},
    {TINY_8 | TINY, DAC, 0, 0, 0, 0,   "A6"},

    {TINY,   TCA,   0, 0, 0x202, 0x01, "B0 B3"}, {TINY_2, TCA, 0, 0, 0x5E4, 0x01, "B0 B3"},
    {TINY,   TCA,   0, 1, 0x202, 0x02, "B1 B4"}, {TINY_2, TCA, 0, 1, 0x5E4, 0x02, "B1 B4"},
    {TINY,   TCA,   0, 2, 0x202, 0x04, "B2 B5"}, {TINY_2, TCA, 0, 2, 0x5E4, 0x04, "B2 B5"},
    {TINY,   TCA,   0, 3, 0x202, 0x08, "A3 C3"}, {TINY_2, TCA, 0, 3, 0x5E4, 0x08, "A3 C3"},
    {TINY,   TCA,   0, 4, 0x202, 0x10, "A4 C4"}, {TINY_2, TCA, 0, 4, 0x5E4, 0x10, "A4 C4"},
    {TINY,   TCA,   0, 5, 0x202, 0x20, "A5 C5"}, {TINY_2, TCA, 0, 5, 0x5E4, 0x20, "A5 C5"},
    {TINY,   TCB,   0, 0, 0x203, 0x01, "A5 C0"}, {TINY_2, TCB, 0, 0, 0x5E5, 0x01, "A5 C0"},
    {TINY,   TCB,   1, 0, 0x203, 0x02, "A3 C4"}, {TINY_2, TCB, 1, 0, 0x5E5, 0x02, "A3 C4"},
    {TINY,   TCD,   0, 0, 0,     0,    "A4A5C0C1"},
    {TINY,   USART, 0, 0, 0x201, 0x01, "B2B3 A1A2"},
    {TINY_2, USART, 0, 0, 0x5E2, 0x03, "B2B3 A1A2"},
    {TINY_2, USART, 1, 0, 0x5E2, 0x0C, "A1A2 C2C1"},

    {MEGA,   TCA,   0, 0, 0x5E4, 0x07, ANY_PORT},
    {MEGA,   TCB,   0, 0, 0x5E5, 0x01, "A2 F4"}, {DA, TCB, 0, 0, 0x5E7, 0x01, "A2 F4"},
    {MEGA,   TCB,   1, 0, 0x5E5, 0x02, "A3 F5"}, {DA, TCB, 1, 0, 0x5E7, 0x02, "A3 F5"},
    {MEGA,   TCB,   2, 0, 0x5E5, 0x04, "C0 B4"}, {DA, TCB, 2, 0, 0x5E7, 0x04, "C0 B4"},
    {MEGA,   TCB,   3, 0, 0x5E5, 0x08, "B5 C1"}, {DA, TCB, 3, 0, 0x5E7, 0x08, "B5 C1"},
    {MEGA | DA, USART, 0, 0, 0x5E2, 0x03, "A0A1 A4A5"},
    {MEGA | DA, USART, 1, 0, 0x5E2, 0x0C, "C0C1 C4C5"},
    {MEGA | DA, USART, 2, 0, 0x5E2, 0x30, "F0F1 F4F5"},
    {MEGA | DA, USART, 3, 0, 0x5E2, 0xC0, "B0B1 B4B5"},

    {DA,     TCA,   0, 0, 0x5E6, 0x07, ANY_PORT},
    {DA,     TCA,   1, 0, 0x5E6, 0x38, WO(B) "C4C5C6 E4E5E6 " WO(G)},
    {DA,     TCB,   4, 0, 0x5E7, 0x10, "G3 C6"},
    {DA,     TCD,   0, 0, 0x5E8, 0x07, "A4A5A6A7 B4B5B6B7 F0F1F2F3 G4G5G6G7"},
    {DA,     USART, 4, 0, 0x5E3, 0x03, "E0E1 E4E5"},
    {DA,     USART, 5, 0, 0x5E3, 0x0C, "G0G1 G4G5"},
    {DA | DD, DAC,  0, 0, 0,     0,    "D6"},

    {DD,     TCA,   0, 0, 0x5E7, 0x07, ANY_PORT},
    {DD,     TCB,   0, 0, 0x5E8, 0x01, "A2 F4"},
    {DD,     TCB,   1, 0, 0x5E8, 0x02, "A3 F5"},
    {DD,     TCB,   2, 0, 0,     0,    "C0"},
    {DD,     TCD,   0, 0, 0x5E9, 0x07, "A4A5A6A7 - F0F1F2F3 - A4A5D4D5"},
    {DD,     USART, 0, 0, 0x5E2, 0x07, "A0A1 A4A5 A2A3 D4D5 C1C2"},
    {DD,     USART, 1, 0, 0x5E2, 0x18, "C0C1 - D6D7"},
};
/* clang-format on */

/* The register that switches the unit's signals on. */
static int switch_address(const xt_family_t *family, const route_t *route) {
    const int addresses[] = {[TCA] = XT_TCA0 + 0x40 * route->number + 1,
                             [TCB] = family->tcb_address + 0x10 * route->number + 1,
                             [TCD] = family->tcd_address + 0x12,
                             [USART] = XT_USART0 + 0x20 * route->number + 6,
                             [DAC] = family->dac_address};
    return addresses[route->kind];
}

/* A mask, from that register. */
static unsigned signals_on(kind_t kind, const uint8_t *reg) {
    switch (kind) {
    case TCA: /* CTRLB; and CTRLD, for split mode */
        return reg[2] & 1 ? (*reg & 7) | (*reg >> 1 & 0x38) : *reg >> 4 & 7;
    case TCB:
        return *reg >> 4 & 1; /* CCMPEN */
    case TCD:
        return *reg >> 4; /* FAULTCTRL */
    case USART:
        return *reg >> 6; /* TXEN and RXEN */
    default:
        return *reg >> 6 & 1; /* OUTEN */
    }
}

/* The pins that PORTMUX chooses, up to the next space. */
static const char *chosen_pins(const xt_units_t *all, const route_t *route) {
    const char *pins = route->choices;
    int lowest_bit = route->mask & -route->mask;
    for (int n = lowest_bit ? (all->reg[route->portmux] & route->mask) / lowest_bit : 0; n; n--) {
        pins += strcspn(pins, " ");
        pins += *pins == ' ';
    }
    return pins;
}

static void name_signal(const route_t *route, int signal, char *name, size_t size) {
    if (route->kind == USART)
        snprintf(name, size, "the %cXD signal of USART%d", "TR"[signal], route -> number);
    else if (route->kind == DAC)
        snprintf(name, size, "the output of the DAC");
    else if (route->kind == TCB)
        snprintf(name, size, "the output of TCB%d", route->number);
    else if (route->kind == TCD)
        snprintf(name, size, "the output WO%c of TCD0", 'A' + signal);
    else
        snprintf(name, size, "the output WO%d of TCA%d", signal, route->number);
}

static void review(const xt_units_t *all, claims_t *claims, const route_t *route) {
    unsigned on = signals_on(route->kind, &all->reg[switch_address(all->family, route)]);
    unsigned how = route->kind == TCA || route->kind == TCD ? CLAIM_OUTPUTS : 0;
    if (route->kind == USART && on && xt_usart_is_serial(all, route->number))
        how = CLAIM_QUIETLY;
    const char *pins = chosen_pins(all, route);
    for (size_t at = 0; at < strcspn(route->choices, " "); at += 2) {
        int signal = route->first_signal + (int)at / 2;
        bool taken = on >> signal & 1 && at + 2 <= strcspn(pins, " ");
        char name[40], pin[3] = "";
        name_signal(route, signal, name, sizeof name);
        if (taken)
            memcpy(pin, pins + at, 2);
        claims_set(claims, name, pin, how);
    }
}

void xt_unit_pins_review(const xt_units_t *all, claims_t *claims, uint16_t address) {
    bool has_eight_pins =
        !claims->ports->each['B' - 'A'].all && all->family->pinout == XT_PINOUT_TINY_0_AND_1;
    int pinout = has_eight_pins ? TINY_8 : 1 << all->family->pinout;
    for (const route_t *route = routes; route < routes + COUNT_OF(routes); route++) {
        if (!(route->pinouts & pinout))
            continue;
        int own = switch_address(all->family, route);
        if (address == own || address == route->portmux ||
            (route->kind == TCA && address == own + 2))
            review(all, claims, route);
    }
}
