// SPDX-License-Identifier: GPL-2.0-only
/*
 * The worker that owns the bus. It has no queue: each run compares what the
 * clients want now with what the module does, and closes the gap.
 */

#include <linux/device.h>
#include <linux/minmax.h>

#include <drm/drm_managed.h>
#include <drm/drm_print.h>

#include "kms/device.h"
#include "kms/fbdev.h"

#define T6963C_RETRY_MIN_MS	50U
#define T6963C_RETRY_MAX_MS	2000U

static int t6963c_flush_power(struct t6963c *lcd, enum t6963c_power_level level)
{
	int err = t6963c_power_set(&lcd->power, level);

	/* What comes after VDD is not a supply, but taking the lines. */
	if (err && lcd->power.level == T6963C_POWER_VDD)
		t6963c_display_blame(&lcd->display, T6963C_BUS_ERROR);
	else if (err)
		t6963c_display_blame(&lcd->display, T6963C_SUPPLY_ERROR);

	return err;
}

static int t6963c_flush_start(struct t6963c *lcd)
{
	int err;

	err = t6963c_flush_power(lcd, T6963C_POWER_LOGIC) ?: t6963c_display_start(&lcd->display);
	if (lcd->display.tested)
		t6963c_report_log(lcd);
	lcd->started = !err;

	return err;
}

static int t6963c_flush_hide(struct t6963c *lcd)
{
	int err;

	if (!t6963c_display_is_on(&lcd->display))
		return 0;

	err = t6963c_flush_power(lcd, T6963C_POWER_LOGIC);

	return t6963c_display_hide(&lcd->display) ?: err;
}

static int t6963c_flush_run(struct t6963c *lcd, bool visible)
{
	int err = lcd->started ? 0 : t6963c_flush_start(lcd);

	if (err)
		return err;
	if (!t6963c_display_would_show(&lcd->display, visible))
		return t6963c_flush_hide(lcd);

	return t6963c_display_show(&lcd->display, visible ? lcd->frame : NULL) ?:
	       t6963c_flush_power(lcd, T6963C_POWER_GLASS);
}

/**
 * t6963c_flush_conclude - act on the outcome of some work on the bus
 * @lcd: the display, with its bus lock held
 * @err: the outcome
 *
 * After a failure nothing is known of the chip, so it is started afresh: each
 * time later, but soon enough to have the picture back within the period of repair.
 */
void t6963c_flush_conclude(struct t6963c *lcd, int err)
{
	unsigned int longest = min_not_zero(t6963c_scrub_period_ms(lcd) / 2, T6963C_RETRY_MAX_MS);

	if (!err) {
		lcd->recoveries += !!lcd->retry_ms;
		lcd->retry_ms = 0;
		t6963c_scrub_schedule(lcd);
		return;
	}

	/* A failed self-test has been logged as such. */
	if (!lcd->retry_ms && !lcd->display.tested)
		t6963c_report_failure(lcd, err);

	lcd->failures++;
	lcd->started = false;
	lcd->retry_ms = max(min(2 * lcd->retry_ms, longest), T6963C_RETRY_MIN_MS);
	lcd->retry_at = jiffies + msecs_to_jiffies(lcd->retry_ms);
	t6963c_flush_queue(lcd);
}

static void t6963c_flush_throttle(void *meter)
{
	t6963c_budget_throttle(meter);
}

static void t6963c_flush(struct t6963c *lcd)
{
	struct t6963c_wish wish;
	ktime_t start;
	long pause;

	t6963c_budget_start(&lcd->meter);
	t6963c_budget_throttle(&lcd->meter);
	start = ktime_get();

	/* The wish is read first, so the frame that is sent is never older than its number. */
	mutex_lock(&lcd->lock);
	wish = lcd->wish;
	lcd->settle = (struct t6963c_settle){ };
	mutex_unlock(&lcd->lock);
	if (t6963c_paint_catch_up(lcd))
		queue_delayed_work(lcd->wq, &lcd->flush, msecs_to_jiffies(T6963C_RETRY_MIN_MS));

	mutex_lock(&lcd->bus_lock);
	mutex_lock(&lcd->lock);
	memcpy(lcd->frame, lcd->next, t6963c_frame_size(&lcd->config.geometry));
	mutex_unlock(&lcd->lock);

	lcd->display.chip.throttle = t6963c_flush_throttle;
	pause = lcd->retry_ms ? lcd->retry_at - jiffies : 0;
	if (pause > 0)
		queue_delayed_work(lcd->wq, &lcd->flush, pause);
	else if (lcd->powered)
		t6963c_flush_conclude(lcd, t6963c_flush_run(lcd, wish.visible));
	lcd->display.chip.throttle = NULL;
	mutex_unlock(&lcd->bus_lock);

	t6963c_flip_shown(&lcd->flip, wish.frame);
	lcd->scrub.frames_took += ktime_get() - start;
	t6963c_budget_charge(&lcd->meter);
}

/*
 * Returns the jiffies for which a frame should still wait. It waits for the budget only
 * once, or repair and other displays could keep it waiting for ever.
 */
static unsigned long t6963c_flush_delay(struct t6963c *lcd)
{
	int debt_ms = t6963c_budget_debt_ms();
	bool drawn;

	if (debt_ms > 0 && !lcd->waited) {
		lcd->waited = true;
		return msecs_to_jiffies(debt_ms);
	}

	mutex_lock(&lcd->lock);
	drawn = !lcd->settle.area ||
		t6963c_settle_is_done(&lcd->settle, t6963c_fbdev_is_drawing(lcd));
	mutex_unlock(&lcd->lock);

	return drawn ? 0 : 1;
}

