// SPDX-License-Identifier: GPL-2.0-only
/* Finds ECMA-48's escapes, control sequences and control strings in text. */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "lcdterm/parser/parser.h"

#define CANCEL			0x18
#define SUBSTITUTE		0x1a
#define DELETE			0x7f
#define PALETTE_DIGITS		7

static void lcdterm_intermediate(struct lcdterm_sequence *sequence, u8 byte)
{
	if (sequence->intermediate)
		sequence->unknown = true;
	sequence->intermediate = byte;
}

static void lcdterm_parse_escape(struct lcdterm_term *term, u8 byte)
{
	struct lcdterm_sequence *sequence = &term->sequence;

	if (byte < '0') {
		lcdterm_intermediate(sequence, byte);
		return;
	}

	switch (sequence->intermediate ? 0 : byte) {
	case '[':
		term->state = LCDTERM_CSI;
		break;
	case ']':
		term->state = LCDTERM_AFTER_OSC;
		break;
	case 'P':
	case 'X':
	case '^':
	case '_':
	case 'k': /* the window's title, to screen and tmux */
		term->state = LCDTERM_STRING;
		break;
	default:
		term->state = LCDTERM_TEXT;
		if (!sequence->unknown)
			lcdterm_do_escape(term, byte);
	}
}

/* Each parameter is evaluated at once as a mode and as an SGR, so no long list has to be stored. */
static void lcdterm_end_parameter(struct lcdterm_sequence *sequence)
{
	if (sequence->count < ARRAY_SIZE(sequence->parameters))
		sequence->parameters[sequence->count++] = sequence->value;

	/* Colons occur only in colours and styles of underline, which are ignored. */
	if (!sequence->divided) {
		sequence->modes |= lcdterm_mode_bit(sequence->marker, sequence->value);
		lcdterm_rendition_add(&sequence->rendition, sequence->value);
	}
	sequence->value = 0;
	sequence->divided = false;
}

static void lcdterm_parse_csi(struct lcdterm_term *term, u8 byte)
{
	struct lcdterm_sequence *sequence = &term->sequence;

	if (byte == 'L' && !sequence->begun) {
		term->state = LCDTERM_AFTER_CSI_L;
	} else if (byte >= '@') {
		term->state = LCDTERM_TEXT;
		lcdterm_end_parameter(sequence);
		if (!sequence->unknown)
			lcdterm_do_csi(term, byte);
	} else if (byte < '0') {
		lcdterm_intermediate(sequence, byte);
	} else if (sequence->intermediate || (byte > ';' && sequence->begun)) {
		sequence->unknown = true;
	} else if (byte > ';') {
		sequence->marker = byte;
	} else if (byte == ';') {
		lcdterm_end_parameter(sequence);
	} else if (byte == ':') {
		sequence->divided = true;
	} else if (!sequence->divided) {
		sequence->value = min_t(unsigned int, sequence->value * 10 + byte - '0', U16_MAX);
	}
	sequence->begun = true;
}

/* The Linux console's "OSC R" and "OSC P nrrggbb" have no terminator. */
static bool lcdterm_parse_string(struct lcdterm_term *term, u32 character)
{
	bool first = term->state == LCDTERM_AFTER_OSC;

	if (term->state == LCDTERM_PALETTE) {
		bool digit = character < DELETE && isxdigit(character);

		if (!digit || ++term->sequence.value == PALETTE_DIGITS)
			term->state = LCDTERM_TEXT;
		return digit;
	}

	if (character == '\a' || (first && character == 'R'))
		term->state = LCDTERM_TEXT;
	else
		term->state = first && character == 'P' ? LCDTERM_PALETTE : LCDTERM_STRING;

	return true;
}

/* ESC and the C1 controls start a new sequence anywhere. This is also how ST ends a string. */
static bool lcdterm_parse_introducer(struct lcdterm_term *term, u32 character)
{
	bool c1 = character >= 0x80 && character < 0xa0;

	if (character != LCDTERM_ESC && !c1)
		return false;

	term->state = LCDTERM_ESCAPE;
	term->sequence = (struct lcdterm_sequence){ .rendition.attribute = term->attribute };
	if (c1)
		lcdterm_parse_escape(term, character - 0x40);

	return true;
}

/**
 * lcdterm_ecma48_add - take a character if it is part of a sequence
 * @term: a terminal in text mode
 * @character: the character
 *
 * Return: whether it is. Otherwise it is text or a control, and no sequence is open.
 */
bool lcdterm_ecma48_add(struct lcdterm_term *term, u32 character)
{
	/* Only the next character tells charlcd's escapes from Insert Line. */
	if (term->state == LCDTERM_AFTER_CSI_L) {
		if (lcdterm_charlcd_resume(term, character))
			return true;
		lcdterm_do_csi(term, 'L');
	}

	if (lcdterm_parse_introducer(term, character))
		return true;

	if (term->state == LCDTERM_TEXT)
		return false;

	if (character == '\n' || character == CANCEL || character == SUBSTITUTE) {
		term->state = LCDTERM_TEXT;
		return character != '\n';
	}

	if (term->state != LCDTERM_ESCAPE && term->state != LCDTERM_CSI)
		return lcdterm_parse_string(term, character);

	if (character > DELETE) {
		term->state = LCDTERM_TEXT;
		return false;
	}

	if (character < ' ' || character == DELETE)
		lcdterm_control(term, character);
	else if (term->state == LCDTERM_ESCAPE)
		lcdterm_parse_escape(term, character);
	else
		lcdterm_parse_csi(term, character);

	return true;
}
