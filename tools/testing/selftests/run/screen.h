/* SPDX-License-Identifier: GPL-2.0-only */
/* The text of "t6963ctl run" in its default font, as the simulated screen shows it. */

#ifndef SELFTEST_SCREEN_H
#define SELFTEST_SCREEN_H

#include <stdbool.h>

#define COLUMNS		40
#define ROWS		10
#define SCREEN_SIZE	(ROWS * (COLUMNS + 1) + 1)

/* What the screen says, and the same with only the dark text on a lit ground. */
extern char screen[SCREEN_SIZE], lit[SCREEN_SIZE];

/* It is also left as /tmp/font.psf. */
void screen_load_font(void);
/* Reads both views until @view, which is one of them, has @words. */
bool comes_to_have(const char *view, const char *words);

#endif
