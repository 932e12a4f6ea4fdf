// SPDX-License-Identifier: GPL-2.0-only
/* PSF fonts of versions 1 and 2, gzipped or not. */

#include <endian.h>
#include <err.h>
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

#include "run/font.h"

#define FONT_DIR	"/usr/share/consolefonts/"
#define DEFAULT_FONT	FONT_DIR "Uni2-Terminus12x6.psf.gz"
#define MAX_FILE_MIB	4
#define MAX_SIDE	256
#define MAP_SIZE	0x10000

#define PSF1_MAGIC	"\x36\x04"
#define PSF1_HEADER	4
#define PSF1_512_GLYPHS	0x01
#define PSF1_TABLE	0x06
#define PSF2_MAGIC	"\x72\xb5\x4a\x86"
#define PSF2_TABLE	0x01

/* In the Unicode table, a glyph's characters are followed by any sequences, and an end. */
#define SEQUENCE	0xfffe
#define END_OF_GLYPH	0xffff

struct psf2_header {
	__le32 magic, version, size, flags, count, glyph_size, height, width;
};

struct psf {
	const char *path;
	const __u8 *at, *end;
	bool utf8;
};

static const char *find(const char *name)
{
	static const char * const suffixes[] = { ".psf.gz", ".psf", "", NULL };
	const char * const *suffix;
	static char path[PATH_MAX];

	if (!name && access(DEFAULT_FONT, F_OK))
		errx(1, "%s is missing; install console-setup-linux, or use --font", DEFAULT_FONT);
	if (!name)
		return DEFAULT_FONT;
	if (strchr(name, '/') || !access(name, F_OK))
		return name;

	for (suffix = suffixes; *suffix; suffix++) {
		snprintf(path, sizeof(path), FONT_DIR "%s%s", name, *suffix);
		if (!access(path, F_OK))
			return path;
	}

	errx(1, "there is no font \"%s\", here or in " FONT_DIR, name);
}

static _Noreturn void ended(const struct psf *psf)
{
	errx(1, "%s: the font is cut short", psf->path);
}

static void read_all(struct psf *psf)
{
	static __u8 bytes[(MAX_FILE_MIB << 20) + 1];
	gzFile file = gzopen(psf->path, "rbe");
	int size, error;

	if (!file)
		err(1, "%s", psf->path);

	size = gzread(file, bytes, sizeof(bytes));
	gzerror(file, &error);
	if (error == Z_ERRNO)
		err(1, "%s", psf->path);
	if (error == Z_BUF_ERROR)
		ended(psf);
	if (size < 0)
		errx(1, "%s: the font's gzip compression is damaged", psf->path);
	if (size == sizeof(bytes))
		errx(1, "%s: a font may have %d MiB at most", psf->path, MAX_FILE_MIB);

	gzclose(file);
	psf->at = bytes;
	psf->end = bytes + size;
}

static const __u8 *take(struct psf *psf, __u64 size)
{
	if (size > (size_t)(psf->end - psf->at))
		ended(psf);

	psf->at += size;

	return psf->at - size;
}

static bool begins_with(const struct psf *psf, const char *magic)
{
	return psf->end - psf->at >= strlen(magic) && !memcmp(psf->at, magic, strlen(magic));
}

/* Returns whether a Unicode table follows the glyphs. */
static bool read_header(struct psf *psf, struct font *font)
{
	struct psf2_header header;

	if (begins_with(psf, PSF1_MAGIC)) {
		const __u8 *bytes = take(psf, PSF1_HEADER);

		font->count = bytes[2] & PSF1_512_GLYPHS ? 512 : 256;
		font->width = 8;
		font->height = bytes[3];
		font->glyph_size = bytes[3];

		return bytes[2] & PSF1_TABLE;
	}
	if (!begins_with(psf, PSF2_MAGIC))
		errx(1, "%s: this is not a PSF font, such as those in " FONT_DIR, psf->path);

	memcpy(&header, take(psf, sizeof(header)), sizeof(header));
	if (le32toh(header.size) > sizeof(header))
		take(psf, le32toh(header.size) - sizeof(header));
	font->count = le32toh(header.count);
	font->width = le32toh(header.width);
	font->height = le32toh(header.height);
	font->glyph_size = le32toh(header.glyph_size);
	psf->utf8 = true;

	return le32toh(header.flags) & PSF2_TABLE;
}

static __u32 next_code(struct psf *psf)
{
	__u32 code = *take(psf, 1);
	unsigned int more;

	if (!psf->utf8)
		return code | *take(psf, 1) << 8;
	if (code >= 0xfe)
		return code == 0xfe ? SEQUENCE : END_OF_GLYPH;

	more = utf8_followers(code);
	if (!more)
		return code;

	for (code &= 0x3f >> more; more; more--)
		code = code << 6 | (*take(psf, 1) & 0x3f);

	return code;
}

static void read_table(struct psf *psf, struct font *font)
{
	unsigned int glyph;
	__u32 code;

	for (glyph = 0; glyph < font->count; glyph++) {
		bool single = true;

		while ((code = next_code(psf)) != END_OF_GLYPH) {
			single &= code != SEQUENCE;
			if (single && code < MAP_SIZE)
				font->map[code] = glyph + 1;
		}
	}
}

void font_load(struct font *font, const char *name)
{
	struct psf psf = { find(name) };
	static __u32 map[MAP_SIZE];
	bool has_table;
	__u32 code;

	read_all(&psf);
	has_table = read_header(&psf, font);
	if (!font->count || !font->width || font->width > MAX_SIDE || !font->height ||
	    font->height > MAX_SIDE || font->glyph_size < (font->width + 7) / 8 * font->height)
		errx(1, "%s: broken font: it claims %u glyphs of %ux%u dots in %u bytes each",
		     psf.path, font->count, font->width, font->height, font->glyph_size);

	font->glyphs = take(&psf, (__u64)font->count * font->glyph_size);
	font->map = memset(map, 0, sizeof(map));
	if (has_table)
		read_table(&psf, font);
	else
		for (code = ' '; code <= '~' && code < font->count; code++)
			map[code] = code + 1;
}

/* What to draw for a character that the font lacks. Lines are made of ASCII. */
static __u32 stand_in(const struct font *font, __u32 code)
{
	if (code == 0x2500 || code == 0x2501 || code == 0x2550)
		return '-';
	if (code == 0x2502 || code == 0x2503 || code == 0x2551)
		return '|';
	if (code >= 0x2500 && code < 0x2580)
		return '+';

	return font->map[0xfffd] ? 0xfffd : '?';
}

const __u8 *font_glyph(const struct font *font, __u32 code)
{
	if (code <= ' ' || code == 0xa0)
		return NULL;
	if (code >= MAP_SIZE || !font->map[code])
		code = stand_in(font, code);

	return font->map[code] ? font->glyphs + (font->map[code] - 1) * font->glyph_size : NULL;
}
