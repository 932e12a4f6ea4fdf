/* SPDX-License-Identifier: GPL-2.0-only */
/* "t6963ctl run". Any failure ends the program with a message. */

#ifndef T6963CTL_RUN_H
#define T6963CTL_RUN_H

#include "common/display.h"

/* Runs @command on a terminal that fills the display, and returns its exit status. */
int run_program(const struct display *display, const char *font_name, char * const *command);

#endif
