// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sends frames to the module. Frames are not queued: each run compares what the clients
 * want now with what the module shows, and sends the difference.
 */

#include <linux/device.h>
#include <linux/minmax.h>

#include <drm/drm_device.h>
#include <drm/drm_managed.h>
#include <drm/drm_print.h>

#include "worker/worker.h"

static int t6963c_flush_power(struct t6963c_worker *worker, enum t6963c_power_level level)
{
	int err = t6963c_power_set(&worker->power, level);

	/* The step after VDD drives the lines, so its failure is the bus's and not a supply's. */
	if (err && worker->power.level == T6963C_POWER_VDD)
		t6963c_display_set_verdict(&worker->display, T6963C_BUS_ERROR);
	else if (err)
		t6963c_display_set_verdict(&worker->display, T6963C_SUPPLY_ERROR);

	return err;
}

static int t6963c_flush_start(struct t6963c_worker *worker)
{
	int err;

	err = t6963c_flush_power(worker, T6963C_POWER_LOGIC) ?:
	      t6963c_display_start(&worker->display);
	if (worker->display.tested)
		t6963c_recovery_log_selftest(worker);
	worker->started = !err;

	return err;
}

static int t6963c_flush_hide(struct t6963c_worker *worker)
{
	int err;

	if (!t6963c_display_is_on(&worker->display))
		return 0;

	err = t6963c_flush_power(worker, T6963C_POWER_LOGIC);

	return t6963c_display_hide(&worker->display) ?: err;
}

static int t6963c_flush_run(struct t6963c_worker *worker, bool visible)
{
	int err = worker->started ? 0 : t6963c_flush_start(worker);

	if (err)
		return err;
	if (!t6963c_display_would_show(&worker->display, visible))
		return t6963c_flush_hide(worker);

	return t6963c_display_show(&worker->display, visible ? worker->frame : NULL) ?:
	       t6963c_flush_power(worker, T6963C_POWER_SCREEN);
}

static void t6963c_flush_throttle(void *meter)
{
	t6963c_budget_throttle(meter);
}

static void t6963c_flush(struct t6963c_worker *worker)
{
	struct t6963c_request request;
	ktime_t start;
	long pause;

	t6963c_budget_start(&worker->meter);
	t6963c_budget_throttle(&worker->meter);
	start = ktime_get();

	/* The request is read first, so the frame that is sent is never older than its number. */
	mutex_lock(&worker->lock);
	request = worker->request;
	worker->debounce = (struct t6963c_debounce){ };
	mutex_unlock(&worker->lock);
	if (worker->ops->prepare(worker))
		queue_delayed_work(worker->wq, &worker->flush,
				   msecs_to_jiffies(T6963C_RETRY_MIN_MS));

	mutex_lock(&worker->bus_lock);
	mutex_lock(&worker->lock);
	memcpy(worker->frame, worker->next, t6963c_frame_size(worker->display.geometry));
	mutex_unlock(&worker->lock);

	worker->display.chip.throttle = t6963c_flush_throttle;
	pause = worker->retry_ms ? worker->retry_at - jiffies : 0;
	if (pause > 0)
		queue_delayed_work(worker->wq, &worker->flush, pause);
	else if (worker->powered)
		t6963c_scrub_note_result(worker, t6963c_flush_run(worker, request.visible));
	worker->display.chip.throttle = NULL;
	mutex_unlock(&worker->bus_lock);

	worker->ops->sent(worker, request.frame);
	worker->scrub.frames_took += ktime_get() - start;
	t6963c_budget_charge(&worker->meter);
}

/*
 * Returns how many jiffies the frame should still wait. It waits for the budget only once.
 * Otherwise scrubs and other modules could delay it for ever.
 */
static unsigned long t6963c_flush_delay(struct t6963c_worker *worker)
{
	int debt_ms = t6963c_budget_debt_ms();
	bool drawn;

	if (debt_ms > 0 && !worker->waited) {
		worker->waited = true;
		return msecs_to_jiffies(debt_ms);
	}

	mutex_lock(&worker->lock);
	drawn = !worker->debounce.area ||
		t6963c_debounce_is_done(&worker->debounce, worker->ops->is_drawing(worker));
	mutex_unlock(&worker->lock);

	return drawn ? 0 : 1;
}

