// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decides when the console, or a program on /dev/fb, has finished drawing a frame.
 *
 * fbdev reports damage while it draws, and never reports that it has finished. A whole
 * scroll is cheap to send, because it moves the graphic area. Half a scroll costs most of a
 * frame. The time that a scroll takes depends on the CPU and its load, so a fixed delay is
 * not enough. This also waits while there are signs of drawing.
 */

#include <linux/jiffies.h>

#include "worker/debounce.h"

/* Damage that adds up to this many times its bounding box is endless output, and is sent now. */
#define T6963C_DEBOUNCE_STREAM_FACTOR	3

/* No drawing is waited for longer than this. */
#define T6963C_DEBOUNCE_LIMIT_MS		250

static u32 t6963c_rect_area(const struct drm_rect *rect)
{
	return drm_rect_width(rect) * drm_rect_height(rect);
}

/**
 * t6963c_debounce_add - note some damage of /dev/fb
 * @debounce: the drawing
 * @damage: the damaged part of the picture
 * @height: the picture's height
 */
void t6963c_debounce_add(struct t6963c_debounce *debounce, const struct drm_rect *damage,
			 unsigned int height)
{
	if (!debounce->area)
		debounce->first = jiffies;
	debounce->latest = jiffies;
	debounce->area += t6963c_rect_area(damage);
	t6963c_rect_merge(&debounce->box, damage);
	debounce->tall = drm_rect_height(&debounce->box) > height / 2;
}

static bool t6963c_debounce_is_stream(const struct t6963c_debounce *debounce)
{
	return debounce->area > T6963C_DEBOUNCE_STREAM_FACTOR * t6963c_rect_area(&debounce->box);
}

/**
 * t6963c_debounce_is_done - tell whether the frame should be sent now
 * @debounce: the drawing, which has some damage
 * @drawing: more damage is known to be on its way
 *
 * Return: true if the drawing has finished, or cannot be waited for.
 */
bool t6963c_debounce_is_done(const struct t6963c_debounce *debounce, bool drawing)
{
	if (t6963c_debounce_is_stream(debounce) ||
	    time_after_eq(jiffies, debounce->first + msecs_to_jiffies(T6963C_DEBOUNCE_LIMIT_MS)))
		return true;

	if (drawing)
		return false;

	/* There can be a gap between a scroll and the line of text that follows it. */
	return !debounce->tall ||
	       time_after_eq(jiffies, debounce->latest + msecs_to_jiffies(T6963C_DEBOUNCE_MS));
}
