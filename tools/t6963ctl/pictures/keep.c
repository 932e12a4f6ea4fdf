// SPDX-License-Identifier: GPL-2.0-only
/* Leaves a picture on a display. It uses /dev/fb, because a DRM buffer is freed at exit. */

#include <endian.h>
#include <err.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "common/fbcon.h"
#include "pictures/show.h"

static void pack(void *row, unsigned int x, __u32 rgb, unsigned int depth)
{
	if (depth == 32)
		((__le32 *)row)[x] = htole32(rgb);
	else
		((__le16 *)row)[x] = htole16((rgb >> 8 & 0xf800) | (rgb >> 5 & 0x07e0) |
					     (rgb >> 3 & 0x001f));
}

/* Writes all of it at once, so that no half of a picture is shown. */
static void draw(int fb, const char *path, const struct image *image)
{
	struct fb_var_screeninfo screen;
	struct fb_fix_screeninfo fixed;
	unsigned int depth, x, y;
	ssize_t size;
	char *bytes;

	if (ioctl(fb, FBIOGET_VSCREENINFO, &screen) || ioctl(fb, FBIOGET_FSCREENINFO, &fixed))
		err(1, "%s", path);

	depth = screen.bits_per_pixel;
	if ((depth != 16 && depth != 32) || fixed.line_length < image->width * depth / 8)
		errx(1, "%s: cannot write %u bits a pixel in lines of %u bytes", path, depth,
		     fixed.line_length);

	size = fixed.line_length * image->height;
	bytes = calloc(1, size);
	if (!bytes)
		err(1, "%s", path);

	for (y = 0; y < image->height; y++)
		for (x = 0; x < image->width; x++)
			pack(bytes + y * fixed.line_length, x, *image_at(image, x, y), depth);
	/* A program may have left it panned. */
	if (pwrite(fb, bytes, size, (off_t)screen.yoffset * fixed.line_length) != size)
		err(1, "%s", path);

	free(bytes);
}

void keep(const struct display *display, const struct film *film)
{
	struct image image = film_frame(film, 0);
	/* A console repaints itself when it is turned on, so the picture comes after that. */
	int fb = fb_claim(display);

	draw(fb, fb_path(display->fb), &image);
	close(fb);
	free(image.pixels);
}
