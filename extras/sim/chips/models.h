/* Every chip that has a model. */
#ifndef SIM_MODELS_H
#define SIM_MODELS_H

#include "chips/model.h"

extern const chip_model_t chip_models[];
extern const int chip_model_count;

/* By name in either letter case, or NULL. */
const chip_model_t *model_find(const char *name);

#endif
