// SPDX-License-Identifier: GPL-2.0-only
/*
 * The terminal's cells. As in an HD44780, each row shows a part of a longer circular line,
 * and a display shift changes which part. Back ends get only the visible cells.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "lcdterm/screen/screen.h"

static unsigned int lcdterm_line(const struct lcdterm_term *term, unsigned int y)
{
	return term->backend.folded ? y % 2 : y;
}

/* Where in its line a row starts. */
static unsigned int lcdterm_start(const struct lcdterm_term *term, unsigned int y)
{
	return term->backend.folded && y >= 2 ? term->backend.buffer_width : 0;
}

/**
 * lcdterm_cell - find a cell
 * @term: the terminal
 * @x: its column, on the screen
 * @y: its row
 *
 * Return: a pointer to it. The rest of the row follows it in memory.
 */
u16 *lcdterm_cell(struct lcdterm_term *term, unsigned int x, unsigned int y)
{
	return &term->lines[lcdterm_line(term, y)][lcdterm_start(term, y) + x];
}

static u8 *lcdterm_attribute(struct lcdterm_term *term, unsigned int x, unsigned int y)
{
	return &term->line_attributes[lcdterm_line(term, y)][lcdterm_start(term, y) + x];
}

static void lcdterm_copy(struct lcdterm_term *term, unsigned int to_x, unsigned int to_y,
			 unsigned int x, unsigned int y, unsigned int count)
{
	memmove(lcdterm_cell(term, to_x, to_y), lcdterm_cell(term, x, y), count * sizeof(u16));
	memmove(lcdterm_attribute(term, to_x, to_y), lcdterm_attribute(term, x, y), count);
}

/**
 * lcdterm_finish_scroll - scroll, if a newline has asked for that
 * @term: the terminal
 *
 * The scroll is put off until the new row is needed. Otherwise the last row would be blank
 * after every complete line, and that row is half of a 16x2 and all of a 16x1.
 */
void lcdterm_finish_scroll(struct lcdterm_term *term)
{
	if (!term->scroll_due)
		return;

	term->scroll_due = false;
	lcdterm_slide_rows(term, term->top, 1, false);
}

/**
 * lcdterm_move - say where the next character goes
 * @term: the terminal
 * @x: the column, which may be past the end of the row
 * @y: the row, which wraps round
 */
void lcdterm_move(struct lcdterm_term *term, unsigned int x, unsigned int y)
{
	lcdterm_finish_scroll(term);
	term->x = x;
	term->y = y % term->backend.height;
	term->row_filled = false;
	term->after_return = false;
	term->after_last = false;
}

/**
 * lcdterm_next_row - go down; from the bottom, scroll or go to the top
 * @term: the terminal
 * @x: the column to go to
 */
void lcdterm_next_row(struct lcdterm_term *term, unsigned int x)
{
	bool at_bottom = term->y == term->bottom;

	if (term->scroll && (at_bottom || term->y == term->backend.height - 1))
		lcdterm_move(term, x, term->y);
	else
		lcdterm_move(term, x, at_bottom ? term->top : term->y + 1);
	term->scroll_due = term->scroll && at_bottom;
}

/**
 * lcdterm_advance - write a space
 * @term: the terminal
 *
 * Return: its cell, for a character to be put there, or NULL if the row is full.
 */
u16 *lcdterm_advance(struct lcdterm_term *term)
{
	unsigned int x = term->x;
	u16 *cell;

	term->after_return = false;
	term->after_last = false;
	if (x >= term->backend.width)
		return NULL;

	lcdterm_move(term, x + 1, term->y);
	term->row_filled = term->x == term->backend.width;
	*lcdterm_attribute(term, x, term->y) = term->attribute;
	cell = lcdterm_cell(term, x, term->y);
	*cell = ' ';

	return cell;
}

/**
 * lcdterm_erase - blank a part of a row
 * @term: the terminal
 * @y: the row
 * @from: the first column
 * @to: the one after the last; both may be past the end of the row
 */
void lcdterm_erase(struct lcdterm_term *term, unsigned int y, unsigned int from, unsigned int to)
{
	lcdterm_finish_scroll(term);
	term->after_last = false;
	to = min(to, term->backend.width);
	if (from >= to)
		return;

	memset16(lcdterm_cell(term, from, y), ' ', to - from);
	memset(lcdterm_attribute(term, from, y), 0, to - from);
}

