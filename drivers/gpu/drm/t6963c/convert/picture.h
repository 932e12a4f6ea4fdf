/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The working state that the steps of a conversion share.
 *
 * There are three steps. read.c reads each pixel once, into a byte that is called a shade.
 * The conversion turns shades into bits. pack.c rotates and inverts the bits, and packs
 * them into the frame.
 */

#ifndef T6963C_PICTURE_H
#define T6963C_PICTURE_H

#include <linux/math.h>
#include <linux/minmax.h>

#include "common/geometry.h"
#include "common/lanes.h"
#include "common/options.h"

/*
 * For the auto conversion a shade is half the luminance, and has this bit if the pixel is
 * exactly one of the console's colours. No two of those have the same shade.
 */
#define T6963C_CONSOLE_COLOUR	0x80

/* A tile is a square of 8x8 pixels. The first tile is at the picture's top left corner. */
#define T6963C_TILE		8

/* A rectangle of pixels. x2 and y2 are exclusive. */
struct t6963c_box {
	int x1, y1, x2, y2;
};

/**
 * struct t6963c_grid - the picture, divided into the character cells of one console font
 * @width: pixels across a cell
 * @height: pixels down a cell
 * @columns: cells across the picture, the last of which may be cut short
 * @rows: cells down the picture, likewise
 * @cells: what each one holds
 */
struct t6963c_grid {
	int width, height, columns, rows;
	struct t6963c_cell *cells;
};

/**
 * struct t6963c_picture - what is kept of the pixels that were last read
 * @width: pixels across, which is dots down if the module is mounted sideways
 * @height: pixels down
 * @format: that of the latest span
 * @damage: what has been read since the last conversion; empty if @damage.x2 is 0
 * @shades: a byte for each pixel, with a tile's width to spare on both sides of each row
 * @bits: a bit for each pixel, with a byte to spare on both sides of each row
 * @tiles: the grid of the kernel's 8x8 font
 * @narrow: the grid of a font that is 6 pixels wide and 12 high
 * @weights: what the low and the high byte of an RGB565 pixel add to 256 times its luminance
 * @palette: the console's colour that has each shade, or else black
 * @palette_565: the same in RGB565
 */
struct t6963c_picture {
	int width, height;
	u32 format;
	struct t6963c_box damage;
	u8 *shades, *bits;
	struct t6963c_grid tiles, narrow;
	u16 weights[2][256];
	u32 palette[T6963C_CONSOLE_COLOUR];
	u16 palette_565[T6963C_CONSOLE_COLOUR];
};

/* 256 times the luminance of ITU-R BT.601. One multiplication weights both red and blue. */
static inline u32 t6963c_weigh(u32 rgb)
{
	return ((rgb & 0xff00ff) * (29 << 16 | 77) + (rgb & 0x00ff00) * (150 << 8)) >> 16;
}

static inline u32 t6963c_auto_shade(u32 rgb)
{
	return t6963c_weigh(rgb) >> 9;
}

static inline int t6963c_bits_pitch(const struct t6963c_picture *picture)
{
	return picture->tiles.columns + 2;
}

static inline int t6963c_shades_pitch(const struct t6963c_picture *picture)
{
	return T6963C_TILE * t6963c_bits_pitch(picture);
}

static inline u8 *t6963c_shades_at(const struct t6963c_picture *picture, int x, int y)
{
	return picture->shades + y * t6963c_shades_pitch(picture) + T6963C_TILE + x;
}

static inline u8 *t6963c_bits_at(const struct t6963c_picture *picture, int column, int y)
{
	return picture->bits + y * t6963c_bits_pitch(picture) + 1 + column;
}

/* Returns eight bits, starting at bit @index. The highest bit of each byte comes first. */
static inline u8 t6963c_bits_from(const u8 *bytes, unsigned int index)
{
	return (bytes[index / 8] << 8 | bytes[index / 8 + 1]) >> (8 - index % 8);
}

/* Returns the cells of @grid that overlap @box. */
static inline struct t6963c_box t6963c_grid_cover(const struct t6963c_grid *grid,
						  struct t6963c_box box)
{
	return (struct t6963c_box){
		max(box.x1, 0) / grid->width,
		max(box.y1, 0) / grid->height,
		min_t(int, DIV_ROUND_UP(box.x2, grid->width), grid->columns),
		min_t(int, DIV_ROUND_UP(box.y2, grid->height), grid->rows),
	};
}

static inline struct t6963c_box t6963c_tile_pixels(const struct t6963c_picture *picture,
						   struct t6963c_box tiles)
{
	return (struct t6963c_box){
		T6963C_TILE * tiles.x1,
		T6963C_TILE * tiles.y1,
		min(T6963C_TILE * tiles.x2, picture->width),
		min(T6963C_TILE * tiles.y2, picture->height),
	};
}

/* auto.c */
struct t6963c_box t6963c_auto(struct t6963c_picture *picture);

/* pack.c */
void t6963c_pack(u8 *frame, const struct t6963c_geometry *geometry,
		 const struct t6963c_options *opts, const struct t6963c_picture *picture,
		 struct t6963c_box box);

#endif