static void t6963c_flush_work(struct work_struct *work)
{
	struct t6963c *lcd = container_of(to_delayed_work(work), struct t6963c, flush);
	unsigned long delay = t6963c_flush_delay(lcd);

	if (delay) {
		/* A commit may have queued this again meanwhile, with no delay. */
		mod_delayed_work(lcd->wq, &lcd->flush, delay);
		return;
	}

	lcd->waited = false;
	t6963c_flush(lcd);
}

static void t6963c_flush_now_work(struct work_struct *work)
{
	t6963c_flush(container_of(work, struct t6963c, flush_now));
}

/*
 * Waits for a whole run that begins after this call. Flushing the delayed work would
 * not do: mod_delayed_work() takes a pending item away from whoever is waiting for it.
 */
static void t6963c_flush_sync(struct t6963c *lcd)
{
	queue_work(lcd->wq, &lcd->flush_now);
	flush_work(&lcd->flush_now);
}

/**
 * t6963c_flush_queue - have the newest frame sent
 * @lcd: the display
 *
 * This does not wait. It cuts short neither the wait for the budget nor the pause after
 * a failure.
 */
void t6963c_flush_queue(struct t6963c *lcd)
{
	if (t6963c_budget_debt_ms() > 0)
		queue_delayed_work(lcd->wq, &lcd->flush, 0);
	else
		mod_delayed_work(lcd->wq, &lcd->flush, 0);
}

/**
 * t6963c_flush_queue_soon - have the newest frame sent, once it has had a moment to be finished
 * @lcd: the display
 */
void t6963c_flush_queue_soon(struct t6963c *lcd)
{
	queue_delayed_work(lcd->wq, &lcd->flush, msecs_to_jiffies(T6963C_DRAWING_MS));
}

/**
 * t6963c_flush_is_pending - tell whether the worker has something to send
 * @lcd: the display
 *
 * Return: whether it has.
 */
bool t6963c_flush_is_pending(struct t6963c *lcd)
{
	return delayed_work_pending(&lcd->flush) || work_pending(&lcd->flush_now);
}

/**
 * t6963c_flush_wait - have the newest text and frame sent, and wait until they have been
 * @lcd: the display
 *
 * This does not wait out the pause after a failure, nor cut it short.
 *
 * Return: 0, or -EIO if the module is not working. Nothing is lost in that case.
 */
int t6963c_flush_wait(struct t6963c *lcd)
{
	if (!READ_ONCE(lcd->retry_ms))
		t6963c_flush_sync(lcd);

	return READ_ONCE(lcd->retry_ms) ? -EIO : 0;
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
	mutex_lock(&lcd->lock);
	lcd->wish.visible = visible;
	mutex_unlock(&lcd->lock);
	t6963c_flush_queue(lcd);
}

/**
 * t6963c_flush_power_on - start the module, and wait for the first attempt to end
 * @lcd: the display
 */
void t6963c_flush_power_on(struct t6963c *lcd)
{
	mutex_lock(&lcd->bus_lock);
	lcd->powered = true;
	mutex_unlock(&lcd->bus_lock);
	t6963c_flush_sync(lcd);
}

/**
 * t6963c_flush_power_off - blank the module and switch it off
 * @lcd: the display
 *
 * This is done under the bus lock and not left to the worker. Any work that runs
 * afterwards therefore finds the module stopped, and touches neither the bus nor
 * a switch, both of which may be gone by then.
 */
void t6963c_flush_power_off(struct t6963c *lcd)
{
	int err;

	mutex_lock(&lcd->bus_lock);
	err = t6963c_flush_hide(lcd);
	err = t6963c_power_set(&lcd->power, T6963C_POWER_OFF) ?: err;
	if (err && lcd->started)
		drm_warn(&lcd->drm, "cannot switch the module off: %pe\n", ERR_PTR(err));
	lcd->powered = false;
	lcd->started = false;
	lcd->retry_ms = 0;
	mutex_unlock(&lcd->bus_lock);
}

/**
 * t6963c_flush_restart - start the chip afresh, self-test included, and wait until that is done
 * @lcd: the display
 *
 * Return: 0, or -ERESTARTSYS.
 */
int t6963c_flush_restart(struct t6963c *lcd)
{
	if (mutex_lock_interruptible(&lcd->bus_lock))
		return -ERESTARTSYS;

	lcd->started = false;
	lcd->retry_at = jiffies;
	mutex_unlock(&lcd->bus_lock);
	t6963c_flush_sync(lcd);

	return 0;
}

static void t6963c_flush_release(struct drm_device *drm, void *unused)
{
	struct t6963c *lcd = to_t6963c(drm);

	t6963c_scrub_fini(lcd);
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

	lcd->next = drmm_kzalloc(drm, 2 * size + t6963c_display_memory(geometry), GFP_KERNEL);
	if (!lcd->next)
		return -ENOMEM;

	lcd->frame = lcd->next + size;
	t6963c_display_init(&lcd->display, bus, geometry, lcd->config.clock_hz, lcd->frame + size);
	lcd->display.chip.throttle_data = &lcd->meter;
	lcd->display.ram_assumed = lcd->config.ram_assumed;
	ratelimit_state_init(&lcd->log_limit, 60 * HZ, 10);

	err = drmm_mutex_init(drm, &lcd->lock) ?: drmm_mutex_init(drm, &lcd->bus_lock);
	if (err)
		return err;

	INIT_DELAYED_WORK(&lcd->flush, t6963c_flush_work);
	INIT_WORK(&lcd->flush_now, t6963c_flush_now_work);
	lcd->wq = alloc_ordered_workqueue("t6963c", 0);
	if (!lcd->wq)
		return -ENOMEM;

	t6963c_scrub_init(lcd);

	return drmm_add_action_or_reset(drm, t6963c_flush_release, NULL);
}
