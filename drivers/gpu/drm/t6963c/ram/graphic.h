/* SPDX-License-Identifier: GPL-2.0-only */
/* Keeps a frame in the chip's graphic area. */

#ifndef T6963C_GRAPHIC_H
#define T6963C_GRAPHIC_H

#include "ram/patch.h"
#include "ram/scroll.h"

/**
 * struct t6963c_graphic - the graphic area
 * @chip: the chip
 * @geometry: its layout
 * @scroll: its position in RAM
 * @shadow: the frame that it holds
 * @scratch: working memory, twice the size of a frame
 * @scrub_from: the offset in each half at which the current scrub pass continues
 * @scrub_to: the offset at which it ends
 *
 * The functions below are called inside a transfer on @chip.
 */
struct t6963c_graphic {
	struct t6963c_chip *chip;
	const struct t6963c_geometry *geometry;
	struct t6963c_scroll scroll;
	u8 *shadow, *scratch;
	int scrub_from, scrub_to;
};

void t6963c_graphic_load(struct t6963c_graphic *graphic, const u8 *frame);
void t6963c_graphic_update(struct t6963c_graphic *graphic, const u8 *frame);
bool t6963c_graphic_scrub(struct t6963c_graphic *graphic, struct t6963c_scrub_result *result);

#endif
