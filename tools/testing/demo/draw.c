// SPDX-License-Identifier: GPL-2.0-only
/* Draws screens on a UTF-8 terminal: in half blocks if it is large enough, or else in Braille. */

#include <string.h>
#include <sys/param.h>

#include "draw.h"

#define MAX_ROWS	256
#define MAX_LINE	(3 * GLASS_MAX_WIDTH + 64)

/* Dots in a character. */
static const struct place blocks = { 1, 2 }, braille = { 2, 4 };

/* The serial line is slow, so only the rows that change are sent. */
static char shown[MAX_ROWS][MAX_LINE];

static void put_row(unsigned int row, const char *line)
{
	if (row >= MAX_ROWS || !strcmp(shown[row], line))
		return;

	snprintf(shown[row], MAX_LINE, "%s", line);
	printf("\033[%uH\033[2K%s\033[m", row + 1, line);
}

static char *put_character(char *end, const struct glass *glass, struct place cell, struct place at)
{
	static const char * const halves[] = { " ", "\u2580", "\u2584", "\u2588" };
	static const unsigned char bit[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	unsigned int dots = 0, i;

	for (i = 0; i < cell.x * cell.y; i++)
		dots |= glass_dot(glass, at.x + i % cell.x, at.y + i / cell.x) <<
			bit[i / cell.x][i % cell.x];
	if (cell.x == 1 || !dots)
		return stpcpy(end, halves[dots]);

	/* U+2800 and up. */
	return end + sprintf(end, "\xe2%c%c", 0xa0 | dots >> 6, 0x80 | (dots & 0x3f));
}

/* Draws @size characters of a screen from the dot @from on, starting at a row of the terminal. */
static void put_glass(unsigned int row, const struct glass *glass, unsigned int index,
		      struct place cell, struct place from, struct place size)
{
	const unsigned char *on = glass_colours(index)->on, *off = glass_colours(index)->off;
	unsigned int x, y;

	for (y = 0; y < size.y; y++) {
		char line[MAX_LINE], *end = line;

		end += sprintf(end, "\033[38;2;%u;%u;%u;48;2;%u;%u;%um",
			       on[0], on[1], on[2], off[0], off[1], off[2]);
		for (x = 0; x < size.x; x++) {
			struct place at = { from.x + x * cell.x, from.y + y * cell.y };

			end = put_character(end, glass, cell, at);
		}
		put_row(row + y, line);
	}
}

static struct place characters(const struct glass *glass, struct place cell)
{
	return (struct place){ howmany(glass->width, cell.x), howmany(glass->height, cell.y) };
}

/* The terminal that would hold everything: a blank row after each screen, and a row of help. */
static struct place needed(const struct glass *glasses, unsigned int count, struct place cell)
{
	struct place all = { 0, 1 };

	while (count--) {
		all.x = MAX(all.x, characters(&glasses[count], cell).x);
		all.y += characters(&glasses[count], cell).y + 1;
	}
	return all;
}

/* The first of @seen dots out of @total such that the character at @focus is among them. */
static unsigned int follow(unsigned int focus, unsigned int seen, unsigned int total)
{
	return seen >= total || focus + 8 <= seen ? 0 : MIN(focus + 8, total) - seen;
}

void draw(const struct glass *glasses, unsigned int count, struct place size, struct place focus)
{
	struct place cell = blocks, all = needed(glasses, count, cell);
	static struct place last_size;
	unsigned int row = 1, excess, i;
	char help[100];

	if (memcmp(&size, &last_size, sizeof(size))) {
		memset(shown, 0, sizeof(shown));
		printf("\033[2J");
		last_size = size;
	}
	if (all.x > size.x || all.y > size.y) {
		cell = braille;
		all = needed(glasses, count, cell);
	}
	excess = all.y - MIN(all.y, size.y);

	snprintf(help, sizeof(help), excess || all.x > size.x ?
		 "Ctrl-] quits. Enlarge the terminal to %ux%u to see the whole panel." :
		 "Your keys go to the shell on the simulated panel. Ctrl-] quits.", all.x, all.y);
	put_row(0, help);

	for (i = 0; i < count && row < size.y; i++) {
		struct place part = characters(&glasses[i], cell), from = { };

		part.x = MIN(part.x, size.x);
		if (!i) {
			part.y = MAX((int)(part.y - excess), 2);
			from.x = follow(focus.x, part.x * cell.x, glasses->width);
			from.y = follow(focus.y, part.y * cell.y, glasses->height);
		}
		part.y = MIN(part.y, size.y - row);
		put_glass(row, &glasses[i], i, cell, from, part);
		row += part.y + 1;
	}
	fflush(stdout);
}
