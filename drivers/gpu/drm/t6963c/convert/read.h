/* SPDX-License-Identifier: GPL-2.0-only */
/* Reads a framebuffer's pixels into a picture. */

#ifndef T6963C_READ_H
#define T6963C_READ_H

#include "common/options.h"

struct t6963c_picture;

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

void t6963c_read_init(struct t6963c_picture *picture);
void t6963c_read(struct t6963c_picture *picture, const struct t6963c_options *opts,
		 const struct t6963c_span *span);

#endif
