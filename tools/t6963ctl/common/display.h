/* SPDX-License-Identifier: GPL-2.0-only */
/* The T6963C displays of this machine. Any failure ends the program with a message. */

#ifndef T6963CTL_DISPLAY_H
#define T6963CTL_DISPLAY_H

#include <limits.h>
#include <stdbool.h>

#include "pictures/film.h"

#define DISPLAY_MAX 16

struct display {
	/* The device's directory in sysfs, and the last part of that. */
	char dir[PATH_MAX], name[NAME_MAX + 1];
	/* The numbers of /dev/dri/cardN and /dev/fbN. There may be no framebuffer: -1. */
	int card, fb;
};

/* display.c. Fills up to DISPLAY_MAX @displays, and returns how many. */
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

/* settings.c */
void settings_list(const struct display *display);
void settings_change(const struct display *display, char * const *assignments, int count);

/* show.c. Shows @film, of the display's size, for @seconds, or with 0 until Enter or a signal. */
void show(const struct display *display, const struct film *film, unsigned int seconds);
/* keep.c. Shows its first frame, which stays when the program has ended. */
void keep(const struct display *display, const struct film *film);

/* run.c. Runs @command on a terminal that fills the display, and returns its exit status. */
int run_program(const struct display *display, const char *font_name, char * const *command);

/* console.c. A @display of NULL is the first framebuffer that is not a T6963C. */
void console_move(const struct display *display, unsigned int vt);

/* autoconsole.c. Puts the consoles on the monitor or the module, as the owner has chosen. */
void console_place(void);

/* doctor.c. Returns whether no fault was found. */
bool doctor(const char *wanted);

#endif
