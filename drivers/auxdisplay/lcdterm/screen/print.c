// SPDX-License-Identifier: GPL-2.0-only
/* Puts characters into cells. Most take one, a combining mark none, and a voiced kana two. */

#include <linux/limits.h>

#include "lcdterm/screen/screen.h"
#include "lcdterm/unicode/unicode.h"

#define LONG_SOLIDUS_OVERLAY	0x0338

/* Returns the cell for the next character, or NULL if that is to be dropped. */
static u16 *lcdterm_next_cell(struct lcdterm_term *term)
{
	if (term->wrap && term->x >= term->backend.width)
		lcdterm_next_row(term, 0);
	if (term->insert)
		lcdterm_slide_cells(term, 1, true);

	return lcdterm_advance(term);
}

/**
 * lcdterm_print_byte - print a byte that is not text
 * @term: the terminal
 * @byte: the byte
 */
void lcdterm_print_byte(struct lcdterm_term *term, u8 byte)
{
	const struct lcdterm_rom *rom = term->backend.rom;
	unsigned int code = byte - rom->first_byte;
	u16 *cell = lcdterm_next_cell(term);

	if (cell && byte < 2 * LCDTERM_USER_GLYPHS)
		*cell = LCDTERM_CELL_GLYPH + byte % LCDTERM_USER_GLYPHS;
	else if (cell)
		*cell = code < rom->code_count ? LCDTERM_CELL_CODE + code : LCDTERM_REPLACEMENT;
}

static void lcdterm_print_cell(struct lcdterm_term *term, u32 unicode)
{
	u16 *cell = lcdterm_next_cell(term);
	bool rough;

	/* A cell has 16 bits. No ROM and no glyph has a character that needs more. */
	if (unicode > U16_MAX)
		unicode = lcdterm_fallback(unicode, &rough) ?: LCDTERM_REPLACEMENT;
	if (cell)
		*cell = unicode;
	term->after_last = cell;
}

static void lcdterm_print_mark(struct lcdterm_term *term, u32 mark)
{
	/* Dropping this mark would turn "not equal" into "equal", so show a placeholder. */
	u32 composed = mark == LONG_SOLIDUS_OVERLAY ? LCDTERM_REPLACEMENT :
						      lcdterm_compose(term->last, mark);

	if (!composed || !term->after_last)
		return;

	*lcdterm_cell(term, term->x - 1, term->y) = composed;
	term->last = composed;
}

/**
 * lcdterm_print_character - print a character
 * @term: the terminal
 * @unicode: the character
 */
void lcdterm_print_character(struct lcdterm_term *term, u32 unicode)
{
	u32 voicing, unused, kana = lcdterm_half_width_kana(unicode, &voicing);

	if (kana && lcdterm_rom_code(term->backend.rom, kana) < 0)
		kana = 0;

	/* A combining voicing mark is a cell of its own, but only after a kana. */
	if (lcdterm_has_no_width(unicode) &&
	    !(kana && lcdterm_half_width_kana(term->last, &unused))) {
		lcdterm_print_mark(term, unicode);
		return;
	}

	lcdterm_print_cell(term, kana ?: unicode);
	if (kana && voicing)
		lcdterm_print_cell(term, voicing);
	term->last = unicode;
}
