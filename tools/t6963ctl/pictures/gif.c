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
	/* It is for the next frame, which is announced if the file has given one. */
	GraphicsControlBlock control;
	bool announced;
	/* In 0xAARRGGBB. */
	struct image canvas, saved;
	__u64 pixels;
	/* The file asks to be repeated. */
	bool loops;
	/* The canvas has an image without a delay, and the next may be part of the same frame. */
	bool unfinished;
	/* The decoder is at an image's last row, and the file has ended there. */
	bool last_row, ended;
};

static int read_bytes(GifFileType *decoder, GifByteType *bytes, int size)
{
	struct gif *gif = decoder->UserData;

	if (fread(bytes, 1, size, gif->file) == size)
		return size;
	if (!gif->last_row || size != 1 || gif->ended)
		file_ended(gif->file, gif->fit->name, "GIF");

	/* Supply the empty block that ends an image. giflib objects if pixels are missing. */
	gif->ended = true;
	*bytes = 0;

	return size;
}

static _Noreturn void refuse(const struct gif *gif, const char *cause)
{
	if (gif->ended)
		file_ended(gif->file, gif->fit->name, "GIF");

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
	gif->announced |= code == GRAPHICS_EXT_FUNC_CODE;
	loop = block && code == APPLICATION_EXT_FUNC_CODE &&
	       !memcmp(block, LOOP_EXTENSION, strlen(LOOP_EXTENSION));
	gif->loops |= loop;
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
		gif->last_row = y + step >= frame->Height;
		check(gif, DGifGetLine(gif->decoder, line, frame->Width));
		gif->last_row = false;
		draw_line(gif, y, line);
	}
}

static void pass_frame(struct gif *gif, int delay)
{
	unsigned int y;

	for (y = 0; y < gif->canvas.height; y++) {
		memcpy(gif->fit->row, image_at(&gif->canvas, 0, y),
		       sizeof(__u32) * gif->canvas.width);
		fit_row(gif->fit, y);
	}
	fit_end_frame(gif->fit, delay < 2 ? DEFAULT_MS : 10 * delay);
	gif->unfinished = false;
}

/* A still picture may be stored as tiles, or as layers if it does not ask to be repeated. */
static bool continues_frame(const struct gif *gif)
{
	const GifImageDesc *frame = &gif->decoder->Image;
	unsigned int right = MIN(frame->Left + frame->Width, gif->canvas.width), x, y;
	unsigned int bottom = MIN(frame->Top + frame->Height, gif->canvas.height);
	__u64 painted = 0;

	for (y = frame->Top; y < bottom; y++)
		for (x = frame->Left; x < right; x++)
			painted += !!*image_at(&gif->canvas, x, y);
	if (!painted)
		return true;

	return !gif->loops && (painted < gif->canvas.width * gif->canvas.height ||
			       gif->control.TransparentColor != NO_TRANSPARENT_COLOR);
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

	if (gif->unfinished && !continues_frame(gif))
		pass_frame(gif, 0);
	if (disposal == DISPOSE_PREVIOUS)
		memcpy(gif->saved.pixels, gif->canvas.pixels, sizeof(__u32) * area);
	draw_rows(gif, 0, frame->Interlace ? 8 : 1);
	for (step = 8; frame->Interlace && step > 1; step /= 2)
		draw_rows(gif, step / 2, step);
	gif->unfinished = !gif->control.DelayTime && !gif->fit->film.count &&
			  disposal <= DISPOSE_DO_NOT;
	if (!gif->unfinished)
		pass_frame(gif, gif->control.DelayTime);

	if (disposal == DISPOSE_PREVIOUS)
		memcpy(gif->canvas.pixels, gif->saved.pixels, sizeof(__u32) * area);
	for (y = 0; disposal == DISPOSE_BACKGROUND && y < frame->Height; y++)
		draw_line(gif, y, NULL);
	gif->control = no_control;
	gif->announced = false;
}

/* Some programs leave out the byte that ends the file. */
static GifRecordType next_record(struct gif *gif)
{
	GifRecordType record;

	if (ungetc(getc(gif->file), gif->file) == EOF && gif->canvas.pixels && !gif->announced &&
	    !ferror(gif->file))
		return TERMINATE_RECORD_TYPE;

	check(gif, DGifGetRecordType(gif->decoder, &record));

	return record;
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
		record = next_record(&gif);
		if (record == EXTENSION_RECORD_TYPE)
			read_extension(&gif);
		else if (record == IMAGE_DESC_RECORD_TYPE)
			read_frame(&gif);
	} while (record != TERMINATE_RECORD_TYPE);
	if (gif.unfinished)
		pass_frame(&gif, 0);
	if (!fit->film.count)
		refuse(&gif, "it has no frame");

	DGifCloseFile(gif.decoder, &error);
	free(gif.canvas.pixels);
	free(gif.saved.pixels);
}
