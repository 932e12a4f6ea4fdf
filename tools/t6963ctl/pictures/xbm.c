// SPDX-License-Identifier: GPL-2.0-only
/* Reads XBM files, which are C source. The usual library is Xlib, which is too large here. */

#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "pictures/fit.h"

struct xbm {
	FILE *file;
	const char *name;
	unsigned int line;
	char word[256];
};

static int next_char(struct xbm *xbm)
{
	int c = getc_unlocked(xbm->file);

	if (c == EOF)
		file_ended(xbm->file, xbm->name, "XBM");
	xbm->line += c == '\n';

	return c;
}

static void skip_comment(struct xbm *xbm)
{
	int kind = next_char(xbm), previous = 0, c;

	while (kind == '/' && next_char(xbm) != '\n')
		;
	while (kind == '*' && ((c = next_char(xbm)) != '/' || previous != '*'))
		previous = c;
}

/* A name, a number or one other character. Commas count as spaces. */
static const char *next_word(struct xbm *xbm)
{
	unsigned int length = 0;
	int c;

	while (isspace(c = next_char(xbm)) || c == ',' || c == '/')
		if (c == '/')
			skip_comment(xbm);

	for (; isalnum(c) || c == '_'; c = getc_unlocked(xbm->file))
		if (length < sizeof(xbm->word) - 1)
			xbm->word[length++] = c;
	if (c == EOF)
		file_ended(xbm->file, xbm->name, "XBM");
	if (length)
		ungetc(c, xbm->file);
	else
		xbm->word[length++] = isprint(c) ? c : '?';
	xbm->word[length] = 0;

	return xbm->word;
}

static unsigned long next_number(struct xbm *xbm, const char *what, unsigned long max)
{
	char *end;
	unsigned long number = strtoul(next_word(xbm), &end, 0);

	if (*end || number > max)
		errx(1, "%s: line %u has \"%s\" in place of %s", xbm->name, xbm->line, xbm->word,
		     what);

	return number;
}

static bool ends_in(const char *word, const char *end)
{
	return strlen(word) >= strlen(end) && !strcmp(word + strlen(word) - strlen(end), end);
}

void read_xbm(FILE *file, struct fit *fit)
{
	unsigned long width = 0, height = 0, value = 0, x, y;
	struct xbm xbm = { file, fit->name, 1 };
	unsigned int bits = 8;

	while (*next_word(&xbm) != '{') {
		if (!width && ends_in(xbm.word, "_width"))
			width = next_number(&xbm, "the width", -1U);
		else if (!height && ends_in(xbm.word, "_height"))
			height = next_number(&xbm, "the height", -1U);
		else if (!strcmp(xbm.word, "short"))
			bits = 16;
	}

	if (!width && !height)
		errx(1, "%s: this is not an XBM: it defines no width and no height", fit->name);

	fit_begin(fit, width, height);
	for (y = 0; y < height; y++) {
		for (x = 0; x < width; x++) {
			if (x % bits == 0)
				value = next_number(&xbm, "more pixels", (1 << bits) - 1);
			fit->row[x] = value >> x % bits & 1 ? OPAQUE : OPAQUE | WHITE;
		}
		fit_row(fit, y);
	}
	if (*next_word(&xbm) != '}')
		errx(1, "%s: there are more pixels than the header says", fit->name);

	fit_end_frame(fit, 0);
}
