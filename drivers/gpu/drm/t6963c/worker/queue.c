// SPDX-License-Identifier: GPL-2.0-only
/* Asks the worker to run: at once or after a delay, and with or without waiting for it. */

#include "worker/worker.h"

/**
 * t6963c_worker_sync - run the worker now, and wait until that run has ended
 * @worker: the worker
 *
 * This has a work item of its own. Flushing the delayed work would not be enough, because
 * mod_delayed_work() takes a pending item away from whoever is waiting for it.
 */
void t6963c_worker_sync(struct t6963c_worker *worker)
{
	queue_work(worker->wq, &worker->flush_now);
	flush_work(&worker->flush_now);
}

/**
 * t6963c_worker_queue - ask the worker to send the newest frame
 * @worker: the worker
 *
 * This does not wait. The worker still waits for the budget, and for the pause after a
 * failure.
 */
void t6963c_worker_queue(struct t6963c_worker *worker)
{
	if (t6963c_budget_debt_ms() > 0)
		queue_delayed_work(worker->wq, &worker->flush, 0);
	else
		mod_delayed_work(worker->wq, &worker->flush, 0);
}

/**
 * t6963c_worker_queue_soon - ask the worker to send the newest frame after %T6963C_DEBOUNCE_MS
 * @worker: the worker
 */
void t6963c_worker_queue_soon(struct t6963c_worker *worker)
{
	queue_delayed_work(worker->wq, &worker->flush, msecs_to_jiffies(T6963C_DEBOUNCE_MS));
}

/**
 * t6963c_worker_is_pending - tell whether the worker has something to send
 * @worker: the worker
 *
 * Return: true if it has.
 */
bool t6963c_worker_is_pending(struct t6963c_worker *worker)
{
	return delayed_work_pending(&worker->flush) || work_pending(&worker->flush_now);
}

/**
 * t6963c_worker_wait - send the newest text and frame, and wait until that is done
 * @worker: the worker
 *
 * During the pause after a failure, this returns at once and does not shorten the pause.
 *
 * Return: 0, or -EIO if the module is not working. Nothing is lost in that case.
 */
int t6963c_worker_wait(struct t6963c_worker *worker)
{
	if (!READ_ONCE(worker->retry_ms))
		t6963c_worker_sync(worker);

	return READ_ONCE(worker->retry_ms) ? -EIO : 0;
}

/**
 * t6963c_worker_set_visible - ask the worker to show or hide the picture
 * @worker: the worker
 * @visible: which
 *
 * This does not wait.
 */
void t6963c_worker_set_visible(struct t6963c_worker *worker, bool visible)
{
	mutex_lock(&worker->lock);
	worker->request.visible = visible;
	mutex_unlock(&worker->lock);
	t6963c_worker_queue(worker);
}

/**
 * t6963c_worker_restart - start the chip again, with its self-test, and wait until that is done
 * @worker: the worker
 *
 * Return: 0, or -ERESTARTSYS.
 */
int t6963c_worker_restart(struct t6963c_worker *worker)
{
	if (mutex_lock_interruptible(&worker->bus_lock))
		return -ERESTARTSYS;

	worker->started = false;
	worker->retry_at = jiffies;
	mutex_unlock(&worker->bus_lock);
	t6963c_worker_sync(worker);

	return 0;
}
