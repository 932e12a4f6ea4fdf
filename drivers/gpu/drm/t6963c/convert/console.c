// SPDX-License-Identifier: GPL-2.0-only
/*
 * Recognises the console's character cells in a picture. In each cell it lights either the
 * foreground ("ink") or the background ("ground").
 *
 * Luminance is not enough for this: green on brown has almost no contrast. But a cell has
 * at most two colours, so one can be lit and the other not, whatever they are. The
 * background decides which, so that it looks the same under any text and under none.
 */

#include <linux/bitops.h>

#include "convert/console.h"

#define T6963C_BLACK		0
#define T6963C_LIGHT_GREY	t6963c_auto_shade(0xaaaaaa)
/* Blue, red and magenta are darker than this, and dark grey is not. */
#define T6963C_FIRST_LIGHT	t6963c_auto_shade(0x505050)

/* For each column of a tile: the least shade that is lit, and whether to invert the result. */
struct t6963c_rule {
	u64 levels;
	u8 flip;
};

/* A cell's shades. Only those lanes of a row that have a mark in @lanes belong to it. */
struct t6963c_region {
	const u8 *shades;
	int pitch, width, height;
	u64 lanes;
};

static u64 t6963c_region_row(const struct t6963c_region *region, int y)
{
	return t6963c_lanes(region->shades + y * region->pitch);
}

/* Marks the pixels of a row that do not have the console's colour of that shade. */
static u64 t6963c_unlike(u64 row, u8 shade)
{
	return t6963c_lanes_nonzero(row ^ T6963C_EACH_LANE(shade | T6963C_CONSOLE_COLOUR));
}

/* Finds the first pixel that differs from the corner, and returns false if there is none. */
static bool t6963c_find_other(const struct t6963c_region *region, u8 corner, u8 *other)
{
	int y;

	for (y = 0; y < region->height; y++) {
		u64 row = t6963c_region_row(region, y);
		u64 marks = t6963c_unlike(row, corner) & region->lanes;

		if (marks) {
			*other = row >> (__ffs64(marks) - 7) & ~T6963C_CONSOLE_COLOUR;
			return true;
		}
	}

	return false;
}

/* With three colours or more, all that matters is whether at least a quarter is black. */
static struct t6963c_cell t6963c_survey_mixed(const struct t6963c_region *region)
{
	u64 black = 0;
	int y;

	for (y = 0; y < region->height; y++)
		black += (~t6963c_unlike(t6963c_region_row(region, y), T6963C_BLACK) &
			  region->lanes) >> 7;

	if (4 * t6963c_lanes_sum(black) >= region->width * region->height)
		return (struct t6963c_cell){ T6963C_MIXED, T6963C_BLACK };

	return (struct t6963c_cell){ T6963C_MIXED, T6963C_FIRST_LIGHT };
}

static struct t6963c_cell t6963c_survey(const struct t6963c_region *region)
{
	u64 console = region->lanes, third = 0, others = 0, marks = 0;
	u8 corner = *region->shades & ~T6963C_CONSOLE_COLOUR, other;
	int votes, y;

	if (!(*region->shades & T6963C_CONSOLE_COLOUR))
		return (struct t6963c_cell){ T6963C_FOREIGN };
	if (!t6963c_find_other(region, corner, &other))
		return (struct t6963c_cell){ T6963C_SOLID, corner };

	for (y = 0; y < region->height; y++) {
		u64 row = t6963c_region_row(region, y);

		console &= row;
		marks = t6963c_unlike(row, corner) & region->lanes;
		third |= t6963c_unlike(row, other) & marks;
		others += marks >> 7;
	}
	if (console != region->lanes)
		return (struct t6963c_cell){ T6963C_FOREIGN };
	if (third)
		return t6963c_survey_mixed(region);

