// SPDX-License-Identifier: GPL-2.0-only
/* Translates between characters and the chip's codes, and allocates the glyphs in its RAM. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "lcdterm/screen/screen.h"
#include "lcdterm/unicode/unicode.h"

/* The user's glyphs are the first characters of the Private Use Area. */
#define USER_GLYPH_CHARACTER	0xe000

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

/* The glyph that a code shows. For a code of the ROM, the result is at least glyph_count. */
static unsigned int lcdterm_glyph_of(const struct lcdterm_term *term, u8 code)
{
	return code - term->backend.glyph_code;
}

/* Prefers a glyph that was never used, so that an earlier letter can return without a redraw. */
static int lcdterm_free_glyph(const struct lcdterm_term *term)
{
	const struct lcdterm_backend *backend = &term->backend;
	u64 taken = term->user_glyphs;
	int glyph, found = -ENOSPC;
	unsigned int line, at;

	for (line = 0; line < backend->height; line++) {
		for (at = 0; at < backend->line_length; at++) {
			unsigned int shown = lcdterm_glyph_of(term, term->lines[line][at]);

			if (shown < backend->glyph_count)
				taken |= 1ULL << shown;
		}
	}

	/* From the top, since users count their glyphs from 0. */
	for (glyph = backend->glyph_count - 1; glyph >= 0; glyph--) {
		if (taken >> glyph & 1)
			continue;
		if (!term->drawn[glyph])
			return glyph;
		if (found < 0)
			found = glyph;
	}

	return found;
}

static int lcdterm_draw(struct lcdterm_term *term, u32 unicode)
{
	u8 rows[LCDTERM_GLYPH_ROWS];
	int glyph;

	if (!lcdterm_font_draw(unicode, rows))
		return -ENOENT;

	for (glyph = 0; glyph < term->backend.glyph_count; glyph++)
		if (term->drawn[glyph] == unicode)
			return term->backend.glyph_code + glyph;

	glyph = lcdterm_free_glyph(term);
	if (glyph < 0)
		return glyph;

	term->drawn[glyph] = unicode;
	memcpy(term->screen.glyphs[glyph], rows, sizeof(rows));

	return term->backend.glyph_code + glyph;
}

/* Returns the code of the character, or of the closest substitute that the ROM or the font has. */
static u8 lcdterm_best_code(struct lcdterm_term *term, u32 unicode)
{
	for (; unicode; unicode = lcdterm_fallback(unicode)) {
		int code = lcdterm_rom_code(term->backend.rom, unicode);

		if (code < 0)
			code = lcdterm_draw(term, unicode);
		if (code >= 0)
			return code;
	}

	return term->placeholder;
}

/* Frees a glyph for the user and blanks it. A letter that was drawn in it gets another code. */
static u8 lcdterm_vacate(struct lcdterm_term *term, unsigned int glyph)
{
	u8 code = term->backend.glyph_code + glyph;
	u16 unicode = term->drawn[glyph];
	unsigned int line, at;

	if (!unicode)
		return code;

	term->drawn[glyph] = 0;
	memset(term->screen.glyphs[glyph], 0, LCDTERM_GLYPH_ROWS);
	for (line = 0; line < term->backend.height; line++)
		for (at = 0; at < term->backend.line_length; at++)
			if (term->lines[line][at] == code)
				term->lines[line][at] = lcdterm_best_code(term, unicode);

	return code;
}

/**
 * lcdterm_define_glyph - change one of the user's glyphs
 * @term: the terminal
 * @glyph: which, below %LCDTERM_USER_GLYPHS
 * @rows: its top rows
 * @count: how many; with none the glyph is left for text mode to use
 */
void lcdterm_define_glyph(struct lcdterm_term *term, unsigned int glyph, const u8 *rows,
			  unsigned int count)
{
	if (!count) {
		term->user_glyphs &= ~BIT(glyph);
		return;
	}

	term->user_glyphs |= BIT(glyph);
	lcdterm_vacate(term, glyph);
	memcpy(term->screen.glyphs[glyph], rows, count);
}

/**
 * lcdterm_code_of_byte - translate a byte that is not text
 * @term: the terminal
 * @byte: the byte
 *
 * Return: the code for its cell.
 */
u8 lcdterm_code_of_byte(struct lcdterm_term *term, u8 byte)
{
	const struct lcdterm_rom *rom = term->backend.rom;

	if (byte < 2 * LCDTERM_USER_GLYPHS)
		return lcdterm_vacate(term, byte % LCDTERM_USER_GLYPHS);

	return byte - rom->first_byte < rom->code_count ? byte - rom->first_byte :
							  term->placeholder;
}

/**
 * lcdterm_code_of_character - translate a character, drawing a glyph for it if need be
 * @term: the terminal
 * @unicode: the character
 *
 * Return: the code for its cell.
 */
u8 lcdterm_code_of_character(struct lcdterm_term *term, u32 unicode)
{
	if (unicode - USER_GLYPH_CHARACTER < LCDTERM_USER_GLYPHS)
		return lcdterm_vacate(term, unicode - USER_GLYPH_CHARACTER);

	return lcdterm_best_code(term, unicode);
}

/**
 * lcdterm_code_of_saved - translate a code of &lcdterm_term.saved_page
 * @term: a terminal whose glyphs may have been put to other uses since
 * @code: the code
 *
 * Return: the code that shows the same now.
 */
u8 lcdterm_code_of_saved(struct lcdterm_term *term, u8 code)
{
	unsigned int glyph = lcdterm_glyph_of(term, code);

	if (glyph >= term->backend.glyph_count)
		return code;

	return term->saved_page.drawn[glyph] ?
	       lcdterm_best_code(term, term->saved_page.drawn[glyph]) : lcdterm_vacate(term, glyph);
}

static u16 lcdterm_character_of(const struct lcdterm_term *term, unsigned int code)
{
	const struct lcdterm_rom *rom = term->backend.rom;
	unsigned int glyph = lcdterm_glyph_of(term, code);
	const struct lcdterm_range *range;

	if (glyph < term->backend.glyph_count)
		return term->drawn[glyph] ?: USER_GLYPH_CHARACTER + glyph;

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
			u16 unicode = lcdterm_character_of(term, term->screen.cells[y][x]);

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
