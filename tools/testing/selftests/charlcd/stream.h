/* SPDX-License-Identifier: GPL-2.0-only */
/* Seeded streams of what a client may write to /dev/lcd. */

#ifndef CHARLCD_STREAM_H
#define CHARLCD_STREAM_H

#include <stdbool.h>

#include "lib/random.h"

#define STREAM_PIECE_MAX 64

/*
 * With @mainline set, a stream keeps clear of the differences that the manual lists. For
 * that it follows the column: @x, and @lagging if mainline's cursor is one behind it.
 */
struct stream {
	__u64 random;
	unsigned int width, height;
	bool mainline;
	unsigned int x;
	bool lagging;
};

/* Makes a control, an escape or a run of characters, and returns its length. */
size_t stream_piece(struct stream *stream, char *piece);

#endif