	/* The commoner colour is the ground. For bold text, the last row and column count twice. */
	votes = t6963c_lanes_sum(others + (marks >> 7)) + (others >> 8 * (region->width - 1));
	if (2 * votes > region->width * region->height + region->width + region->height)
		return (struct t6963c_cell){ T6963C_GLYPH, other, corner };

	return (struct t6963c_cell){ T6963C_GLYPH, corner, other };
}

static struct t6963c_cell *t6963c_cell(const struct t6963c_grid *grid, int column, int row)
{
	return &grid->cells[row * grid->columns + column];
}

static bool t6963c_survey_grid(const struct t6963c_picture *picture, struct t6963c_grid grid)
{
	struct t6963c_box cells = t6963c_grid_cover(&grid, picture->damage);
	struct t6963c_region region = { .pitch = t6963c_shades_pitch(picture) };
	bool changed = false;
	int column, row;

	for (row = cells.y1; row < cells.y2; row++) {
		region.height = min(grid.height, picture->height - row * grid.height);
		for (column = cells.x1; column < cells.x2; column++) {
			struct t6963c_cell *cell = t6963c_cell(&grid, column, row), old = *cell;

			region.shades = t6963c_shades_at(picture, column * grid.width,
							 row * grid.height);
			region.width = min(grid.width, picture->width - column * grid.width);
			region.lanes = T6963C_MARKS >> 8 * (T6963C_LANES - region.width);
			*cell = t6963c_survey(&region);
			changed |= cell->content != old.content || cell->ground != old.ground ||
				   cell->ink != old.ink;
		}
	}

	return changed;
}

/**
 * t6963c_console_survey - find what each cell that has been damaged now holds
 * @picture: the picture
 *
 * Return: whether any cell has other colours than before.
 */
bool t6963c_console_survey(struct t6963c_picture *picture)
{
	bool changed = t6963c_survey_grid(picture, picture->tiles);

	return t6963c_survey_grid(picture, picture->narrow) || changed;
}

static bool t6963c_is_dark(u8 shade)
{
	return shade < T6963C_FIRST_LIGHT;
}

/* Black is never lit, and a light colour beside a dark one always is. */
static struct t6963c_rule t6963c_glyph_rule(const struct t6963c_cell *cell)
{
	u8 low = min(cell->ground, cell->ink), high = max(cell->ground, cell->ink);

	if (low == T6963C_BLACK || t6963c_is_dark(low) != t6963c_is_dark(high))
		return (struct t6963c_rule){ T6963C_EACH_LANE(high) };

	/*
	 * Both are dark or both light. The ground is shown as it is, and the ink as its
	 * opposite.
	 */
	return (struct t6963c_rule){ T6963C_EACH_LANE(high),
				     t6963c_is_dark(low) == (cell->ground == high) ? U8_MAX : 0 };
}

/* The cell at a place, or NULL beyond the picture's edge. */
static const struct t6963c_cell *t6963c_peek(const struct t6963c_grid *grid, int column, int row)
{
	if (column < 0 || column >= grid->columns || row < 0 || row >= grid->rows)
		return NULL;

	return t6963c_cell(grid, column, row);
}

static bool t6963c_is_filled(const struct t6963c_cell *cell)
{
	return cell && cell->content == T6963C_SOLID && cell->ground != T6963C_BLACK;
}

static bool t6963c_is_glyph_on(const struct t6963c_cell *cell, u8 ground)
{
	return cell && cell->content == T6963C_GLYPH && cell->ground == ground;
}

/* What lies beside a solid cell. */
enum t6963c_side {
	T6963C_SIDE_OTHER,
	T6963C_SIDE_TEXT,	/* text on the same ground, in an ink other than black */
	T6963C_SIDE_EDGE,	/* the picture's edge */
	T6963C_SIDE_NEAR_BLACK,	/* one more solid cell, and then black */
	T6963C_SIDE_BLACK,	/* black, with or without text */
};

