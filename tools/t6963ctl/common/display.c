// SPDX-License-Identifier: GPL-2.0-only
/* Finding displays, and their files in sysfs. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "common/display.h"

void display_fail(const char *path)
{
	if (errno == EACCES || errno == EPERM)
		errx(1, "%s: permission denied; use sudo, or join the group \"video\"", path);

	err(1, "%s", path);
}

const char *display_path(const struct display *display, const char *file)
{
	static char path[PATH_MAX + NAME_MAX];

	snprintf(path, sizeof(path), "%s/%s", display->dir, file);

	return path;
}

/* The number at the end of the first path that matches, or -1. */
static int node_number(const struct display *display, const char *pattern)
{
	int number = -1;
	glob_t found;

	if (!glob(display_path(display, pattern), 0, NULL, &found))
		sscanf(strrchr(found.gl_pathv[0], '/'), "%*[^0-9]%d", &number);
	globfree(&found);

	return number;
}

unsigned int display_scan(struct display *displays)
{
	unsigned int count = 0, i;
	glob_t found;

	/* A driver's directory has a link to each of its devices, and no other link has a drm/. */
	glob("/sys/bus/*/drivers/t6963c*/*/drm", 0, NULL, &found);
	for (i = 0; i < found.gl_pathc && count < DISPLAY_MAX; i++) {
		struct display *display = &displays[count];

		*strrchr(found.gl_pathv[i], '/') = 0;
		if (!realpath(found.gl_pathv[i], display->dir))
			continue;

		snprintf(display->name, sizeof(display->name), "%s",
			 strrchr(display->dir, '/') + 1);
		display->card = node_number(display, "drm/card*");
		display->fb = node_number(display, "graphics/fb*");
		count += display->card >= 0;
	}
	globfree(&found);

	return count;
}

static bool is_called(const struct display *display, const char *wanted)
{
	char link[64], dir[PATH_MAX];
	struct stat node;
	int number;
	char more;

	if (sscanf(wanted, "card%d%c", &number, &more) == 1)
		return number == display->card;
	if (sscanf(wanted, "fb%d%c", &number, &more) == 1)
		return number == display->fb;
	if (!strchr(wanted, '/'))
		return !strcmp(wanted, display->name);

	if (stat(wanted, &node))
		err(1, "%s", wanted);
	snprintf(link, sizeof(link), "/sys/dev/char/%u:%u/device",
		 major(node.st_rdev), minor(node.st_rdev));

	return S_ISCHR(node.st_mode) && realpath(link, dir) && !strcmp(dir, display->dir);
}

const struct display *display_choose(const char *wanted)
{
	static struct display displays[DISPLAY_MAX];
	unsigned int count = display_scan(displays), i;

	if (!count)
		errx(1, "there is no T6963C display; \"t6963ctl doctor\" says why");
	if (!wanted && count == 1)
		return displays;

	for (i = 0; wanted && i < count; i++)
		if (is_called(&displays[i], wanted))
			return &displays[i];

	if (wanted)
		warnx("%s is not a T6963C display; these are:", wanted);
	else
		warnx("choose one of the %u displays with --display:", count);
	for (i = 0; i < count; i++)
		fprintf(stderr, "  %s\n", displays[i].name);
	exit(1);
}

const char *display_get(const struct display *display, const char *file)
{
	const char *path = display_path(display, file);
	int fd = open(path, O_RDONLY);
	static char value[128];
	ssize_t size;

	size = fd < 0 ? -1 : read(fd, value, sizeof(value) - 1);
	if (size < 0)
		display_fail(path);

	close(fd);
	value[size] = 0;
	value[strcspn(value, "\n")] = 0;

	return value;
}

unsigned int display_get_number(const struct display *display, const char *file)
{
	return strtoul(display_get(display, file), NULL, 10);
}

void display_put(const struct display *display, const char *file, const char *value)
{
	const char *path = display_path(display, file);
	int fd = open(path, O_WRONLY);

	if (fd < 0 || write(fd, value, strlen(value)) < 0)
		display_fail(path);

	close(fd);
}