/**
 * lcdterm_erase_to_end - blank the row from the cursor on
 * @term: the terminal
 */
void lcdterm_erase_to_end(struct lcdterm_term *term)
{
	lcdterm_erase(term, term->y, term->x, term->backend.width);
	term->row_filled = false;
}

/**
 * lcdterm_slide_cells - insert blanks at the cursor, or delete cells there
 * @term: the terminal
 * @count: how many
 * @right: the rest of the row moves to the right, and not to the left
 */
void lcdterm_slide_cells(struct lcdterm_term *term, unsigned int count, bool right)
{
	unsigned int x = term->x, y = term->y, width = term->backend.width;

	lcdterm_finish_scroll(term);
	if (x + count >= width) {
		lcdterm_erase(term, y, x, width);
	} else if (right) {
		lcdterm_copy(term, x + count, y, x, y, width - x - count);
		lcdterm_erase(term, y, x, x + count);
	} else {
		lcdterm_copy(term, x, y, x + count, y, width - x - count);
		lcdterm_erase(term, y, width - count, width);
	}
}

/**
 * lcdterm_slide_rows - move rows, and blank those that they leave
 * @term: the terminal
 * @top: the first row that takes part; the last is &lcdterm_term.bottom
 * @count: how far they move
 * @down: which way
 */
void lcdterm_slide_rows(struct lcdterm_term *term, unsigned int top, unsigned int count, bool down)
{
	unsigned int rows = term->bottom + 1 - top, width = term->backend.width, i;

	lcdterm_finish_scroll(term);
	for (i = 0; i < rows; i++) {
		unsigned int y = down ? term->bottom - i : top + i;

		if (i + count < rows)
			lcdterm_copy(term, 0, y, 0, down ? y - count : y + count, width);
		else
			lcdterm_erase(term, y, 0, width);
	}
}

/**
 * lcdterm_clear - blank every cell, undo the shift and go home
 * @term: the terminal
 */
void lcdterm_clear(struct lcdterm_term *term)
{
	unsigned int y;

	for (y = 0; y < term->backend.height; y++) {
		memset16(term->lines[y], ' ', term->backend.line_length);
		memset(term->line_attributes[y], 0, term->backend.line_length);
	}
	term->shift = 0;
	lcdterm_move(term, 0, 0);
}

/* Where in its line the shifted cell is that the screen shows at a place. */
static unsigned int lcdterm_shown_at(const struct lcdterm_term *term, unsigned int x,
				     unsigned int y)
{
	return (lcdterm_start(term, y) + term->shift + x) % term->backend.line_length;
}

static u16 lcdterm_visible_cell(const struct lcdterm_term *term, unsigned int index)
{
	unsigned int x = index % term->backend.width, y = index / term->backend.width;

	return term->lines[lcdterm_line(term, y)][lcdterm_shown_at(term, x, y)];
}

/**
 * lcdterm_render - bring a terminal's screen up to date
 * @term: the terminal
 *
 * Return: the screen.
 */
const struct lcdterm_screen *lcdterm_render(struct lcdterm_term *term)
{
	const struct lcdterm_backend *backend = &term->backend;
	struct lcdterm_screen *screen = &term->screen;
	unsigned int cursor, x, y;

	cursor = term->row_filled ? backend->width - 1 : min(term->x, backend->buffer_width - 1);
	cursor += lcdterm_start(term, term->y);
	screen->cursor_on = false;
	screen->cursor_blink = false;
	screen->backlight = term->backlight || term->flash;
	lcdterm_choose_codes(term, lcdterm_visible_cell);

	for (y = 0; y < backend->height; y++) {
		unsigned int line = lcdterm_line(term, y);

		for (x = 0; x < backend->width; x++) {
			unsigned int at = lcdterm_shown_at(term, x, y);

			screen->attributes[y][x] = term->line_attributes[line][at];
			if (at != cursor || line != lcdterm_line(term, term->y))
				continue;

			screen->cursor_x = x;
			screen->cursor_y = y;
			screen->cursor_on = term->cursor_on;
			screen->cursor_blink = term->cursor_blink;
		}
	}

	return screen;
}
