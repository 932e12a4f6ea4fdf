// SPDX-License-Identifier: GPL-2.0-only
/* Holding a picture on a display, or playing an animation. */

#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

#include "common/clock.h"
#include "common/scanout.h"
#include "pictures/show.h"

static void show_frame(struct scanout *scanout, const struct film *film, unsigned int index)
{
	struct image image = film_frame(film, index);

	scanout_show(scanout, &image, NULL, 0);
	free(image.pixels);
}

/* The last frame stays once the animation has been played as often as it asks. */
static bool has_frame(const struct film *film, __u64 number)
{
	return film->count > 1 && (!film->plays || number / film->count < film->plays);
}

void show(const struct display *display, const struct film *film, unsigned int seconds)
{
	/* Reading the terminal from the background would stop the program. */
	bool keyboard = tcgetpgrp(STDIN_FILENO) == getpgrp();
	struct pollfd input = { keyboard ? STDIN_FILENO : -1, POLLIN };
	struct scanout scanout;
	long long due, end;
	__u64 number = 0;

	scanout_open(&scanout, display);
	show_frame(&scanout, film, 0);
	if (keyboard)
		fputs("Press Enter to end.\n", stderr);

	due = clock_ms();
	end = seconds ? due + 1000LL * seconds : NEVER;
	for (;;) {
		unsigned int ms = film->frames[number++ % film->count].ms;

		/* After a delay, later frames are not shortened to catch up. */
		due = has_frame(film, number) ? MAX(due + ms, clock_ms()) : NEVER;
		if (poll(&input, 1, clock_timeout(MIN(due, end))) > 0) {
			getchar();
			break;
		}
		if (due >= end)
			break;

		show_frame(&scanout, film, number % film->count);
	}
	scanout_close(&scanout);
}
