// SPDX-License-Identifier: GPL-2.0-only
/* Making, scaling and turning pictures. */

#include <err.h>
#include <stdlib.h>

#include "image.h"

struct image image_new(const char *name, unsigned long width, unsigned long height)
{
	struct image image = { width, height };

	if (!width || !height)
		errx(1, "%s: a picture of %lux%lu pixels is empty", name, width, height);
	if (width > IMAGE_MAX_SIDE || height > IMAGE_MAX_SIDE || width * height > IMAGE_MAX_PIXELS)
		errx(1, "%s: %lux%lu pixels is too large; the limit is %d a side and %d in all",
		     name, width, height, IMAGE_MAX_SIDE, IMAGE_MAX_PIXELS);

	image.pixels = calloc(width * height, sizeof(*image.pixels));
	if (!image.pixels)
		err(1, "%s: cannot hold %lux%lu pixels", name, width, height);

	return image;
}

struct range {
	unsigned int start, end;
};

/* Which of @from pixels make the @index'th of @to: never fewer than one. */
static struct range source_range(unsigned int index, unsigned int from, unsigned int to)
{
	unsigned int start = index * from / to, end = (index + 1) * from / to;

	return (struct range){ start, end > start ? end : start + 1 };
}

static __u32 average(const struct image *image, struct range across, struct range down)
{
	__u64 count = (across.end - across.start) * (down.end - down.start);
	__u64 red = count / 2, green = count / 2, blue = count / 2;
	unsigned int x, y;

	for (y = down.start; y < down.end; y++) {
		for (x = across.start; x < across.end; x++) {
			__u32 pixel = *image_at(image, x, y);

			red += pixel >> 16;
			green += pixel >> 8 & 0xff;
			blue += pixel & 0xff;
		}
	}

	return red / count << 16 | green / count << 8 | blue / count;
}

struct image image_fit(struct image image, unsigned int width, unsigned int height)
{
	struct image fitted = image_new("the display", width, height);
	unsigned int left, top, x, y;

	if (image.width * height > image.height * width)
		height = (image.height * width + image.width / 2) / image.width ?: 1;
	else
		width = (image.width * height + image.height / 2) / image.height ?: 1;
	left = (fitted.width - width) / 2;
	top = (fitted.height - height) / 2;

	for (y = 0; y < height; y++)
		for (x = 0; x < width; x++)
			*image_at(&fitted, left + x, top + y) =
				average(&image, source_range(x, image.width, width),
					source_range(y, image.height, height));
	free(image.pixels);

	return fitted;
}

struct image image_turn_left(struct image image)
{
	struct image turned = image_new("the display", image.height, image.width);
	unsigned int x, y;

	for (y = 0; y < turned.height; y++)
		for (x = 0; x < turned.width; x++)
			*image_at(&turned, x, y) = *image_at(&image, image.width - 1 - y, x);
	free(image.pixels);

	return turned;
}
