/* SPDX-License-Identifier: GPL-2.0-only */
/* Keeps a frame in the chip's graphic area. */

#ifndef T6963C_SCREEN_H
#define T6963C_SCREEN_H

#include "ram/patch.h"
#include "ram/scroll.h"

/**
 * struct t6963c_screen - the graphic area
 * @chip: whose it is
 * @geometry: its layout
 * @ring: where it is
 * @shadow: the frame that it holds
 * @scratch: twice a frame's size, to work in
 * @repair_from: the offset in each half at which the present pass of repair goes on
 * @repair_to: the offset at which it ends
 *
 * The functions that take one are called inside a transfer on @chip.
 */
struct t6963c_screen {
	struct t6963c_chip *chip;
	const struct t6963c_geometry *geometry;
	struct t6963c_ring ring;
	u8 *shadow, *scratch;
	int repair_from, repair_to;
};

void t6963c_screen_load(struct t6963c_screen *screen, const u8 *frame);
void t6963c_screen_update(struct t6963c_screen *screen, const u8 *frame);
bool t6963c_screen_repair(struct t6963c_screen *screen, struct t6963c_findings *findings);

#endif
