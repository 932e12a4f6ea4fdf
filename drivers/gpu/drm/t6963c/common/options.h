/* SPDX-License-Identifier: GPL-2.0-only */
/* The user's choice of how pixels become dots. */

#ifndef T6963C_OPTIONS_H
#define T6963C_OPTIONS_H

#include <linux/types.h>

/**
 * enum t6963c_conversion - which pixels are lit
 * @T6963C_CONSOLE: those with a channel as bright as the console's dark grey
 * @T6963C_THRESHOLD: those whose luminance reaches a level
 * @T6963C_DITHER: a share that follows the luminance, in a pattern fixed to the screen
 * @T6963C_AUTO: chosen from each pixel's neighbours, to keep text, lines and tones legible
 * @T6963C_CONVERSIONS: how many there are
 */
enum t6963c_conversion {
	T6963C_CONSOLE,
	T6963C_THRESHOLD,
	T6963C_DITHER,
	T6963C_AUTO,
	T6963C_CONVERSIONS
};

/**
 * struct t6963c_options - how pictures appear on the screen
 * @conversion: which pixels are lit
 * @threshold: the level for %T6963C_THRESHOLD, 1 to 255
 * @rotation: degrees by which the module is mounted counter-clockwise
 * @invert: a lit pixel is a dot that is off
 */
struct t6963c_options {
	enum t6963c_conversion conversion;
	u32 threshold, rotation;
	bool invert;
};

static inline bool t6963c_options_sideways(const struct t6963c_options *opts)
{
	return opts->rotation == 90 || opts->rotation == 270;
}

#endif
