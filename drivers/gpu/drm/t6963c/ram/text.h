/* SPDX-License-Identifier: GPL-2.0-only */
/* Keeps characters, their attributes and glyphs in the chip's text layer. */

#ifndef T6963C_TEXT_H
#define T6963C_TEXT_H

#include "ram/layout.h"
#include "ram/patch.h"

struct lcdterm_screen;

/**
 * struct t6963c_text - the text layer
 * @chip: the chip
 * @geometry: its layout
 * @address: where the text block is in each half
 * @next: the wanted contents of the text block of each half
 * @shadow: their current contents
 * @scratch: working memory, twice the size of a text block
 * @scrub_from: the offset in each block at which the current scrub pass continues
 * @mode: the Mode Set command that combines it with the graphics
 * @display: its bits of the Display Mode command
 * @cursor: the operands of Set Cursor Pointer
 * @cursor_pattern: the Cursor Pattern Select command
 *
 * Without a text layer, its functions do nothing.
 */
struct t6963c_text {
	struct t6963c_chip *chip;
	const struct t6963c_geometry *geometry;
	u16 address;
	u8 *next, *shadow, *scratch;
	unsigned int scrub_from;
	u8 mode, display;
	u16 cursor;
	u8 cursor_pattern;
};

void t6963c_text_compose(struct t6963c_text *text, const struct lcdterm_screen *screen);

/* These are called inside a transfer. */
void t6963c_text_load(struct t6963c_text *text);
void t6963c_text_update(struct t6963c_text *text);
bool t6963c_text_scrub(struct t6963c_text *text, struct t6963c_scrub_result *result);
void t6963c_text_set_up(struct t6963c_text *text);

#endif
