// SPDX-License-Identifier: GPL-2.0-only
/* The dots that a test expects, worked out without the driver's code. */

#include <stdio.h>
#include <string.h>

#include "lib/guest.h"
#include "picture.h"

void picture_clear(struct picture *picture, unsigned int width, unsigned int height)
{
	picture->width = width;
	picture->height = height;
	memset(picture->dots, 0, width * height);
}

void picture_turn(struct picture *picture)
{
	static struct picture old;
	unsigned int x, y;

	old = *picture;
	picture_clear(picture, old.height, old.width);
	for (y = 0; y < old.height; y++)
		for (x = 0; x < old.width; x++)
			*picture_dot(picture, old.height - 1 - y, x) = *picture_dot(&old, x, y);
}

void picture_invert(struct picture *picture)
{
	unsigned int i;

	for (i = 0; i < picture->width * picture->height; i++)
		picture->dots[i] ^= 1;
}

void picture_of_glass(struct picture *picture, const char *sim)
{
	static char file[sizeof(picture->dots) + 64];
	ssize_t size = read_file(text(SIM_DIR "/%s/glass", sim), file, sizeof(file));

	if (size <= 0 || sscanf(file, "P5 %u %u", &picture->width, &picture->height) != 2)
		bail("reading the glass of %s", sim);
	memcpy(picture->dots, file + size - picture->width * picture->height,
	       picture->width * picture->height);
}

bool picture_appears(const struct picture *picture, const char *sim, unsigned int timeout_ms)
{
	long long deadline = now_ns() + timeout_ms * 1000000LL;
	unsigned int size = picture->width * picture->height, pause_ms = 4, wrong = 0, i;
	static struct picture glass;

	do {
		picture_of_glass(&glass, sim);
		if (glass.width != picture->width || glass.height != picture->height)
			bail("the glass is %ux%u, not %ux%u", glass.width, glass.height,
			     picture->width, picture->height);
		if (!memcmp(glass.dots, picture->dots, size))
			return true;
		sleep_ms(pause_ms);
		pause_ms += pause_ms / 2;
	} while (now_ns() < deadline + pause_ms * 1000000LL);

	for (i = 0; i < size; i++)
		if (glass.dots[i] != picture->dots[i] && !wrong++)
			printf("# %s: the first wrong dot is at %u,%u\n", sim,
			       i % glass.width, i / glass.width);
	printf("# %s: %u of %u dots are wrong\n", sim, wrong, size);
	sim_violations(sim);
	return false;
}
