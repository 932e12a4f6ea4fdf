/* SPDX-License-Identifier: GPL-2.0-only */
/* Draws on a display through DRM. Any failure ends the program with a message. */

#ifndef T6963CTL_SCANOUT_H
#define T6963CTL_SCANOUT_H

#include <xf86drmMode.h>

#include "common/display.h"
#include "common/image.h"

struct scanout {
	unsigned int width, height;

	char path[32];
	int fd;
	drmModeModeInfo mode;
	__u32 connector, crtc, fb, *pixels, stride;
	bool showing;
};

/* Claims the display, but leaves its picture alone. */
void scanout_open(struct scanout *scanout, const struct display *display);
/* @image has the display's size. Only @changes differ from the last one, or with NULL all. */
void scanout_show(struct scanout *scanout, const struct image *image,
		  struct drm_clip_rect *changes, unsigned int count);
/* Gives the display back to the console or /dev/fb. Ending the program does that too. */
void scanout_close(struct scanout *scanout);

#endif
