// SPDX-License-Identifier: GPL-2.0-only
/* PNG files, through libpng. */

#include <endian.h>
#include <err.h>
#include <png.h>
#include <stdlib.h>

#include "pictures/fit.h"
#include "pictures/save.h"

static _Noreturn void refuse(png_structp png, const char *message)
{
	const char *name = png_get_error_ptr(png);
	FILE *file = png_get_io_ptr(png);

	if (file && (feof(file) || ferror(file)))
		file_ended(file, name, "PNG");

	errx(1, "%s: broken PNG file: %s", name, message);
}

static void ignore(png_structp png, const char *message)
{
}

static void read_pass(png_structp png, png_infop info, struct fit *fit, unsigned int left,
		      unsigned int across, unsigned int top, unsigned int down)
{
	unsigned int width = png_get_image_width(png, info), x, y;

	for (y = top; left < width && y < png_get_image_height(png, info); y += down) {
		png_read_row(png, (png_bytep)fit->row, NULL);
		for (x = 0; x < width; x++)
			fit->row[x] = le32toh(fit->row[x]);
		fit_part_of_row(fit, y, left, across);
	}
}

/*
 * Not libpng's simplified reader, which takes 16-bit samples to be linear and so
 * makes such a file brighter than its 8-bit twin.
 */
void read_png(FILE *file, struct fit *fit)
{
	const char *name = fit->name;
	png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, (void *)name, refuse,
						 ignore);
	png_infop info = png_create_info_struct(png);
	int pass;

	if (!info)
		errx(1, "%s: cannot start libpng", name);

	png_init_io(png, file);
	/* Leave the size check to fit_begin(), whose message is more helpful. */
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	/* Text and profiles are of no use here, and can inflate to any size. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
	png_read_info(png, info);
	fit_begin(fit, png_get_image_width(png, info), png_get_image_height(png, info));

	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_add_alpha(png, 0xff, PNG_FILLER_AFTER);
	png_set_bgr(png);
	png_read_update_info(png, info);
	/* libpng's own handling of interlace needs the whole picture in memory. */
	if (png_get_interlace_type(png, info) == PNG_INTERLACE_NONE)
		read_pass(png, info, fit, 0, 1, 0, 1);
	else
		for (pass = 0; pass < PNG_INTERLACE_ADAM7_PASSES; pass++)
			read_pass(png, info, fit, PNG_PASS_START_COL(pass),
				  PNG_PASS_COL_OFFSET(pass), PNG_PASS_START_ROW(pass),
				  PNG_PASS_ROW_OFFSET(pass));
	png_read_end(png, NULL);
	png_destroy_read_struct(&png, &info, NULL);
	fit_end_frame(fit, 0);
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
