// SPDX-License-Identifier: GPL-2.0-only
/* Keeps a frame in the chip's graphic area. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "ram/graphic.h"

static u16 t6963c_graphic_address(const struct t6963c_graphic *graphic, unsigned int half)
{
	return half * T6963C_LOWER_HALF + graphic->scroll.home;
}

/**
 * t6963c_graphic_load - fill the graphic area, whatever it held
 * @graphic: the graphic area, which is not visible
 * @frame: what it is to hold
 */
void t6963c_graphic_load(struct t6963c_graphic *graphic, const u8 *frame)
{
	unsigned int len = t6963c_half_size(graphic->geometry), half;

	for (half = 0; half < graphic->geometry->halves; half++)
		t6963c_chip_write_run(graphic->chip, t6963c_graphic_address(graphic, half), NULL,
				      frame + half * len, len);
	memcpy(graphic->shadow, frame, t6963c_frame_size(graphic->geometry));
}

/**
 * t6963c_graphic_update - change a loaded graphic area to another frame
 * @graphic: the graphic area, which is visible
 * @frame: what it is to hold
 *
 * If the area moves, the part that comes into view is written before the move.
 */
void t6963c_graphic_update(struct t6963c_graphic *graphic, const u8 *frame)
{
	const struct t6963c_geometry *geometry = graphic->geometry;
	unsigned int len = t6963c_half_size(geometry), half;
	struct t6963c_chip *chip = graphic->chip;
	struct t6963c_move move;
	int distance;

	if (!memcmp(graphic->shadow, frame, t6963c_frame_size(geometry)))
		return;

	distance = t6963c_scroll_advance(&graphic->scroll, geometry, graphic->shadow, frame,
					 graphic->scratch);
	move = t6963c_scroll_split(geometry, distance);
	if (move.fresh_len) {
		for (half = 0; half < geometry->halves; half++)
			t6963c_chip_write_run(chip,
					      t6963c_graphic_address(graphic, half) + move.fresh,
					      NULL, frame + half * len + move.fresh,
					      move.fresh_len);
		t6963c_chip_set(chip, T6963C_GRAPHIC_HOME, graphic->scroll.home);
		/* Adjust the scrub's position, so that it still covers the same RAM. */
		graphic->scrub_from = max(graphic->scrub_from - distance, 0);
		graphic->scrub_to = min_t(int, graphic->scrub_to - distance, len);
	}

	for (half = 0; half < geometry->halves; half++)
		t6963c_patch_ram(chip, t6963c_graphic_address(graphic, half) + move.kept,
				 graphic->shadow + half * len + move.was,
				 frame + half * len + move.kept, move.kept_len, graphic->scratch);
	memcpy(graphic->shadow, frame, t6963c_frame_size(geometry));
}

/**
 * t6963c_graphic_scrub - scrub the next slice of each half of a loaded graphic area
 * @graphic: the graphic area
 * @result: counts the bytes that are read back
 *
 * Return: false if the pass had no slice left.
 */
bool t6963c_graphic_scrub(struct t6963c_graphic *graphic, struct t6963c_scrub_result *result)
{
	unsigned int len = t6963c_half_size(graphic->geometry), half;
	int from = graphic->scrub_from, slice = t6963c_slice_size(graphic->geometry), to;

	if (from >= graphic->scrub_to)
		return false;

	/* After a scroll sideways, this aligns the slices with the rows again. */
	to = min(from - from % (slice / 2) + slice, graphic->scrub_to);
	for (half = 0; half < graphic->geometry->halves; half++)
		t6963c_scrub_ram(graphic->chip, t6963c_graphic_address(graphic, half) + from,
				 graphic->shadow + half * len + from, to - from, graphic->scratch,
				 result);
	graphic->scrub_from = to;

	return true;
}
