// SPDX-License-Identifier: GPL-2.0-only
/* Keeps a frame in the chip's graphic area. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "ram/graphic.h"

static u16 t6963c_screen_address(const struct t6963c_screen *screen, unsigned int half)
{
	return half * T6963C_LOWER_HALF + screen->ring.home;
}

/**
 * t6963c_screen_load - fill the graphic area, whatever it held
 * @screen: the screen, which is not on show
 * @frame: what it is to hold
 */
void t6963c_screen_load(struct t6963c_screen *screen, const u8 *frame)
{
	unsigned int len = t6963c_half_size(screen->geometry), half;

	for (half = 0; half < screen->geometry->halves; half++)
		t6963c_chip_write_run(screen->chip, t6963c_screen_address(screen, half), NULL,
				      frame + half * len, len);
	memcpy(screen->shadow, frame, t6963c_frame_size(screen->geometry));
}

/**
 * t6963c_screen_update - change a loaded graphic area to another frame
 * @screen: the screen, which is on show
 * @frame: what it is to hold
 *
 * If the area moves, what comes into view is written before it does.
 */
void t6963c_screen_update(struct t6963c_screen *screen, const u8 *frame)
{
	const struct t6963c_geometry *geometry = screen->geometry;
	unsigned int len = t6963c_half_size(geometry), half;
	struct t6963c_chip *chip = screen->chip;
	struct t6963c_move move;
	int distance;

	if (!memcmp(screen->shadow, frame, t6963c_frame_size(geometry)))
		return;

	distance = t6963c_ring_advance(&screen->ring, geometry, screen->shadow, frame,
				       screen->scratch);
	move = t6963c_ring_split(geometry, distance);
	if (move.fresh_len) {
		for (half = 0; half < geometry->halves; half++)
			t6963c_chip_write_run(chip,
					      t6963c_screen_address(screen, half) + move.fresh,
					      NULL, frame + half * len + move.fresh,
					      move.fresh_len);
		t6963c_chip_set(chip, T6963C_GRAPHIC_HOME, screen->ring.home);
		/* The RAM that repair has yet to reach now lies elsewhere in the frame. */
		screen->repair_from = max(screen->repair_from - distance, 0);
		screen->repair_to = min_t(int, screen->repair_to - distance, len);
	}

	for (half = 0; half < geometry->halves; half++)
		t6963c_area_patch(chip, t6963c_screen_address(screen, half) + move.kept,
				  screen->shadow + half * len + move.was,
				  frame + half * len + move.kept, move.kept_len, screen->scratch);
	memcpy(screen->shadow, frame, t6963c_frame_size(geometry));
}

/**
 * t6963c_screen_repair - repair the next slice of each half of a loaded graphic area
 * @screen: the screen
 * @findings: what is read back is added to these
 *
 * Return: false if the pass had no slice left to repair.
 */
bool t6963c_screen_repair(struct t6963c_screen *screen, struct t6963c_findings *findings)
{
	unsigned int len = t6963c_half_size(screen->geometry), half;
	int from = screen->repair_from, slice = t6963c_slice_size(screen->geometry), to;

	if (from >= screen->repair_to)
		return false;

	/* After a scroll sideways, this gets the slices back in line with the rows. */
	to = min(from - from % (slice / 2) + slice, screen->repair_to);
	for (half = 0; half < screen->geometry->halves; half++)
		t6963c_area_repair(screen->chip, t6963c_screen_address(screen, half) + from,
				   screen->shadow + half * len + from, to - from, screen->scratch,
				   findings);
	screen->repair_from = to;

	return true;
}
