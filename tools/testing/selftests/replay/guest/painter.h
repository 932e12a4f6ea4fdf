/* SPDX-License-Identifier: GPL-2.0-only */
/* A program that can put a frame on the module at the PC's first parallel port. */

#ifndef SELFTEST_PAINTER_H
#define SELFTEST_PAINTER_H

#include "show.h"

/* LCDd's characters are 6x8 dots. */
#define COLUMNS	(WIDTH / 6)
#define ROWS	(HEIGHT / 8)

/* @picture is @text in LCDd's font, unless the work is not text. */
struct frame {
	char text[ROWS][COLUMNS + 1];
	struct picture picture;
};

struct painter {
	const char *name, *wiring;
	unsigned int cell;
	bool text_only;
	void (*start)(void);
	/* Returns when the frame is on the screen. */
	void (*paint)(struct frame *frame);
	void (*stop)(void);
};

extern const struct painter lcd4linux, lcdd_graphic, lcdd_text;

/* Draws the frame's text into its picture. */
void lcdd_typeset(struct frame *frame);

/* Writes a daemon's configuration to /tmp/peer.conf, and starts it in the background. */
void peer_start(const char *configuration, const char *command);
void peer_stop(void);

#endif
