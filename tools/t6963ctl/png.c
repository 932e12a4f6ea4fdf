// SPDX-License-Identifier: GPL-2.0-only
/* PNG files, through libpng. */

#include <endian.h>
#include <err.h>
#include <png.h>
#include <stdlib.h>

#include "image.h"

static _Noreturn void refuse(png_structp png, const char *message)
{
	const char *name = png_get_error_ptr(png);
	FILE *file = png_get_io_ptr(png);

	if (file && feof(file))
		errx(1, "%s: the PNG file is cut short", name);

	errx(1, "%s: broken PNG file: %s", name, message);
}

static void ignore(png_structp png, const char *message)
{
}

static __u32 over_black(const png_byte *rgba)
{
	unsigned int channel;
	__u32 pixel = 0;

	for (channel = 0; channel < 3; channel++)
		pixel = pixel << 8 | (rgba[channel] * rgba[3] + 127) / 255;

	return pixel;
}

/*
 * Not libpng's simplified reader, which takes 16-bit samples to be linear and so
 * makes such a file brighter than its 8-bit twin.
 */
struct image image_read_png(FILE *file, const char *name)
{
	png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, (void *)name, refuse,
						 ignore);
	png_infop info = png_create_info_struct(png);
	unsigned int passes, i;
	struct image image;

	if (!info)
		errx(1, "%s: cannot start libpng", name);

	png_init_io(png, file);
	/* image_new() says more about a size than libpng does. */
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	/* Text and profiles are of no use here, and can inflate to any size. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
	png_read_info(png, info);
	image = image_new(name, png_get_image_width(png, info), png_get_image_height(png, info));

	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, 0xff, PNG_FILLER_AFTER);
	passes = png_set_interlace_handling(png);
	png_read_update_info(png, info);
	while (passes--)
		for (i = 0; i < image.height; i++)
			png_read_row(png, (png_bytep)image_at(&image, 0, i), NULL);
	png_read_end(png, NULL);
	png_destroy_read_struct(&png, &info, NULL);

	for (i = 0; i < image.width * image.height; i++)
		image.pixels[i] = over_black((png_byte *)&image.pixels[i]);

	return image;
}

bool image_write_png(const struct image *image, FILE *file)
{
	png_image png = {
		.version = PNG_IMAGE_VERSION,
		.width = image->width,
		.height = image->height,
		.format = PNG_FORMAT_ARGB,
	};
	struct image opaque = image_new("the picture", image->width, image->height);
	unsigned int i;
	bool written;

	for (i = 0; i < image->width * image->height; i++)
		opaque.pixels[i] = htobe32(0xff000000 | image->pixels[i]);
	written = png_image_write_to_stdio(&png, file, 0, opaque.pixels, 0, NULL);
	free(opaque.pixels);

	return written;
}
