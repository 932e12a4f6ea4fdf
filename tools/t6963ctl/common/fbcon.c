// SPDX-License-Identifier: GPL-2.0-only
/* The kernel's framebuffer console: which framebuffer each virtual console is drawn on. */

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/fb.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "common/fbcon.h"
#include "common/scanout.h"

const char *fb_path(int number)
{
	static char path[32];

	snprintf(path, sizeof(path), "/dev/fb%d", number);

	return path;
}

int fb_open(int number)
{
	int fb = open(fb_path(number), O_RDWR | O_CLOEXEC);

	if (fb < 0)
		display_fail(fb_path(number));

	return fb;
}

void fb_wipe(int number)
{
	static const char black[1 << 16];
	int fb = fb_open(number);

	while (write(fb, black, sizeof(black)) == sizeof(black))
		;
	close(fb);
}

int fb_claim(const struct display *display)
{
	struct scanout scanout;
	int fb;

	if (display->fb < 0)
		errx(1, "%s has no /dev/fb for the picture: the kernel's fbdev emulation is off",
		     display->name);

	fb = fb_open(display->fb);

	/* This refuses a display that is in use. */
	scanout_open(&scanout, display);
	scanout_close(&scanout);
	if (ioctl(fb, FBIOBLANK, FB_BLANK_UNBLANK))
		err(1, "cannot turn on %s", fb_path(display->fb));

	return fb;
}

bool fb_is_a_panel(int number)
{
	static struct display displays[DISPLAY_MAX];
	unsigned int count = display_scan(displays);

	while (count--)
		if (displays[count].fb == number)
			return true;

	return false;
}

int fb_other(void)
{
	int number;

	for (number = 0; number < FB_MAX; number++)
		if (!access(fb_path(number), F_OK) && !fb_is_a_panel(number))
			return number;

	return -1;
}

static bool file_has(const char *path, const char *words)
{
	FILE *file = fopen(path, "r");
	char line[128];
	bool has;

	if (!file)
		return false;

	has = fgets(line, sizeof(line), file) && strstr(line, words);
	fclose(file);

	return has;
}

/* The file in sysfs that says whether fbcon draws the consoles, or "" if there is no fbcon. */
static const char *bind_file(void)
{
	static char path[PATH_MAX];
	unsigned int i;
	glob_t found;

	path[0] = 0;
	glob("/sys/class/vtconsole/*/name", 0, NULL, &found);
	for (i = 0; i < found.gl_pathc; i++)
		if (file_has(found.gl_pathv[i], "frame buffer")) {
			*strrchr(found.gl_pathv[i], '/') = 0;
			snprintf(path, sizeof(path), "%s/bind", found.gl_pathv[i]);
		}
	globfree(&found);

	return path;
}

int fbcon_where(int fb, unsigned int vt)
{
	struct fb_con2fbmap map = { vt };

	if (!file_has(bind_file(), "1") || ioctl(fb, FBIOGET_CON2FBMAP, &map))
		return -1;

	return map.framebuffer;
}

static void set_bound(const char *path, const char *value)
{
	int fd = open(path, O_WRONLY);

	if (fd < 0 || write(fd, value, 1) < 0)
		err(1, "%s (moving a console takes sudo)", path);
	close(fd);
}

/*
 * When the consoles' framebuffer goes away, the kernel assigns them to another, but stops
 * drawing them. Asking for that same framebuffer then succeeds and changes nothing.
 * Binding fbcon and unbinding it again clears the assignment.
 *
 * fbcon must not stay bound through sysfs. It would then keep using a framebuffer after its
 * removal, and the kernel would crash at the next character.
 */
static void forget_stale_assignment(void)
{
	const char *path = bind_file();

	if (!*path || file_has(path, "1"))
		return;

	set_bound(path, "1");
	set_bound(path, "0");
}

void fbcon_stop(void)
{
	const char *path = bind_file();

	if (file_has(path, "1"))
		set_bound(path, "0");
}

void fbcon_move(int fb, unsigned int first_vt, unsigned int last_vt, int number)
{
	struct fb_con2fbmap map = { .framebuffer = number };

	forget_stale_assignment();
	for (map.console = first_vt; map.console <= last_vt; map.console++)
		if (ioctl(fb, FBIOPUT_CON2FBMAP, &map))
			err(1, "cannot move console %u to %s", map.console, fb_path(number));

	if (fbcon_where(fb, first_vt) != number)
		errx(1, "the kernel will not draw console %u on %s; see its fbcon= parameter",
		     first_vt, fb_path(number));
}
