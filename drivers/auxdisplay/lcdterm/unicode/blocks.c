// SPDX-License-Identifier: GPL-2.0-only
/* Unicode's block elements, worked out for a cell of any width. */

#include <linux/bits.h>

#include "lcdterm.h"
#include "lcdterm/unicode/unicode.h"

#define UPPER_HALF	0x2580
#define RIGHT_HALF	0x2590
#define LIGHT_SHADE	0x2591
#define UPPER_EIGHTH	0x2594
#define RIGHT_EIGHTH	0x2595
#define FIRST_QUADRANT	0x2596

/* For each of the quadrant characters: upper left is 1, upper right 2, lower left 4, and 8. */
static const u8 lcdterm_quadrants[] = { 4, 8, 1, 13, 9, 7, 11, 2, 6, 14 };

/* The even and the odd rows of the three shades. */
static const u8 lcdterm_shades[][2] = { { 0x11, 0x44 }, { 0x55, 0xaa }, { 0xee, 0xbb } };

/* So many eighths of a row, from the left. An eighth always has a dot. */
static u8 lcdterm_left(unsigned int eighths, unsigned int width)
{
	return GENMASK(width - 1, width - (eighths * width + 4) / 8);
}

static u8 lcdterm_block_row(u32 unicode, unsigned int width, unsigned int y)
{
	u8 all = lcdterm_left(8, width), left = lcdterm_left(4, width), quadrants;

	if (unicode == UPPER_HALF)
		return y < 4 ? all : 0;
	if (unicode <= LCDTERM_FULL_BLOCK)
		return 8 - y <= unicode - UPPER_HALF ? all : 0;
	if (unicode < RIGHT_HALF)
		return lcdterm_left(RIGHT_HALF - unicode, width);
	if (unicode == RIGHT_HALF)
		return all & ~left;
	if (unicode < UPPER_EIGHTH)
		return all & lcdterm_shades[unicode - LIGHT_SHADE][y % 2];
	if (unicode == UPPER_EIGHTH)
		return y ? 0 : all;
	if (unicode == RIGHT_EIGHTH)
		return 1;

	quadrants = lcdterm_quadrants[unicode - FIRST_QUADRANT] >> (y < 4 ? 0 : 2);

	return (quadrants & 1 ? left : 0) | (quadrants & 2 ? all & ~left : 0);
}

/**
 * lcdterm_is_basic_block - tell whether a block is one that others can fall back on
 * @unicode: the block
 *
 * Return: whether it is full or a half.
 */
bool lcdterm_is_basic_block(u32 unicode)
{
	return unicode <= RIGHT_HALF && unicode % 4 == 0;
}

/**
 * lcdterm_block_draw - draw a block element
 * @unicode: any character
 * @width: the dots across a cell, 5 to 8
 * @rows: room for a glyph
 *
 * Return: whether the character is one.
 */
bool lcdterm_block_draw(u32 unicode, unsigned int width, u8 *rows)
{
	unsigned int y;

	if (!lcdterm_is_block(unicode))
		return false;

	for (y = 0; y < LCDTERM_GLYPH_ROWS; y++)
		rows[y] = lcdterm_block_row(unicode, width, y);

	return true;
}
