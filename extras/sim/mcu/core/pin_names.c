#include "mcu/core/pin_names.h"

#include <ctype.h>
#include <string.h>

static const char *by_number(const package_t *package, const char *name) {
    int prefix = toupper((unsigned char)*name);
    long number;
    if (!text_integer(name + (prefix == 'A' || prefix == 'D'), 0, 255, &number) ||
        (prefix == 'A' && !package->first_analog))
        return NULL;
    size_t at = 2 * (size_t)(number + (prefix == 'A' ? package->first_analog : 0));
    return at < strlen(package->arduino) ? package->arduino + at : NULL;
}

port_t *pin_names_find(ports_t *ports, const package_t *package, const char *name, int *bit) {
    bool by_port = strlen(name) == 3 && toupper((unsigned char)*name) == 'P';
    const char *place = by_port ? name + 1 : by_number(package, name);
    if (!place)
        return NULL;
    const char upper[] = {(char)toupper((unsigned char)place[0]), place[1]};
    port_t *port = ports_at(ports, upper, bit);
    return port && package->pins[port->name - 'A'] >> *bit & 1 ? port : NULL;
}
