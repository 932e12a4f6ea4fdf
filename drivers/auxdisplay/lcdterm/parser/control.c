// SPDX-License-Identifier: GPL-2.0-only
/* The control characters: backspace, tab, newline, form feed, return and the shifts. */

#include "lcdterm/parser/parser.h"

#define SHIFT_OUT		0x0e
#define SHIFT_IN		0x0f
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029

static void lcdterm_newline(struct lcdterm_term *term)
{
	/* A newline erases the rest of the row. After a CR, erase only from the old column. */
	if (term->text_mode && term->after_return)
		term->x = term->x_before_return;
	lcdterm_erase_to_end(term);
	lcdterm_next_row(term, 0);
}

static void lcdterm_return(struct lcdterm_term *term)
{
	if (!term->after_return)
		term->x_before_return = term->x;
	if (!term->scroll_due)
		lcdterm_move(term, 0, term->y);
	term->after_return = true;
}

/* These are controls only in text mode. Otherwise they show the user's glyphs, as on an HD44780. */
static bool lcdterm_text_control(struct lcdterm_term *term, u32 character)
{
	switch (character) {
	case '\v':
		lcdterm_next_row(term, term->x);
		return true;
	case SHIFT_OUT:
	case SHIFT_IN:
		term->charsets.shifted = character == SHIFT_OUT;
		term->may_pad = true;
		return true;
	default:
		return false;
	}
}

/**
 * lcdterm_control - carry out a control character
 * @term: the terminal
 * @character: any character
 *
 * Return: whether it is one.
 */
bool lcdterm_control(struct lcdterm_term *term, u32 character)
{
	switch (character) {
	case '\b':
		if (term->x)
			term->x--;
		lcdterm_advance(term);
		lcdterm_move(term, term->x - 1, term->y);
		return true;
	case '\t':
		lcdterm_print_character(term, ' ');
		return true;
	case '\n':
	case LINE_SEPARATOR:
	case PARAGRAPH_SEPARATOR:
		lcdterm_newline(term);
		return true;
	case '\f':
		lcdterm_clear(term);
		return true;
	case '\r':
		lcdterm_return(term);
		return true;
	default:
		return term->text_mode && lcdterm_text_control(term, character);
	}
}
