/* SPDX-License-Identifier: GPL-2.0-only */
/* The T6963C displays of this machine. Any failure ends the program with a message. */

#ifndef T6963CTL_DISPLAY_H
#define T6963CTL_DISPLAY_H

#include <limits.h>
#include <stdbool.h>
#include <stdio.h>

#define DISPLAY_MAX 16

struct display {
	/* The device's directory in sysfs, and the last part of that. */
	char dir[PATH_MAX], name[NAME_MAX + 1];
	/* The numbers of /dev/dri/cardN and /dev/fbN. There may be no framebuffer: -1. */
	int card, fb;
};

/* Fills up to DISPLAY_MAX @displays, and returns how many. */
unsigned int display_scan(struct display *displays);
/* @wanted is a name, cardN, fbN or a device node. NULL stands for the only display. */
const struct display *display_choose(const char *wanted);
/* Each of these results lasts until the next call of its function. */
const char *display_path(const struct display *display, const char *file);
const char *display_get(const struct display *display, const char *file);
unsigned int display_get_number(const struct display *display, const char *file);
void display_put(const struct display *display, const char *file, const char *value);
/* Like err(), with advice if it was permission that was lacking. */
_Noreturn void display_fail(const char *path);

#endif
