// SPDX-License-Identifier: GPL-2.0-only
/*
 * Only changes are written, so the text that other programs have added stays. Every byte from
 * the line becomes a printable character, and none is passed on as it is.
 */

#include <string.h>

#include "serial/frame.h"

/* Where /dev/lcd has the user's glyphs. */
#define FIRST_GLYPH	0xe000
#define SOFT_HYPHEN	0xad

/* Text is Latin-1, but both programs take three codes from the HD44780's ROM. */
static unsigned int character(uint8_t byte)
{
	switch (byte) {
	case 0 ... ORBITAL_GLYPHS - 1:
		return FIRST_GLYPH + byte;
	case ORBITAL_GLYPHS ... 0x1f:
		return ' ';
	case 0x7e:
		return L'→';
	case 0x7f:
		return L'←';
	case 0x80 ... 0x9f:
		return '?';
	case SOFT_HYPHEN:
		return '-';
	case 0xff:
		return L'█';
	default:
		return byte;
	}
}

static void print_utf8(unsigned int code, FILE *out)
{
	if (code < 0x80)
		putc(code, out);
	else if (code < 0x800)
		fprintf(out, "%c%c", 0xc0 | code >> 6, 0x80 | (code & 0x3f));
	else
		fprintf(out, "%c%c%c", 0xe0 | code >> 12, 0x80 | (code >> 6 & 0x3f),
			0x80 | (code & 0x3f));
}

/* Each dot of the cell takes the dot of the glyph that is under its middle. */
static unsigned int widen(unsigned int row, unsigned int width)
{
	unsigned int dots = 0, x;

	for (x = 0; x < width; x++)
		dots |= (row >> (2 * x + 1) * ORBITAL_GLYPH_WIDTH / (2 * width) & 1) << x;

	return dots;
}

static bool is_on_screen(const struct orbital *orbital, uint8_t byte)
{
	unsigned int y;

	for (y = 0; y < orbital->height; y++)
		if (memchr(orbital->cells[y], byte, orbital->width))
			return true;

	return false;
}

/* A glyph that is not on the screen is freed, so that /dev/lcd can draw an accent in it. */
static void print_glyph(struct frame *frame, const struct orbital *orbital, int glyph, FILE *out)
{
	bool wanted = is_on_screen(orbital, glyph), defined = frame->glyphs >> glyph & 1;
	const uint8_t *rows = orbital->glyphs[glyph];
	unsigned int y;

	if (frame->known && wanted == defined &&
	    (!wanted || !memcmp(rows, frame->shown.glyphs[glyph], ORBITAL_GLYPH_ROWS)))
		return;

	fprintf(out, "\033[LG%d", glyph);
	for (y = 0; wanted && y < ORBITAL_GLYPH_ROWS; y++)
		fprintf(out, "%02x", widen(rows[y], frame->cell_width));
	putc(';', out);
	frame->glyphs = (frame->glyphs & ~(1 << glyph)) | wanted << glyph;
}

static void print_row(const struct frame *frame, const struct orbital *orbital, unsigned int y,
		      FILE *out)
{
	bool all = !frame->known || orbital->cleared, in_run = false;
	unsigned int x;

	for (x = 0; x < orbital->width; x++) {
		bool changed = all || orbital->cells[y][x] != frame->shown.cells[y][x];

		if (changed && !in_run)
			fprintf(out, "\033[Lx%uy%u;", x, y);
		if (changed)
			print_utf8(character(orbital->cells[y][x]), out);
		in_run = changed;
	}
}

static void print_switch(const struct frame *frame, bool was, bool is, const char *off_on,
			 FILE *out)
{
	if (!frame->known || was != is)
		fprintf(out, "\033[L%c", off_on[is]);
}

void frame_print(struct frame *frame, struct orbital *orbital, FILE *out)
{
	struct orbital_place cursor = orbital->parked ? orbital->cursor : orbital->at;
	const struct orbital *shown = &frame->shown;
	unsigned int i;

	/* The last writer may have left insertion or an attribute on. */
	if (!frame->known)
		fputs("\033[!p\033[LD", out);
	for (i = 0; i < ORBITAL_GLYPHS; i++)
		print_glyph(frame, orbital, i, out);
	for (i = 0; i < orbital->height; i++)
		print_row(frame, orbital, i, out);
	print_switch(frame, shown->backlight, orbital->backlight, "-+", out);
	print_switch(frame, shown->underline, orbital->underline, "cC", out);
	print_switch(frame, shown->blink, orbital->blink, "bB", out);
	if (orbital->underline || orbital->blink)
		fprintf(out, "\033[Lx%uy%u;", cursor.x, cursor.y);

	orbital->cleared = false;
	orbital->parked = false;
	frame->shown = *orbital;
	frame->known = true;
}
