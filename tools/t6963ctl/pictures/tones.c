// SPDX-License-Identifier: GPL-2.0-only
/* Tells line art from photographs. This runs before scaling, which would blur the difference. */

#include <stdlib.h>

#include "pictures/dots.h"

/* Tones that differ by at most this count as equal, to allow for JPEG or scanner noise. */
#define ALIKE		16
#define LEAST_CONTRAST	96

static int tone_of(__u32 pixel, unsigned int ground)
{
	unsigned int alpha = pixel >> 24;

	return (luminance(pixel) * alpha + ground * (255 - alpha)) / 255;
}

void tones_add(struct tones *tones, const __u32 *pixels, unsigned int count, unsigned int ground)
{
	/* An odd step does not lock on to a regular pattern so easily. */
	unsigned int step = (count + TONES_SAMPLES - 1) / TONES_SAMPLES | 1, x;
	__u8 *above = tones->above;

	for (x = 0; x < count; x += step) {
		int tone = tone_of(pixels[x], ground);
		int left = tone_of(pixels[x ? x - 1 : 0], ground);

		tones->all[tone]++;
		tones->flat[tone] += abs(tone - left) <= ALIKE && abs(tone - *above) <= ALIKE;
		*above++ = tone;
	}
}

/* How many of @counts are within @reach of @tone. */
static unsigned int near(const unsigned int *counts, int tone, int reach)
{
	unsigned int sum = 0;
	int i;

	for (i = 0; i < TONES; i++)
		sum += abs(i - tone) <= reach ? counts[i] : 0;

	return sum;
}

/* Finds the tone of the ink: a quarter of the pixels that are not paper are stronger. */
static int find_ink(const unsigned int *all, int paper, unsigned int marks)
{
	int ink = paper < TONES / 2 ? TONES - 1 : 0;
	unsigned int stronger = 0;

	while (ink != paper && (stronger += all[ink]) <= marks / 4)
		ink += paper > ink ? 1 : -1;

	return ink;
}

bool tones_find_art(const struct tones *tones, struct art *art)
{
	unsigned int total = near(tones->all, 0, TONES), marks, shades, pure;
	int i;

	art->paper = 0;
	for (i = 1; i < TONES; i++)
		if (tones->all[i] > tones->all[art->paper])
			art->paper = i;

	marks = total - near(tones->all, art->paper, ALIKE);
	art->ink = find_ink(tones->all, art->paper, marks);
	if (abs(art->ink - art->paper) < LEAST_CONTRAST)
		return false;

	pure = total - marks + near(tones->all, art->ink, ALIKE);
	shades = near(tones->flat, 0, TONES) - near(tones->flat, art->paper, ALIKE) -
		 near(tones->flat, art->ink, ALIKE);

	return pure > total / 2 && shades <= marks / 8;
}