static enum t6963c_side t6963c_side(const struct t6963c_grid *grid, int column, int row,
				    int dx, int dy)
{
	const struct t6963c_cell *cell = t6963c_peek(grid, column + dx, row + dy);
	u8 shade = t6963c_cell(grid, column, row)->ground;
	enum t6963c_side black = T6963C_SIDE_BLACK;

	if (!cell)
		return T6963C_SIDE_EDGE;

	if (t6963c_is_filled(cell)) {
		cell = t6963c_peek(grid, column + 2 * dx, row + 2 * dy);
		black = T6963C_SIDE_NEAR_BLACK;
	}
	if (t6963c_is_glyph_on(cell, shade))
		return cell->ink == T6963C_BLACK ? black : T6963C_SIDE_TEXT;
	if (cell && cell->content != T6963C_FOREIGN && cell->ground == T6963C_BLACK)
		return black;

	return T6963C_SIDE_OTHER;
}

static bool t6963c_between_black(enum t6963c_side a, enum t6963c_side b)
{
	return a >= T6963C_SIDE_NEAR_BLACK && b >= T6963C_SIDE_NEAR_BLACK;
}

static bool t6963c_between_black_and_edge(enum t6963c_side a, enum t6963c_side b)
{
	return min(a, b) == T6963C_SIDE_EDGE && max(a, b) == T6963C_SIDE_BLACK;
}

/* A grey dialog casts a black shadow, one or two cells to the right and one down. */
static bool t6963c_beside_shadow(const struct t6963c_grid *grid, int column, int row)
{
	int dx, dy;

	for (dy = 0; dy <= T6963C_REACH_DOWN; dy++)
		for (dx = 0; dx <= T6963C_REACH_ACROSS; dx++)
			if (t6963c_is_glyph_on(t6963c_peek(grid, column - dx, row - dy),
					       T6963C_LIGHT_GREY))
				return true;

	return false;
}

/*
 * A full-block character in a dark colour on black has the same pixels as a space on that
 * colour. It is treated as a block if it has black on opposite sides and does not continue
 * a line of text.
 */
static bool t6963c_is_block(const struct t6963c_grid *grid, int column, int row)
{
	enum t6963c_side left = t6963c_side(grid, column, row, -1, 0);
	enum t6963c_side right = t6963c_side(grid, column, row, 1, 0);
	enum t6963c_side above = t6963c_side(grid, column, row, 0, -1);
	enum t6963c_side below = t6963c_side(grid, column, row, 0, 1);

	if (left == T6963C_SIDE_TEXT || right == T6963C_SIDE_TEXT)
		return false;
	if (t6963c_between_black(left, right) || t6963c_between_black(above, below))
		return true;

	return (t6963c_between_black_and_edge(left, right) ||
		t6963c_between_black_and_edge(above, below)) &&
	       !t6963c_beside_shadow(grid, column, row);
}

static struct t6963c_rule t6963c_rule(const struct t6963c_grid *grid, int column, int row)
{
	const struct t6963c_cell *cell = t6963c_cell(grid, column, row);
	bool on_black = cell->ground == T6963C_BLACK;

	if (cell->content == T6963C_GLYPH)
		return t6963c_glyph_rule(cell);

	if (!on_black && t6963c_is_dark(cell->ground))
		on_black = t6963c_is_block(grid, column, row);

	return (struct t6963c_rule){
		T6963C_EACH_LANE(on_black ? T6963C_BLACK + 1 : T6963C_FIRST_LIGHT)
	};
}

/* Sets the bits of a column of tiles, from one row of pixels up to another. */
static void t6963c_apply(struct t6963c_picture *picture, int column, int y, int end,
			 struct t6963c_rule rule)
{
	const u8 *shades = t6963c_shades_at(picture, column * T6963C_TILE, y);
	u8 *bits = t6963c_bits_at(picture, column, y);
	int pitch = t6963c_bits_pitch(picture);

