// SPDX-License-Identifier: GPL-2.0-only
/*
 * Converts the damaged part of a plane to dots, in the frame that the worker sends next.
 *
 * Normally the commit converts. While the CPU budget is in debt, the commit only records
 * the damage, and the worker converts it just before sending. A client can then commit as
 * often as it likes, and no time is spent on frames that are never sent. /dev/fb is always
 * converted by the worker, because it reports one drawing in many parts.
 */

#include <linux/dma-direction.h>
#include <linux/iosys-map.h>
#include <linux/slab.h>

#include <drm/drm_damage_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_print.h>

#include "convert/convert.h"
#include "kms/plane.h"

struct t6963c_plane {
	/* The size of the picture, which is the size of the screen after rotation. */
	unsigned int width, height;
	struct t6963c_picture *picture;
	/* The format in which the whole picture was last read. */
	u32 format;
	/* The framebuffer that has yet to be converted, with a reference, or NULL. */
	struct drm_framebuffer *fb;
	/* Whether its plane is visible, and the position of the picture in it. */
	bool visible;
	int x, y;
	/* The part of the picture that has yet to be converted. */
	struct drm_rect damage;
	/* A copy of the current row. An imported buffer may be uncached, or I/O memory. */
	u8 row[4 * T6963C_MAX_WIDTH];
};

static void t6963c_plane_read(struct t6963c *lcd, const struct iosys_map *map)
{
	struct t6963c_plane *plane = lcd->plane;
	const struct drm_format_info *format = plane->fb->format;
	const struct drm_rect *damage = &plane->damage;
	unsigned int per_block = drm_format_info_block_width(format, 0);
	unsigned int left = plane->x + damage->x1;
	size_t start = left / per_block * format->char_per_block[0];
	size_t len = drm_format_info_min_pitch(format, 0, plane->x + damage->x2) - start;
	struct t6963c_span span = {
		.format = format->format,
		.pixels = plane->row,
		.first = left % per_block,
		.x = damage->x1,
		.count = drm_rect_width(damage),
	};

	for (span.y = damage->y1; span.y < damage->y2; span.y++) {
		size_t row = (size_t)(plane->y + span.y) * plane->fb->pitches[0];

		iosys_map_memcpy_from(plane->row, map, row + start, len);
		t6963c_read(plane->picture, &lcd->config.opts, &span);
	}
}

/* Shows black for a plane that is completely off the screen. Its framebuffer can have any size. */
static void t6963c_plane_read_background(struct t6963c *lcd)
{
	struct t6963c_plane *plane = lcd->plane;
	struct t6963c_span span = {
		.format = DRM_FORMAT_R1,
		.pixels = plane->row,
		.count = plane->width,
	};

	memset(plane->row, 0, sizeof(plane->row));
	for (span.y = 0; span.y < plane->height; span.y++)
		t6963c_read(plane->picture, &lcd->config.opts, &span);
}

/* Makes @fb, which may be NULL, the framebuffer that has yet to be converted. */
static void t6963c_plane_set_fb(struct t6963c_plane *plane, struct drm_framebuffer *fb)
{
	if (fb)
		drm_framebuffer_get(fb);
	if (plane->fb)
		drm_framebuffer_put(plane->fb);
	plane->fb = fb;
}

/* Converts the noted damage, unless a newer commit has replaced @fb. */
static void t6963c_plane_convert(struct t6963c *lcd, struct drm_framebuffer *fb,
				 const struct iosys_map *map)
{
	int err = drm_gem_fb_begin_cpu_access(fb, DMA_FROM_DEVICE);
	struct t6963c_plane *plane = lcd->plane;

	if (err)
		drm_err_ratelimited(&lcd->drm, "cannot read the framebuffer: %pe\n", ERR_PTR(err));

	mutex_lock(&lcd->worker.lock);
	if (plane->fb == fb && !err) {
		if (plane->visible)
			t6963c_plane_read(lcd, map);
		else
			t6963c_plane_read_background(lcd);
		t6963c_convert(lcd->worker.next, &lcd->config.geometry, &lcd->config.opts,
			       plane->picture);
		plane->damage = (struct drm_rect){ };
	}
	/* After an error the damage stays noted, for the next commit. */
	if (plane->fb == fb)
		t6963c_plane_set_fb(plane, NULL);
	mutex_unlock(&lcd->worker.lock);

	if (!err)
		drm_gem_fb_end_cpu_access(fb, DMA_FROM_DEVICE);
}

/*
 * Returns the bounding box of a commit's damage. That is enough, because the worker finds
 * out which bytes have really changed. It also limits the work if there are very many
 * clips.
 */
