/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Recognises the console's character cells in a picture. In each cell it lights either the
 * foreground ("ink") or the background ("ground").
 */

#ifndef T6963C_CONSOLE_H
#define T6963C_CONSOLE_H

#include "convert/picture.h"

#define T6963C_NARROW_WIDTH	6
#define T6963C_NARROW_HEIGHT	12

/* The greatest distance, in cells, at which a pixel can change a dot. */
#define T6963C_REACH_ACROSS	3
#define T6963C_REACH_DOWN	2

/**
 * enum t6963c_content - what a cell holds
 * @T6963C_FOREIGN: a pixel that has none of the console's colours
 * @T6963C_SOLID: one colour
 * @T6963C_GLYPH: two
 * @T6963C_MIXED: more than two, so the grid does not match the font in use
 */
enum t6963c_content {
	T6963C_FOREIGN,
	T6963C_SOLID,
	T6963C_GLYPH,
	T6963C_MIXED,
};

/**
 * struct t6963c_cell - a cell of a grid
 * @content: an enum t6963c_content
 * @ground: the shade of its background
 * @ink: the shade of its glyph
 */
struct t6963c_cell {
	u8 content, ground, ink;
};

bool t6963c_console_survey(struct t6963c_picture *picture);
bool t6963c_console_convert(struct t6963c_picture *picture, int column, int row);

#endif
