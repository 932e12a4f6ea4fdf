// SPDX-License-Identifier: GPL-2.0-only
/* Sorts the characters written to a terminal into escapes, controls and text. */

#include <linux/errno.h>
#include <linux/string.h>

#include "lcdterm/parser/parser.h"

/* What the VT100's line drawing set has in place of '`' to '~'. */
static const u16 lcdterm_line_drawing[] = {
	0x25c6, 0x2592, 0x2409, 0x240c, 0x240d, 0x240a, 0x00b0, 0x00b1, 0x2424, 0x240b, 0x2518,
	0x2510, 0x250c, 0x2514, 0x253c, 0x23ba, 0x23bb, 0x2500, 0x23bc, 0x23bd, 0x251c, 0x2524,
	0x2534, 0x252c, 0x2502, 0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3, 0x00b7,
};

static bool lcdterm_fits(const struct lcdterm_backend *backend)
{
	unsigned int used = backend->buffer_width + (backend->folded ? backend->width : 0);

	return backend->width && backend->width <= backend->buffer_width &&
	       used <= backend->line_length && backend->line_length <= LCDTERM_MAX_WIDTH &&
	       backend->height && backend->height <= (backend->folded ? 4 : LCDTERM_MAX_HEIGHT) &&
	       backend->glyph_count >= LCDTERM_USER_GLYPHS &&
	       backend->glyph_count <= LCDTERM_MAX_GLYPHS &&
	       backend->glyph_code + backend->glyph_count <= 256 &&
	       backend->cell_width >= 5 && backend->cell_width <= 8;
}

/**
 * lcdterm_init - make a blank, lit terminal without a cursor
 * @term: the terminal
 * @backend: its display
 *
 * Return: 0, or -EINVAL if @backend is outside the limits of &struct lcdterm_backend.
 */
int lcdterm_init(struct lcdterm_term *term, const struct lcdterm_backend *backend)
{
	memset(term, 0, sizeof(*term));
	term->backend = *backend;
	term->backend.line_length = backend->line_length ?: backend->width;
	term->backend.buffer_width = backend->buffer_width ?: backend->width;
	term->backend.cell_width = backend->cell_width ?: 5;
	if (!lcdterm_fits(&term->backend))
		return -EINVAL;

	term->text_mode = backend->text_mode;
	term->backlight = true;
	term->screen.one_line = backend->height == 1;
	term->screen.cursor_height = 1;
	lcdterm_full_reset(term);

	return 0;
}

static void lcdterm_plain(struct lcdterm_term *term, u32 character)
{
	bool lines = term->charsets.lines[term->charsets.shifted];

	term->may_pad = false;
	if (lcdterm_control(term, character))
		return;

	if (character == LCDTERM_ESC) {
		term->state = LCDTERM_CHARLCD_ESCAPE;
		term->escape_length = 0;
	} else if (!term->text_mode || character < ' ' || character == 0x7f ||
		   character & LCDTERM_ROM_BYTE) {
		lcdterm_print_byte(term, character);
	} else if (lines && character >= '`' && character <= '~') {
		lcdterm_print_character(term, lcdterm_line_drawing[character - '`']);
	} else {
		lcdterm_print_character(term, character);
	}
}

/**
 * lcdterm_interpret - take the next character
 * @term: the terminal
 * @character: a code point, or a byte with %LCDTERM_ROM_BYTE
 */
void lcdterm_interpret(struct lcdterm_term *term, u32 character)
{
	/* Programs pad VT100 sequences with NULs. Drop those, unless glyph 0 is defined. */
	if (!character && term->may_pad && term->state == LCDTERM_TEXT &&
	    !(term->user_glyphs & BIT(0)))
		return;

	term->may_pad = true;
	if (term->state == LCDTERM_CHARLCD_ESCAPE && character == '\n')
		term->state = LCDTERM_TEXT;

	if (term->state == LCDTERM_CHARLCD_ESCAPE)
		lcdterm_charlcd_add(term, character);
	else if (!term->text_mode || !lcdterm_ecma48_add(term, character))
		lcdterm_plain(term, character);

	/* A visible cursor must be on its new row, so the scroll cannot be put off. */
	if (term->cursor_on || term->cursor_blink)
		lcdterm_finish_scroll(term);
}
