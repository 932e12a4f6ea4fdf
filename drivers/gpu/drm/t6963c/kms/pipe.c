// SPDX-License-Identifier: GPL-2.0-only
/* The display pipe. A commit converts its damage to dots, and leaves the bus to the worker. */

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_blend.h>
#include <drm/drm_connector.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_simple_kms_helper.h>
#include <drm/drm_vblank.h>

#include "kms/compat.h"
#include "kms/fbdev.h"
#include "kms/pipe.h"
#include "kms/plane.h"
#include "kms/vblank.h"

/* The highest refresh rate. The chip scans the screen at about this rate. */
#define T6963C_SCAN_HZ		60U

/* The lowest refresh rate. DRM warns if it has to wait 100 ms for a vertical blank. */
#define T6963C_LEAST_HZ		15U

/* A framebuffer may be larger than the screen. Xorg requires that. */
#define T6963C_MAX_FB_SIZE	4096

struct t6963c_pipe {
	struct drm_simple_display_pipe simple;
	struct drm_connector connector;
	struct drm_display_mode mode;
	struct t6963c_vblank vblank;
	/* Whether the commit in progress has updated the plane, and whether it is a flip. */
	bool updated, flipping;
};

static struct t6963c_pipe *to_t6963c_pipe(struct drm_simple_display_pipe *simple)
{
	return container_of(simple, struct t6963c_pipe, simple);
}

/* A flip waits until its frame has been sent. Plain damage, as from the console, does not. */
static bool t6963c_pipe_is_flip(struct drm_simple_display_pipe *simple, struct drm_plane_state *old)
{
	struct drm_crtc_state *state = simple->crtc.state;

	return state->active && state->event &&
	       (state->event->base.file_priv || state->event->base.fence ||
		simple->plane.state->fb != old->fb);
}

static void t6963c_pipe_update(struct drm_simple_display_pipe *simple, struct drm_plane_state *old)
{
	struct t6963c_pipe *pipe = to_t6963c_pipe(simple);
	struct drm_plane_state *state = simple->plane.state;
	struct t6963c *lcd = to_t6963c(simple->crtc.dev);
	int idx;

	if (!state->fb)
		t6963c_plane_disable(lcd);
	if (!state->fb || !drm_dev_enter(&lcd->drm, &idx))
		return;

	t6963c_plane_update(lcd, old, state, t6963c_is_fbdev(state->fb));
	pipe->updated = true;
	pipe->flipping = t6963c_pipe_is_flip(simple, old);
	drm_dev_exit(idx);
}

/* Gives the frame to the worker. The CRTC is on by now, so a flip can wait for a vertical blank. */
static void t6963c_pipe_submit(struct t6963c_pipe *pipe)
{
	struct t6963c *lcd = to_t6963c(pipe->simple.crtc.dev);
	bool updated = pipe->updated;
	int idx;

	pipe->updated = false;
	if (!updated || !drm_dev_enter(&lcd->drm, &idx))
		return;

	mutex_lock(&lcd->worker.lock);
	lcd->worker.request.frame++;
	if (pipe->flipping)
		t6963c_flip_hold(&lcd->flip, lcd->worker.request.frame);
	mutex_unlock(&lcd->worker.lock);

	/* fbdev reports damage in parts. Wait for the rest: half a scroll is expensive to send. */
	if (t6963c_is_fbdev(pipe->simple.plane.state->fb))
		t6963c_worker_queue_soon(&lcd->worker);
	else
		t6963c_worker_queue(&lcd->worker);
	drm_dev_exit(idx);
}

static void t6963c_pipe_set_visible(struct drm_device *drm, bool visible)
{
	int idx;

	if (!drm_dev_enter(drm, &idx))
		return;

	t6963c_worker_set_visible(&to_t6963c(drm)->worker, visible);
	drm_dev_exit(idx);
}

/* The plane is updated first, so the picture is ready. */
static void t6963c_pipe_enable(struct drm_simple_display_pipe *simple,
			       struct drm_crtc_state *crtc_state,
			       struct drm_plane_state *plane_state)
{
	drm_crtc_vblank_on(&simple->crtc);
	t6963c_pipe_set_visible(simple->crtc.dev, true);
}

