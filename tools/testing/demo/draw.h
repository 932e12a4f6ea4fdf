/* SPDX-License-Identifier: GPL-2.0-only */
/* Draws screens on a UTF-8 terminal. */

#ifndef DEMO_DRAW_H
#define DEMO_DRAW_H

#include "glass.h"

struct place {
	unsigned int x, y;
};

/*
 * Brings a terminal of @size characters up to date. If the first screen does not
 * fit, the part around the dot @focus is shown.
 */
void draw(const struct glass *glasses, unsigned int count, struct place size, struct place focus);

#endif
