// SPDX-License-Identifier: GPL-2.0-only
/* Schedules the scrub, and holds the parameter scrub_ms. */

#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/moduleparam.h>

#include "worker/worker.h"

#define T6963C_SCRUB_AUTO	(-1)
#define T6963C_SCRUB_AUTO_MS	3000U
#define T6963C_SCRUB_MAX_MS	(24 * 3600 * 1000)

/* The automatic period is at least this many passes long, which leaves the bus 99% idle. */
#define T6963C_SCRUB_IDLE_PASSES 116

/* A scrub leaves this much of the budget's savings, so that a small update need not wait. */
#define T6963C_SCRUB_RESERVE_MS	8

/* Under a stream of frames, a pass gets one part of the bus time for every this many of theirs. */
#define T6963C_FRAME_PARTS	3

static int scrub_ms = T6963C_SCRUB_AUTO;

static LIST_HEAD(t6963c_scrub_list);
static DEFINE_MUTEX(t6963c_scrub_list_lock);

static int t6963c_scrub_ms_set(const char *text, const struct kernel_param *param)
{
	struct t6963c_worker *worker;
	int value, err;

	err = kstrtoint(text, 0, &value);
	if (err)
		return err;
	if (value < T6963C_SCRUB_AUTO || value > T6963C_SCRUB_MAX_MS)
		return -ERANGE;

	mutex_lock(&t6963c_scrub_list_lock);
	WRITE_ONCE(scrub_ms, value);
	list_for_each_entry(worker, &t6963c_scrub_list, scrub.node)
		mod_delayed_work(worker->wq, &worker->scrub.work, 0);
	mutex_unlock(&t6963c_scrub_list_lock);

	return 0;
}

static const struct kernel_param_ops t6963c_scrub_ms_ops = {
	.set = t6963c_scrub_ms_set,
	.get = param_get_int,
};
module_param_cb(scrub_ms, &t6963c_scrub_ms_ops, &scrub_ms, 0644);
MODULE_PARM_DESC(scrub_ms, "Period of the background scrub in ms; 0 = off, -1 = automatic (default)");

/* The time that a pass takes, including the pauses that the CPU budget causes. */
static unsigned int t6963c_scrub_paced_ms(struct t6963c_worker *worker)
{
	u64 cpu_ns = (u64)READ_ONCE(worker->scrub.pass_cpu_us) * NSEC_PER_USEC;
	u64 paced_ns = t6963c_budget_stretch(cpu_ns);

	return max_t(u64, READ_ONCE(worker->scrub.pass_ms), div_u64(paced_ns, NSEC_PER_MSEC));
}

/**
 * t6963c_scrub_period_ms - the time within which the scrub corrects a fault
 * @worker: the worker
 *
 * Return: milliseconds, or 0 if the scrub is off.
 */
unsigned int t6963c_scrub_period_ms(struct t6963c_worker *worker)
{
	int period = READ_ONCE(scrub_ms);

	if (period != T6963C_SCRUB_AUTO)
		return period;

	return max(T6963C_SCRUB_AUTO_MS,
		   T6963C_SCRUB_IDLE_PASSES * READ_ONCE(worker->scrub.pass_ms) +
		   9 * t6963c_scrub_paced_ms(worker));
}

/**
 * t6963c_scrub_note_result - schedule the next pass after a transfer, or a retry if it failed
 * @worker: the worker, with its bus lock held
 * @err: the result of the transfer
 *
 * A pass that is scheduled already keeps its time.
 *
 * A fault can occur just behind one pass, and is fixed only by the end of the next. So two
 * passes have to fit in the period. A pass that finds faults can take seven times as long
 * as a clean one, and a pass that shares the bus with frames four times. The scrub never
 * gets more than half of the bus time.
 */
void t6963c_scrub_note_result(struct t6963c_worker *worker, int err)
{
	unsigned int period = t6963c_scrub_period_ms(worker), pass = t6963c_scrub_paced_ms(worker);
	/* The kernel's timers can be an eighth late. */
	int pause = period / 9 * 8 - 8 * pass;

	t6963c_recovery_update(worker, err, period);
	if (!err && period)
		queue_delayed_work(worker->wq, &worker->scrub.work,
				   msecs_to_jiffies(max_t(int, pause, max(pass, 1U))));
}