static struct drm_rect t6963c_plane_damage(struct t6963c *lcd, struct drm_plane_state *old,
					   struct drm_plane_state *state)
{
	struct t6963c_plane *plane = lcd->plane;
	struct drm_rect all = DRM_RECT_INIT(0, 0, plane->width, plane->height), damage;

	if (lcd->stale || !state->visible || !plane->visible ||
	    plane->format != state->fb->format->format)
		return all;
	if (!drm_atomic_helper_damage_merged(old, state, &damage))
		return (struct drm_rect){ };

	/* The helper rounds a fractional source outwards, which can exceed the screen. */
	drm_rect_translate(&damage, -(state->src.x1 >> 16), -(state->src.y1 >> 16));

	return drm_rect_intersect(&damage, &all) ? damage : (struct drm_rect){ };
}

/**
 * t6963c_plane_update - bring the next frame up to date with a commit, or leave that to the worker
 * @lcd: the device
 * @old: the plane's state before the commit
 * @state: its new state, which has a framebuffer
 * @fbdev: that framebuffer is /dev/fb, so the drawing may not be finished
 */
void t6963c_plane_update(struct t6963c *lcd, struct drm_plane_state *old,
			 struct drm_plane_state *state, bool fbdev)
{
	struct t6963c_plane *plane = lcd->plane;
	struct t6963c_meter meter;
	struct drm_rect damage;

	mutex_lock(&lcd->worker.lock);
	damage = t6963c_plane_damage(lcd, old, state);
	if (fbdev)
		t6963c_debounce_add(&lcd->worker.debounce, &damage, plane->height);
	else
		lcd->worker.debounce = (struct t6963c_debounce){ };

	lcd->stale = false;
	plane->format = state->fb->format->format;
	plane->visible = state->visible;
	plane->x = state->src.x1 >> 16;
	plane->y = state->src.y1 >> 16;
	t6963c_rect_merge(&plane->damage, &damage);
	t6963c_plane_set_fb(plane, drm_rect_visible(&plane->damage) ? state->fb : NULL);
	mutex_unlock(&lcd->worker.lock);

	if (fbdev || t6963c_budget_debt_ms() > 0)
		return;

	t6963c_budget_start(&meter);
	t6963c_plane_convert(lcd, state->fb, to_drm_shadow_plane_state(state)->data);
	t6963c_budget_charge(&meter);
}

/**
 * t6963c_plane_convert_pending - convert what commits have left to the worker
 * @lcd: the device
 *
 * Return: 0, or a negative errno if this should be tried again later.
 */
int t6963c_plane_convert_pending(struct t6963c *lcd)
{
	struct iosys_map map[DRM_FORMAT_MAX_PLANES], data[DRM_FORMAT_MAX_PLANES];
	struct drm_framebuffer *fb;
	int err;

	mutex_lock(&lcd->worker.lock);
	fb = lcd->plane->fb;
	if (fb)
		drm_framebuffer_get(fb);
	mutex_unlock(&lcd->worker.lock);
	if (!fb)
		return 0;

	err = drm_gem_fb_vmap(fb, map, data);
	if (err) {
		drm_err_ratelimited(&lcd->drm, "cannot map the framebuffer: %pe\n", ERR_PTR(err));
	} else {
		t6963c_plane_convert(lcd, fb, data);
		drm_gem_fb_vunmap(fb, map);
	}
	drm_framebuffer_put(fb);

	return err;
}

/**
 * t6963c_plane_disable - let go of the framebuffer, because the plane has been disabled
 * @lcd: the device
 */
void t6963c_plane_disable(struct t6963c *lcd)
{
	mutex_lock(&lcd->worker.lock);
	t6963c_plane_set_fb(lcd->plane, NULL);
	mutex_unlock(&lcd->worker.lock);
}

static void t6963c_plane_free(struct drm_device *drm, void *memory)
{
	kvfree(memory);
}

/**
 * t6963c_plane_init - allocate the memory for the conversion
 * @lcd: the device
 * @mode: its mode
 *
 * Return: 0 or -ENOMEM.
 */
int t6963c_plane_init(struct t6963c *lcd, const struct drm_display_mode *mode)
{
	void *memory;

	lcd->plane = drmm_kzalloc(&lcd->drm, sizeof(*lcd->plane), GFP_KERNEL);
	if (!lcd->plane)
		return -ENOMEM;

	memory = kvzalloc(t6963c_picture_size(mode->hdisplay, mode->vdisplay), GFP_KERNEL);
	if (!memory)
		return -ENOMEM;

	lcd->plane->picture = t6963c_picture_init(memory, mode->hdisplay, mode->vdisplay);
	lcd->plane->width = mode->hdisplay;
	lcd->plane->height = mode->vdisplay;

	return drmm_add_action_or_reset(&lcd->drm, t6963c_plane_free, memory);
}