static void t6963c_pipe_disable(struct drm_simple_display_pipe *simple)
{
	t6963c_vblank_off(&simple->crtc);
	t6963c_pipe_set_visible(simple->crtc.dev, false);
}

static enum drm_mode_status t6963c_pipe_mode_valid(struct drm_simple_display_pipe *simple,
						   const struct drm_display_mode *mode)
{
	const struct drm_display_mode *fixed = &to_t6963c_pipe(simple)->mode;

	/* The helper compares the size alone. */
	if (mode->vscan > 1)
		return MODE_NO_VSCAN;
	if (mode->clock > fixed->clock)
		return MODE_CLOCK_HIGH;

	return drm_crtc_helper_mode_valid_fixed(&simple->crtc, mode, fixed);
}

static const struct drm_simple_display_pipe_funcs t6963c_pipe_funcs = {
	.mode_valid = t6963c_pipe_mode_valid,
	.enable = t6963c_pipe_enable,
	.disable = t6963c_pipe_disable,
	.update = t6963c_pipe_update,
	DRM_GEM_SIMPLE_DISPLAY_PIPE_SHADOW_PLANE_FUNCS,
};

static int t6963c_connector_get_modes(struct drm_connector *connector)
{
	struct t6963c_pipe *pipe = container_of(connector, struct t6963c_pipe, connector);

	return drm_connector_helper_get_modes_fixed(connector, &pipe->mode);
}

static const struct drm_connector_helper_funcs t6963c_connector_helper_funcs = {
	.get_modes = t6963c_connector_get_modes,
};

static const struct drm_connector_funcs t6963c_connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

static struct t6963c_pipe *t6963c_pipe_of(struct drm_device *drm)
{
	return container_of(to_t6963c(drm)->flip.crtc, struct t6963c_pipe, simple.crtc);
}

static int t6963c_atomic_check(struct drm_device *drm, T6963C_ATOMIC_COMMIT *commit)
{
	struct t6963c_pipe *pipe = t6963c_pipe_of(drm);
	int err = drm_atomic_helper_check(drm, commit);
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, &pipe->simple.crtc);

	if (err || !state)
		return err;

	/*
	 * A client's mode may have other timings, but the vertical blank always uses the
	 * fixed ones.
	 */
	drm_mode_copy(&state->adjusted_mode, &pipe->mode);
	drm_mode_set_crtcinfo(&state->adjusted_mode, 0);
	/* Any commit whose event is not taken over as a flip completes at once. */
	state->no_vblank = true;

	return 0;
}

static const struct drm_mode_config_funcs t6963c_mode_config_funcs = {
	.fb_create = t6963c_fb_create,
	.atomic_check = t6963c_atomic_check,
	.atomic_commit = drm_atomic_helper_commit,
};

/*
 * This replaces the default commit tail, for two reasons. The default waits for a vertical
 * blank even after plain damage. It also reads the new CRTC state after hw_done, when the
 * next commit may have freed it. Waiting for the flip has neither problem.
 */
static void t6963c_commit_tail(T6963C_ATOMIC_COMMIT *commit)
{
	struct drm_device *drm = commit->dev;

	drm_atomic_helper_commit_modeset_disables(drm, commit);
	drm_atomic_helper_commit_planes(drm, commit, 0);
	drm_atomic_helper_commit_modeset_enables(drm, commit);
	t6963c_pipe_submit(t6963c_pipe_of(drm));
	drm_atomic_helper_fake_vblank(commit);
	drm_atomic_helper_commit_hw_done(commit);
	drm_atomic_helper_wait_for_flip_done(drm, commit);
	drm_atomic_helper_cleanup_planes(drm, commit);
}

static const struct drm_mode_config_helper_funcs t6963c_mode_config_helper_funcs = {
	.atomic_commit_tail = t6963c_commit_tail,
};

static const u32 t6963c_formats[] = {
	DRM_FORMAT_XRGB8888,
	DRM_FORMAT_ARGB8888,
	DRM_FORMAT_RGB565,
	DRM_FORMAT_R1,
};

static const u64 t6963c_modifiers[] = { DRM_FORMAT_MOD_LINEAR, DRM_FORMAT_MOD_INVALID };

/**
 * t6963c_pipe_repaint - convert the whole picture again, after a change of the options
 * @lcd: the device
 *
 * Return: 0 or a negative errno.
 */
