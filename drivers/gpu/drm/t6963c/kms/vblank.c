// SPDX-License-Identifier: GPL-2.0-only
/*
 * A vertical blank made by a timer, since the chip has no such signal.
 *
 * A vertical blank occurs at every multiple of the mode's frame time on the monotonic
 * clock. DRM calculates from the timestamps how many have passed. So the timer runs only
 * while a client is waiting, and causes no wake-ups on an idle display.
 */

#include <linux/delay.h>
#include <linux/math64.h>

#include <drm/drm_managed.h>
#include <drm/drm_vblank.h>

#include "kms/compat.h"
#include "kms/vblank.h"

#define T6963C_VBLANK_OFF_TRIES 10

static struct t6963c_vblank *to_t6963c_vblank(struct drm_crtc *crtc)
{
	return container_of(crtc->funcs, struct t6963c_vblank, funcs);
}

static ktime_t t6963c_vblank_latest(const struct t6963c_vblank *vblank)
{
	return div_u64(ktime_get_ns(), vblank->period_ns) * vblank->period_ns;
}

static void t6963c_vblank_arm(struct t6963c_vblank *vblank)
{
	hrtimer_start(&vblank->timer, t6963c_vblank_latest(vblank) + vblank->period_ns,
		      HRTIMER_MODE_ABS);
}

/* Another CPU may start the timer while this runs, which rules out hrtimer_forward(). */
static enum hrtimer_restart t6963c_vblank_timer(struct hrtimer *timer)
{
	struct t6963c_vblank *vblank = container_of(timer, struct t6963c_vblank, timer);

	drm_crtc_handle_vblank(vblank->crtc);
	if (READ_ONCE(vblank->wanted))
		t6963c_vblank_arm(vblank);

	return HRTIMER_NORESTART;
}

static int t6963c_vblank_enable(struct drm_crtc *crtc)
{
	struct t6963c_vblank *vblank = to_t6963c_vblank(crtc);

	WRITE_ONCE(vblank->wanted, true);
	t6963c_vblank_arm(vblank);

	return 0;
}

/* This must not wait for the timer: it is called from the timer, or with locks that it takes. */
static void t6963c_vblank_disable(struct drm_crtc *crtc)
{
	struct t6963c_vblank *vblank = to_t6963c_vblank(crtc);

	WRITE_ONCE(vblank->wanted, false);
	hrtimer_try_to_cancel(&vblank->timer);
}

static bool t6963c_vblank_timestamp(struct drm_crtc *crtc, int *max_error, ktime_t *time,
				    bool in_vblank_irq)
{
	*time = t6963c_vblank_latest(to_t6963c_vblank(crtc));

	return true;
}

/**
 * t6963c_vblank_off - stop the vertical blank, and end every wait for one
 * @crtc: the CRTC
 *
 * fbdev waits for the count to change, and warns if it never does. Unbind and suspend do
 * not hold its lock, so they can come in the middle of such a wait. Switching the
 * vertical blank on and off again advances the count and wakes the waiter.
 */
void t6963c_vblank_off(struct drm_crtc *crtc)
{
	atomic_t *users = &crtc->dev->vblank[drm_crtc_index(crtc)].refcount;
	unsigned int tries;

	/* While the vertical blank is off, DRM itself holds one reference. */
	drm_crtc_vblank_off(crtc);
	for (tries = 0; tries < T6963C_VBLANK_OFF_TRIES && atomic_read(users) > 1; tries++) {
		drm_crtc_vblank_on(crtc);
		drm_crtc_vblank_off(crtc);
		usleep_range(1000, 2000);
	}
}

static void t6963c_vblank_release(struct drm_device *drm, void *data)
{
	struct t6963c_vblank *vblank = data;

	WRITE_ONCE(vblank->wanted, false);
	hrtimer_cancel(&vblank->timer);
}

/**
 * t6963c_vblank_init - give a device's only CRTC a vertical blank
 * @vblank: the structure, which must last as long as the DRM device
 * @crtc: the CRTC, which has no state yet
 * @mode: the only timing that it will run at
 *
 * Return: 0 or a negative errno.
 */
int t6963c_vblank_init(struct t6963c_vblank *vblank, struct drm_crtc *crtc,
		       const struct drm_display_mode *mode)
{
	vblank->crtc = crtc;
	vblank->period_ns = div_u64((u64)mode->htotal * mode->vtotal * NSEC_PER_MSEC, mode->clock);
	hrtimer_setup(&vblank->timer, t6963c_vblank_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);

	/* The simple display pipe has no hook for the timestamp. */
	vblank->funcs = *crtc->funcs;
	vblank->funcs.enable_vblank = t6963c_vblank_enable;
	vblank->funcs.disable_vblank = t6963c_vblank_disable;
	vblank->funcs.get_vblank_timestamp = t6963c_vblank_timestamp;
	crtc->funcs = &vblank->funcs;
	crtc->dev->vblank_disable_immediate = true;

	return drm_vblank_init(crtc->dev, 1) ?:
	       drmm_add_action_or_reset(crtc->dev, t6963c_vblank_release, vblank);
}
