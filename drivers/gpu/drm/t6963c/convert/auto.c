// SPDX-License-Identifier: GPL-2.0-only
/*
 * The auto conversion. Console text is converted cell by cell, in console.c. Other pixels
 * follow three rules.
 *
 * A pixel at an edge is lit if it is on the brighter side, which keeps text sharp. A faint
 * line on a nearly black or white background becomes the opposite of that background, which
 * keeps the borders of widgets. Everything else is dithered.
 *
 * tools/testing/selftests/conversion/auto.rst has the exact rules.
 */

#include "convert/console.h"

/* The shades that count as nearly black and nearly white. A shade is half the luminance. */
#define T6963C_CLEAN_BLACK	28
#define T6963C_CLEAN_WHITE	96
/* The contrast that makes an edge, and the contrast that makes a line on black or white. */
#define T6963C_EDGE		32
#define T6963C_LINE		8
/* Next to a bright window background, less contrast makes an edge. This closes round corners. */
#define T6963C_PAPER		116
#define T6963C_EDGE_ON_PAPER	12

/* The least shade that is lit at the @n-th of a pattern's 16 places. */
#define T6963C_LEVEL(n) \
	(T6963C_CLEAN_BLACK + 1 + (n) * (T6963C_CLEAN_WHITE - T6963C_CLEAN_BLACK - 1) / 15)
#define T6963C_LEVELS(a, b, c, d) (0x100000001ULL * \
	(T6963C_LEVEL(a) | T6963C_LEVEL(b) << 8 | T6963C_LEVEL(c) << 16 | T6963C_LEVEL(d) << 24))

/* A 4x4 Bayer matrix. After a scroll by 8, 12 or 16 rows, a pixel has the same level as before. */
static const u64 t6963c_pattern[] = {
	T6963C_LEVELS(0, 8, 2, 10),
	T6963C_LEVELS(12, 4, 14, 6),
	T6963C_LEVELS(3, 11, 1, 9),
	T6963C_LEVELS(15, 7, 13, 5),
};

/* Three shades in order, for each of eight pixels. */
struct t6963c_sorted {
	u64 low, middle, high;
};

static u64 t6963c_shades(const u8 *bytes)
{
	return t6963c_lanes(bytes) & ~T6963C_EACH_LANE(T6963C_CONSOLE_COLOUR);
}

static u64 t6963c_reaches(u64 shades, u8 level)
{
	return t6963c_lanes_reach(shades, T6963C_EACH_LANE(level));
}

static u64 t6963c_darker(u64 a, u64 b)
{
	return t6963c_lanes_choose(t6963c_lanes_reach(a, b), b, a);
}

static u64 t6963c_brighter(u64 a, u64 b)
{
	return t6963c_lanes_choose(t6963c_lanes_reach(a, b), a, b);
}

static __always_inline struct t6963c_sorted t6963c_sort(u64 a, u64 b, u64 c)
{
	u64 low = t6963c_darker(t6963c_darker(a, b), c);
	u64 high = t6963c_brighter(t6963c_brighter(a, b), c);

	return (struct t6963c_sorted){ low, a ^ b ^ c ^ low ^ high, high };
}

/* Each pixel with its neighbours to the left and right. */
static __always_inline struct t6963c_sorted t6963c_across(const u8 *bytes)
{
	return t6963c_sort(t6963c_shades(bytes - 1), t6963c_shades(bytes),
			   t6963c_shades(bytes + 1));
}

/*
 * Marks in @lines the pixels that stand out from a black or white background. Returns the
 * marks of those that are lit.
 */
static u64 t6963c_find_lines(u64 shades, u64 ground, u64 *lines)
{
	u64 apart = t6963c_brighter(shades, ground) - t6963c_darker(shades, ground);
	u64 on_black = t6963c_lanes_reach(T6963C_EACH_LANE(T6963C_CLEAN_BLACK), ground);

	*lines = t6963c_reaches(apart, T6963C_LINE) &
		 (on_black | t6963c_reaches(ground, T6963C_CLEAN_WHITE));

	return *lines & on_black;
}

