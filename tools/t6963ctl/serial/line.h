/* SPDX-License-Identifier: GPL-2.0-only */
/* A pseudo-terminal that stands in for a serial port. Any failure ends the program. */

#ifndef T6963CTL_LINE_H
#define T6963CTL_LINE_H

#include <stddef.h>

struct line {
	/* While the slave is kept open here, the master does not hang up between two programs. */
	int master, slave;
	const char *link;
	char path[32];
};

/* Whoever may write to the open file @node may also use the line, and its size is the screen's. */
void line_open(struct line *line, const char *link, int node, unsigned int width,
	       unsigned int height);
/* What does not fit is dropped, since a program need not read. */
void line_send(const struct line *line, const void *bytes, size_t size);
void line_drop_unread(const struct line *line);
void line_remove_link(const struct line *line);

#endif
