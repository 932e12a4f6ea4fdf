/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures in memory. Any failure ends the program with a message. */

#ifndef T6963CTL_IMAGE_H
#define T6963CTL_IMAGE_H

#include <linux/types.h>
#include <stdbool.h>
#include <stdio.h>

/* These mainly limit the time to read a file. It is scaled as it is read, which saves memory. */
#define IMAGE_MAX_SIDE		16384
#define IMAGE_MAX_PIXELS	(200 << 20)

#define WHITE	0xffffff
#define OPAQUE	0xff000000

/* Rows of 0xRRGGBB, without padding. */
struct image {
	unsigned int width, height;
	__u32 *pixels;
};

static inline __u32 *image_at(const struct image *image, unsigned int x, unsigned int y)
{
	return &image->pixels[(size_t)y * image->width + x];
}

static inline unsigned int luminance(__u32 rgb)
{
	return (77 * (rgb >> 16 & 0xff) + 150 * (rgb >> 8 & 0xff) + 29 * (rgb & 0xff)) >> 8;
}

/* @name is for messages. A new image is black. */
void image_check_size(const char *name, unsigned long width, unsigned long height);
struct image image_new(const char *name, unsigned long width, unsigned long height);
/* These use up @image. */
struct image image_enlarge(struct image image, unsigned int width, unsigned int height);
struct image image_centre(struct image image, unsigned int width, unsigned int height,
			  __u32 ground);
struct image image_turn_left(struct image image);

#endif
