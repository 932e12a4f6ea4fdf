// SPDX-License-Identifier: GPL-2.0-only
/* Picture files: which format one has, and replacing one without risk to the old. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "image.h"

#define PNG_FIRST_BYTE	0x89
#define UTF8_MARK	"\xef\xbb\xbf"

static _Noreturn void refuse(FILE *file, const char *name)
{
	static const struct {
		const char *magic, *format;
	} others[] = {
		{ "\xff\xd8", "a JPEG" },
		{ "GIF8", "a GIF" },
		{ "BM", "a BMP" },
		{ "RIFF", "a WebP or another RIFF file" },
		{ "\x1f\x8b", "compressed with gzip" },
	};
	char start[5] = { };
	unsigned int i;

	if (!fread(start, 1, sizeof(start) - 1, file)) {
		if (ferror(file))
			err(1, "%s", name);
		errx(1, "%s: the file is empty", name);
	}
	if (!memcmp(start, "\xff\xfe", 2) || !memcmp(start, "\xfe\xff", 2))
		errx(1, "%s: this is text in UTF-16; save a plain PNM as ASCII", name);
	for (i = 0; i < sizeof(others) / sizeof(*others); i++)
		if (!strncmp(start, others[i].magic, strlen(others[i].magic)))
			errx(1, "%s: this is %s; convert it to PNG or PNM", name, others[i].format);

	errx(1, "%s: this is neither a PNG nor a PNM file", name);
}

static int peek(FILE *file)
{
	return ungetc(getc(file), file);
}

struct image image_load(const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "rb") : stdin;
	const char *name = file == stdin ? "standard input" : path, *mark;
	struct image image;

	if (!file)
		err(1, "%s", name);

	/* An editor may put this before a plain PNM. */
	for (mark = UTF8_MARK; *mark && peek(file) == (unsigned char)*mark; mark++)
		getc(file);

	if (peek(file) == PNG_FIRST_BYTE)
		image = image_read_png(file, name);
	else if (peek(file) == 'P')
		image = image_read_pnm(file, name);
	else
		refuse(file, name);
	if (file != stdin)
		fclose(file);

	return image;
}

static bool has_suffix(const char *path, const char *suffix)
{
	return !strcasecmp(strrchr(path, '.') ?: "", suffix);
}

void image_save(const struct image *image, const char *path)
{
	bool png = has_suffix(path, ".png");
	mode_t mask = umask(0);
	char *temporary;
	FILE *file;
	int fd;

	umask(mask);
	if (!strcmp(path, "-")) {
		if (isatty(STDOUT_FILENO))
			errx(1, "standard output is a terminal; name a file instead");
		if (!image_write_ppm(image, stdout))
			err(1, "standard output");
		return;
	}
	if (!png && !has_suffix(path, ".ppm") && !has_suffix(path, ".pnm"))
		errx(1, "%s: the name must end in .png, .ppm or .pnm", path);

	if (asprintf(&temporary, "%s.XXXXXX", path) < 0)
		err(1, "%s", path);
	fd = mkstemp(temporary);
	if (fd < 0)
		err(1, "%s", path);

	file = fdopen(fd, "wb");
	if (!file || fchmod(fd, 0666 & ~mask) ||
	    !(png ? image_write_png : image_write_ppm)(image, file) || fclose(file) ||
	    rename(temporary, path)) {
		int cause = errno;

		unlink(temporary);
		errx(1, "%s: %s", path, strerror(cause));
	}
	free(temporary);
}
