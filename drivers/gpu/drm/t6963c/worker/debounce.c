// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decides when the console, or a program on /dev/fb, has finished drawing a frame.
 *
 * fbdev reports damage while it draws, and never says that it has finished. A whole scroll
 * moves the graphic area and is cheap, but half a scroll costs most of a frame. How long a
 * scroll takes depends on the CPU and its load, so this looks for signs of drawing instead.
 */

#include <linux/jiffies.h>

#include "worker/debounce.h"

/* Drawing that has covered its own area this many times is a stream, and may never end. */
#define T6963C_SETTLE_STREAM_COATS	3

/* No drawing is waited for longer than this. */
#define T6963C_SETTLE_LIMIT_MS		250

static u32 t6963c_rect_area(const struct drm_rect *rect)
{
	return drm_rect_width(rect) * drm_rect_height(rect);
}

/**
 * t6963c_settle_add - note some damage of /dev/fb
 * @settle: the drawing
 * @damage: the damaged part of the picture
 * @height: the picture's height
 */
void t6963c_settle_add(struct t6963c_settle *settle, const struct drm_rect *damage,
		       unsigned int height)
{
	if (!settle->area)
		settle->first = jiffies;
	settle->latest = jiffies;
	settle->area += t6963c_rect_area(damage);
	t6963c_rect_merge(&settle->box, damage);
	settle->tall = drm_rect_height(&settle->box) > height / 2;
}

static bool t6963c_settle_is_stream(const struct t6963c_settle *settle)
{
	return settle->area > T6963C_SETTLE_STREAM_COATS * t6963c_rect_area(&settle->box);
}

/**
 * t6963c_settle_is_done - tell whether the frame should be sent now
 * @settle: the drawing, which has some damage
 * @drawing: more damage is known to be on its way
 *
 * Return: true if the drawing has finished, or cannot be waited for.
 */
bool t6963c_settle_is_done(const struct t6963c_settle *settle, bool drawing)
{
	if (t6963c_settle_is_stream(settle) ||
	    time_after_eq(jiffies, settle->first + msecs_to_jiffies(T6963C_SETTLE_LIMIT_MS)))
		return true;

	if (drawing)
		return false;

	/* There can be a gap between a scroll and the line of text that follows it. */
	return !settle->tall ||
	       time_after_eq(jiffies, settle->latest + msecs_to_jiffies(T6963C_DRAWING_MS));
}
