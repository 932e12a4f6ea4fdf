// SPDX-License-Identifier: GPL-2.0-only
/* The escapes of the kernel's charlcd.c, and a few more in the same style. */

#include <linux/ctype.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "lcd_common/compat.h"
#include "lcdterm/parser/parser.h"

/* Reads decimal digits, of which there may be none. A huge number saturates. */
static unsigned int lcdterm_number(const u8 **text)
{
	unsigned int value = 0;

	for (; isdigit(**text); (*text)++)
		value = min_t(unsigned int, value * 10 + **text - '0', U16_MAX);

	return value;
}

/* Any run of x<column> and y<row>, up to a semicolon. A malformed one moves nothing. */
static void lcdterm_go_to(struct lcdterm_term *term, const u8 *text)
{
	unsigned int x = term->x, y = term->y;

	while ((*text == 'x' || *text == 'y') && isdigit(text[1])) {
		unsigned int *axis = *text++ == 'x' ? &x : &y;

		*axis = lcdterm_number(&text);
	}
	if (*text == ';')
		lcdterm_move(term, x, y);
}

/*
 * Parses the glyph's number, and then two hex digits for each row. As in charlcd.c, any
 * other character takes the place of a digit, and a row ends only at a valid second digit.
 */
static void lcdterm_glyph(struct lcdterm_term *term, const u8 *text)
{
	u8 rows[LCDTERM_GLYPH_ROWS] = { };
	unsigned int glyph = *text++ - '0', count = 0;

	if (glyph >= LCDTERM_USER_GLYPHS)
		return;

	for (; text[0] && text[1] && count < LCDTERM_GLYPH_ROWS; text += 2) {
		int high = hex_to_bin(text[0]), low = hex_to_bin(text[1]);

		if (high >= 0)
			rows[count] |= high << 4;
		if (low >= 0)
			rows[count++] |= low;
	}
	lcdterm_define_glyph(term, glyph, rows, count);
	term->row_filled = false;
}

static void lcdterm_cursor_height(struct lcdterm_term *term, const u8 *text)
{
	unsigned int height = lcdterm_number(&text);

	if (*text == ';' && height >= 1 && height <= LCDTERM_GLYPH_ROWS)
		term->screen.cursor_height = height;
}

/* The state in which charlcd.c leaves a display that it has initialised. */
static void lcdterm_reset(struct lcdterm_term *term)
{
	struct lcdterm_screen *screen = &term->screen;

	term->cursor_on = true;
	term->cursor_blink = true;
	term->backlight &= term->backend.shares_backlight;
	lcdterm_soft_reset(term);
	screen->display_on = true;
	screen->one_line = term->backend.height == 1;
	screen->large_font = false;
	screen->cursor_height = 1;
	screen->resets++;
	lcdterm_clear(term);
}

/* Handles the letters that switch something on as a capital, and off as a small letter. */
static bool lcdterm_switch(struct lcdterm_term *term, u8 letter)
{
	bool on = letter < 'a';

	switch (letter) {
	case 'B':
	case 'b':
		term->cursor_blink = on;
		return true;
	case 'C':
	case 'c':
		term->cursor_on = on;
		return true;
	case 'D':
	case 'd':
		term->screen.display_on = on;
		return true;
	case 'F':
	case 'f':
		term->screen.large_font = on;
		return true;
	case 'N':
	case 'n':
		term->screen.one_line = !on;
		return true;
	case 'U':
	case 'u':
		term->text_mode = on;
		return true;
	default:
		return false;
	}
}

/* What follows "ESC [ L". */
static bool lcdterm_special(struct lcdterm_term *term, const u8 *text, u8 last)
{
	unsigned int ring = term->backend.line_length;

	switch (*text) {
	case '+':
	case '-':
		term->backlight = *text == '+';
		return true;
	case '*':
		term->flash = true;
		term->flashes++;
		return true;
	case 'l':
		if (term->x)
			lcdterm_move(term, term->x - 1, term->y);
		return true;
	case 'r':
		if (term->x < term->backend.width)
			lcdterm_move(term, term->x + 1, term->y);
		return true;
	case 'L':
	case 'R':
		term->shift = (term->shift + (*text == 'L' ? 1 : ring - 1)) % ring;
		return true;
	case 'k':
		lcdterm_erase_to_end(term);
		return true;
	case 'I':
		lcdterm_reset(term);
		return true;
	case 'G':
		if (!strchr((const char *)text, ';'))
			return false;
		lcdterm_glyph(term, text + 1);
		return true;
	case 'h':
		if (last == ';')
			lcdterm_cursor_height(term, text + 1);
		return last == ';';
	case 'x':
	case 'y':
		if (last == ';')
			lcdterm_go_to(term, text);
		return last == ';';
	default:
		return lcdterm_switch(term, *text);
	}
}

static void lcdterm_rendition(struct lcdterm_term *term, const u8 *text)
{
	struct lcdterm_rendition rendition = { .attribute = term->attribute };

	do {
		unsigned int value = lcdterm_number(&text);

		if (*text != ';' && *text != 'm')
			return;

		lcdterm_rendition_add(&rendition, value);
		term->attribute = rendition.attribute;
	} while (*text++ == ';');
}

/* Carries out the escape that has been collected, if it is complete, and says whether it is. */
static bool lcdterm_escape(struct lcdterm_term *term)
{
	const u8 *text = term->escape;
	u8 last = text[term->escape_length - 1];

	if (term->escape_length < 2 || text[0] != '[')
		return false;

	if (text[1] == 'L')
		return lcdterm_special(term, text + 2, last);

	if (text[1] == 'H')
		lcdterm_move(term, 0, 0);
	else if (text[1] == '2' && text[2] == 'J')
		lcdterm_clear(term);
	else if (last == 'm' && term->backend.has_attributes)
		lcdterm_rendition(term, text + 1);
	else
		return false;

	return true;
}

/**
 * lcdterm_charlcd_add - take the next character of an escape
 * @term: a terminal in %LCDTERM_CHARLCD_ESCAPE
 * @character: the character
 */
void lcdterm_charlcd_add(struct lcdterm_term *term, u32 character)
{
	term->may_pad = false;
	term->escape[term->escape_length++] = min_t(u32, character, 0x80);
	term->escape[term->escape_length] = 0;
	if (lcdterm_escape(term) || term->escape_length == LCDTERM_ESCAPE_MAX)
		term->state = LCDTERM_TEXT;
}

/**
 * lcdterm_charlcd_resume - take over from text mode's parser after "ESC [ L"
 * @term: the terminal
 * @letter: the next character
 *
 * Return: true if @letter continues a charlcd escape. If not, it has not been consumed.
 */
bool lcdterm_charlcd_resume(struct lcdterm_term *term, u32 letter)
{
	term->state = LCDTERM_CHARLCD_ESCAPE;
	term->escape_length = 2;
	memcpy(term->escape, "[L", 2);
	lcdterm_charlcd_add(term, letter);
	if (term->state == LCDTERM_TEXT ||
	    letter == 'G' || letter == 'h' || letter == 'x' || letter == 'y')
		return true;

	term->state = LCDTERM_TEXT;

	return false;
}
