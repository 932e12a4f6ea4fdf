// SPDX-License-Identifier: GPL-2.0-only
/* Reads a framebuffer's pixels into a picture, with a loop for each format and conversion. */

#include <linux/kernel.h>

#include <drm/drm_fourcc.h>

#include "convert/picture.h"
#include "convert/read.h"

/* The dimmest non-zero channel of a console colour is 0x55, or 0x52 in RGB565. */
#define T6963C_CONSOLE_LEVEL	0x50

static u16 t6963c_to_565(u32 rgb)
{
	return (rgb >> 8 & 0xf800) | (rgb >> 5 & 0x07e0) | (rgb >> 3 & 0x001f);
}

/* Each channel is widened to 8 bits by repeating its highest bits. */
static u32 t6963c_from_565(u16 pixel)
{
	u32 red = pixel >> 11, green = pixel >> 5 & 0x3f, blue = pixel & 0x1f;

	return (red << 3 | red >> 2) << 16 | (green << 2 | green >> 4) << 8 | blue << 3 | blue >> 2;
}

/**
 * t6963c_read_init - fill in a picture's tables
 * @picture: the picture
 */
void t6963c_read_init(struct t6963c_picture *picture)
{
	static const u32 colours[] = {
		0x000000, 0xaa0000, 0x00aa00, 0xaa5500, 0x0000aa, 0xaa00aa, 0x00aaaa, 0xaaaaaa,
		0x555555, 0xff5555, 0x55ff55, 0xffff55, 0x5555ff, 0xff55ff, 0x55ffff, 0xffffff,
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(colours); i++) {
		u16 pixel = t6963c_to_565(colours[i]);

		picture->palette[t6963c_auto_shade(colours[i])] = colours[i];
		picture->palette_565[t6963c_auto_shade(t6963c_from_565(pixel))] = pixel;
	}

	for (i = 0; i < 256; i++) {
		picture->weights[0][i] = t6963c_weigh(t6963c_from_565(i));
		picture->weights[1][i] = t6963c_weigh(t6963c_from_565(i << 8));
	}
}

/* Alpha is premultiplied and the background is black, so it can be ignored. */
static __always_inline u8 t6963c_shade_8888(enum t6963c_conversion conversion, const u8 *bytes,
					    const struct t6963c_picture *picture)
{
	const u32 *palette = picture->palette;
	const u32 lift = (0x80 - T6963C_CONSOLE_LEVEL) * 0x010101;
	u32 rgb, shade;
	__le32 pixel;

	memcpy(&pixel, bytes, sizeof(pixel));
	rgb = le32_to_cpu(pixel);

	switch (conversion) {
	case T6963C_CONSOLE:
		/* Adding lift sets the top bit of each channel that is at least the level. */
		return (((rgb & 0x7f7f7f) + lift) | rgb) & 0x808080 ? U8_MAX : 0;
	case T6963C_AUTO:
		shade = t6963c_auto_shade(rgb);
		return (rgb ^ palette[shade]) & 0xffffff ? shade : shade | T6963C_CONSOLE_COLOUR;
	default:
		return t6963c_weigh(rgb) >> 8;
	}
}

static __always_inline u8 t6963c_shade_565(enum t6963c_conversion conversion, const u8 *bytes,
					   const struct t6963c_picture *picture)
{
	const u16 *palette = picture->palette_565;
	const u16 *low = picture->weights[0], *high = picture->weights[1];
	u32 luminance = (low[bytes[0]] + high[bytes[1]]) >> 8;
	u32 pixel = bytes[0] | bytes[1] << 8, shade = luminance / 2;
	const u32 level = t6963c_to_565(T6963C_CONSOLE_LEVEL * 0x010101);
	/* Green moves to the upper half, so that each channel has room for a carry above it. */
	const u32 channels = 0x07e0f81f, carries = 0x08010020;
	const u32 lift = carries - ((level << 16 | level) & channels);

	switch (conversion) {
	case T6963C_CONSOLE:
		return (((pixel << 16 | pixel) & channels) + lift) & carries ? U8_MAX : 0;
	case T6963C_AUTO:
		return pixel == palette[shade] ? shade | T6963C_CONSOLE_COLOUR : shade;
	default:
		return luminance;
	}
}

static __always_inline u8 t6963c_shade(enum t6963c_conversion conversion, unsigned int size,
				       const u8 *pixels, unsigned int index,
				       const struct t6963c_picture *picture)
{
	return size == 2 ? t6963c_shade_565(conversion, pixels + 2 * index, picture) :
			   t6963c_shade_8888(conversion, pixels + 4 * index, picture);
}

