// SPDX-License-Identifier: GPL-2.0-only
/* Adapts the kernel's fbdev emulation to a small second display. */

#include <linux/console.h>
#include <linux/pagemap.h>

#include <drm/drm_client.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_managed.h>

#include "kms/compat.h"
#include "kms/device.h"
#include "kms/fbdev.h"

/**
 * t6963c_is_fbdev - tell whether a framebuffer is that of /dev/fb
 * @fb: the framebuffer, of a device that has not been unplugged
 *
 * Return: whether it is.
 */
bool t6963c_is_fbdev(const struct drm_framebuffer *fb)
{
	return fb->dev->fb_helper && fb->dev->fb_helper->fb == fb;
}

/**
 * t6963c_fbdev_is_drawing - tell whether more damage of /dev/fb may be on its way
 * @lcd: the device, which has a /dev/fb
 *
 * fbcon draws with the console locked, and the emulation reports the damage from a worker.
 *
 * Return: true if the console is locked or that worker is busy.
 */
bool t6963c_fbdev_is_drawing(struct t6963c *lcd)
{
	bool drawing;
	int idx;

	if (!drm_dev_enter(&lcd->drm, &idx))
		return false;

	drawing = is_console_locked() || work_busy(&lcd->drm.fb_helper->damage_work);
	drm_dev_exit(idx);

	return drawing;
}

/*
 * Shows /dev/fb when a program draws on it. The emulation sets a mode only for the console
 * or for an ioctl, but most programs for small displays just draw.
 *
 * A blanked /dev/fb is still on the plane, so it stays blank. DRM refuses the commit while
 * another client is master.
 */
static void t6963c_fbdev_show(struct t6963c *lcd)
{
	struct drm_fb_helper *helper = lcd->drm.fb_helper;
	struct drm_plane *plane = lcd->flip.crtc->primary;
	bool on_plane;

	mutex_lock(&helper->lock);
	drm_modeset_lock(&plane->mutex, NULL);
	on_plane = plane->state->fb == helper->fb;
	drm_modeset_unlock(&plane->mutex);
	if (!on_plane && !lcd->fbdev_asleep)
		drm_client_modeset_commit(&helper->client);
	mutex_unlock(&helper->lock);
}

/*
 * Limits the CPU time of the emulation's damage worker, which a flood of console output
 * keeps busy. It is charged to the budget, and sleeps while the budget is in debt. The
 * emulation merges the damage that arrives meanwhile, so the program that draws does not
 * wait.
 */
static void t6963c_fbdev_pace(struct t6963c_meter *meter)
{
	int debt_ms;

	t6963c_budget_charge(meter);
	debt_ms = t6963c_budget_debt_ms();
	if (debt_ms > 0)
		schedule_timeout_idle(msecs_to_jiffies(max(debt_ms / 2, T6963C_DEBOUNCE_MS)));
}

static int t6963c_fb_dirty(struct drm_framebuffer *fb, struct drm_file *file, unsigned int flags,
			   unsigned int color, struct drm_clip_rect *clips, unsigned int count)
{
	struct t6963c_meter meter;
	bool fbdev = false;
	int idx, err;

	t6963c_budget_start(&meter);
	if (!file && drm_dev_enter(fb->dev, &idx)) {
		fbdev = t6963c_is_fbdev(fb);
		if (fbdev)
			t6963c_fbdev_show(to_t6963c(fb->dev));
		drm_dev_exit(idx);
	}

	err = drm_atomic_helper_dirtyfb(fb, file, flags, color, clips, count);
	if (fbdev)
		t6963c_fbdev_pace(&meter);

	return err;
}

const struct drm_framebuffer_funcs t6963c_fb_funcs = {
	.destroy = drm_gem_fb_destroy,
	.create_handle = drm_gem_fb_create_handle,
	.dirty = t6963c_fb_dirty,
};

/**
 * t6963c_fbdev_set_asleep - forbid or allow setting a mode when a program draws
 * @lcd: the device
 * @asleep: the device is about to be suspended or shut down
 */
void t6963c_fbdev_set_asleep(struct t6963c *lcd, bool asleep)
{
	struct drm_fb_helper *helper = lcd->drm.fb_helper;

	if (!helper)
		return;

	mutex_lock(&helper->lock);
	lcd->fbdev_asleep = asleep;
	mutex_unlock(&helper->lock);
}

/*
 * On some kernels, mapping /dev/fb clears the link from the buffer's pages to their file.
 * Freeing the file would then loop for ever, so this restores the links. It runs after the
 * emulation has released the buffer.
 */
static void t6963c_fbdev_return_pages(struct drm_device *drm, void *data)
{
	struct drm_gem_object *buffer = data;
	struct address_space *file = buffer->filp->f_mapping;
	struct folio *folio;
	unsigned long index;

	xa_lock_irq(&file->i_pages);
	xa_for_each(&file->i_pages, index, folio)
		if (!xa_is_value(folio))
			folio->mapping = file;
	xa_unlock_irq(&file->i_pages);
	drm_gem_object_put(buffer);
}

/**
 * t6963c_fbdev_start - create the /dev/fb of a registered device, if the kernel supports that
 * @lcd: the device
 */
void t6963c_fbdev_start(struct t6963c *lcd)
{
	struct drm_device *drm = &lcd->drm;
	struct drm_gem_object *buffer;

	t6963c_fbdev_setup(drm, lcd->config.fb_depth);
	if (!T6963C_FBDEV_DETACHES_PAGES || !drm->fb_helper || !drm->fb_helper->fb)
		return;

	/* If there is no memory for the action, leaking the buffer is better than a hang. */
	buffer = drm_gem_fb_get_obj(drm->fb_helper->fb, 0);
	drm_gem_object_get(buffer);
	if (drmm_add_action(drm, t6963c_fbdev_return_pages, buffer))
		dev_warn(drm->dev, "out of memory; the buffer of /dev/fb will never be freed\n");
}
