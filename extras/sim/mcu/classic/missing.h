/* The units of classic AVRs that are not simulated at all, and the accesses that show them in use.
 */
#ifndef SIM_CLASSIC_MISSING_H
#define SIM_CLASSIC_MISSING_H

#include "mcu/core/claims.h"

void missing_attach(claims_t *claims);

#endif
