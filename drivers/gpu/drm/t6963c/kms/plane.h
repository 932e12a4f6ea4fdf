/* SPDX-License-Identifier: GPL-2.0-only */
/* Converts the damaged part of the plane into the frame that the worker sends next. */

#ifndef T6963C_PLANE_H
#define T6963C_PLANE_H

#include "kms/device.h"

struct drm_display_mode;
struct drm_plane_state;

int t6963c_plane_init(struct t6963c *lcd, const struct drm_display_mode *mode);
void t6963c_plane_update(struct t6963c *lcd, struct drm_plane_state *old,
			 struct drm_plane_state *state, bool fbdev);
int t6963c_plane_convert_pending(struct t6963c *lcd);
void t6963c_plane_disable(struct t6963c *lcd);

#endif
