// SPDX-License-Identifier: GPL-2.0-only
/* Making, enlarging, centring and turning pictures. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "common/image.h"

void image_check_size(const char *name, unsigned long width, unsigned long height)
{
	if (!width || !height)
		errx(1, "%s: a picture of %lux%lu pixels is empty", name, width, height);
	if (width > IMAGE_MAX_SIDE || height > IMAGE_MAX_SIDE || width * height > IMAGE_MAX_PIXELS)
		errx(1, "%s: %lux%lu pixels is too large; the limit is %d a side and %d in all",
		     name, width, height, IMAGE_MAX_SIDE, IMAGE_MAX_PIXELS);
}

struct image image_new(const char *name, unsigned long width, unsigned long height)
{
	struct image image = { width, height };

	image_check_size(name, width, height);
	image.pixels = calloc(width * height, sizeof(*image.pixels));
	if (!image.pixels)
		err(1, "%s: cannot hold %lux%lu pixels", name, width, height);

	return image;
}

struct image image_enlarge(struct image image, unsigned int width, unsigned int height)
{
	struct image large = image_new("the picture", width, height);
	unsigned int x, y;

	for (y = 0; y < height; y++)
		for (x = 0; x < width; x++)
			*image_at(&large, x, y) = *image_at(&image, x * image.width / width,
							    y * image.height / height);
	free(image.pixels);

	return large;
}

struct image image_centre(struct image image, unsigned int width, unsigned int height,
			  __u32 ground)
{
	unsigned int left = (width - image.width) / 2, top = (height - image.height) / 2, i;
	struct image whole = image_new("the display", width, height);

	for (i = 0; i < width * height; i++)
		whole.pixels[i] = ground;
	for (i = 0; i < image.height; i++)
		memcpy(image_at(&whole, left, top + i), image_at(&image, 0, i),
		       sizeof(*image.pixels) * image.width);
	free(image.pixels);

	return whole;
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
