/* SPDX-License-Identifier: GPL-2.0-only */
/* Keeps a frame in the chip's graphic area. */

#ifndef T6963C_SCREEN_H
#define T6963C_SCREEN_H

#include "t6963c_chip.h"
#include "t6963c_geometry.h"

/**
 * struct t6963c_screen - the graphic area
 * @chip: whose it is
 * @geometry: its layout
 * @shadow: the frame that it holds
 * @steps: room for a plan
 *
 * The functions that take one are called inside a transfer on @chip.
 */
struct t6963c_screen {
	struct t6963c_chip *chip;
	const struct t6963c_geometry *geometry;
	u8 *shadow, *steps;
};

size_t t6963c_screen_memory(const struct t6963c_geometry *geometry);
void t6963c_screen_init(struct t6963c_screen *screen, struct t6963c_chip *chip,
			const struct t6963c_geometry *geometry, u8 *memory);
void t6963c_screen_load(struct t6963c_screen *screen, const u8 *frame);
void t6963c_screen_update(struct t6963c_screen *screen, const u8 *frame);

#endif
