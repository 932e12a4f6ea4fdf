// SPDX-License-Identifier: GPL-2.0-only
/* Scaling and turning a picture, a row at a time. A dot is the mean of the pixels it covers. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "pictures/fit.h"

/* What each EXIF orientation asks of the stored picture: first the flips, then the swap. */
static const struct turn {
	bool flip_columns, flip_rows, swap;
} turns[] = {
	[2] = { .flip_columns = true },
	[3] = { .flip_columns = true, .flip_rows = true },
	[4] = { .flip_rows = true },
	[5] = { .swap = true },
	[6] = { .flip_rows = true, .swap = true },
	[7] = { .flip_columns = true, .flip_rows = true, .swap = true },
	[8] = { .flip_columns = true, .swap = true },
};

static const struct turn *turn_of(const struct fit *fit)
{
	return &turns[fit->orientation < sizeof(turns) / sizeof(*turns) ? fit->orientation : 0];
}

unsigned int fit_reduction(const struct fit *fit, unsigned int width, unsigned int height)
{
	if (turn_of(fit)->swap)
		return MAX(height / fit->to.width, width / fit->to.height);

	return MAX(width / fit->to.width, height / fit->to.height);
}

static void map_axis(unsigned int *map, const struct axis *axis, bool flip, unsigned int stride)
{
	unsigned int i;

	for (i = 0; i < axis->from; i++)
		map[flip ? axis->from - 1 - i : i] =
			((i + 1) * axis->cells - 1) / axis->from * stride;
}

static unsigned int pixels_in_cell(const struct axis *axis, unsigned int cell)
{
	return (cell + 1) * axis->from / axis->cells - cell * axis->from / axis->cells;
}

void fit_begin(struct fit *fit, unsigned long width, unsigned long height)
{
	struct axis *across = &fit->across, *down = &fit->down;
	const struct turn *turn = turn_of(fit);

	image_check_size(fit->name, width, height);
	fit->row_length = width;
	*across = (struct axis){ turn->swap ? height : width, fit->to.width };
	*down = (struct axis){ turn->swap ? width : height, fit->to.height };
	if (across->from * down->to > down->from * across->to)
		down->to = (down->from * across->to + across->from / 2) / across->from ?: 1;
	else
		across->to = (across->from * down->to + down->from / 2) / down->from ?: 1;
	across->cells = MIN(across->from, across->to);
	down->cells = MIN(down->from, down->to);

	if (turn->swap) {
		map_axis(fit->by_column, down, turn->flip_columns, across->cells);
		map_axis(fit->by_row, across, turn->flip_rows, 1);
	} else {
		map_axis(fit->by_column, across, turn->flip_columns, 1);
		map_axis(fit->by_row, down, turn->flip_rows, across->cells);
	}
	fit->cells = calloc(across->cells * down->cells, sizeof(*fit->cells));
	if (!fit->cells)
		err(1, "%s", fit->name);
}

static unsigned int on_black(__u32 pixel, unsigned int shift)
{
	return ((pixel >> shift & 0xff) * (pixel >> 24) + 127) / 255;
}

static bool wants_frame(const struct fit *fit)
{
	return !fit->to.still || !fit->film.count;
}

void fit_part_of_row(struct fit *fit, unsigned int y, unsigned int first, unsigned int step)
{
	struct cell *cells = fit->cells + fit->by_row[y];
	unsigned int count = 0, x;

	if (!wants_frame(fit))
		return;

	for (x = first; x < fit->row_length; x += step) {
		struct cell *cell = &cells[fit->by_column[x]];
		__u32 pixel = fit->row[count++];

		cell->red += on_black(pixel, 16);
		cell->green += on_black(pixel, 8);
		cell->blue += on_black(pixel, 0);
		cell->alpha += pixel >> 24;
	}
	if (fit->to.dots) {
		tones_add(&fit->on_black, fit->row, count, 0);
		tones_add(&fit->on_white, fit->row, count, 255);
	}
}

/* Empties the cells into an image with alpha. */
static struct image take_means(struct fit *fit)
{
	struct image means = image_new(fit->name, fit->across.cells, fit->down.cells);
	struct cell *cell = fit->cells;
	unsigned int x, y;

	for (y = 0; y < means.height; y++) {
		for (x = 0; x < means.width; x++) {
			unsigned int count = pixels_in_cell(&fit->across, x) *
					     pixels_in_cell(&fit->down, y);

			*image_at(&means, x, y) = (cell->alpha + count / 2) / count << 24 |
						  (cell->red + count / 2) / count << 16 |
						  (cell->green + count / 2) / count << 8 |
						  (cell->blue + count / 2) / count;
			*cell++ = (struct cell){ };
		}
	}

	return means;
}

/* Enlarges @means if it has fewer pixels than the result, and frees it. */
static struct image put_on_ground(const struct fit *fit, struct image means, bool white)
{
	struct image image = image_new(fit->name, fit->across.to, fit->down.to);
	unsigned int x, y;

	for (y = 0; y < image.height; y++) {
		for (x = 0; x < image.width; x++) {
			__u32 pixel = *image_at(&means, x * means.width / image.width,
						y * means.height / image.height);

			*image_at(&image, x, y) = (pixel & WHITE) +
						  (white ? (~pixel >> 24) * 0x010101 : 0);
		}
	}
	free(means.pixels);

	return image;
}

void fit_end_frame(struct fit *fit, unsigned int ms)
{
	struct image image;
	struct art art;
	bool white;

	if (!wants_frame(fit))
		return;

	/* The first frame that is not empty chooses the background for all. */
	image = take_means(fit);
	if (fit->to.ground == GROUND_AUTO)
		fit->to.ground = ground_choose(&image);
	white = fit->to.ground == GROUND_WHITE;
	image = put_on_ground(fit, image, white);

	if (fit->to.dots && tones_find_art(white ? &fit->on_white : &fit->on_black, &art))
		dots_of_art(&image, &art, fit->across.from > fit->across.to);
	else if (fit->to.dots)
		dots_of_photograph(&image);
	fit->on_black = (struct tones){ };
	fit->on_white = (struct tones){ };

	film_add(&fit->film, fit->name,
		 image_centre(image, fit->to.width, fit->to.height, white ? WHITE : 0), ms);
}
