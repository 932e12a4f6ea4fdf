/* SPDX-License-Identifier: GPL-2.0-only */
/* The console's fonts. Any failure ends the program with a message. */

#ifndef T6963CTL_FONT_H
#define T6963CTL_FONT_H

#include <linux/types.h>
#include <stdbool.h>

struct font {
	unsigned int width, height;

	unsigned int count, glyph_size;
	const __u8 *glyphs;
	/* For each character of Unicode's first plane, one more than its glyph's number, or 0. */
	__u32 *map;
};

/* @name is a path, or a name as setfont takes it. NULL is the default font. */
void font_load(struct font *font, const char *name);
/* The glyph of a Unicode character, or a stand-in. NULL is blank. */
const __u8 *font_glyph(const struct font *font, __u32 code);

/* How many more bytes a character has that begins with @first. */
static inline unsigned int utf8_followers(__u8 first)
{
	return first >= 0xf0 ? 3 : first >= 0xe0 ? 2 : first >= 0xc0;
}

static inline bool font_dot(const struct font *font, const __u8 *glyph, unsigned int x,
			    unsigned int y)
{
	return glyph && glyph[y * ((font->width + 7) / 8) + x / 8] & 0x80 >> x % 8;
}

#endif
