// SPDX-License-Identifier: GPL-2.0-only
/*
 * The worker that owns the bus. It has no queue: each run compares what the
 * clients want now with what the module does, and closes the gap.
 */

#include <linux/device.h>
#include <linux/minmax.h>

#include <drm/drm_managed.h>
#include <drm/drm_print.h>

#include "t6963c.h"

#define T6963C_RETRY_MIN_MS	50U
#define T6963C_RETRY_MAX_MS	2000U

/* Takes the chip from any state to a known one, with the display off. */
static int t6963c_flush_start(struct t6963c *lcd)
{
	struct t6963c_chip *chip = &lcd->chip;
	int err;

	err = t6963c_power_set(&lcd->power, T6963C_POWER_LOGIC) ?: t6963c_chip_reset(chip);
	if (err)
		return err;

	t6963c_chip_begin(chip);
	t6963c_chip_sync(chip);
	t6963c_chip_command(chip, T6963C_DISPLAY);
	t6963c_chip_command(chip, T6963C_MODE_OR);

	return t6963c_chip_end(chip);
}

static int t6963c_flush_show(struct t6963c *lcd)
{
	struct t6963c_chip *chip = &lcd->chip;

	t6963c_chip_begin(chip);
	if (lcd->power.level == T6963C_POWER_GLASS) {
		t6963c_screen_update(&lcd->screen, lcd->frame);
	} else {
		t6963c_screen_load(&lcd->screen, lcd->frame);
		t6963c_chip_command(chip, T6963C_DISPLAY | T6963C_DISPLAY_GRAPHIC);
	}

	return t6963c_chip_end(chip) ?: t6963c_power_set(&lcd->power, T6963C_POWER_GLASS);
}

static int t6963c_flush_hide(struct t6963c *lcd)
{
	struct t6963c_chip *chip = &lcd->chip;
	int err;

	if (lcd->power.level != T6963C_POWER_GLASS)
		return 0;

	err = t6963c_power_set(&lcd->power, T6963C_POWER_LOGIC);
	t6963c_chip_begin(chip);
	t6963c_chip_sync(chip);
	t6963c_chip_command(chip, T6963C_DISPLAY);

	return t6963c_chip_end(chip) ?: err;
}

static int t6963c_flush_grant(struct t6963c *lcd, const struct t6963c_wish *wish)
{
	int err;

	if (!wish->powered) {
		err = t6963c_flush_hide(lcd);
		lcd->started = false;

		return t6963c_power_set(&lcd->power, T6963C_POWER_OFF) ?: err;
	}

	if (!lcd->started) {
		err = t6963c_flush_start(lcd);
		if (err)
			return err;

		lcd->started = true;
	}

	return wish->visible ? t6963c_flush_show(lcd) : t6963c_flush_hide(lcd);
}

/* After a failure nothing is known of the chip, so it is started afresh, ever later. */
static void t6963c_flush_failed(struct t6963c *lcd, int err)
{
	if (!lcd->retry_ms && err == -ETIMEDOUT)
		drm_err_ratelimited(&lcd->drm, "the controller stays busy\n");
	else if (!lcd->retry_ms)
		drm_err_ratelimited(&lcd->drm, "cannot drive the module: %pe\n", ERR_PTR(err));

	lcd->started = false;
	lcd->retry_ms = clamp(2 * lcd->retry_ms, T6963C_RETRY_MIN_MS, T6963C_RETRY_MAX_MS);
}

static void t6963c_flush_work(struct work_struct *work)
{
	struct t6963c *lcd = container_of(to_delayed_work(work), struct t6963c, flush);
	struct t6963c_wish wish;
	int err;

	mutex_lock(&lcd->bus_lock);
	mutex_lock(&lcd->lock);
	wish = lcd->wish;
	memcpy(lcd->frame, lcd->next, t6963c_frame_size(&lcd->config.geometry));
	mutex_unlock(&lcd->lock);

	err = t6963c_flush_grant(lcd, &wish);
	if (err)
		t6963c_flush_failed(lcd, err);
	else
		lcd->retry_ms = 0;
	if (err && wish.powered)
		queue_delayed_work(lcd->wq, &lcd->flush, msecs_to_jiffies(lcd->retry_ms));
	mutex_unlock(&lcd->bus_lock);

	t6963c_flip_shown(&lcd->flip, wish.frame);
}

/**
 * t6963c_flush_queue - have the newest frame sent
 * @lcd: the display
 *
 * This does not wait, and does not cut short the pause after a failure.
 */
void t6963c_flush_queue(struct t6963c *lcd)
{
	queue_delayed_work(lcd->wq, &lcd->flush, 0);
}

static void t6963c_flush_wish(struct t6963c *lcd, bool *wish, bool value)
{
	mutex_lock(&lcd->lock);
	*wish = value;
	mutex_unlock(&lcd->lock);
	mod_delayed_work(lcd->wq, &lcd->flush, 0);
}

/**
 * t6963c_flush_set_visible - have the picture shown or hidden
 * @lcd: the display
 * @visible: which
 *
 * This does not wait.
 */
void t6963c_flush_set_visible(struct t6963c *lcd, bool visible)
{
	t6963c_flush_wish(lcd, &lcd->wish.visible, visible);
}

/**
 * t6963c_flush_set_powered - start or stop the module, and wait until that is done
 * @lcd: the display
 * @powered: which
 *
 * Once it is stopped, the bus and the switches are left alone.
 */
void t6963c_flush_set_powered(struct t6963c *lcd, bool powered)
{
	t6963c_flush_wish(lcd, &lcd->wish.powered, powered);
	flush_delayed_work(&lcd->flush);
}

static void t6963c_flush_release(struct drm_device *drm, void *unused)
{
	struct t6963c *lcd = to_t6963c(drm);

	cancel_delayed_work_sync(&lcd->flush);
	destroy_workqueue(lcd->wq);
}

/**
 * t6963c_flush_init - set up the worker and all the memory that it will need
 * @lcd: the display, with its configuration
 * @bus: its wiring
 *
 * Return: 0 or -ENOMEM.
 */
int t6963c_flush_init(struct t6963c *lcd, struct t6963c_bus *bus)
{
	const struct t6963c_geometry *geometry = &lcd->config.geometry;
	struct drm_device *drm = &lcd->drm;
	size_t size = t6963c_frame_size(geometry);
	int err;

	lcd->next = drmm_kzalloc(drm, 2 * size + t6963c_screen_memory(geometry), GFP_KERNEL);
	if (!lcd->next)
		return -ENOMEM;

	lcd->frame = lcd->next + size;
	t6963c_chip_init(&lcd->chip, bus, lcd->config.clock_hz);
	t6963c_screen_init(&lcd->screen, &lcd->chip, geometry, lcd->frame + size);

	err = drmm_mutex_init(drm, &lcd->lock) ?: drmm_mutex_init(drm, &lcd->bus_lock);
	if (err)
		return err;

	INIT_DELAYED_WORK(&lcd->flush, t6963c_flush_work);
	lcd->wq = alloc_ordered_workqueue("t6963c", 0);
	if (!lcd->wq)
		return -ENOMEM;

	return drmm_add_action_or_reset(drm, t6963c_flush_release, NULL);
}
