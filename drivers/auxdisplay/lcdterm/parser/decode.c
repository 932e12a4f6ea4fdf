// SPDX-License-Identifier: GPL-2.0-only
/* Decodes the bytes written to a terminal: UTF-8, or UTF-16 with a byte order mark. */

#include "lcdterm/parser/parser.h"

#define SURROGATE_KIND		0xfc00
#define HIGH_SURROGATE		0xd800
#define LOW_SURROGATE		0xdc00

static u32 lcdterm_utf16_unit(enum lcdterm_encoding encoding, const u8 *bytes)
{
	return encoding == LCDTERM_UTF16BE ? bytes[0] << 8 | bytes[1] : bytes[1] << 8 | bytes[0];
}

/**
 * lcdterm_detect_encoding - look for UTF-16's byte order mark
 * @term: the terminal
 * @bytes: the start of a write, which has yet to be fed
 * @count: how many
 * @first: it is the first write since the node was opened
 *
 * In ROM A00 the bytes of the mark are a block and a blank, which programs use to draw
 * bars. So the mark is ignored if more of those bytes follow. In any write but the first,
 * it counts only if an ASCII character follows.
 */
void lcdterm_detect_encoding(struct lcdterm_term *term, const u8 *bytes, size_t count, bool first)
{
	enum lcdterm_encoding encoding;
	u32 next;

	if (!term->text_mode || term->encoding != LCDTERM_UTF8 || term->held_length || count < 2)
		return;

	encoding = bytes[0] == 0xfe ? LCDTERM_UTF16BE : LCDTERM_UTF16LE;
	if (lcdterm_utf16_unit(encoding, bytes) != 0xfeff)
		return;

	next = count < 4 ? 0 : lcdterm_utf16_unit(encoding, bytes + 2);
	if (first ? (next & 0xfefe) != 0xfefe : next >= '\t' && next <= '~')
		term->encoding = encoding;
}

static void lcdterm_utf16_add(struct lcdterm_term *term, u8 byte)
{
	u32 high = 0, unit;

	term->held[term->held_length++] = byte;
	if (term->held_length % 2)
		return;

	if (term->held_length == 4)
		high = lcdterm_utf16_unit(term->encoding, term->held);
	unit = lcdterm_utf16_unit(term->encoding, term->held + term->held_length - 2);
	term->held_length = 0;

	if (high && (unit & SURROGATE_KIND) == LOW_SURROGATE) {
		high = 0x10000 + ((high - HIGH_SURROGATE) << 10);
		lcdterm_interpret(term, high + unit - LOW_SURROGATE);
		return;
	}
	if (high)
		lcdterm_interpret(term, LCDTERM_REPLACEMENT);

	if ((unit & SURROGATE_KIND) != HIGH_SURROGATE) {
		lcdterm_interpret(term, unit);
	} else {
		term->held[0] = high ? term->held[2] : term->held[0];
		term->held[1] = byte;
		term->held_length = 2;
	}
}

/* Shows the bytes of a character that has been cut short. */
static void lcdterm_flush_held(struct lcdterm_term *term)
{
	unsigned int length = term->held_length, i;

	term->held_length = 0;
	if (length && term->encoding != LCDTERM_UTF8)
		lcdterm_interpret(term, LCDTERM_REPLACEMENT);
	else
		for (i = 0; i < length; i++)
			lcdterm_interpret(term, LCDTERM_ROM_BYTE | term->held[i]);
}

/**
 * lcdterm_end_file - finish with a client's bytes
 * @term: a terminal whose node is being closed
 *
 * Return: whether they ended within a character, which changes the cells.
 */
bool lcdterm_end_file(struct lcdterm_term *term)
{
	bool cut = term->held_length;

	lcdterm_flush_held(term);
	term->encoding = LCDTERM_UTF8;

	return cut;
}

/**
 * lcdterm_interrupt - reset the parser, before text that comes from the kernel
 * @term: the terminal, which may be anywhere in a character or an escape
 */
void lcdterm_interrupt(struct lcdterm_term *term)
{
	lcdterm_end_file(term);
	term->state = LCDTERM_TEXT;
	term->charsets = (struct lcdterm_charsets){ };
}

/* The second byte also rules out overlong forms, surrogates and all above U+10FFFF. */
static bool lcdterm_utf8_continues(const struct lcdterm_term *term, u8 byte)
{
	u8 lead = term->held_length == 1 ? term->held[0] : 0;
	u8 least = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
	u8 most = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;

	return term->held_length && byte >= least && byte <= most;
}

static void lcdterm_utf8_add(struct lcdterm_term *term, u8 byte)
{
	unsigned int length = term->held[0] < 0xe0 ? 2 : term->held[0] < 0xf0 ? 3 : 4, i;
	u32 unicode = term->held[0] & (0x7f >> length);

	term->held[term->held_length++] = byte;
	if (term->held_length < length)
		return;

	for (i = 1; i < length; i++)
		unicode = unicode << 6 | (term->held[i] & 0x3f);
	term->held_length = 0;
	lcdterm_interpret(term, unicode);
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

		if (term->encoding != LCDTERM_UTF8) {
			lcdterm_utf16_add(term, byte);
		} else if (lcdterm_utf8_continues(term, byte)) {
			lcdterm_utf8_add(term, byte);
		} else {
			lcdterm_flush_held(term);
			if (term->text_mode && byte >= 0xc2 && byte <= 0xf4)
				term->held[term->held_length++] = byte;
			else
				lcdterm_interpret(term, byte < 0x80 ? byte :
							LCDTERM_ROM_BYTE | byte);
		}
	}
}
