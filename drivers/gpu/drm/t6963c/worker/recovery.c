// SPDX-License-Identifier: GPL-2.0-only
/* Logs self-tests and failures, and schedules the restart of a module that has failed. */

#include <linux/jiffies.h>
#include <linux/minmax.h>

#include <drm/drm_device.h>
#include <drm/drm_print.h>

#include "worker/worker.h"

#define T6963C_RETRY_MAX_MS 2000U

/**
 * t6963c_recovery_log_selftest - log the display's diagnosis in one line, if it has changed
 * @worker: the worker, with its bus lock held
 */
void t6963c_recovery_log_selftest(struct t6963c_worker *worker)
{
	const struct t6963c_diagnosis *diagnosis = &worker->display.diagnosis;
	const char *advice = t6963c_diagnosis_advice(diagnosis);
	char text[T6963C_DIAGNOSIS_SIZE];

	if (!memcmp(diagnosis, &worker->logged, sizeof(*diagnosis)))
		return;

	worker->logged = *diagnosis;
	if (!__ratelimit(&worker->log_limit))
		return;

	t6963c_diagnosis_format(text, diagnosis);
	if (diagnosis->verdict == T6963C_OK)
		drm_info(worker->drm, "self-test: %s: %s\n", text, advice);
	else
		drm_warn(worker->drm, "self-test: %s: %s\n", text, advice);
}

static void t6963c_recovery_log_failure(struct t6963c_worker *worker, int err)
{
	enum t6963c_verdict verdict = worker->display.diagnosis.verdict;

	if (__ratelimit(&worker->log_limit))
		drm_err(worker->drm, "%s (%pe), retrying\n",
			verdict == T6963C_BUSY ? "the controller stays busy" :
			verdict == T6963C_BAD_DATA ? "RAM does not read back" :
			verdict == T6963C_SUPPLY_ERROR ? "cannot switch a supply or the backlight" :
			"cannot drive the module", ERR_PTR(err));
}

/**
 * t6963c_recovery_update - count the result of a transfer, and plan a retry if it has failed
 * @worker: the worker, with its bus lock held
 * @err: the result
 * @period_ms: the scrub period, or 0 if the scrub is off
 *
 * After a failure the state of the chip is unknown, so it is started again. The wait
 * doubles with each failure, but stays short enough to have the picture back within
 * the scrub period.
 */
void t6963c_recovery_update(struct t6963c_worker *worker, int err, unsigned int period_ms)
{
	unsigned int longest = min_not_zero(period_ms / 2, T6963C_RETRY_MAX_MS);

	if (!err) {
		worker->recoveries += !!worker->retry_ms;
		worker->retry_ms = 0;
		return;
	}

	/* A failed self-test has already been logged. */
	if (!worker->retry_ms && !worker->display.tested)
		t6963c_recovery_log_failure(worker, err);

	worker->failures++;
	worker->started = false;
	worker->retry_ms = max(min(2 * worker->retry_ms, longest), T6963C_RETRY_MIN_MS);
	worker->retry_at = jiffies + msecs_to_jiffies(worker->retry_ms);
	t6963c_worker_queue(worker);
}
