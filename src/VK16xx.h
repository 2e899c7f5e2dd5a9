/*
 * VK16xx drives Vinka's LED and key-scan chips, and their twins, from an AVR or another CPU.
 *
 * Include this file alone, from C or C++. The headers below give each call's contract. A name that
 * ends in an underscore, and every struct member not documented as yours, is private.
 */
#ifndef VK16XX_H
#define VK16XX_H

#ifdef __cplusplus
extern "C" {
#endif

#include "vk16/chips.h"
#include "vk16/display.h"
#include "vk16/effects.h"
#include "vk16/gpio.h"
#include "vk16/i2c.h"
#include "vk16/internal/display_i2c.h"
#include "vk16/internal/display_start.h"
#include "vk16/internal/effect_class.h"
#include "vk16/internal/print_class.h"
#include "vk16/joined.h"
#include "vk16/keypad.h"
#include "vk16/matrix.h"
#include "vk16/panel.h"
#include "vk16/print.h"

#ifdef __cplusplus
}
#endif

#if defined(__cplusplus) && defined(ARDUINO)
#include "vk16/arduino/cores.h"
#ifndef VK16_NO_CLASS_
#include "vk16/arduino/joined.h"
#endif
#endif

#endif
