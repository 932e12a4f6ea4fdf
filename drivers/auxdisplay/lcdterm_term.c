// SPDX-License-Identifier: GPL-2.0-only
/* Sorts the bytes written to a terminal into escapes, controls and characters. */

#include <linux/errno.h>
#include <linux/string.h>

#include "lcdterm_term.h"

#define ESC			0x1b
#define BYTE_ORDER_MARK		0xfeff

static bool lcdterm_fits(const struct lcdterm_backend *backend)
{
	unsigned int used = backend->buffer_width + (backend->folded ? backend->width : 0);

	return backend->width && backend->width <= backend->buffer_width &&
	       used <= backend->line_length && backend->line_length <= LCDTERM_MAX_WIDTH &&
	       backend->height && backend->height <= (backend->folded ? 4 : LCDTERM_MAX_HEIGHT) &&
	       backend->glyph_count >= LCDTERM_USER_GLYPHS &&
	       backend->glyph_count <= LCDTERM_MAX_GLYPHS &&
	       backend->glyph_code + backend->glyph_count <= 256;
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
	int blank = lcdterm_rom_code(backend->rom, ' ');
	int placeholder = lcdterm_rom_code(backend->rom, '?');

	memset(term, 0, sizeof(*term));
	term->backend = *backend;
	term->backend.line_length = backend->line_length ?: backend->width;
	term->backend.buffer_width = backend->buffer_width ?: backend->width;
	if (blank < 0 || placeholder < 0 || !lcdterm_fits(&term->backend))
		return -EINVAL;

	term->blank = blank;
	term->placeholder = placeholder;
	term->text_mode = backend->text_mode;
	term->backlight = true;
	term->screen.display_on = true;
	term->screen.one_line = backend->height == 1;
	term->screen.cursor_height = 1;
	lcdterm_clear(term);

	return 0;
}

static void lcdterm_put_byte(struct lcdterm_term *term, u8 byte)
{
	u8 *cell = lcdterm_advance(term);

	if (cell)
		*cell = lcdterm_code_of_byte(term, byte);
}

static void lcdterm_put_character(struct lcdterm_term *term, u32 unicode)
{
	u8 *cell = unicode == BYTE_ORDER_MARK ? NULL : lcdterm_advance(term);

	if (cell)
		*cell = lcdterm_code_of_character(term, unicode);
}

/**
 * lcdterm_end_character - show the start of a UTF-8 character as ROM codes
 * @term: a terminal that is not going to get the rest
 *
 * Return: whether there was such a start.
 */
bool lcdterm_end_character(struct lcdterm_term *term)
{
	unsigned int length = term->utf8_length, i;

	for (i = 0; i < length; i++)
		lcdterm_put_byte(term, term->utf8[i]);
	term->utf8_length = 0;

	return length;
}

/* The second byte also rules out overlong forms, surrogates and all above U+10FFFF. */
static bool lcdterm_utf8_continues(const struct lcdterm_term *term, u8 byte)
{
	u8 lead = term->utf8_length == 1 ? term->utf8[0] : 0;
	u8 least = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
	u8 most = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;

	return term->utf8_length && byte >= least && byte <= most;
}

static void lcdterm_utf8_add(struct lcdterm_term *term, u8 byte)
{
	unsigned int length = term->utf8[0] < 0xe0 ? 2 : term->utf8[0] < 0xf0 ? 3 : 4, i;
	u32 unicode = term->utf8[0] & (0x7f >> length);

	term->utf8[term->utf8_length++] = byte;
	if (term->utf8_length < length)
		return;

	for (i = 1; i < length; i++)
		unicode = unicode << 6 | (term->utf8[i] & 0x3f);
	term->utf8_length = 0;
	lcdterm_put_character(term, unicode);
}

static void lcdterm_printable(struct lcdterm_term *term, u8 byte)
{
	if (term->text_mode && byte >= ' ' && byte <= '~')
		lcdterm_put_character(term, byte);
	else if (term->text_mode && byte >= 0xc2 && byte <= 0xf4)
		term->utf8[term->utf8_length++] = byte;
	else
		lcdterm_put_byte(term, byte);
}

static void lcdterm_plain(struct lcdterm_term *term, u8 byte)
{
	bool after_return = term->after_return;

	term->after_return = byte == '\r';
	term->in_escape = byte == ESC;

	switch (byte) {
	case ESC:
		term->escape_length = 0;
		break;
	case '\b':
		if (term->x)
			term->x--;
		lcdterm_advance(term);
		lcdterm_move(term, term->x - 1, term->y);
		break;
	case '\t':
		lcdterm_advance(term);
		break;
	case '\n':
		/* From column 0, the newline of a CRLF would erase the whole row. */
		if (term->text_mode && after_return)
			term->x = term->x_before_return;
		lcdterm_erase_to_end(term);
		lcdterm_move(term, 0, term->y + 1);
		break;
	case '\f':
		lcdterm_clear(term);
		break;
	case '\r':
		if (!after_return)
			term->x_before_return = term->x;
		lcdterm_move(term, 0, term->y);
		break;
	default:
		lcdterm_printable(term, byte);
	}
}

/**
 * lcdterm_feed - interpret bytes
 * @term: the terminal
 * @bytes: the next part of its stream, which may be cut anywhere
 * @count: how many
 */
void lcdterm_feed(struct lcdterm_term *term, const u8 *bytes, size_t count)
{
	while (count--) {
		u8 byte = *bytes++;

		if (term->in_escape && byte != '\n') {
			term->escape[term->escape_length++] = byte;
			term->escape[term->escape_length] = 0;
			if (lcdterm_escape(term) || term->escape_length == LCDTERM_ESCAPE_MAX)
				term->in_escape = false;
		} else if (lcdterm_utf8_continues(term, byte)) {
			lcdterm_utf8_add(term, byte);
		} else {
			lcdterm_end_character(term);
			lcdterm_plain(term, byte);
		}
	}
}
