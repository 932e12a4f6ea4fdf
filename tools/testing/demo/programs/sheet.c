// SPDX-License-Identifier: GPL-2.0-only
/* sheet COLUMNS FILE: draws the screens on standard input, all of one size, in rows as a PNG. */

#include <err.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "../glass.h"

#define SCALE	2
#define MARGIN	(3 * SCALE)
#define GAP	(4 * SCALE)
#define MOST	32

enum { TRANSPARENT, OFF, ON };

int main(int argc, char **argv)
{
	png_image image = { .version = PNG_IMAGE_VERSION, .format = PNG_FORMAT_RGBA_COLORMAP };
	unsigned char palette[][4] = { [OFF] = { [3] = 0xff }, [ON] = { [3] = 0xff } }, *pixels;
	unsigned int columns = argc == 3 ? atoi(argv[1]) : 0, count = 0, width, height, x, y;
	static struct glass glasses[MOST];

	if (!columns)
		errx(2, "usage: sheet COLUMNS FILE <GLASSES");

	while (count < MOST && glass_read(&glasses[count], stdin))
		count++;
	if (!count || count % columns || getchar() != EOF)
		errx(1, "the input is not whole rows of up to %d glasses in PGM", MOST);

	width = glasses->width * SCALE + 2 * MARGIN + GAP;
	height = glasses->height * SCALE + 2 * MARGIN + GAP;
	image.width = columns * width - GAP;
	image.height = count / columns * height - GAP;
	pixels = calloc(image.width, image.height);
	if (!pixels)
		err(1, "no memory for the picture");

	for (y = 0; y < image.height; y++)
		for (x = 0; x < image.width; x++)
			if (x % width < width - GAP && y % height < height - GAP)
				pixels[y * image.width + x] = OFF +
					glass_dot(&glasses[y / height * columns + x / width],
						  (x % width - MARGIN) / SCALE,
						  (y % height - MARGIN) / SCALE);

	memcpy(palette[OFF], glass_colours(0)->off, 3);
	memcpy(palette[ON], glass_colours(0)->on, 3);
	image.colormap_entries = ON + 1;
	if (!png_image_write_to_file(&image, argv[2], 0, pixels, 0, palette))
		errx(1, "%s: %s", argv[2], image.message);

	free(pixels);
	return 0;
}
