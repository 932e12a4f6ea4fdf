// SPDX-License-Identifier: GPL-2.0-only
/*
 * Hardware scrolling: decides where in RAM the next frame is cheapest to show. The RAM
 * through which the graphic area moves is called the ring.
 *
 * RAM that is not visible is never trusted, because it is not scrubbed and a lost byte can
 * send a write anywhere. So the part that comes into view is always written first.
 *
 * At the end of the ring the area must rewind to the other end, which costs a whole frame.
 * That is more than a plain diff, so it is done only if scrolling has already saved the
 * difference. The total cost is therefore never above that of plain diffs.
 */

#include <linux/math.h>
#include <linux/minmax.h>

#include "ram/plan.h"
#include "ram/scroll.h"
#include "ram/scroll_detect.h"

/* Below this many cycles, about a few characters, no scroll is searched for. */
#define T6963C_COST_SMALL	64

/**
 * t6963c_scroll_init - set up a ring
 * @scroll: the scroll ring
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
		/* With dual scan, the top address bit selects the half. */
		.mirrored = mirrored && size + len <= 0x10000 / geometry->halves,
		/* Leave room to scroll backwards. Otherwise that could never save for a rewind. */
		.home = spare >= len / 2 ? spare / 4 : 0,
	};
}

/**
 * t6963c_scroll_split - find the part of a frame that stays visible when the area moves
 * @geometry: the layout of the frames
 * @distance: the move, in bytes towards higher addresses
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
 * @scroll: the scroll ring
 * @geometry: the layout of the frames
 * @old: the frame at the current home
 * @new: the next frame
 * @scratch: working memory, twice the size of a frame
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

	/* Limit the savings to a few rewinds. */
	scroll->credit = min(scroll->credit + saved, 4 * t6963c_frame_size(geometry));
	scroll->home = (home + distance + scroll->size) % scroll->size;

	return distance;
}
