// SPDX-License-Identifier: GPL-2.0-only
/*
 * The terminal's cells. As in an HD44780, each row is a window on a ring of cells,
 * round which the display can be shifted. Back ends get the windows only.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "lcdterm_term.h"

static unsigned int lcdterm_line(const struct lcdterm_term *term, unsigned int y)
{
	return term->backend.folded ? y % 2 : y;
}

/* Where in its ring a row starts. */
static unsigned int lcdterm_start(const struct lcdterm_term *term, unsigned int y)
{
	return term->backend.folded && y >= 2 ? term->backend.buffer_width : 0;
}

/**
 * lcdterm_move - say where the next character goes
 * @term: the terminal
 * @x: the column; characters past the end of the row are dropped
 * @y: the row, which wraps round
 */
void lcdterm_move(struct lcdterm_term *term, unsigned int x, unsigned int y)
{
	term->x = x;
	term->y = y % term->backend.height;
	term->row_filled = false;
}

/**
 * lcdterm_advance - write a space
 * @term: the terminal
 *
 * Return: its cell, for another code to be put there, or NULL if the row is full.
 */
u8 *lcdterm_advance(struct lcdterm_term *term)
{
	unsigned int line = lcdterm_line(term, term->y);
	unsigned int at = lcdterm_start(term, term->y) + term->x;

	if (term->x >= term->backend.width)
		return NULL;

	term->row_filled = ++term->x == term->backend.width;
	term->line_attributes[line][at] = term->attribute;
	term->lines[line][at] = term->blank;

	return &term->lines[line][at];
}

/**
 * lcdterm_erase_to_end - blank the row from the cursor on
 * @term: the terminal
 */
void lcdterm_erase_to_end(struct lcdterm_term *term)
{
	unsigned int line = lcdterm_line(term, term->y), start = lcdterm_start(term, term->y), x;

	for (x = term->x; x < term->backend.width; x++) {
		term->lines[line][start + x] = term->blank;
		term->line_attributes[line][start + x] = 0;
	}
	term->row_filled = false;
}

/**
 * lcdterm_clear - blank every cell, undo the shift and go home
 * @term: the terminal
 */
void lcdterm_clear(struct lcdterm_term *term)
{
	size_t size = term->backend.height * sizeof(*term->lines);

	memset(term->lines, term->blank, size);
	memset(term->line_attributes, 0, size);
	term->shift = 0;
	lcdterm_move(term, 0, 0);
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

	for (y = 0; y < backend->height; y++) {
		unsigned int line = lcdterm_line(term, y);
		unsigned int first = lcdterm_start(term, y) + term->shift;

		for (x = 0; x < backend->width; x++) {
			unsigned int at = (first + x) % backend->line_length;

			screen->cells[y][x] = term->lines[line][at];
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