static __always_inline u8 t6963c_judge(u64 shades, u64 pattern, struct t6963c_sorted above,
				       struct t6963c_sorted here, struct t6963c_sorted below)
{
	u64 low = t6963c_darker(t6963c_darker(above.low, here.low), below.low);
	u64 high = t6963c_brighter(t6963c_brighter(above.high, here.high), below.high);
	u64 edge = t6963c_reaches(high - low, T6963C_EDGE);
	u64 lit = t6963c_lanes_reach(shades, pattern);

	if (t6963c_reaches(high - low, T6963C_LINE) & ~edge) {
		/* The median is the background: a thin line is never it, even at a corner. */
		u64 ground = t6963c_sort(above.middle, here.middle, below.middle).middle, lines;
		u64 lit_lines = t6963c_find_lines(shades, ground, &lines);

		lit = (lit & ~lines) | lit_lines;
		edge |= t6963c_reaches(high - low, T6963C_EDGE_ON_PAPER) &
			t6963c_reaches(high, T6963C_PAPER);
	}

	return t6963c_lanes_gather((lit & ~edge) |
				   (t6963c_lanes_reach(shades - low, high - shades) & edge));
}

static void t6963c_auto_tile(struct t6963c_picture *picture, int column, int row)
{
	int y = row * T6963C_TILE, last = picture->height - 1, end = min(y + T6963C_TILE, last + 1);
	const u8 *shades = t6963c_shades_at(picture, column * T6963C_TILE, y);
	int pitch = t6963c_shades_pitch(picture), step = t6963c_bits_pitch(picture);
	struct t6963c_sorted above = t6963c_across(y ? shades - pitch : shades);
	struct t6963c_sorted here = t6963c_across(shades), below;
	u8 *bits = t6963c_bits_at(picture, column, y);

	for (; y < end; y++, shades += pitch, bits += step, above = here, here = below) {
		below = t6963c_across(y < last ? shades + pitch : shades);
		*bits = t6963c_judge(t6963c_shades(shades), t6963c_pattern[y & 3],
				     above, here, below);
	}
}

/* The tiles that have a pixel within some distance of the damage. */
static struct t6963c_box t6963c_auto_reach(const struct t6963c_picture *picture, int across,
					   int down)
{
	struct t6963c_box box = picture->damage;

	return t6963c_grid_cover(&picture->tiles, (struct t6963c_box){
		box.x1 - across, box.y1 - down, box.x2 + across, box.y2 + down });
}

/**
 * t6963c_auto - bring a picture's bits up to date with its damage
 * @picture: the picture
 *
 * Return: the part in which bits may have changed, which is larger than the damage.
 */
struct t6963c_box t6963c_auto(struct t6963c_picture *picture)
{
	/* How far a pixel can have an effect: across its own cell, and the cells that use that. */
	const int across = (T6963C_REACH_ACROSS + 1) * T6963C_TILE - 1;
	const int down = (T6963C_REACH_DOWN + 1) * T6963C_NARROW_HEIGHT - 1;
	struct t6963c_box tiles = t6963c_auto_reach(picture, 1, 1), near = tiles;
	int column, row, y;

	/* Beyond the picture's sides, its outermost pixels are repeated. */
	for (y = picture->damage.y1; y < picture->damage.y2; y++) {
		u8 *shades = t6963c_shades_at(picture, 0, y);

		shades[-1] = shades[0];
		shades[picture->width] = shades[picture->width - 1];
	}

	/* Only a tile that touches a damaged one can start or stop being console text. */
	if (t6963c_console_survey(picture)) {
		tiles = t6963c_auto_reach(picture, across, down);
		near = t6963c_auto_reach(picture, T6963C_TILE, T6963C_TILE);
	}

	for (row = tiles.y1; row < tiles.y2; row++)
		for (column = tiles.x1; column < tiles.x2; column++)
			if (!t6963c_console_convert(picture, column, row) &&
			    column >= near.x1 && column < near.x2 &&
			    row >= near.y1 && row < near.y2)
				t6963c_auto_tile(picture, column, row);

	return t6963c_tile_pixels(picture, tiles);
}
