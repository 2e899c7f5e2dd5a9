#include "chips/model.h"

uint16_t model_segs(const chip_model_t *model, int grids) {
    /* GRID5, GRID6 and GRID7 take the pins of SEG14, SEG13 and SEG12. */
    return model->modes ? model->segs & 0x3FFF >> (grids - 4) : model->segs;
}

bool model_has_led(const chip_model_t *model, int grid, int seg) {
    return grid >= 1 && grid <= model->grids && seg >= 1 && seg <= MODEL_MAX_SEGS &&
           model_segs(model, grid < 4 ? 4 : grid) >> (seg - 1) & 1;
}

int model_keys(const chip_model_t *model) {
    return model->key_sources * model->key_lines;
}

int model_key(const chip_model_t *model, int ks, int pin) {
    int line = pin - model->first_key_line;
    if (ks < 1 + model->lacks_ks1 || ks > model->key_sources || line < 0 ||
        line >= model->key_lines)
        return -1;
    return (ks - 1) * model->key_lines + line;
}
