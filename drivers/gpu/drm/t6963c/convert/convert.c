// SPDX-License-Identifier: GPL-2.0-only
/* From a framebuffer's pixels to a frame's dots. No device is touched. */

#include <drm/drm_fourcc.h>

#include "convert/console.h"
#include "convert/convert.h"

/**
 * t6963c_picture_size - the memory that a picture takes
 * @width: its pixels across
 * @height: its pixels down
 *
 * Return: the size in bytes.
 */
size_t t6963c_picture_size(unsigned int width, unsigned int height)
{
	unsigned int columns = DIV_ROUND_UP(width, T6963C_TILE);
	unsigned int tiles = columns * DIV_ROUND_UP(height, T6963C_TILE);
	unsigned int narrow = DIV_ROUND_UP(width, T6963C_NARROW_WIDTH) *
			      DIV_ROUND_UP(height, T6963C_NARROW_HEIGHT);

	return sizeof(struct t6963c_picture) + (tiles + narrow) * sizeof(struct t6963c_cell) +
	       (T6963C_TILE + 1) * (columns + 2) * height;
}

static struct t6963c_grid t6963c_grid(const struct t6963c_picture *picture, int width, int height,
				      struct t6963c_cell *cells)
{
	return (struct t6963c_grid){ width, height, DIV_ROUND_UP(picture->width, width),
				     DIV_ROUND_UP(picture->height, height), cells };
}

static void *t6963c_grid_end(const struct t6963c_grid *grid)
{
	return grid->cells + grid->columns * grid->rows;
}

/**
 * t6963c_picture_init - set up a picture
 * @memory: t6963c_picture_size() bytes of zeros
 * @width: its pixels across
 * @height: its pixels down
 *
 * Return: the picture, which is at the start of @memory.
 */
struct t6963c_picture *t6963c_picture_init(void *memory, unsigned int width, unsigned int height)
{
	struct t6963c_picture *picture = memory;

	picture->width = width;
	picture->height = height;
	picture->shades = memory + sizeof(*picture);
	picture->tiles = t6963c_grid(picture, T6963C_TILE, T6963C_TILE, NULL);
	picture->bits = picture->shades + t6963c_shades_pitch(picture) * height;
	picture->tiles.cells = (void *)picture->bits + t6963c_bits_pitch(picture) * height;
	picture->narrow = t6963c_grid(picture, T6963C_NARROW_WIDTH, T6963C_NARROW_HEIGHT,
				      t6963c_grid_end(&picture->tiles));
	t6963c_read_init(picture);

	return picture;
}

/* The least shade that is lit, for each pixel of a tile in row @y. */
static u64 t6963c_levels(const struct t6963c_options *opts, unsigned int y)
{
	/* An 8x8 Bayer matrix, scaled to 2..254 so that black and white stay solid. */
	static const u8 bayer[T6963C_TILE][T6963C_TILE] = {
		{   2, 130,  34, 162,  10, 138,  42, 170 },
		{ 194,  66, 226,  98, 202,  74, 234, 106 },
		{  50, 178,  18, 146,  58, 186,  26, 154 },
		{ 242, 114, 210,  82, 250, 122, 218,  90 },
		{  14, 142,  46, 174,   6, 134,  38, 166 },
		{ 206,  78, 238, 110, 198,  70, 230, 102 },
		{  62, 190,  30, 158,  54, 182,  22, 150 },
		{ 254, 126, 222,  94, 246, 118, 214,  86 },
	};

	switch (opts->conversion) {
	case T6963C_DITHER:
		return t6963c_lanes(bayer[y % T6963C_TILE]);
	case T6963C_THRESHOLD:
		return T6963C_EACH_LANE(opts->threshold);
	default:
		return T6963C_EACH_LANE(U8_MAX);
	}
}

/* The conversions that look at each pixel alone. */
static void t6963c_compare(struct t6963c_picture *picture, const struct t6963c_options *opts)
{
	struct t6963c_box tiles = t6963c_grid_cover(&picture->tiles, picture->damage);
	int y;

	for (y = picture->damage.y1; y < picture->damage.y2; y++) {
		const u8 *row = t6963c_shades_at(picture, T6963C_TILE * tiles.x1, y);
		u8 *bits = t6963c_bits_at(picture, tiles.x1, y), *end = bits + tiles.x2 - tiles.x1;
		u64 rest = ~t6963c_levels(opts, y) + T6963C_EACH_LANE(1);

		/* The mean of shade and (256 - level) has its top bit set if shade >= level. */
		for (; bits < end; row += T6963C_TILE)
			*bits++ = t6963c_lanes_gather(t6963c_lanes_mean(t6963c_lanes(row), rest) &
						      T6963C_MARKS);
	}
}

/**
 * t6963c_convert - bring a frame up to date with the spans that have been read
 * @frame: the frame, as the last call left it
 * @geometry: its layout
 * @opts: how pixels become dots
 * @picture: the picture, which has the size of the screen after rotation
 */
void t6963c_convert(u8 *frame, const struct t6963c_geometry *geometry,
		    const struct t6963c_options *opts, struct t6963c_picture *picture)
{
	struct t6963c_box changed = picture->damage;

	if (!changed.x2)
		return;

	if (picture->format != DRM_FORMAT_R1) {
		if (opts->conversion == T6963C_AUTO)
			changed = t6963c_auto(picture);
		else
			t6963c_compare(picture, opts);
	}
	t6963c_pack(frame, geometry, opts, picture, changed);
	picture->damage = (struct t6963c_box){ };
}
