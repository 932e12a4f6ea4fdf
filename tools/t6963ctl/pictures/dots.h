/* SPDX-License-Identifier: GPL-2.0-only */
/* Turning a picture into black and white, in the way that suits its kind. */

#ifndef T6963CTL_DOTS_H
#define T6963CTL_DOTS_H

#include "common/image.h"

#define TONES		256
#define TONES_SAMPLES	1024

/* A histogram of a picture's luminances before it is scaled. It starts as zeros. */
struct tones {
	/*
	 * For each luminance: how many pixels have it, and how many of those match their
	 * neighbours.
	 */
	unsigned int all[TONES], flat[TONES];
	__u8 above[TONES_SAMPLES];
};

/* Line art has two tones, and others only along its edges. */
struct art {
	int paper, ink;
};

/* tones.c. Takes a row of 0xAARRGGBB, as it looks on the grey @ground. */
void tones_add(struct tones *tones, const __u32 *pixels, unsigned int count, unsigned int ground);
/* Returns whether the picture is line art, and if so sets @art. */
bool tones_find_art(const struct tones *tones, struct art *art);

/* dots.c. If @shrunk, lines may have become thinner than a dot. */
void dots_of_art(struct image *image, const struct art *art, bool shrunk);
/* Makes the edges on plain grounds black and white, so that diffusion leaves them alone. */
void dots_of_lettering(struct image *image);
void dots_of_photograph(struct image *image);

#endif