/*
 * The conversion and the pixel size are constants, so the inlined loops have no branches on
 * them.
 */
static __always_inline void t6963c_read_row(struct t6963c_picture *picture,
					    const struct t6963c_span *span,
					    enum t6963c_conversion conversion, unsigned int size)
{
	u8 *shades = t6963c_shades_at(picture, span->x, span->y), *end = shades + span->count;
	const u8 *pixels = span->pixels + size * span->first;

	/* Unrolled, because the overhead of the loop would otherwise be a third of its time. */
	for (; shades + 8 <= end; shades += 8, pixels += 8 * size) {
		shades[0] = t6963c_shade(conversion, size, pixels, 0, picture);
		shades[1] = t6963c_shade(conversion, size, pixels, 1, picture);
		shades[2] = t6963c_shade(conversion, size, pixels, 2, picture);
		shades[3] = t6963c_shade(conversion, size, pixels, 3, picture);
		shades[4] = t6963c_shade(conversion, size, pixels, 4, picture);
		shades[5] = t6963c_shade(conversion, size, pixels, 5, picture);
		shades[6] = t6963c_shade(conversion, size, pixels, 6, picture);
		shades[7] = t6963c_shade(conversion, size, pixels, 7, picture);
	}
	for (; shades < end; shades++, pixels += size)
		*shades = t6963c_shade(conversion, size, pixels, 0, picture);
}

static __always_inline void t6963c_read_shades(struct t6963c_picture *picture,
					       const struct t6963c_span *span,
					       enum t6963c_conversion conversion)
{
	if (span->format == DRM_FORMAT_RGB565)
		t6963c_read_row(picture, span, conversion, 2);
	else
		t6963c_read_row(picture, span, conversion, 4);
}

static void t6963c_copy_bit(u8 *to, unsigned int x, const u8 *from, unsigned int index)
{
	if (from[index / 8] & 0x80 >> index % 8)
		to[x / 8] |= 0x80 >> x % 8;
	else
		to[x / 8] &= ~(0x80 >> x % 8);
}

/* Every conversion leaves black and white as they are, so R1 needs no shades. */
static void t6963c_read_bits(struct t6963c_picture *picture, const struct t6963c_span *span)
{
	unsigned int x = span->x, end = x + span->count, index = span->first;
	u8 *bits = t6963c_bits_at(picture, 0, span->y);
	const u8 *pixels = span->pixels;

	while (x % 8 && x < end)
		t6963c_copy_bit(bits, x++, pixels, index++);

	if (index % 8) {
		for (; x + 8 <= end; x += 8, index += 8)
			bits[x / 8] = t6963c_bits_from(pixels, index);
	} else {
		unsigned int bytes = (end - x) / 8;

		memcpy(bits + x / 8, pixels + index / 8, bytes);
		x += 8 * bytes;
		index += 8 * bytes;
	}

	while (x < end)
		t6963c_copy_bit(bits, x++, pixels, index++);
}

static void t6963c_note_damage(struct t6963c_box *damage, const struct t6963c_span *span)
{
	struct t6963c_box row = { span->x, span->y, span->x + span->count, span->y + 1 };

	if (damage->x2)
		row = (struct t6963c_box){ min(row.x1, damage->x1), min(row.y1, damage->y1),
					   max(row.x2, damage->x2), max(row.y2, damage->y2) };
	*damage = row;
}

/**
 * t6963c_read - take in a span of pixels, for the next t6963c_convert()
 * @picture: the picture
 * @opts: how pixels become dots
 * @span: the pixels, which must lie inside the picture
 *
 * The whole picture must be read the first time, and after a change of the format or the
 * options.
 */
void t6963c_read(struct t6963c_picture *picture, const struct t6963c_options *opts,
		 const struct t6963c_span *span)
{
	picture->format = span->format;
	t6963c_note_damage(&picture->damage, span);

	if (span->format == DRM_FORMAT_R1)
		t6963c_read_bits(picture, span);
	else if (opts->conversion == T6963C_CONSOLE)
		t6963c_read_shades(picture, span, T6963C_CONSOLE);
	else if (opts->conversion == T6963C_AUTO)
		t6963c_read_shades(picture, span, T6963C_AUTO);
	else
		t6963c_read_shades(picture, span, T6963C_THRESHOLD);
}
