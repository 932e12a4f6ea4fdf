/* SPDX-License-Identifier: GPL-2.0-only */
/* What the firmware says about a T6963C module. */

#ifndef T6963C_CONFIG_H
#define T6963C_CONFIG_H

#include "convert/convert.h"
#include "common/geometry.h"

struct device;

/**
 * struct t6963c_config - a module's properties, checked and with defaults filled in
 * @geometry: its glass and RAM
 * @ram_assumed: the size of its RAM is a default
 * @look: how pictures appear at first
 * @fb_depth: the bits in a pixel of /dev/fb
 * @clock_hz: the slowest that its oscillator may be
 * @width_mm: the active area, before rotation
 * @height_mm: the active area, before rotation
 */
struct t6963c_config {
	struct t6963c_geometry geometry;
	bool ram_assumed;
	struct t6963c_look look;
	u32 fb_depth, clock_hz, width_mm, height_mm;
};

extern const char * const t6963c_conversion_names[T6963C_CONVERSIONS];

int t6963c_config_read(struct device *dev, struct t6963c_config *config);

#endif
