// SPDX-License-Identifier: GPL-2.0-only
/* Finding a /dev/lcd, and writing frames to it. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "common/clock.h"
#include "common/watch.h"
#include "serial/module.h"

#define RETRY_MS	500
#define MAX_CONTRAST	63

/* These two leave it to the watch to report a module that has gone. This one then returns -1. */
static int get(const struct module *module, const char *directory, const char *name)
{
	char path[64];
	int value = -1;
	FILE *file;

	snprintf(path, sizeof(path), "%s%s/%s", directory, *directory ? module->display.lcd : ".",
		 name);
	file = fopen(display_path(&module->display, path), "re");
	if (file && fscanf(file, "%d", &value) != 1)
		value = -1;
	if (file)
		fclose(file);

	return value;
}

/* A module that cannot dim, or has no contrast, stays as it is. */
static void put(const struct module *module, const char *name, int value)
{
	FILE *file = fopen(display_path(&module->display, name), "r+e");

	if (file) {
		fprintf(file, "%d", value);
		fclose(file);
	}
}

static const char *node_path(const struct display *display)
{
	static char path[32];

	snprintf(path, sizeof(path), "/dev/%s", display->lcd);

	return path;
}

/* Returns false, with errno set, if that fails. */
static bool attach(struct module *module)
{
	int width = get(module, "misc/", "width"), height = get(module, "misc/", "height");
	int cell_width = get(module, "", "font_width");

	errno = ENODEV;
	if (width < 1 || width > ORBITAL_MAX_WIDTH || height < 1 || height > ORBITAL_MAX_HEIGHT)
		return false;

	module->node = open(node_path(&module->display), O_WRONLY | O_APPEND | O_CLOEXEC);
	if (module->node < 0)
		return false;

	module->watch = watch_open(node_path(&module->display));
	module->retry_at = NEVER;
	module->width = width;
	module->height = height;
	module->text_mode = get(module, "misc/", "text_mode");
	module->frame = (struct frame){ cell_width > 0 ? cell_width : ORBITAL_GLYPH_WIDTH };
	/* A program that starts at full brightness leaves the owner's setting alone. */
	module->brightness = 255;
	module->contrast = -1;

	return true;
}

static bool find(struct display *found, const char *wanted)
{
	static struct display displays[DISPLAY_MAX];
	unsigned int count = display_scan_all(displays);

	while (count--) {
		const struct display *display = &displays[count];

		if (display->lcd[0] && (!wanted || display_is_called(display, wanted))) {
			*found = *display;
			return true;
		}
	}

	return false;
}

void module_open(struct module *module, const char *wanted)
{
	if (wanted)
		module->display = *display_choose_any(wanted);
	else if (!find(&module->display, "/dev/lcd") && !find(&module->display, NULL))
		errx(1, "there is no character module, and no T6963C with \"text-layer\"");

	if (!module->display.lcd[0])
		errx(1, "%s has no text layer; the parameter \"text-layer\" turns it on",
		     module->display.name);
	if (!attach(module))
		display_fail(node_path(&module->display));
}

/* It is found again by its name, since its node may get another number. */
bool module_check(struct module *module)
{
	if (module->node >= 0) {
		if (!watch_has_gone(module->watch, module->node))
			return false;

		warnx("%s has gone; waiting for it", module->display.name);
		close(module->node);
		close(module->watch);
		module->node = -1;
		module->watch = -1;
	}
	module->retry_at = clock_ms() + RETRY_MS;

	return find(&module->display, module->display.name) && attach(module);
}

static void pass_levels(struct module *module, const struct orbital *orbital)
{
	/* A backlight that the owner has switched off stays off. */
	if (orbital->brightness > 0 && orbital->brightness != module->brightness) {
		module->brightness = orbital->brightness;
		if (get(module, "", "brightness") > 0)
			put(module, "brightness", (100 * module->brightness + 254) / 255);
	}
	if (orbital->contrast != module->contrast) {
		module->contrast = orbital->contrast;
		put(module, "contrast", (MAX_CONTRAST * module->contrast + 127) / 255);
	}
}

/* One write is one update. If the module is not working, the driver keeps the text for later. */
void module_show(struct module *module, struct orbital *orbital)
{
	static const char text_mode[] = "\033[LU";
	char *bytes;
	size_t size;
	bool empty;
	FILE *out;

	if (module->node < 0)
		return;

	out = open_memstream(&bytes, &size);
	if (!out)
		err(1, "cannot make a frame");

	fputs(text_mode, out);
	frame_print(&module->frame, orbital, out);
	empty = ftell(out) == strlen(text_mode);
	/* The next writer starts in the mode that this one leaves. */
	if (!module->text_mode)
		fputs("\033[Lu", out);
	if (fclose(out))
		err(1, "cannot make a frame");

	if (!empty && write(module->node, bytes, size) != size)
		module->frame.known = false;
	free(bytes);
	pass_levels(module, orbital);
}