int t6963c_pipe_repaint(struct t6963c *lcd)
{
	struct drm_plane *plane = lcd->flip.crtc->primary;
	struct drm_framebuffer *fb;
	int err;

	err = drm_modeset_lock_single_interruptible(&plane->mutex);
	if (err)
		return err;

	fb = plane->state->fb;
	if (fb)
		drm_framebuffer_get(fb);
	drm_modeset_unlock(&plane->mutex);
	if (!fb)
		return 0;

	/* If another commit has replaced this framebuffer, it has seen @stale and converted all. */
	err = drm_atomic_helper_dirtyfb(fb, NULL, 0, 0, NULL, 0);
	drm_framebuffer_put(fb);

	return err;
}

/* The refresh rate is the rate at which the chip can take whole frames, from 15 to 60 Hz. */
static void t6963c_pipe_init_mode(struct drm_display_mode *mode, const struct t6963c_config *config)
{
	const struct t6963c_geometry *geometry = &config->geometry;
	u32 frame_ns = t6963c_chip_byte_ns(config->clock_hz) * t6963c_frame_size(geometry);
	u32 hz = clamp_t(u32, NSEC_PER_SEC / frame_ns, T6963C_LEAST_HZ, T6963C_SCAN_HZ);
	u32 width = geometry->width, height = geometry->height;
	u32 width_mm = config->width_mm, height_mm = config->height_mm;

	if (t6963c_options_sideways(&config->opts)) {
		swap(width, height);
		swap(width_mm, height_mm);
	}
	*mode = (struct drm_display_mode){ DRM_SIMPLE_MODE(width, height, width_mm, height_mm) };
	mode->clock = DIV_ROUND_UP(width * height * hz, 1000);
}

/**
 * t6963c_pipe_init - create the mode-setting objects
 * @lcd: the device, with its configuration
 *
 * Return: 0 or a negative errno.
 */
int t6963c_pipe_init(struct t6963c *lcd)
{
	struct drm_device *drm = &lcd->drm;
	struct drm_mode_config *config = &drm->mode_config;
	struct t6963c_pipe *pipe;
	int err;

	/* Allocated first, so that it outlives the objects in it. */
	pipe = drmm_kzalloc(drm, sizeof(*pipe), GFP_KERNEL);
	if (!pipe)
		return -ENOMEM;

	err = drmm_mode_config_init(drm);
	if (err)
		return err;

	t6963c_pipe_init_mode(&pipe->mode, &lcd->config);
	err = t6963c_plane_init(lcd, &pipe->mode);
	if (err)
		return err;

	config->min_width = 1;
	config->min_height = 1;
	config->max_width = T6963C_MAX_FB_SIZE;
	config->max_height = T6963C_MAX_FB_SIZE;
	config->preferred_depth = 24;
	config->funcs = &t6963c_mode_config_funcs;
	config->helper_private = &t6963c_mode_config_helper_funcs;

	err = drmm_connector_init(drm, &pipe->connector, &t6963c_connector_funcs,
				  DRM_MODE_CONNECTOR_Unknown, NULL);
	if (err)
		return err;

	drm_connector_helper_add(&pipe->connector, &t6963c_connector_helper_funcs);

	err = drm_simple_display_pipe_init(drm, &pipe->simple, &t6963c_pipe_funcs, t6963c_formats,
					   ARRAY_SIZE(t6963c_formats), t6963c_modifiers,
					   &pipe->connector);
	if (err)
		return err;

	/* A plane that offers a format with alpha must declare its blend mode. */
	err = drm_plane_create_blend_mode_property(&pipe->simple.plane,
						   BIT(DRM_MODE_BLEND_PREMULTI));
	if (err)
		return err;

	drm_plane_enable_fb_damage_clips(&pipe->simple.plane);

	err = t6963c_vblank_init(&pipe->vblank, &pipe->simple.crtc, &pipe->mode);
	if (err)
		return err;

	/* drm_mode_config_reset() does not report a lack of memory, so check the states. */
	drm_mode_config_reset(drm);
	if (!pipe->simple.plane.state || !pipe->simple.crtc.state || !pipe->connector.state)
		return -ENOMEM;

	t6963c_flip_init(&lcd->flip, &pipe->simple.crtc);

	return 0;
}
