/* SPDX-License-Identifier: GPL-2.0-only */
/* A vertical blank made by a timer, since the chip has no such signal. */

#ifndef T6963C_VBLANK_H
#define T6963C_VBLANK_H

#include <linux/hrtimer.h>

#include <drm/drm_crtc.h>

/**
 * struct t6963c_vblank - the timer
 * @crtc: whose vertical blank it makes
 * @funcs: the CRTC's functions, with those for the vertical blank added
 * @period_ns: the mode's frame time
 * @wanted: DRM has asked for the timer to run
 * @timer: the timer
 */
struct t6963c_vblank {
	struct drm_crtc *crtc;
	struct drm_crtc_funcs funcs;
	u32 period_ns;
	bool wanted;
	struct hrtimer timer;
};

int t6963c_vblank_init(struct t6963c_vblank *vblank, struct drm_crtc *crtc,
		       const struct drm_display_mode *mode);
void t6963c_vblank_off(struct drm_crtc *crtc);

#endif
