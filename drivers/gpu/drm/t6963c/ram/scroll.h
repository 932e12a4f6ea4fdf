/* SPDX-License-Identifier: GPL-2.0-only */
/* Decides where in RAM the next frame is cheapest to show. No device is touched. */

#ifndef T6963C_SCROLL_H
#define T6963C_SCROLL_H

#include "common/geometry.h"

/**
 * struct t6963c_scroll - the RAM through which the graphic area can move
 * @size: its bytes, from address 0 of each half
 * @mirrored: the addresses above it wrap round to its start
 * @seek: the write cycles that it takes to set the address pointer or the graphic home
 * @home: where the graphic area starts
 * @credit: write cycles that scrolling has saved and not yet spent
 */
struct t6963c_scroll {
	unsigned int size;
	bool mirrored;
	unsigned int seek, home, credit;
};

/**
 * struct t6963c_move - how one half of a frame lies after the graphic area has moved
 * @fresh: the offset of the part that has come into view, whose contents are unknown
 * @fresh_len: its size
 * @kept: the offset of the part that was already visible
 * @kept_len: its size
 * @was: the offset that this part had in the last frame
 */
struct t6963c_move {
	unsigned int fresh, fresh_len, kept, kept_len, was;
};

void t6963c_scroll_init(struct t6963c_scroll *scroll, const struct t6963c_geometry *geometry,
			unsigned int size, bool mirrored, unsigned int seek);
struct t6963c_move t6963c_scroll_split(const struct t6963c_geometry *geometry, int distance);
int t6963c_scroll_advance(struct t6963c_scroll *scroll, const struct t6963c_geometry *geometry,
			  const u8 *old, const u8 *new, u8 *scratch);

#endif
