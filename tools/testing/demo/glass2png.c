// SPDX-License-Identifier: GPL-2.0-only
/* glass2png FILE: draws the screens on standard input, one below the other, as a PNG. */

#include <err.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "glass.h"

#define SCALE	3
#define MARGIN	(4 * SCALE)

/* After the transparent entry, each screen has an off and an on colour in the palette. */
static void draw(unsigned char *pixels, unsigned int pitch, const struct glass *glass,
		 unsigned int index)
{
	unsigned int x, y;

	for (y = 0; y < glass->height * SCALE + 2 * MARGIN; y++)
		for (x = 0; x < glass->width * SCALE + 2 * MARGIN; x++)
			pixels[y * pitch + x] = 1 + 2 * index +
				glass_dot(glass, (x - MARGIN) / SCALE, (y - MARGIN) / SCALE);
}

int main(int argc, char **argv)
{
	png_image image = { .version = PNG_IMAGE_VERSION, .format = PNG_FORMAT_RGBA_COLORMAP };
	unsigned char palette[1 + 2 * GLASS_MAX_COUNT][4] = { }, *pixels;
	static struct glass glasses[GLASS_MAX_COUNT];
	unsigned int top[GLASS_MAX_COUNT], count, i;

	if (argc != 2)
		errx(2, "usage: glass2png FILE <GLASSES");

	for (count = 0; count < GLASS_MAX_COUNT && glass_read(&glasses[count], stdin); count++) {
		if (image.width < glasses[count].width * SCALE + 2 * MARGIN)
			image.width = glasses[count].width * SCALE + 2 * MARGIN;
		top[count] = count ? image.height + MARGIN : 0;
		image.height = top[count] + glasses[count].height * SCALE + 2 * MARGIN;
	}
	if (!count || getchar() != EOF)
		errx(1, "the input is not 1 to %d glasses in PGM", GLASS_MAX_COUNT);

	pixels = calloc(image.width, image.height);
	if (!pixels)
		err(1, "no memory for the picture");

	for (i = 0; i < count; i++) {
		memset(palette[1 + 2 * i], 0xff, 2 * sizeof(*palette));
		memcpy(palette[1 + 2 * i], glass_colours(i)->off, 3);
		memcpy(palette[2 + 2 * i], glass_colours(i)->on, 3);
		draw(pixels + top[i] * image.width, image.width, &glasses[i], i);
	}
	image.colormap_entries = 1 + 2 * count;
	if (!png_image_write_to_file(&image, argv[1], 0, pixels, 0, palette))
		errx(1, "%s: %s", argv[1], image.message);

	free(pixels);
	return 0;
}
