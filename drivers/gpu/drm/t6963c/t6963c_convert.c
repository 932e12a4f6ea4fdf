// SPDX-License-Identifier: GPL-2.0-only
/* From a framebuffer's pixels to a frame's dots. No device is touched. */

#include <linux/bits.h>
#include <linux/minmax.h>

#include <drm/drm_fourcc.h>

#include "t6963c_convert.h"

/* The dimmest channel of any console colour is 0x55, or 0x52 by way of RGB565. */
#define T6963C_CONSOLE_LEVEL 0x50

struct t6963c_rgb {
	u8 r, g, b;
};

static u8 t6963c_widen(unsigned int value, unsigned int bits)
{
	return value << (8 - bits) | value >> (2 * bits - 8);
}

static struct t6963c_rgb t6963c_pixel(const struct t6963c_span *span, unsigned int index)
{
	const u8 *bytes = span->pixels;
	unsigned int value;

	switch (span->format) {
	case DRM_FORMAT_R1:
		value = bytes[index / 8] & 0x80 >> index % 8 ? 0xff : 0;
		return (struct t6963c_rgb){ value, value, value };
	case DRM_FORMAT_RGB565:
		value = bytes[2 * index] | bytes[2 * index + 1] << 8;
		return (struct t6963c_rgb){ t6963c_widen(value >> 11, 5),
					    t6963c_widen(value >> 5 & 0x3f, 6),
					    t6963c_widen(value & 0x1f, 5) };
	default:
		/* Alpha is premultiplied and the background is black, so it can be ignored. */
		bytes += 4 * index;
		return (struct t6963c_rgb){ bytes[2], bytes[1], bytes[0] };
	}
}

/* An 8x8 Bayer matrix, scaled to 2..254 so that black and white stay solid. */
static unsigned int t6963c_dither_level(unsigned int x, unsigned int y)
{
	static const u8 spread[8] = { 0, 16, 4, 20, 1, 17, 5, 21 };

	return 4 * (2 * spread[(x ^ y) % 8] + spread[y % 8]) + 2;
}

static bool t6963c_lit(const struct t6963c_look *look, struct t6963c_rgb rgb,
		       unsigned int x, unsigned int y)
{
	unsigned int luminance;

	if (look->conversion == T6963C_CONSOLE)
		return max3(rgb.r, rgb.g, rgb.b) >= T6963C_CONSOLE_LEVEL;

	/* ITU-R BT.601, in 256ths. */
	luminance = (77 * rgb.r + 150 * rgb.g + 29 * rgb.b) >> 8;
	if (look->conversion == T6963C_THRESHOLD)
		return luminance >= look->threshold;

	return luminance >= t6963c_dither_level(x, y);
}

/* A dot of the glass, and the step to the one that shows the next pixel to the right. */
struct t6963c_walk {
	int x, y, dx, dy;
};

static struct t6963c_walk t6963c_walk(const struct t6963c_geometry *geometry,
				      unsigned int rotation, int x, int y)
{
	int right = geometry->width - 1, bottom = geometry->height - 1;

	switch (rotation) {
	case 90:
		return (struct t6963c_walk){ right - y, x, 0, 1 };
	case 180:
		return (struct t6963c_walk){ right - x, bottom - y, -1, 0 };
	case 270:
		return (struct t6963c_walk){ y, bottom - x, 0, -1 };
	default:
		return (struct t6963c_walk){ x, y, 1, 0 };
	}
}

/**
 * t6963c_convert - draw a span of pixels into a frame
 * @frame: the frame; only the span's dots change
 * @geometry: its layout
 * @look: how pixels become dots
 * @span: the pixels, which must lie inside the picture
 */
void t6963c_convert(u8 *frame, const struct t6963c_geometry *geometry,
		    const struct t6963c_look *look, const struct t6963c_span *span)
{
	struct t6963c_walk walk = t6963c_walk(geometry, look->rotation, span->x, span->y);
	int cell = geometry->cell, stride = t6963c_stride(geometry);
	int offset = walk.y * stride + walk.x / cell, dot = walk.x % cell;
	unsigned int i;

	for (i = 0; i < span->count; i++) {
		bool lit = t6963c_lit(look, t6963c_pixel(span, span->first + i),
				      span->x + i, span->y);
		u8 bit = BIT(cell - 1 - dot);

		if (lit != look->invert)
			frame[offset] |= bit;
		else
			frame[offset] &= ~bit;

		offset += walk.dy * stride;
		dot += walk.dx;
		if (dot < 0 || dot == cell) {
			dot -= walk.dx * cell;
			offset += walk.dx;
		}
	}
}
