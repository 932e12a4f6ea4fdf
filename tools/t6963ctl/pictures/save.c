// SPDX-License-Identifier: GPL-2.0-only
/* Writes a picture file. If that fails, an existing file of the same name is kept. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "pictures/save.h"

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
