/* SPDX-License-Identifier: GPL-2.0-only */
/* Decides when the console, or a program on /dev/fb, has finished drawing a frame. */

#ifndef T6963C_DEBOUNCE_H
#define T6963C_DEBOUNCE_H

#include "common/rect.h"

/* The delay from the first damage of /dev/fb to the first check whether drawing has finished. */
#define T6963C_DEBOUNCE_MS 8

/**
 * struct t6963c_debounce - the drawing on /dev/fb since the last frame; all zeros if none
 * @box: the bounding box of its damage
 * @area: the sum of the areas of its damage, in pixels
 * @tall: @box covers more than half of the picture's rows
 * @first: when its first damage came, in jiffies
 * @latest: when its latest damage came, in jiffies
 */
struct t6963c_debounce {
	struct drm_rect box;
	u64 area;
	bool tall;
	unsigned long first, latest;
};

void t6963c_debounce_add(struct t6963c_debounce *debounce, const struct drm_rect *damage,
			 unsigned int height);
bool t6963c_debounce_is_done(const struct t6963c_debounce *debounce, bool drawing);

#endif
