/* SPDX-License-Identifier: GPL-2.0-only */
/* From a framebuffer's pixels to a frame's dots. No device is touched. */

#ifndef T6963C_CONVERT_H
#define T6963C_CONVERT_H

#include "common/geometry.h"
#include "convert/read.h"

size_t t6963c_picture_size(unsigned int width, unsigned int height);
struct t6963c_picture *t6963c_picture_init(void *memory, unsigned int width, unsigned int height);
void t6963c_convert(u8 *frame, const struct t6963c_geometry *geometry,
		    const struct t6963c_options *opts, struct t6963c_picture *picture);

#endif