static void t6963c_flush_work(struct work_struct *work)
{
	struct t6963c_worker *worker = container_of(work, struct t6963c_worker, flush.work);
	unsigned long delay = t6963c_flush_delay(worker);

	if (delay) {
		/* A commit may have queued this again meanwhile, with no delay. */
		mod_delayed_work(worker->wq, &worker->flush, delay);
		return;
	}

	worker->waited = false;
	t6963c_flush(worker);
}

static void t6963c_flush_now_work(struct work_struct *work)
{
	t6963c_flush(container_of(work, struct t6963c_worker, flush_now));
}

/**
 * t6963c_worker_power_on - start the module, and wait for the first attempt to end
 * @worker: the worker
 */
void t6963c_worker_power_on(struct t6963c_worker *worker)
{
	mutex_lock(&worker->bus_lock);
	worker->powered = true;
	mutex_unlock(&worker->bus_lock);
	t6963c_worker_sync(worker);
}

/**
 * t6963c_worker_power_off - blank the module and switch it off
 * @worker: the worker
 *
 * The caller does this itself, under the bus lock. Any work that runs later finds the
 * module stopped. It then touches neither the bus nor a supply, which may have been freed
 * by then.
 */
void t6963c_worker_power_off(struct t6963c_worker *worker)
{
	int err;

	mutex_lock(&worker->bus_lock);
	err = t6963c_flush_hide(worker);
	err = t6963c_power_set(&worker->power, T6963C_POWER_OFF) ?: err;
	if (err && worker->started)
		drm_warn(worker->drm, "cannot switch the module off: %pe\n", ERR_PTR(err));
	worker->powered = false;
	worker->started = false;
	worker->retry_ms = 0;
	mutex_unlock(&worker->bus_lock);
}

static void t6963c_flush_release(struct drm_device *drm, void *data)
{
	struct t6963c_worker *worker = data;

	t6963c_scrub_fini(worker);
	cancel_delayed_work_sync(&worker->flush);
	destroy_workqueue(worker->wq);
}

/**
 * t6963c_worker_init - set up the worker and all the memory that it will need
 * @worker: the worker, zeroed
 * @drm: the DRM device, which frees all this
 * @ops: the callbacks to the layer above
 * @config: the module's properties, which must last as long as @drm
 * @bus: its wiring
 *
 * Return: 0 or -ENOMEM.
 */
int t6963c_worker_init(struct t6963c_worker *worker, struct drm_device *drm,
		       const struct t6963c_worker_ops *ops, const struct t6963c_config *config,
		       struct t6963c_bus *bus)
{
	const struct t6963c_geometry *geometry = &config->geometry;
	size_t size = t6963c_frame_size(geometry);
	int err;

	worker->next = drmm_kzalloc(drm, 2 * size + t6963c_display_memory(geometry), GFP_KERNEL);
	if (!worker->next)
		return -ENOMEM;

	worker->drm = drm;
	worker->ops = ops;
	worker->frame = worker->next + size;
	t6963c_display_init(&worker->display, bus, geometry, config->clock_hz,
			    worker->frame + size);
	worker->display.chip.throttle_data = &worker->meter;
	worker->display.ram_assumed = config->ram_assumed;
	ratelimit_state_init(&worker->log_limit, 60 * HZ, 10);

	err = drmm_mutex_init(drm, &worker->lock) ?: drmm_mutex_init(drm, &worker->bus_lock);
	if (err)
		return err;

	INIT_DELAYED_WORK(&worker->flush, t6963c_flush_work);
	INIT_WORK(&worker->flush_now, t6963c_flush_now_work);
	worker->wq = alloc_ordered_workqueue("t6963c", 0);
	if (!worker->wq)
		return -ENOMEM;

	t6963c_scrub_init(worker);

	return drmm_add_action_or_reset(drm, t6963c_flush_release, worker);
}
