/* SPDX-License-Identifier: GPL-2.0-only */
/* From a framebuffer's pixels to a frame's dots. No device is touched. */

#ifndef T6963C_CONVERT_H
#define T6963C_CONVERT_H

#include "common/geometry.h"

struct t6963c_picture;

/**
 * enum t6963c_conversion - which pixels are lit
 * @T6963C_CONSOLE: those with a channel as bright as the console's dark grey
 * @T6963C_THRESHOLD: those whose luminance reaches a level
 * @T6963C_DITHER: a share that follows the luminance, in a pattern fixed to the screen
 * @T6963C_AUTO: those that keep text, lines and tones legible, judged by what is round them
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
 * struct t6963c_look - how pictures appear on the glass
 * @conversion: which pixels are lit
 * @threshold: the level for %T6963C_THRESHOLD, 1 to 255
 * @rotation: degrees by which the module is mounted counter-clockwise
 * @invert: a lit pixel is a dot that is off
 */
struct t6963c_look {
	enum t6963c_conversion conversion;
	u32 threshold, rotation;
	bool invert;
};

/**
 * struct t6963c_span - a part of one row of the picture
 * @format: a DRM fourcc that the pipe offers
 * @pixels: the source, which need not be aligned
 * @first: the index in @pixels of the span's first pixel
 * @x: where that pixel is in the picture
 * @y: the row of the picture
 * @count: how many pixels
 */
struct t6963c_span {
	u32 format;
	const u8 *pixels;
	unsigned int first, x, y, count;
};

static inline bool t6963c_look_sideways(const struct t6963c_look *look)
{
	return look->rotation == 90 || look->rotation == 270;
}

size_t t6963c_picture_size(unsigned int width, unsigned int height);
struct t6963c_picture *t6963c_picture_init(void *memory, unsigned int width, unsigned int height);
void t6963c_read(struct t6963c_picture *picture, const struct t6963c_look *look,
		 const struct t6963c_span *span);
void t6963c_convert(u8 *frame, const struct t6963c_geometry *geometry,
		    const struct t6963c_look *look, struct t6963c_picture *picture);

#endif
