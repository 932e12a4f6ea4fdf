// SPDX-License-Identifier: GPL-2.0-only
/*
 * PBM, PGM and PPM files, plain and raw. libnetpbm is not used: it would misread a raw
 * file with CR LF in its header, and its errors name no line.
 */

#include <ctype.h>
#include <err.h>

#include "pictures/fit.h"
#include "pictures/save.h"

#define PNM_MAX_SAMPLE	65535
#define PNM_MAX_NUMBER	99999999

struct pnm {
	FILE *file;
	const char *name;
	unsigned int line;
	bool bitmap, colour, raw, crlf;
	unsigned long largest;
	/* The byte of a raw bitmap that is being used up. */
	int bits;
};

static _Noreturn void unexpected(struct pnm *pnm, int c, const char *expected)
{
	if (c == EOF)
		file_ended(pnm->file, pnm->name, "PNM");
	if (isgraph(c))
		errx(1, "%s: line %u has '%c' in place of %s", pnm->name, pnm->line, c, expected);

	errx(1, "%s: line %u has byte 0x%02x in place of %s", pnm->name, pnm->line, c, expected);
}

/* The next character of text. A comment counts as the line ending that closes it. */
static int next_char(struct pnm *pnm)
{
	int c = getc_unlocked(pnm->file);

	if (c == '#')
		while (c != '\n' && c != '\r' && c != EOF)
			c = getc_unlocked(pnm->file);

	return c;
}

static int next_visible(struct pnm *pnm)
{
	int c;

	while (isspace(c = next_char(pnm)))
		pnm->line += c == '\n';

	return c;
}

/* Also takes the one white space after the number, which may be all that precedes raw pixels. */
static unsigned long next_number(struct pnm *pnm, const char *what)
{
	unsigned long number = 0;
	int c = next_visible(pnm);

	if (!isdigit(c))
		unexpected(pnm, c, what);

	for (; isdigit(c); c = next_char(pnm)) {
		number = 10 * number + c - '0';
		if (number > PNM_MAX_NUMBER)
			errx(1, "%s: line %u: %s is too large", pnm->name, pnm->line, what);
	}
	if (c == '\r' && pnm->crlf)
		c = next_char(pnm);
	if (c != EOF && !isspace(c))
		unexpected(pnm, c, "a digit or a space");
	pnm->line += c == '\n';

	return number;
}

static int next_byte(struct pnm *pnm)
{
	int c = getc_unlocked(pnm->file);

	if (c == EOF)
		file_ended(pnm->file, pnm->name, "PNM");

	return c;
}

static bool next_is_black(struct pnm *pnm, unsigned int x)
{
	int c;

	if (pnm->raw) {
		if (x % 8 == 0)
			pnm->bits = next_byte(pnm);

		return pnm->bits & 0x80 >> x % 8;
	}

	c = next_visible(pnm);
	if (c != '0' && c != '1')
		unexpected(pnm, c, "0 or 1");

	return c == '1';
}

static __u32 next_sample(struct pnm *pnm)
{
	unsigned long sample = pnm->raw ? next_byte(pnm) : next_number(pnm, "a sample");

	if (pnm->raw && pnm->largest > 0xff)
		sample = sample << 8 | next_byte(pnm);
	if (sample > pnm->largest)
		errx(1, "%s: a sample is %lu, and the header says that none is above %lu",
		     pnm->name, sample, pnm->largest);

	return (sample * 0xff + pnm->largest / 2) / pnm->largest;
}

static __u32 next_pixel(struct pnm *pnm, unsigned int x)
{
	__u32 pixel;

	if (pnm->bitmap)
		return next_is_black(pnm, x) ? 0 : WHITE;

	pixel = next_sample(pnm);
	if (!pnm->colour)
		return pixel * 0x010101;

	pixel = pixel << 8 | next_sample(pnm);

	return pixel << 8 | next_sample(pnm);
}

static void read_magic(struct pnm *pnm)
{
	int kind, c;

	getc(pnm->file);
	kind = getc(pnm->file) - '0';
	c = next_char(pnm);
	if (!isspace(c))
		unexpected(pnm, c, "the space after a PNM file's magic number");

	pnm->bitmap = kind % 3 == 1;
	pnm->colour = kind % 3 == 0;
	pnm->raw = kind > 3;
	pnm->crlf = c == '\r' && ungetc(getc(pnm->file), pnm->file) == '\n';
	pnm->line = 1 + (c == '\n');
}

/* Another picture may follow. Anything else means that this one was misread. */
static void check_end(struct pnm *pnm)
{
	int c;

	if (pnm->raw && pnm->crlf && getc(pnm->file) != EOF)
		errx(1, "%s: the pixels were damaged when line endings were changed to CR LF",
		     pnm->name);

	c = next_visible(pnm);
	if (c != EOF && c != 'P')
		errx(1, "%s: there are more pixels than the header says", pnm->name);
}

void read_pnm(FILE *file, struct fit *fit)
{
	struct pnm pnm = { file, fit->name };
	unsigned long width, height, x, y;

	read_magic(&pnm);
	width = next_number(&pnm, "the width");
	height = next_number(&pnm, "the height");
	fit_begin(fit, width, height);
	pnm.largest = pnm.bitmap ? 1 : next_number(&pnm, "the largest sample");
	if (!pnm.largest || pnm.largest > PNM_MAX_SAMPLE)
		errx(1, "%s: the largest sample is %lu, and must be from 1 to %d",
		     pnm.name, pnm.largest, PNM_MAX_SAMPLE);

	for (y = 0; y < height; y++) {
		for (x = 0; x < width; x++)
			fit->row[x] = OPAQUE | next_pixel(&pnm, x);
		fit_row(fit, y);
	}
	check_end(&pnm);
	fit_end_frame(fit, 0);
}

bool image_write_ppm(const struct image *image, FILE *file)
{
	unsigned int i;
	int shift;

	fprintf(file, "P6\n%u %u\n255\n", image->width, image->height);
	for (i = 0; i < image->width * image->height; i++)
		for (shift = 16; shift >= 0; shift -= 8)
			putc(image->pixels[i] >> shift, file);

	return !fflush(file) && !ferror(file);
}
