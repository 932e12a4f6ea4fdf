// SPDX-License-Identifier: GPL-2.0-only
/* Packs a picture's bits into a frame: rotated, inverted, and six or eight to a byte. */

#include <linux/bitrev.h>

#include "convert/picture.h"

static struct t6963c_box t6963c_rotate_box(struct t6963c_box box,
					   const struct t6963c_geometry *geometry,
					   unsigned int rotation)
{
	int width = geometry->width, height = geometry->height;

	switch (rotation) {
	case 90:
		return (struct t6963c_box){ width - box.y2, box.x1, width - box.y1, box.x2 };
	case 180:
		return (struct t6963c_box){ width - box.x2, height - box.y2,
					    width - box.x1, height - box.y1 };
	case 270:
		return (struct t6963c_box){ box.y1, height - box.x2, box.y2, height - box.x1 };
	default:
		return box;
	}
}

/* Swaps the rows and columns of 8x8 bits: in squares of two, then of four, then of eight. */
static u64 t6963c_transpose(u64 square)
{
	u64 moved;

	moved = (square ^ square >> 7) & 0x00aa00aa00aa00aaULL;
	square ^= moved ^ moved << 7;
	moved = (square ^ square >> 14) & 0x0000cccc0000ccccULL;
	square ^= moved ^ moved << 14;
	moved = (square ^ square >> 28) & 0x00000000f0f0f0f0ULL;

	return square ^ moved ^ moved << 28;
}

/**
 * struct t6963c_strip - a column of the frame's bytes
 * @top: its first byte
 * @stride: the step to the next one down
 * @left: the screen's column of dots at which it starts
 * @dots: how many of those columns it has; the last strip may be narrower than a cell
 * @padding: how many bits of a byte lie beyond the screen's edge
 * @invert: the bits to flip in each byte
 */
struct t6963c_strip {
	u8 *top;
	int stride, left, dots, padding;
	u8 invert;
};

/* @dots has one bit for each of the strip's columns, with the leftmost highest. */
static void t6963c_strip_put(const struct t6963c_strip *strip, int y, u8 dots)
{
	strip->top[y * strip->stride] = (dots ^ strip->invert) << strip->padding;
}

static void t6963c_pack_upright(struct t6963c_strip strip, const struct t6963c_picture *picture,
				int y, int end)
{
	const u8 *bits = t6963c_bits_at(picture, 0, y);
	int pitch = t6963c_bits_pitch(picture);

	for (; y < end; y++, bits += pitch)
		t6963c_strip_put(&strip, y, t6963c_bits_from(bits, strip.left) >> (8 - strip.dots));
}

static void t6963c_pack_upside_down(struct t6963c_strip strip,
				    const struct t6963c_picture *picture, int y, int end)
{
	/* These eight bits end with the strip's leftmost dot, and may start in the spare byte. */
	const u8 *bits = t6963c_bits_at(picture, -1, picture->height - 1 - y);
	int pitch = t6963c_bits_pitch(picture), index = picture->width - strip.left;

	for (; y < end; y++, bits -= pitch)
		t6963c_strip_put(&strip, y,
				 bitrev8(t6963c_bits_from(bits, index)) >> (8 - strip.dots));
}

/* The strip's columns are rows of the picture, and @tiles says which of their bytes to take. */
static void t6963c_pack_sideways(struct t6963c_strip strip, const struct t6963c_picture *picture,
				 struct t6963c_box tiles, bool clockwise)
{
	int first = clockwise ? picture->height - 1 - strip.left : strip.left;
	int step = clockwise ? -t6963c_bits_pitch(picture) : t6963c_bits_pitch(picture);
	int width = picture->width, column, dot, x;

	for (column = tiles.x1; column < tiles.x2; column++) {
		const u8 *bits = t6963c_bits_at(picture, column, first);
		int end = min(T6963C_TILE * (column + 1), width);
		u64 square = 0;

		for (dot = 0; dot < strip.dots; dot++)
			square = square << 8 | bits[dot * step];
		square = t6963c_transpose(square);
		for (x = T6963C_TILE * column; x < end; x++, square <<= 8)
			t6963c_strip_put(&strip, clockwise ? x : width - 1 - x, square >> 56);
	}
}

/* Without rotation and with 8-dot cells, the bytes are the same, and whole rows can be copied. */
static void t6963c_pack_rows(u8 *frame, const struct t6963c_picture *picture,
			     struct t6963c_box box, bool invert)
{
	int first = box.x1 / T6963C_TILE, count = DIV_ROUND_UP(box.x2, T6963C_TILE) - first, y, i;

	for (y = box.y1; y < box.y2; y++) {
		u8 *bytes = frame + y * picture->tiles.columns + first;

		memcpy(bytes, t6963c_bits_at(picture, first, y), count);
		for (i = 0; invert && i < count; i++)
			bytes[i] = ~bytes[i];
	}
}

/**
 * t6963c_pack - copy a part of a picture's bits to a frame
 * @frame: the frame
 * @geometry: its layout
 * @opts: the rotation, and whether to invert
 * @picture: the picture
 * @box: the part, which is widened to whole bytes
 */
void t6963c_pack(u8 *frame, const struct t6963c_geometry *geometry,
		 const struct t6963c_options *opts, const struct t6963c_picture *picture,
		 struct t6963c_box box)
{
	struct t6963c_box on_screen = t6963c_rotate_box(box, geometry, opts->rotation);
	struct t6963c_box tiles = t6963c_grid_cover(&picture->tiles, box);
	int cell = geometry->cell, left;

	if (!opts->rotation && cell == T6963C_TILE && geometry->width % T6963C_TILE == 0) {
		t6963c_pack_rows(frame, picture, box, opts->invert);
		return;
	}

	for (left = on_screen.x1 - on_screen.x1 % cell; left < on_screen.x2; left += cell) {
		int dots = min_t(int, cell, geometry->width - left);
		struct t6963c_strip strip = {
			.top = frame + left / cell,
			.stride = t6963c_stride(geometry),
			.left = left,
			.dots = dots,
			.padding = cell - dots,
			.invert = opts->invert ? (1 << dots) - 1 : 0,
		};

		if (t6963c_options_sideways(opts))
			t6963c_pack_sideways(strip, picture, tiles, opts->rotation == 90);
		else if (opts->rotation)
			t6963c_pack_upside_down(strip, picture, on_screen.y1, on_screen.y2);
		else
			t6963c_pack_upright(strip, picture, on_screen.y1, on_screen.y2);
	}
}
