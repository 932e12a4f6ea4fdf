// SPDX-License-Identifier: GPL-2.0-only
/* Chooses the background against which a transparent picture is easiest to see. */

#include <stdlib.h>

#include "pictures/fit.h"

struct mean {
	__u64 sum, weight;
};

static void count(struct mean *mean, __u32 pixel, unsigned int weight)
{
	if (!weight)
		return;

	mean->sum += weight * luminance(pixel) * 255 / (pixel >> 24);
	mean->weight += weight;
}

/* Where alpha changes, the more opaque of the two pixels is part of the outline. */
static void count_edge(struct mean *mean, __u32 a, __u32 b)
{
	count(mean, a > b ? a : b, abs((int)(a >> 24) - (int)(b >> 24)));
}

/* The outline decides, so that small dark lettering is not lost beside a large bright shape. */
enum ground ground_choose(const struct image *image)
{
	struct mean edges = { }, whole = { }, *mean;
	unsigned int x, y;

	for (y = 0; y < image->height; y++) {
		for (x = 0; x < image->width; x++) {
			__u32 pixel = *image_at(image, x, y);

			count(&whole, pixel, pixel >> 24);
			if (x)
				count_edge(&edges, pixel, *image_at(image, x - 1, y));
			if (y)
				count_edge(&edges, pixel, *image_at(image, x, y - 1));
		}
	}
	if (!whole.weight)
		return GROUND_AUTO;
	if (whole.weight == 255ULL * image->width * image->height)
		return GROUND_BLACK;

	mean = edges.weight ? &edges : &whole;

	return mean->sum < 128 * mean->weight ? GROUND_WHITE : GROUND_BLACK;
}
