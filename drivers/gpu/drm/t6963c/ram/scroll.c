// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decides where in RAM the next frame is cheapest to show.
 *
 * RAM that is not on show is never trusted: nothing repairs it, and a lost byte
 * can send a write anywhere. So whatever comes into view is written first, and
 * going back to the other end of the ring costs a whole frame. That is more than
 * a plain diff, and is paid for out of what scrolling has saved: the total since
 * the ring was set up is never above that of plain diffs.
 */

#include <linux/math.h>
#include <linux/minmax.h>

#include "ram/plan.h"
#include "ram/scroll.h"
#include "ram/scroll_detect.h"

/* A change as small as a few characters is not worth the search. */
#define T6963C_COST_SMALL	64

/**
 * t6963c_scroll_init - set up a ring
 * @scroll: the ring
 * @geometry: the layout of the frames
 * @size: the bytes that it may use in each half, enough for one half of a frame
 * @mirrored: the addresses above @size are known to wrap round
 * @seek: the write cycles that it takes to set a register
 */
void t6963c_scroll_init(struct t6963c_scroll *scroll, const struct t6963c_geometry *geometry,
			unsigned int size, bool mirrored, unsigned int seek)
{
	unsigned int len = t6963c_half_size(geometry), spare = size - len;

	*scroll = (struct t6963c_scroll){
		.size = size,
		.seek = seek,
		/* With dual scan, the top address bit is not for the taking. */
		.mirrored = mirrored && size + len <= 0x10000 / geometry->halves,
		/* Room to scroll backwards, which otherwise could never earn its first rewind. */
		.home = spare >= len / 2 ? spare / 4 : 0,
	};
}

/**
 * t6963c_scroll_split - what a move of the graphic area keeps in view
 * @geometry: the layout of the frames
 * @distance: bytes by which it moves up the addresses
 *
 * Return: the parts of each half.
 */
struct t6963c_move t6963c_scroll_split(const struct t6963c_geometry *geometry, int distance)
{
	unsigned int len = t6963c_half_size(geometry);
	unsigned int fresh_len = min_t(unsigned int, abs(distance), len);
	struct t6963c_move move = { .fresh_len = fresh_len, .kept_len = len - fresh_len };

	if (distance > 0) {
		move.fresh = move.kept_len;
		move.was = fresh_len;
	} else {
		move.kept = fresh_len;
	}

	return move;
}

static int t6963c_scroll_cost(const struct t6963c_scroll *scroll,
			      const struct t6963c_geometry *geometry, const u8 *old, const u8 *new,
			      int distance, u8 *steps)
{
	struct t6963c_move move = t6963c_scroll_split(geometry, distance);
	unsigned int len = t6963c_half_size(geometry), half;
	int cost = distance ? scroll->seek : 0;

	for (half = 0; half < geometry->halves; half++, old += len, new += len) {
		if (move.fresh_len)
			cost += scroll->seek + T6963C_COST_RUN + move.fresh_len;
		cost += t6963c_plan(steps, old + move.was, new + move.kept, move.kept_len,
				    scroll->seek);
	}

	return cost;
}

/**
 * t6963c_scroll_advance - choose the place of the next frame, and make it the ring's home
 * @scroll: the ring
 * @geometry: the layout of the frames
 * @old: the frame at the present home
 * @new: the next frame
 * @scratch: twice a frame's size, to work in
 *
 * Return: the distance from the old home to the new, not counting any wrap.
 */
int t6963c_scroll_advance(struct t6963c_scroll *scroll, const struct t6963c_geometry *geometry,
			  const u8 *old, const u8 *new, u8 *scratch)
{
	int spare = scroll->size - t6963c_half_size(geometry), home = scroll->home;
	int plain, shift, saved, distance;

	plain = t6963c_scroll_cost(scroll, geometry, old, new, 0, scratch);
	if (plain <= T6963C_COST_SMALL)
		return 0;

	shift = t6963c_scroll_detect(old, new, t6963c_frame_size(geometry), scratch);
	if (!shift || abs(shift) > spare)
		return 0;

	saved = plain - t6963c_scroll_cost(scroll, geometry, old, new, shift, scratch);
	if (saved <= 0)
		return 0;

	distance = shift;
	if (!scroll->mirrored && (home + shift < 0 || home + shift > spare)) {
		int lap = saved * (spare / abs(shift));

		distance = shift > 0 ? -home : spare - home;
		saved = plain - t6963c_scroll_cost(scroll, geometry, old, new, distance, scratch);
		if (-saved > min_t(int, scroll->credit, lap))
			return 0;
	}

	/* More than a few rewinds' worth is of no use. */
	scroll->credit = min(scroll->credit + saved, 4 * t6963c_frame_size(geometry));
	scroll->home = (home + distance + scroll->size) % scroll->size;

	return distance;
}
