/* SPDX-License-Identifier: GPL-2.0-only */
/* Reads and checks the device properties of a module. */

#ifndef T6963C_PROPERTIES_H
#define T6963C_PROPERTIES_H

#include "common/config.h"

struct device;

extern const char * const t6963c_conversion_names[T6963C_CONVERSIONS];

const char *t6963c_module_compatible(const char *name);
int t6963c_config_read(struct device *dev, struct t6963c_config *config);

#endif
