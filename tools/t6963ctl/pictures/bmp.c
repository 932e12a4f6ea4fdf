// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads BMP files. Debian's libraries for them either depend on a desktop's libraries or,
 * like stb_image, hold the whole picture in memory and refuse run-length coding.
 */

#include <err.h>
#include <stdlib.h>
#include <sys/param.h>

#include "pictures/fit.h"

#define FILE_HEADER	14
#define OS2_HEADER	12
#define WINDOWS_HEADER	40
#define ALPHA_HEADER	56
#define LARGEST_HEADER	124

enum { PLAIN, RLE8, RLE4, MASKS, ALPHA_MASKS = 6 };
/* The codes that can follow a count of zero in run-length coding. Higher ones count pixels. */
enum { END_OF_ROW, END_OF_PICTURE, JUMP };

struct bmp {
	FILE *file;
	struct fit *fit;
	__u64 position;
	__u32 width, height, depth, coding;
	bool top_down;
	/* Blue, green, red and alpha. */
	__u32 masks[4];
	__u32 palette[256];
	/* Where the next pixel goes, with rows counted as they are stored. */
	__u32 x, y;
};

static __u32 next(struct bmp *bmp, unsigned int bytes)
{
	unsigned int i;
	__u32 value = 0;

	for (i = 0; i < bytes; i++) {
		int byte = getc_unlocked(bmp->file);

		if (byte == EOF)
			file_ended(bmp->file, bmp->fit->name, "BMP");
		value |= (__u32)byte << 8 * i;
	}
	bmp->position += bytes;

	return value;
}

static void skip_to(struct bmp *bmp, __u64 position)
{
	while (bmp->position < position)
		next(bmp, 1);
}

static bool is_known(const struct bmp *bmp)
{
	__u32 depth = bmp->depth;

	if (bmp->coding == RLE8 || bmp->coding == RLE4)
		return depth == (bmp->coding == RLE8 ? 8 : 4);
	if (bmp->coding == MASKS || bmp->coding == ALPHA_MASKS)
		return depth == 16 || depth == 32;

	return bmp->coding == PLAIN && (depth == 24 || (depth && depth <= 32 && powerof2(depth)));
}

static void read_masks(struct bmp *bmp, __u32 header)
{
	unsigned int bits = bmp->depth == 16 ? 5 : 8;
	int i;

	skip_to(bmp, FILE_HEADER + WINDOWS_HEADER);
	for (i = 2; i >= 0; i--)
		bmp->masks[i] = bmp->coding == PLAIN ? ((1 << bits) - 1) << bits * i : next(bmp, 4);
	if (bmp->coding == ALPHA_MASKS || (bmp->coding == MASKS && header >= ALPHA_HEADER))
		bmp->masks[3] = next(bmp, 4);
}

static void read_header(struct bmp *bmp)
{
	const char *name = bmp->fit->name;
	__u32 pixels, header, entry, i;

	skip_to(bmp, FILE_HEADER - 4);
	pixels = next(bmp, 4);
	header = next(bmp, 4);
	if (header != OS2_HEADER && (header < WINDOWS_HEADER || header > LARGEST_HEADER))
		errx(1, "%s: broken or unusual BMP file: its header has %u bytes", name, header);

	bmp->width = next(bmp, header == OS2_HEADER ? 2 : 4);
	bmp->height = next(bmp, header == OS2_HEADER ? 2 : 4);
	bmp->top_down = bmp->height >> 31;
	if (bmp->top_down)
		bmp->height = -bmp->height;
	bmp->depth = next(bmp, 4) >> 16;
	bmp->coding = header == OS2_HEADER ? PLAIN : next(bmp, 4);
	if (!is_known(bmp))
		errx(1, "%s: broken or unusual BMP file: compression %u at %u bits a pixel",
		     name, bmp->coding, bmp->depth);
	fit_begin(bmp->fit, bmp->width, bmp->height);

	if (bmp->depth == 16 || bmp->depth == 32)
		read_masks(bmp, header);
	skip_to(bmp, FILE_HEADER + header);
	entry = header == OS2_HEADER ? 3 : 4;
	if (bmp->position + (bmp->depth <= 8 ? entry : 0) > pixels)
		errx(1, "%s: broken BMP file: its pixels begin inside its header", name);

	for (i = 0; i < 256; i++)
		bmp->palette[i] = OPAQUE | (bmp->position + entry <= pixels ? next(bmp, entry) : 0);
	skip_to(bmp, pixels);
}

static __u32 unmask(const struct bmp *bmp, __u32 value)
{
	__u32 pixel = bmp->masks[3] ? 0 : OPAQUE;
	unsigned int i;

	for (i = 0; i < 4; i++) {
		__u32 mask = bmp->masks[i];

		if (mask)
			pixel |= ((value & mask) * 255ULL + mask / 2) / mask << 8 * i;
	}

	return pixel;
}

static void put(struct bmp *bmp, __u32 pixel)
{
	if (bmp->x < bmp->width)
		bmp->fit->row[bmp->x++] = pixel;
}

/* What run-length coding leaves out is transparent. */
static void move_to(struct bmp *bmp, __u32 x, __u32 y)
{
	for (; bmp->y < MIN(y, bmp->height); bmp->y++) {
		while (bmp->x < bmp->width)
			put(bmp, 0);
		fit_row(bmp->fit, bmp->top_down ? bmp->y : bmp->height - 1 - bmp->y);
		bmp->x = 0;
	}
	while (bmp->x < MIN(x, bmp->width))
		put(bmp, 0);
}

/* The colour of the @index'th pixel in a row of bytes that are all @byte. */
static __u32 look_up(const struct bmp *bmp, __u8 byte, unsigned int index)
{
	return bmp->palette[(byte << index * bmp->depth % 8 & 0xff) >> (8 - bmp->depth)];
}

/* They are padded to a multiple of @alignment bytes. */
static void read_pixels(struct bmp *bmp, unsigned int count, unsigned int alignment)
{
	__u64 end = bmp->position + roundup(howmany(count * bmp->depth, 8), alignment);
	unsigned int i;
	__u32 value = 0;

	for (i = 0; i < count; i++) {
		if (i * bmp->depth % 8 == 0)
			value = next(bmp, howmany(bmp->depth, 8));
		if (bmp->depth <= 8)
			put(bmp, look_up(bmp, value, i));
		else
			put(bmp, bmp->depth == 24 ? OPAQUE | value : unmask(bmp, value));
	}
	skip_to(bmp, end);
}

static void read_run(struct bmp *bmp)
{
	unsigned int count = next(bmp, 1), value = next(bmp, 1), i;

	if (count) {
		for (i = 0; i < count; i++)
			put(bmp, look_up(bmp, value, i));
	} else if (value == END_OF_ROW || value == END_OF_PICTURE) {
		move_to(bmp, 0, value == END_OF_ROW ? bmp->y + 1 : bmp->height);
	} else if (value == JUMP) {
		value = next(bmp, 2);
		move_to(bmp, bmp->x + (value & 0xff), bmp->y + (value >> 8));
	} else {
		read_pixels(bmp, value, 2);
	}
}

void read_bmp(FILE *file, struct fit *fit)
{
	struct bmp bmp = { file, fit };

	read_header(&bmp);
	while (bmp.y < bmp.height) {
		if (bmp.coding == RLE8 || bmp.coding == RLE4) {
			read_run(&bmp);
		} else {
			read_pixels(&bmp, bmp.width, 4);
			move_to(&bmp, 0, bmp.y + 1);
		}
	}
	fit_end_frame(fit, 0);
}
