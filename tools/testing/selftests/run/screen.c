// SPDX-License-Identifier: GPL-2.0-only
/* Reads the text of "t6963ctl run" off the simulated screen. */

#include <stdio.h>
#include <string.h>

#include "clients/client.h"
#include "screen.h"

#define FONT "/usr/share/consolefonts/Uni2-Terminus12x6.psf.gz"

/* The font has ASCII and the lines where the IBM PC had them. */
static struct {
	__u8 header[32], glyphs[512][12], table[8192];
} font;

char screen[SCREEN_SIZE], lit[SCREEN_SIZE];

static char spell(unsigned int glyph)
{
	if (glyph == 0xc4)
		return '=';
	if (glyph == 0xda)
		return '{';

	return glyph >= ' ' && glyph <= '~' ? glyph : '#';
}

static void read_cell(struct picture *glass, unsigned int column, unsigned int row)
{
	unsigned int at = row * (COLUMNS + 1) + column, i;
	__u8 plain[12] = { }, negative[12] = { };

	for (i = 0; i < 6 * 12; i++) {
		bool on = *picture_dot(glass, 6 * column + i % 6, 12 * row + i / 6);

		(on ? plain : negative)[i / 6] |= 0x80 >> i % 6;
	}
	screen[at] = '#';
	lit[at] = '.';
	for (i = 0xda; i >= ' '; i--) {
		if (!memcmp(font.glyphs[i], plain, 12))
			screen[at] = spell(i);
		if (!memcmp(font.glyphs[i], negative, 12)) {
			screen[at] = spell(i);
			lit[at] = spell(i);
		}
	}
}

static void read_glass(void)
{
	static struct picture glass;
	unsigned int i;

	picture_of_glass(&glass, PANEL_SIM);
	memset(screen, '\n', sizeof(screen) - 1);
	memset(lit, '\n', sizeof(lit) - 1);
	for (i = 0; i < ROWS * COLUMNS; i++)
		read_cell(&glass, i % COLUMNS, i / COLUMNS);
}

bool comes_to_have(const char *view, const char *words)
{
	long long since = now_ns();

	do {
		sleep_ms(200);
		read_glass();
		if (strstr(view, words))
			return true;
	} while (now_ns() - since < CLIENT_PATIENCE * 1000000000LL);

	printf("# the glass does not say \"%s\":\n%s%s", words, screen, lit);
	run("sed 's/^/# /' " CLIENT_LOG);
	return false;
}

void screen_load_font(void)
{
	if (!run("busybox zcat " FONT " >/tmp/font.psf") ||
	    read_file("/tmp/font.psf", &font, sizeof(font)) <= 0)
		bail("reading the font");
}
