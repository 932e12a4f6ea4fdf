// SPDX-License-Identifier: GPL-2.0-only
/* Completes a page flip at the first vertical blank after its frame has been sent. */

#include <drm/drm_crtc.h>
#include <drm/drm_device.h>
#include <drm/drm_vblank.h>

#include "kms/compat.h"
#include "kms/flip.h"
#include "worker/budget.h"

/*
 * The longest that a flip waits for its frame. A frame can take seconds on an I2C expander,
 * and the DRM core times out after ten.
 */
#define T6963C_FLIP_LIMIT_MS		500

/* The limit while the CPU budget delays the frame. It is longer, so that the client slows down. */
#define T6963C_FLIP_BUDGET_LIMIT_MS	5000

static void t6963c_flip_complete(struct t6963c_flip *flip)
{
	lockdep_assert_held(&flip->crtc->dev->event_lock);

	if (!flip->event)
		return;

	if (drm_crtc_vblank_get(flip->crtc))
		drm_crtc_send_vblank_event(flip->crtc, flip->event);
	else
		drm_crtc_arm_vblank_event(flip->crtc, flip->event);
	flip->event = NULL;
}

static void t6963c_flip_stop_waiting(struct t6963c_flip *flip)
{
	unsigned long flags;

	spin_lock_irqsave(&flip->crtc->dev->event_lock, flags);
	t6963c_flip_complete(flip);
	spin_unlock_irqrestore(&flip->crtc->dev->event_lock, flags);
}

static enum hrtimer_restart t6963c_flip_timer(struct hrtimer *timer)
{
	struct t6963c_flip *flip = container_of(timer, struct t6963c_flip, timer);

	if (t6963c_budget_debt_ms() > 0 && ktime_before(ktime_get(), flip->deadline)) {
		hrtimer_forward_now(timer, ms_to_ktime(T6963C_BUDGET_SLACK_MS));
		return HRTIMER_RESTART;
	}

	t6963c_flip_stop_waiting(flip);

	return HRTIMER_NORESTART;
}

/**
 * t6963c_flip_init - set up the structure
 * @flip: the structure
 * @crtc: where flips happen
 */
void t6963c_flip_init(struct t6963c_flip *flip, struct drm_crtc *crtc)
{
	flip->crtc = crtc;
	hrtimer_setup(&flip->timer, t6963c_flip_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
}

/**
 * t6963c_flip_release - let any waiting flip complete without its frame
 * @flip: the structure
 */
void t6963c_flip_release(struct t6963c_flip *flip)
{
	t6963c_flip_stop_waiting(flip);
	hrtimer_cancel(&flip->timer);
}

/**
 * t6963c_flip_hold - take over the event of the commit in progress
 * @flip: the structure
 * @frame: the number of the commit's frame, which the worker has not yet taken
 */
void t6963c_flip_hold(struct t6963c_flip *flip, unsigned int frame)
{
	struct drm_crtc *crtc = flip->crtc;

	t6963c_flip_release(flip);

	spin_lock_irq(&crtc->dev->event_lock);
	flip->event = crtc->state->event;
	crtc->state->event = NULL;
	flip->frame = frame;
	flip->deadline = ktime_add_ms(ktime_get(), T6963C_FLIP_BUDGET_LIMIT_MS);
	hrtimer_start(&flip->timer, ktime_add_ms(ktime_get(), T6963C_FLIP_LIMIT_MS),
		      HRTIMER_MODE_ABS);
	spin_unlock_irq(&crtc->dev->event_lock);
}

/**
 * t6963c_flip_sent - complete the flip of a frame that has been sent, or has failed
 * @flip: the structure
 * @frame: its number
 */
void t6963c_flip_sent(struct t6963c_flip *flip, unsigned int frame)
{
	spin_lock_irq(&flip->crtc->dev->event_lock);
	if (flip->frame == frame) {
		t6963c_flip_complete(flip);
		hrtimer_try_to_cancel(&flip->timer);
	}
	spin_unlock_irq(&flip->crtc->dev->event_lock);
}
