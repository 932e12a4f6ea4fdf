/* SPDX-License-Identifier: GPL-2.0-only */
/* What to write to /dev/lcd so that it shows a serial display. It touches no device. */

#ifndef T6963CTL_FRAME_H
#define T6963CTL_FRAME_H

#include <stdio.h>

#include "serial/orbital.h"

struct frame {
	/* The dots across the module's cells. */
	unsigned int cell_width;
	/* Whether @shown is what the module has been sent. If not, all is sent again. */
	bool known;
	struct orbital shown;
	/* A bit for each glyph that has been defined. */
	unsigned int glyphs;
};

/* Prints the escapes and text for what has changed, and begins the next frame of @orbital. */
void frame_print(struct frame *frame, struct orbital *orbital, FILE *out);

#endif
