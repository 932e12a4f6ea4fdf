// SPDX-License-Identifier: GPL-2.0-only
/* GIF files and their animations, through giflib. */

#include <err.h>
#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "pictures/fit.h"

/* Each frame is drawn over the one before, so a GIF needs one whole canvas, and sometimes two. */
#define MAX_PIXELS	(8 << 20)
#define MAX_FRAMES	10000
#define MAX_IN_ALL	(512 << 20)
/* Browsers slow a frame down to this if it asks for less than 20 ms, and files count on it. */
#define DEFAULT_MS	100
#define LOOP_EXTENSION	"\013NETSCAPE2.0"

static const GraphicsControlBlock no_control = { .TransparentColor = NO_TRANSPARENT_COLOR };

struct gif {
	GifFileType *decoder;
	FILE *file;
	struct fit *fit;
	/* It is for the next frame. */
	GraphicsControlBlock control;
	/* In 0xAARRGGBB. */
	struct image canvas, saved;
	__u64 pixels;
};

static int read_bytes(GifFileType *decoder, GifByteType *bytes, int size)
{
	struct gif *gif = decoder->UserData;

	if (fread(bytes, 1, size, gif->file) != size)
		file_ended(gif->file, gif->fit->name, "GIF");

	return size;
}

static _Noreturn void refuse(const struct gif *gif, const char *cause)
{
	errx(1, "%s: broken GIF file: %s", gif->fit->name, cause ?: "giflib cannot read it");
}

static void check(const struct gif *gif, int result)
{
	if (result == GIF_ERROR)
		refuse(gif, GifErrorString(gif->decoder->Error));
}

/* Each block of an extension begins with its length. */
static void read_extension(struct gif *gif)
{
	GifByteType *block;
	bool loop;
	int code;

	check(gif, DGifGetExtension(gif->decoder, &code, &block));
	if (block && code == GRAPHICS_EXT_FUNC_CODE)
		DGifExtensionToGCB(block[0], block + 1, &gif->control);
	loop = block && code == APPLICATION_EXT_FUNC_CODE &&
	       !memcmp(block, LOOP_EXTENSION, strlen(LOOP_EXTENSION));
	while (block) {
		check(gif, DGifGetExtensionNext(gif->decoder, &block));
		if (loop && block && block[0] >= 3 && block[1] == 1) {
			unsigned int repeats = block[2] | block[3] << 8;

			gif->fit->film.plays = repeats ? repeats + 1 : 0;
		}
	}
}

/* Some files declare a screen that is smaller than their first frame. */
static void make_canvas(struct gif *gif)
{
	const GifImageDesc *frame = &gif->decoder->Image;
	unsigned int width = MAX(gif->decoder->SWidth, frame->Left + frame->Width);
	unsigned int height = MAX(gif->decoder->SHeight, frame->Top + frame->Height);

	if ((__u64)width * height > MAX_PIXELS)
		errx(1, "%s: %ux%u pixels is too large; the limit for a GIF is %d in all",
		     gif->fit->name, width, height, MAX_PIXELS);

	fit_begin(gif->fit, width, height);
	gif->canvas = image_new(gif->fit->name, width, height);
	gif->saved = image_new(gif->fit->name, width, height);
}

/* Puts a line of the frame on the canvas. NULL erases it. */
static void draw_line(struct gif *gif, unsigned int y, const GifPixelType *line)
{
	const GifImageDesc *frame = &gif->decoder->Image;
	const ColorMapObject *map = frame->ColorMap ?: gif->decoder->SColorMap;
	unsigned int x;

	if (frame->Top + y >= gif->canvas.height)
		return;

	for (x = 0; x < frame->Width && frame->Left + x < gif->canvas.width; x++) {
		__u32 *pixel = image_at(&gif->canvas, frame->Left + x, frame->Top + y);
		GifColorType colour = { };

		if (line && line[x] < map->ColorCount)
			colour = map->Colors[line[x]];
		if (!line)
			*pixel = 0;
		else if (line[x] != gif->control.TransparentColor)
			*pixel = OPAQUE | colour.Red << 16 | colour.Green << 8 | colour.Blue;
	}
}

static void draw_rows(struct gif *gif, unsigned int first, unsigned int step)
{
	const GifImageDesc *frame = &gif->decoder->Image;
	static GifPixelType line[1 << 16];
	unsigned int y;

	for (y = first; frame->Width && y < frame->Height; y += step) {
		check(gif, DGifGetLine(gif->decoder, line, frame->Width));
		draw_line(gif, y, line);
	}
}

static void pass_frame(struct gif *gif)
{
	int delay = gif->control.DelayTime;
	unsigned int y;

	for (y = 0; y < gif->canvas.height; y++) {
		memcpy(gif->fit->row, image_at(&gif->canvas, 0, y),
		       sizeof(__u32) * gif->canvas.width);
		fit_row(gif->fit, y);
	}
	fit_end_frame(gif->fit, delay < 2 ? DEFAULT_MS : 10 * delay);
}

static void read_frame(struct gif *gif)
{
	const GifImageDesc *frame = &gif->decoder->Image;
	int disposal = gif->control.DisposalMode;
	unsigned int area, step, y;

	check(gif, DGifGetImageDesc(gif->decoder));
	if (!frame->ColorMap && !gif->decoder->SColorMap)
		refuse(gif, "a frame has no colours");
	if (!gif->canvas.pixels)
		make_canvas(gif);

	area = gif->canvas.width * gif->canvas.height;
	gif->pixels += MAX(area, (__u64)frame->Width * frame->Height);
	if (gif->decoder->ImageCount > MAX_FRAMES || gif->pixels > MAX_IN_ALL)
		errx(1, "%s: the animation is too long; the limit is %d frames and %d pixels",
		     gif->fit->name, MAX_FRAMES, MAX_IN_ALL);

	if (disposal == DISPOSE_PREVIOUS)
		memcpy(gif->saved.pixels, gif->canvas.pixels, sizeof(__u32) * area);
	draw_rows(gif, 0, frame->Interlace ? 8 : 1);
	for (step = 8; frame->Interlace && step > 1; step /= 2)
		draw_rows(gif, step / 2, step);
	pass_frame(gif);

	if (disposal == DISPOSE_PREVIOUS)
		memcpy(gif->canvas.pixels, gif->saved.pixels, sizeof(__u32) * area);
	for (y = 0; disposal == DISPOSE_BACKGROUND && y < frame->Height; y++)
		draw_line(gif, y, NULL);
	gif->control = no_control;
}

void read_gif(FILE *file, struct fit *fit)
{
	struct gif gif = { .file = file, .fit = fit, .control = no_control };
	GifRecordType record;
	int error = 0;

	gif.decoder = DGifOpen(&gif, read_bytes, &error);
	if (!gif.decoder)
		refuse(&gif, GifErrorString(error));

	fit->film.plays = 1;
	do {
		check(&gif, DGifGetRecordType(gif.decoder, &record));
		if (record == EXTENSION_RECORD_TYPE)
			read_extension(&gif);
		else if (record == IMAGE_DESC_RECORD_TYPE)
			read_frame(&gif);
	} while (record != TERMINATE_RECORD_TYPE);
	if (!fit->film.count)
		refuse(&gif, "it has no frame");

	DGifCloseFile(gif.decoder, &error);
	free(gif.canvas.pixels);
	free(gif.saved.pixels);
}
