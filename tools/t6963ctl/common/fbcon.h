/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's framebuffer console. Any failure ends the program with a message. */

#ifndef T6963CTL_FBCON_H
#define T6963CTL_FBCON_H

#include "common/display.h"

/* "/dev/fb@number", which lasts until the next call of a function here. */
const char *fb_path(int number);
int fb_open(int number);
void fb_wipe(int number);
/* Opens the framebuffer of a display that is not in use, and turns it on. */
int fb_claim(const struct display *display);
bool fb_is_a_panel(int number);
/* The number of the first framebuffer that is not a T6963C, or -1. */
int fb_other(void);

/* These take any open framebuffer. The first returns -1 if console @vt is shown nowhere. */
int fbcon_where(int fb, unsigned int vt);
void fbcon_move(int fb, unsigned int first_vt, unsigned int last_vt, int number);
/* No console is drawn anywhere, until the next move. */
void fbcon_stop(void);

#endif
