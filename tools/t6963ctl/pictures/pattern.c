// SPDX-License-Identifier: GPL-2.0-only
/* The test pattern. Each part of it reveals one kind of mistake. */

#include <string.h>

#include "pictures/show.h"

#define GLYPH_WIDTH	3
#define GLYPH_HEIGHT	5
#define GLYPH_PITCH	(GLYPH_WIDTH + 1)
#define STEP_HEIGHT	(GLYPH_HEIGHT + 1)
#define STAIRS		3

static void fill(struct image *image, int left, int top, int width, int height, __u32 colour)
{
	int x, y;

	for (y = top; y < top + height; y++)
		for (x = left; x < left + width; x++)
			if (x >= 0 && y >= 0 && x < image->width && y < image->height)
				*image_at(image, x, y) = colour;
}

static void write_text(struct image *image, int left, int top, int scale, const char *text)
{
	static const char known[] = "0123456789xTOP^";
	/* Each octal digit is a row. */
	static const __u16 glyphs[] = {
		075557, 026227, 071747, 071717, 055711, 074717, 074757, 071122, 075757, 075717,
		005250, 072222, 075557, 075744, 027222,
	};
	int dot;

	fill(image, left - 1, top - 1, strlen(text) * GLYPH_PITCH * scale,
	     GLYPH_HEIGHT * scale + 2, 0);
	for (; *text; text++, left += GLYPH_PITCH * scale)
		for (dot = 0; dot < GLYPH_WIDTH * GLYPH_HEIGHT; dot++)
			if (glyphs[strchr(known, *text) - known] << dot & 040000)
				fill(image, left + dot % GLYPH_WIDTH * scale,
				     top + dot / GLYPH_WIDTH * scale, scale, scale, WHITE);
}

/* A wrong size loses a side of the frame, or leaves it short of the edge. */
static void draw_frame(struct image *image)
{
	int width = image->width, height = image->height, i;

	fill(image, 0, 0, width, height, WHITE);
	fill(image, 1, 1, width - 2, height - 2, 0);
	for (i = 16; i < width; i += 16) {
		fill(image, i, 0, 1, 3, WHITE);
		fill(image, i, height - 3, 1, 3, WHITE);
	}
	for (i = 16; i < height; i += 16) {
		fill(image, 0, i, 3, 1, WHITE);
		fill(image, width - 3, i, 3, 1, WHITE);
	}
}

/* A wrong cell width squeezes or stretches the ring, and breaks it. */
static void draw_ring(struct image *image)
{
	int width = image->width, height = image->height, x, y;
	int outer = (width < height ? width : height) - 6, inner = outer - 4;

	for (y = 0; y < height; y++) {
		for (x = 0; x < width; x++) {
			int dx = 2 * x + 1 - width, dy = 2 * y + 1 - height;
			int square = dx * dx + dy * dy;

			if (square >= inner * inner && square < outer * outer)
				*image_at(image, x, y) = WHITE;
		}
	}
}

/* The step beside the digit N travels on the data line DN alone. */
static void draw_stairs(struct image *image, int cell)
{
	int left = ((int)image->width / cell - STAIRS - 1) / 2 * cell, line, stair;
	int top = ((int)image->height - cell * STEP_HEIGHT) / 2;

	for (line = cell - 1; line >= 0; line--, top += STEP_HEIGHT) {
		write_text(image, left + 1, top, 1, (char[]){ '0' + line, 0 });
		for (stair = 1; stair <= STAIRS; stair++)
			fill(image, left + (stair + 1) * cell - 1 - line, top, 1, STEP_HEIGHT,
			     WHITE);
	}
}

struct image image_pattern(unsigned int width, unsigned int height, unsigned int cell,
			   unsigned int rotation)
{
	struct image image = image_new("the display", width, height);
	int scale = width >= 200 && height >= 100 && rotation % 180 == 0 ? 2 : 1;
	char size[32];

	draw_frame(&image);
	draw_ring(&image);
	draw_stairs(&image, cell);

	/*
	 * The driver rotates the picture clockwise. The words must be upright without that
	 * rotation.
	 */
	for (; rotation >= 90; rotation -= 90)
		image = image_turn_left(image);
	snprintf(size, sizeof(size), "%ux%u", width, height);
	write_text(&image, 5, 5, scale, "^TOP");
	write_text(&image, image.width - 4 - strlen(size) * GLYPH_PITCH * scale,
		   image.height - 5 - GLYPH_HEIGHT * scale, scale, size);

	return image;
}
