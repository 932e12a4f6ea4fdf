/* SPDX-License-Identifier: GPL-2.0-only */
/* How the dots of the screen are laid out in the chip's RAM. */

#ifndef T6963C_GEOMETRY_H
#define T6963C_GEOMETRY_H

#include <linux/math.h>
#include <linux/types.h>

#define T6963C_MAX_COLUMNS	80
#define T6963C_MAX_WIDTH	(8 * T6963C_MAX_COLUMNS)
#define T6963C_MAX_HEIGHT	256

/**
 * struct t6963c_geometry - a module's screen and RAM
 * @width: dots across
 * @height: dots down
 * @cell: dots in a byte, 6 or 8; they are its low bits, and the leftmost dot is the highest
 * @halves: 2 with dual scan, otherwise 1
 * @ram_size: bytes for each half
 * @text_layer: the chip's text layer is used too
 *
 * A frame is the screen's rows of bytes from top to bottom, without padding.
 */
struct t6963c_geometry {
	u32 width, height, cell, halves, ram_size;
	bool text_layer;
};

static inline unsigned int t6963c_stride(const struct t6963c_geometry *geometry)
{
	return DIV_ROUND_UP(geometry->width, geometry->cell);
}

static inline unsigned int t6963c_frame_size(const struct t6963c_geometry *geometry)
{
	return t6963c_stride(geometry) * geometry->height;
}

static inline unsigned int t6963c_half_size(const struct t6963c_geometry *geometry)
{
	return t6963c_frame_size(geometry) / geometry->halves;
}

/* The bytes in one slice of a scrub. A lost byte can shift only the rest of its own slice. */
static inline unsigned int t6963c_slice_size(const struct t6963c_geometry *geometry)
{
	return 2 * t6963c_stride(geometry);
}

#endif
