/* SPDX-License-Identifier: GPL-2.0-only */
/* A helper for struct drm_rect that DRM does not have. */

#ifndef T6963C_RECT_H
#define T6963C_RECT_H

#include <linux/minmax.h>

#include <drm/drm_rect.h>

/* Grows @box, which may be empty, until it includes @rect. */
static inline void t6963c_rect_merge(struct drm_rect *box, const struct drm_rect *rect)
{
	if (!drm_rect_visible(box))
		*box = *rect;
	else if (drm_rect_visible(rect))
		*box = (struct drm_rect){ min(box->x1, rect->x1), min(box->y1, rect->y1),
					  max(box->x2, rect->x2), max(box->y2, rect->y2) };
}

#endif
