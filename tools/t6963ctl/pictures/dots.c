// SPDX-License-Identifier: GPL-2.0-only
/* From greys to dots: a threshold for line art, and error diffusion for photographs. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "pictures/dots.h"

#define HALF		128
/* How much of a dot, out of 255, a thin line must cover to be kept. */
#define FAINTEST_LINE	20
/* A pixel this close to black or white takes no error, which would speckle a plain background. */
#define PURE		6
/* The contrast among a pixel's neighbours that makes an edge. The driver's "auto" uses the same. */
#define EDGE		64
/* A ground is plain if this many of 5x5 pixels differ by no more than PURE from the extreme. */
#define PLAIN		5

/* The darkest and the brightest tone around a pixel. */
struct range {
	int low, high;
};

/* Outside the picture it is that of the edge. */
static int tone_at(const struct image *image, int x, int y)
{
	return luminance(*image_at(image, MIN(MAX(x, 0), (int)image->width - 1),
				   MIN(MAX(y, 0), (int)image->height - 1)));
}

static struct range range_at(const struct image *image, int x, int y, int reach)
{
	struct range range = { 255, 0 };
	int dx, dy;

	for (dy = -reach; dy <= reach; dy++) {
		for (dx = -reach; dx <= reach; dx++) {
			range.low = MIN(range.low, tone_at(image, x + dx, y + dy));
			range.high = MAX(range.high, tone_at(image, x + dx, y + dy));
		}
	}

	return range;
}

/*
 * Smooth type spreads a thin stroke over two pixels, and neither may reach half. So a pixel at
 * an edge is compared with its neighbours. Returns whether it is at one, and if so sets @lit.
 */
static bool judge_edge(const struct image *image, int x, int y, bool *lit)
{
	struct range range = range_at(image, x, y, 1);

	/* Like the driver, this drops the lowest bit. */
	if (range.high / 2 - range.low / 2 < EDGE / 2)
		return false;

	*lit = tone_at(image, x, y) / 2 * 2 >= range.low / 2 + range.high / 2;

	return true;
}

/* How much of a pixel is ink, out of 255. */
static int cover(const struct image *image, const struct art *art, int x, int y)
{
	return (tone_at(image, x, y) - art->paper) * 255 / (art->ink - art->paper);
}

/* Whether a thin line passes through this pixel, at right angles to the step @dx, @dy. */
static bool is_line(const struct image *image, const struct art *art, int x, int y, int dx, int dy)
{
	int before = cover(image, art, x - dx, y - dy), after = cover(image, art, x + dx, y + dy);
	int back = cover(image, art, x - dy, y - dx), on = cover(image, art, x + dy, y + dx);
	int here = cover(image, art, x, y);

	/* This is the edge of a solid shape, not a line. */
	if (MAX(back, on) >= HALF && MIN(back, on) < FAINTEST_LINE)
		return false;

	/* Of two pixels that share a line equally, the first gets it. */
	return here >= FAINTEST_LINE && here > before && here >= after &&
	       3 * here >= 2 * (before + after);
}

static bool is_lit(const struct image *image, const struct art *art, int x, int y, bool shrunk)
{
	bool lit, ink;

	if (!shrunk && judge_edge(image, x, y, &lit))
		return lit;

	ink = cover(image, art, x, y) >= HALF || is_line(image, art, x, y, 1, 0) ||
	      is_line(image, art, x, y, 0, 1);

	return ink == (art->ink > art->paper);
}

void dots_of_art(struct image *image, const struct art *art, bool shrunk)
{
	struct image dots = image_new("the picture", image->width, image->height);
	unsigned int x, y;

	for (y = 0; y < image->height; y++)
		for (x = 0; x < image->width; x++)
			*image_at(&dots, x, y) = is_lit(image, art, x, y, shrunk) ? WHITE : 0;
	free(image->pixels);
	*image = dots;
}

static bool has_plain_ground(const struct image *image, int x, int y)
{
	struct range range = range_at(image, x, y, 2);
	int dark = 0, bright = 0, i;

	for (i = 0; i < 25; i++) {
		int tone = tone_at(image, x + i % 5 - 2, y + i / 5 - 2);

		dark += tone <= range.low + PURE;
		bright += tone >= range.high - PURE;
	}

	return MAX(dark, bright) >= PLAIN;
}

void dots_of_lettering(struct image *image)
{
	struct image sharp = image_new("the picture", image->width, image->height);
	unsigned int x, y;
	bool lit;

	for (y = 0; y < image->height; y++)
		for (x = 0; x < image->width; x++)
			if (judge_edge(image, x, y, &lit) && has_plain_ground(image, x, y))
				*image_at(&sharp, x, y) = lit ? WHITE : 0;
			else
				*image_at(&sharp, x, y) = *image_at(image, x, y);
	free(image->pixels);
	*image = sharp;
}

/* @errors and @below are in sixteenths, and have room for one more on each side. */
static void diffuse_row(__u32 *pixels, int width, int step, int *errors, int *below)
{
	int x;

	for (x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
		int tone = luminance(pixels[x]), error;

		if (tone <= PURE || tone >= 255 - PURE)
			tone = tone <= PURE ? 0 : 255;
		else
			tone += errors[x] / 16;

		pixels[x] = tone >= HALF ? WHITE : 0;
		error = tone >= HALF ? tone - 255 : tone;
		errors[x + step] += 7 * error;
		below[x - step] += 3 * error;
		below[x] += 5 * error;
		below[x + step] += error;
	}
}

/* Floyd and Steinberg's weights, with every other row taken from the right. */
void dots_of_photograph(struct image *image)
{
	unsigned int length = image->width + 2, y;
	int *rows = calloc(2 * length, sizeof(*rows));

	if (!rows)
		err(1, "cannot dither the picture");

	for (y = 0; y < image->height; y++) {
		int *errors = rows + y % 2 * length, *below = rows + (y + 1) % 2 * length;

		memset(below, 0, length * sizeof(*below));
		diffuse_row(image_at(image, 0, y), image->width, y % 2 ? -1 : 1, errors + 1,
			    below + 1);
	}
	free(rows);
}
