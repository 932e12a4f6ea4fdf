// SPDX-License-Identifier: GPL-2.0-only
/* A terminal's modes and attributes: how they are set, saved and reset. */

#include <linux/bits.h>
#include <linux/string.h>

#include "lcdterm/parser/parser.h"

#define MODE_INSERT		BIT(0)
#define MODE_WRAP		BIT(1)
#define MODE_CURSOR		BIT(2)
#define MODE_PAGE		BIT(3)
#define MODE_SAVE		BIT(4)
#define MODE_SCROLL		BIT(5)

/**
 * lcdterm_mode_bit - look up a parameter of Set Mode or Reset Mode
 * @marker: the sequence's private marker, or 0
 * @number: the parameter
 *
 * Return: its bits for lcdterm_set_modes(), or 0.
 */
unsigned int lcdterm_mode_bit(u8 marker, unsigned int number)
{
	if (marker != '?')
		return !marker && number == 4 ? MODE_INSERT : 0;

	switch (number) {
	case 7:
		return MODE_WRAP;
	case 25:
		return MODE_CURSOR;
	case 47:
	case 1047:
		return MODE_PAGE;
	case 1049:
		return MODE_PAGE | MODE_SAVE;
	case 44780: /* this terminal's own */
		return MODE_SCROLL;
	default:
		return 0;
	}
}

/**
 * lcdterm_rendition_add - take the next parameter of an SGR
 * @rendition: the result of the parameters so far
 * @value: the parameter
 *
 * Colours are parsed only so that their parameters are not mistaken for attributes.
 */
void lcdterm_rendition_add(struct lcdterm_rendition *rendition, unsigned int value)
{
	static const u8 attributes[10] = {
		[5] = LCDTERM_BLINK, [7] = LCDTERM_REVERSE, [8] = LCDTERM_HIDDEN,
	};

	if (rendition->colour) {
		rendition->skip = value == 2 ? 3 : 1;
		rendition->colour = false;
	} else if (rendition->skip) {
		rendition->skip--;
	} else if (!value) {
		rendition->attribute = 0;
	} else if (value < 10) {
		rendition->attribute |= attributes[value];
	} else if (value >= 20 && value < 30) {
		rendition->attribute &= ~attributes[value - 20];
	} else {
		rendition->colour = value == 38 || value == 48 || value == 58;
	}
}

/**
 * lcdterm_save_cursor - note the position, the attributes and the character sets
 * @term: the terminal
 */
void lcdterm_save_cursor(struct lcdterm_term *term)
{
	term->saved_cursor = (struct lcdterm_saved_cursor){
		.x = term->x, .y = term->y,
		.attribute = term->attribute, .charsets = term->charsets,
	};
}

/**
 * lcdterm_restore_cursor - restore what lcdterm_save_cursor() noted, or go home
 * @term: the terminal
 */
void lcdterm_restore_cursor(struct lcdterm_term *term)
{
	lcdterm_move(term, term->saved_cursor.x, term->saved_cursor.y);
	term->row_filled = term->x == term->backend.width;
	term->attribute = term->saved_cursor.attribute;
	term->charsets = term->saved_cursor.charsets;
}

/* Goes to the alternate screen, which is blank, or comes back from it. */
static void lcdterm_turn_page(struct lcdterm_term *term, bool alternate)
{
	struct lcdterm_saved_page *page = &term->saved_page;
	unsigned int y;

	if (page->valid == alternate)
		return;

	lcdterm_finish_scroll(term);
	page->valid = alternate;
	if (alternate) {
		memcpy(page->lines, term->lines, sizeof(page->lines));
		memcpy(page->attributes, term->line_attributes, sizeof(page->attributes));
		for (y = 0; y < term->backend.height; y++)
			lcdterm_erase(term, y, 0, term->backend.width);
	} else {
		memcpy(term->lines, page->lines, sizeof(page->lines));
		memcpy(term->line_attributes, page->attributes, sizeof(page->attributes));
		term->after_last = false;
	}
}

/**
 * lcdterm_set_modes - switch modes
 * @term: the terminal
 * @modes: results of lcdterm_mode_bit()
 * @on: which way
 */
void lcdterm_set_modes(struct lcdterm_term *term, unsigned int modes, bool on)
{
	if (modes & MODE_INSERT)
		term->insert = on;
	if (modes & MODE_WRAP)
		term->wrap = on;
	if (modes & MODE_SCROLL)
		term->scroll = on;
	if (modes & MODE_CURSOR)
		term->cursor_on = on;
	/* An HD44780's blinking block would show without the cursor. */
	if (modes & MODE_CURSOR && !on)
		term->cursor_blink = false;
	if (modes & MODE_PAGE)
		lcdterm_turn_page(term, on);
	if (modes & MODE_SAVE)
		(on ? lcdterm_save_cursor : lcdterm_restore_cursor)(term);
}

/**
 * lcdterm_soft_reset - reset the modes that a program may have left set; keep the cells and
 * the cursor
 * @term: the terminal
 */
void lcdterm_soft_reset(struct lcdterm_term *term)
{
	lcdterm_finish_scroll(term);
	term->top = 0;
	term->bottom = term->backend.height - 1;
	term->insert = false;
	term->attribute = 0;
	term->charsets = (struct lcdterm_charsets){ };
	term->saved_cursor = (struct lcdterm_saved_cursor){ };
}

/**
 * lcdterm_full_reset - return the terminal to its initial state
 * @term: the terminal
 *
 * Text mode, the user's glyphs, the backlight and the chip's font and lines stay as they are.
 */
void lcdterm_full_reset(struct lcdterm_term *term)
{
	lcdterm_soft_reset(term);
	term->wrap = term->backend.wrap;
	term->scroll = term->backend.scroll;
	term->cursor_on = false;
	term->cursor_blink = false;
	term->last = 0;
	term->saved_page.valid = false;
	term->screen.display_on = true;
	lcdterm_clear(term);
}
