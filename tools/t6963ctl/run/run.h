/* SPDX-License-Identifier: GPL-2.0-only */
/* "t6963ctl run". Any failure ends the program with a message. */

#ifndef T6963CTL_RUN_H
#define T6963CTL_RUN_H

#include "common/display.h"

/*
 * run.c. Runs @command on a terminal that fills the display, and returns its exit status. The
 * font is @font_name, or one for @columns, or with neither the default. @inputs ends with NULL.
 */
int run_program(const struct display *display, const char *font_name, unsigned int columns,
		const char * const *inputs, char * const *command);

/* draw.c. Becomes @command, which draws on the display's /dev/fb. */
_Noreturn void run_drawing(const struct display *display, char * const *command);

#endif
