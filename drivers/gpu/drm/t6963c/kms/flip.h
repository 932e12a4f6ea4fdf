/* SPDX-License-Identifier: GPL-2.0-only */
/* Completes a page flip at the first vertical blank after its frame has been sent. */

#ifndef T6963C_FLIP_H
#define T6963C_FLIP_H

#include <linux/hrtimer.h>

struct drm_crtc;
struct drm_pending_vblank_event;

/**
 * struct t6963c_flip - the flip that a client is waiting for
 * @crtc: where it happens; its device's event_lock guards the other members
 * @event: its completion, or NULL
 * @frame: the number of the frame that it is waiting for
 * @deadline: when the wait ends, even if it is the CPU budget that delays the frame
 * @timer: ends the wait for a frame that takes too long
 */
struct t6963c_flip {
	struct drm_crtc *crtc;
	struct drm_pending_vblank_event *event;
	unsigned int frame;
	ktime_t deadline;
	struct hrtimer timer;
};

void t6963c_flip_init(struct t6963c_flip *flip, struct drm_crtc *crtc);
void t6963c_flip_hold(struct t6963c_flip *flip, unsigned int frame);
void t6963c_flip_sent(struct t6963c_flip *flip, unsigned int frame);
void t6963c_flip_release(struct t6963c_flip *flip);

#endif