/* Returns whether the pass has more slices. */
static bool t6963c_scrub_step(struct t6963c_worker *worker)
{
	struct t6963c_scrub *scrub = &worker->scrub;
	ktime_t start = ktime_get();
	u64 used_ns = worker->meter.used_ns;
	int more;

	if (!worker->started || !READ_ONCE(scrub_ms))
		return false;

	if (!worker->display.scrubbing) {
		scrub->spent = 0;
		scrub->spent_cpu_ns = 0;
	}
	more = t6963c_scrub_slice(&worker->display);
	scrub->spent += ktime_get() - start;
	t6963c_budget_charge(&worker->meter);
	scrub->spent_cpu_ns += worker->meter.used_ns - used_ns;
	if (more > 0)
		return true;

	if (!more && !worker->display.result.wrong) {
		WRITE_ONCE(scrub->pass_ms, ktime_to_ms(scrub->spent) + 1);
		WRITE_ONCE(scrub->pass_cpu_us, div_u64(scrub->spent_cpu_ns, NSEC_PER_USEC));
	}
	scrub->passes++;
	t6963c_scrub_note_result(worker, more);

	return false;
}

static bool t6963c_scrub_must_yield(struct t6963c_worker *worker)
{
	return t6963c_worker_is_pending(worker) ||
	       t6963c_budget_debt_ms() > -T6963C_SCRUB_RESERVE_MS;
}

/*
 * The pause in a pass. Between frames it ends when the debt is paid. On an idle bus it
 * lasts until the budget has saved up again, which causes fewer wake-ups.
 */
static unsigned long t6963c_scrub_resume_in(struct t6963c_worker *worker)
{
	bool alone = !worker->scrub.frames_took && !t6963c_worker_is_pending(worker);

	return msecs_to_jiffies(max(t6963c_budget_debt_ms() + alone * T6963C_BUDGET_SLACK_MS, 0));
}

/*
 * Runs slices of a pass until a frame is waiting. If frames have delayed the pass, it first
 * makes up for some of that time, so that video cannot starve it.
 */
static void t6963c_scrub_work(struct work_struct *work)
{
	struct t6963c_worker *worker = container_of(work, struct t6963c_worker, scrub.work.work);
	struct t6963c_scrub *scrub = &worker->scrub;
	ktime_t until = ktime_get();

	if (scrub->waiting)
		until += div_u64(min(scrub->frames_took, ms_to_ktime(scrub->pass_ms)),
				 T6963C_FRAME_PARTS);

	t6963c_budget_start(&worker->meter);
	do {
		t6963c_budget_throttle(&worker->meter);
		mutex_lock(&worker->bus_lock);
		scrub->waiting = t6963c_scrub_step(worker);
		mutex_unlock(&worker->bus_lock);
	} while (scrub->waiting &&
		 (!t6963c_scrub_must_yield(worker) || ktime_before(ktime_get(), until)));

	if (scrub->waiting)
		mod_delayed_work(worker->wq, &scrub->work, t6963c_scrub_resume_in(worker));
	scrub->frames_took = 0;
}

/**
 * t6963c_scrub_init - set up the scrub, which begins when the chip has been started
 * @worker: the worker, with its workqueue
 */
void t6963c_scrub_init(struct t6963c_worker *worker)
{
	INIT_DELAYED_WORK(&worker->scrub.work, t6963c_scrub_work);
	mutex_lock(&t6963c_scrub_list_lock);
	list_add(&worker->scrub.node, &t6963c_scrub_list);
	mutex_unlock(&t6963c_scrub_list_lock);
}

/**
 * t6963c_scrub_fini - stop the scrub for good
 * @worker: the worker, whose chip has been stopped
 */
void t6963c_scrub_fini(struct t6963c_worker *worker)
{
	mutex_lock(&t6963c_scrub_list_lock);
	list_del(&worker->scrub.node);
	mutex_unlock(&t6963c_scrub_list_lock);
	cancel_delayed_work_sync(&worker->scrub.work);
}
