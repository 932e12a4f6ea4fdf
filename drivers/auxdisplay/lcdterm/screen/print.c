// SPDX-License-Identifier: GPL-2.0-only
/* Puts characters into cells. Most take one, a combining mark none, and a voiced kana two. */

#include "lcdterm/screen/screen.h"
#include "lcdterm/unicode/unicode.h"

#define LONG_SOLIDUS_OVERLAY	0x0338

/* Returns the cell for the next character, or NULL if that is to be dropped. */
static u8 *lcdterm_next_cell(struct lcdterm_term *term)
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
	u8 *cell = lcdterm_next_cell(term);

	if (cell)
		*cell = lcdterm_code_of_byte(term, byte);
}

static void lcdterm_print_cell(struct lcdterm_term *term, u32 unicode)
{
	u8 *cell = lcdterm_next_cell(term);

	if (cell)
		*cell = lcdterm_code_of_character(term, unicode);
	term->after_last = cell;
}

static void lcdterm_print_mark(struct lcdterm_term *term, u32 mark)
{
	/* Dropping this mark would turn "not equal" into "equal", so show a placeholder. */
	u32 composed = mark == LONG_SOLIDUS_OVERLAY ? LCDTERM_REPLACEMENT :
						      lcdterm_compose(term->last, mark);
	u8 *cell;

	if (!composed || !term->after_last)
		return;

	/* Blank the cell first, so that the letter's glyph can be reused. */
	cell = lcdterm_cell(term, term->x - 1, term->y);
	*cell = term->blank;
	*cell = lcdterm_code_of_character(term, composed);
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
