// SPDX-License-Identifier: GPL-2.0-only
/* The ECMA-48 and VT100 functions that move the cursor and edit cells. */

#include <linux/minmax.h>
#include <linux/sched.h>

#include "lcdterm/parser/parser.h"

/* After a full row the cursor is still on its last column. */
static int lcdterm_column(const struct lcdterm_term *term)
{
	return min(term->x, term->backend.width - 1);
}

static void lcdterm_move_within(struct lcdterm_term *term, int x, int y)
{
	lcdterm_move(term, min_t(int, max(x, 0), term->backend.width - 1),
		     min_t(int, max(y, 0), term->backend.height - 1));
}

static void lcdterm_previous_row(struct lcdterm_term *term)
{
	bool at_top = term->y == term->top;

	lcdterm_move_within(term, lcdterm_column(term), (int)term->y - !at_top);
	if (at_top && term->scroll)
		lcdterm_slide_rows(term, term->top, 1, true);
}

/**
 * lcdterm_do_escape - carry out an escape sequence, or skip it
 * @term: the terminal, with the rest in &lcdterm_term.sequence
 * @final: its last byte
 */
void lcdterm_do_escape(struct lcdterm_term *term, u8 final)
{
	u8 intermediate = term->sequence.intermediate;

	if (intermediate == '(' || intermediate == ')')
		term->charsets.lines[intermediate == ')'] = final == '0';

	switch (intermediate ? 0 : final) {
	case '7':
		lcdterm_save_cursor(term);
		break;
	case '8':
		lcdterm_restore_cursor(term);
		break;
	case 'D':
	case 'E':
		lcdterm_next_row(term, final == 'D' ? lcdterm_column(term) : 0);
		lcdterm_finish_scroll(term);
		break;
	case 'M':
		lcdterm_previous_row(term);
		break;
	case 'c':
		lcdterm_full_reset(term);
		break;
	}
}

static bool lcdterm_do_movement(struct lcdterm_term *term, u8 final, int count)
{
	int x = lcdterm_column(term), y = term->y;

	switch (final) {
	case 'A':
	case 'F':
	case 'k':
		y -= count;
		break;
	case 'B':
	case 'E':
	case 'e':
		y += count;
		break;
	case 'C':
	case 'a':
		x += count;
		break;
	case 'D':
	case 'j':
		x -= count;
		break;
	case 'G':
	case '`':
		x = count - 1;
		break;
	case 'd':
		y = count - 1;
		break;
	case 'H':
	case 'f':
		x = (int)term->sequence.parameters[1] - 1;
		y = count - 1;
		break;
	default:
		return false;
	}
	lcdterm_move_within(term, final == 'E' || final == 'F' ? 0 : x, y);

	return true;
}

/* @part is 0 from the cursor on, 1 up to the cursor, and 2 all. */
static void lcdterm_erase_in_line(struct lcdterm_term *term, unsigned int part)
{
	if (part <= 2)
		lcdterm_erase(term, term->y, part ? 0 : term->x,
			      part == 1 ? term->x + 1 : term->backend.width);
}

static void lcdterm_erase_in_display(struct lcdterm_term *term, unsigned int part)
{
	unsigned int y;

	/* As outside text mode, this one also goes home. */
	if (part == 2)
		lcdterm_clear(term);
	if (part >= 2)
		return;

	lcdterm_erase_in_line(term, part);
	for (y = 0; y < term->backend.height; y++)
		if (part ? y < term->y : y > term->y)
			lcdterm_erase(term, y, 0, term->backend.width);
}

static void lcdterm_set_region(struct lcdterm_term *term, unsigned int first, unsigned int last)
{
	unsigned int height = term->backend.height;

	last = last && last < height ? last : height;
	if (first >= last)
		return;

	lcdterm_move(term, 0, 0);
	term->top = first - 1;
	term->bottom = last - 1;
}

/* The count is limited to one screenful, so that a huge one cannot waste time. */
static void lcdterm_repeat(struct lcdterm_term *term, unsigned int count)
{
	count = min(count, term->backend.width * (term->wrap ? term->backend.height : 1));
	while (term->last && count--)
		lcdterm_print_character(term, term->last);
	cond_resched();
}

static void lcdterm_do_editing(struct lcdterm_term *term, u8 final, unsigned int count)
{
	const unsigned int *parameters = term->sequence.parameters;

	switch (final) {
	case 'J':
		lcdterm_erase_in_display(term, parameters[0]);
		break;
	case 'K':
		lcdterm_erase_in_line(term, parameters[0]);
		break;
	case 'X':
		lcdterm_erase(term, term->y, term->x, term->x + count);
		break;
	case '@':
	case 'P':
		lcdterm_slide_cells(term, count, final == '@');
		break;
	case 'L':
	case 'M':
		if (term->y >= term->top && term->y <= term->bottom)
			lcdterm_slide_rows(term, term->y, count, final == 'L');
		break;
	case 'S':
	case 'T':
		lcdterm_slide_rows(term, term->top, count, final == 'T');
		break;
	case 'b':
		lcdterm_repeat(term, count);
		break;
	case 'r':
		lcdterm_set_region(term, count, parameters[1]);
		break;
	case 's':
		/* With parameters it sets margins. */
		if (!parameters[0] && !parameters[1])
			lcdterm_save_cursor(term);
		break;
	case 'u':
		lcdterm_restore_cursor(term);
		break;
	}
}

/**
 * lcdterm_do_csi - carry out a control sequence, or skip it
 * @term: the terminal, with the rest in &lcdterm_term.sequence
 * @final: its last byte
 */
void lcdterm_do_csi(struct lcdterm_term *term, u8 final)
{
	const struct lcdterm_sequence *sequence = &term->sequence;
	unsigned int count = sequence->parameters[0] ?: 1;

	/*
	 * charlcd has these two as well, and no terminfo entry pads them. A NUL after them
	 * is a glyph.
	 */
	if ((final == 'H' && !sequence->parameters[0]) ||
	    (final == 'J' && sequence->parameters[0] == 2))
		term->may_pad = false;

	if (sequence->intermediate) {
		if (sequence->intermediate == '!' && final == 'p')
			lcdterm_soft_reset(term);
	} else if (final == 'h' || final == 'l') {
		lcdterm_set_modes(term, sequence->modes, final == 'h');
	} else if (sequence->marker) {
		return;
	} else if (final == 'm') {
		if (term->backend.has_attributes)
			term->attribute = sequence->rendition.attribute;
	} else if (!lcdterm_do_movement(term, final, count)) {
		lcdterm_do_editing(term, final, count);
	}
}
