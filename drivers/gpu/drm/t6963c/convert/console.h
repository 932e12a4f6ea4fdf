/* SPDX-License-Identifier: GPL-2.0-only */
/* Recognises the console's character cells in a picture, and lights their ink or their ground. */

#ifndef T6963C_CONSOLE_H
#define T6963C_CONSOLE_H

#include "convert/picture.h"

#define T6963C_NARROW_WIDTH	6
#define T6963C_NARROW_HEIGHT	12

/* How many cells away a pixel can still change a dot. */
#define T6963C_REACH_ACROSS	3
#define T6963C_REACH_DOWN	2

/**
 * enum t6963c_content - what a cell holds
 * @T6963C_FOREIGN: a pixel that has none of the console's colours
 * @T6963C_SOLID: one colour
 * @T6963C_GLYPH: two
 * @T6963C_MIXED: more, and so it is no cell of the font in use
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
 * @ground: the shade that it mostly has
 * @ink: a glyph's other shade
 */
struct t6963c_cell {
	u8 content, ground, ink;
};

bool t6963c_console_survey(struct t6963c_picture *picture);
bool t6963c_console_convert(struct t6963c_picture *picture, int column, int row);

#endif
