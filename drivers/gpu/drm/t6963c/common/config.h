/* SPDX-License-Identifier: GPL-2.0-only */
/* The configuration of a module, from its device properties. */

#ifndef T6963C_CONFIG_H
#define T6963C_CONFIG_H

#include "common/geometry.h"
#include "common/options.h"

/**
 * struct t6963c_config - a module's properties, checked and with defaults filled in
 * @geometry: its screen and RAM
 * @ram_assumed: the size of its RAM is a default
 * @opts: the options of the conversion
 * @fb_depth: the bits in a pixel of /dev/fb
 * @clock_hz: the lowest frequency that its oscillator may have
 * @width_mm: the active area, before rotation
 * @height_mm: the active area, before rotation
 */
struct t6963c_config {
	struct t6963c_geometry geometry;
	bool ram_assumed;
	struct t6963c_options opts;
	u32 fb_depth, clock_hz, width_mm, height_mm;
};

#endif