	for (; y < end; y++, bits += pitch, shades += T6963C_TILE * pitch) {
		u64 lit = t6963c_lanes_reach(t6963c_lanes(shades), rule.levels);

		*bits = t6963c_lanes_gather(lit) ^ rule.flip;
	}
}

/* A bit for each enum t6963c_content that is among those cells. */
static unsigned int t6963c_contents(const struct t6963c_grid *grid, struct t6963c_box cells)
{
	unsigned int contents = 0;
	int column, row;

	for (row = cells.y1; row < cells.y2; row++)
		for (column = cells.x1; column < cells.x2; column++)
			contents |= BIT(t6963c_cell(grid, column, row)->content);

	return contents;
}

/* Converts a tile by the rules of the 6x12 cells that overlap it, at most two across. */
static void t6963c_apply_narrow(struct t6963c_picture *picture, struct t6963c_box tile,
				struct t6963c_box cells)
{
	int split = (cells.x1 + 1) * T6963C_NARROW_WIDTH - tile.x1, row;
	u64 right_lanes = U64_MAX << 8 * split;
	u8 right_bits = U8_MAX >> split;

	for (row = cells.y1; row < cells.y2; row++) {
		struct t6963c_rule left = t6963c_rule(&picture->narrow, cells.x1, row);
		struct t6963c_rule right = t6963c_rule(&picture->narrow, cells.x2 - 1, row);
		struct t6963c_rule both = {
			(left.levels & ~right_lanes) | (right.levels & right_lanes),
			(left.flip & ~right_bits) | (right.flip & right_bits),
		};

		t6963c_apply(picture, tile.x1 / T6963C_TILE,
			     max(tile.y1, row * T6963C_NARROW_HEIGHT),
			     min(tile.y2, (row + 1) * T6963C_NARROW_HEIGHT), both);
	}
}

/* Whether a tile's two colours are the backgrounds of neighbouring 6x12 cells, not a glyph. */
static bool t6963c_is_border(const struct t6963c_picture *picture, const struct t6963c_cell *tile,
			     struct t6963c_box cells)
{
	int column, row;

	if (tile->content != T6963C_GLYPH)
		return false;

	for (row = cells.y1; row < cells.y2; row++) {
		for (column = cells.x1; column < cells.x2; column++) {
			const struct t6963c_cell *cell = t6963c_cell(&picture->narrow, column, row);

			if (cell->content == T6963C_SOLID)
				continue;
			if (cell->content != T6963C_GLYPH || cell->ground == T6963C_BLACK ||
			    cell->ink == tile->ground || cell->ink == tile->ink)
				return false;
		}
	}

	return true;
}

/**
 * t6963c_console_convert - set a tile's bits, if it is a part of a console
 * @picture: the picture, which has been surveyed
 * @column: the tile's column
 * @row: its row
 *
 * Return: false if the tile, or one that touches it, has a colour that the console lacks.
 */
bool t6963c_console_convert(struct t6963c_picture *picture, int column, int row)
{
	const struct t6963c_grid *tiles = &picture->tiles;
	const struct t6963c_cell *own = t6963c_cell(tiles, column, row);
	struct t6963c_box tile, cells;
	unsigned int around;

	if (own->content == T6963C_FOREIGN)
		return false;

	around = t6963c_contents(tiles, (struct t6963c_box){
		max(column - 1, 0), max(row - 1, 0),
		min(column + 2, tiles->columns), min(row + 2, tiles->rows) });
	if (around & BIT(T6963C_FOREIGN))
		return false;

	tile = t6963c_tile_pixels(picture, (struct t6963c_box){ column, row, column + 1, row + 1 });
	cells = t6963c_grid_cover(&picture->narrow, tile);
	if (around & BIT(T6963C_MIXED) || t6963c_is_border(picture, own, cells))
		t6963c_apply_narrow(picture, tile, cells);
	else
		t6963c_apply(picture, column, tile.y1, tile.y2, t6963c_rule(tiles, column, row));

	return true;
}
