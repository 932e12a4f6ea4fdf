// SPDX-License-Identifier: GPL-2.0-only
/* Translates between characters and the chip's codes. */

#include <linux/errno.h>

#include "lcdterm/screen/screen.h"

/**
 * lcdterm_rom_code - look a character up
 * @rom: a character ROM
 * @unicode: the character
 *
 * Return: its code, or -ENOENT.
 */
int lcdterm_rom_code(const struct lcdterm_rom *rom, u32 unicode)
{
	const struct lcdterm_range *range;

	for (range = rom->ranges; range < rom->ranges + rom->range_count; range++)
		if (unicode - range->unicode < range->count)
			return range->code + unicode - range->unicode;

	return -ENOENT;
}

static u16 lcdterm_character_of(const struct lcdterm_term *term, unsigned int code)
{
	const struct lcdterm_rom *rom = term->backend.rom;
	unsigned int glyph = code - term->backend.glyph_code;
	const struct lcdterm_range *range;

	if (glyph < LCDTERM_USER_GLYPHS)
		return LCDTERM_CELL_GLYPH + glyph;

	for (range = rom->ranges; range < rom->ranges + rom->range_count; range++)
		if (code - range->code < range->count)
			return range->unicode + code - range->code;

	return LCDTERM_REPLACEMENT;
}

/**
 * lcdterm_read_text - say what a terminal shows, in UTF-8 with a line for each row
 * @term: a terminal that has been rendered
 * @text: room for %LCDTERM_TEXT_MAX bytes
 *
 * Return: the length of the text, which has no NUL.
 */
size_t lcdterm_read_text(const struct lcdterm_term *term, u8 *text)
{
	unsigned int x, y;
	u8 *end = text;

	for (y = 0; y < term->backend.height; y++) {
		for (x = 0; x < term->backend.width; x++) {
			u16 unicode = term->drawn[y * term->backend.width + x] ?:
				      lcdterm_character_of(term, term->screen.cells[y][x]);

			if (unicode >= 0x800) {
				*end++ = 0xe0 | unicode >> 12;
				*end++ = 0x80 | (unicode >> 6 & 0x3f);
			} else if (unicode >= 0x80) {
				*end++ = 0xc0 | unicode >> 6;
			}
			*end++ = unicode < 0x80 ? unicode : 0x80 | (unicode & 0x3f);
		}
		*end++ = '\n';
	}

	return end - text;
}
