// SPDX-License-Identifier: GPL-2.0-only
/*
 * The limit on the driver's CPU time. All modules share one budget.
 *
 * The budget is a token bucket. Its state is one timestamp: the moment at which all the
 * work so far will have been paid for. While that moment is in the future, the driver is in
 * debt and new work waits. Work that has begun continues until the debt reaches
 * T6963C_BUDGET_SLACK_MS, and then sleeps. An idle driver saves up at most the same amount.
 *
 * So in any one second the driver can spend what it earns in a second plus twice the slack.
 */

#include <linux/atomic.h>
#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/moduleparam.h>
#include <linux/sched.h>
#include <linux/spinlock.h>

#include "worker/budget.h"

#define T6963C_BUDGET_MIN_PERCENT	5
#define T6963C_BUDGET_NO_LIMIT		100

#define T6963C_BUDGET_SLACK_NS		(T6963C_BUDGET_SLACK_MS * NSEC_PER_MSEC)

/* One second's CPU time is earned over this span. 20 ms are a margin for unmeasured work. */
#define T6963C_BUDGET_SPAN_MS		(MSEC_PER_SEC + 2 * T6963C_BUDGET_SLACK_MS + 20)

static unsigned int cpu_percent = 30;

/*
 * The lock serialises the writers. Readers do not take it, because one runs in a timer
 * interrupt.
 */
static DEFINE_SPINLOCK(t6963c_budget_lock);
static atomic64_t t6963c_budget_paid_at_ns;

static int t6963c_cpu_percent_set(const char *text, const struct kernel_param *param)
{
	return param_set_uint_minmax(text, param, T6963C_BUDGET_MIN_PERCENT,
				     T6963C_BUDGET_NO_LIMIT);
}

static const struct kernel_param_ops t6963c_cpu_percent_ops = {
	.set = t6963c_cpu_percent_set,
	.get = param_get_uint,
};
module_param_cb(cpu_percent, &t6963c_cpu_percent_ops, &cpu_percent, 0644);
MODULE_PARM_DESC(cpu_percent, "Most CPU time, in % of one core: 5 to 99, or 100 = no limit (30)");

/**
 * t6963c_budget_stretch - the time that it takes to earn some CPU time
 * @cpu_ns: the CPU time
 *
 * Return: nanoseconds, or 0 if there is no limit.
 */
u64 t6963c_budget_stretch(u64 cpu_ns)
{
	unsigned int percent = READ_ONCE(cpu_percent);

	if (percent == T6963C_BUDGET_NO_LIMIT)
		return 0;

	return div_u64(cpu_ns * T6963C_BUDGET_SPAN_MS, percent * (MSEC_PER_SEC / 100));
}

/**
 * t6963c_budget_debt_ms - how long new work should wait
 *
 * Return: milliseconds. If they are negative, that much time has been saved up.
 */
int t6963c_budget_debt_ms(void)
{
	s64 debt_ns = atomic64_read(&t6963c_budget_paid_at_ns) - ktime_get_ns();

	return div_s64(max_t(s64, debt_ns, -T6963C_BUDGET_SLACK_NS), NSEC_PER_MSEC);
}

/**
 * t6963c_budget_start - begin to measure a job of the current task
 * @meter: the job's meter
 */
void t6963c_budget_start(struct t6963c_meter *meter)
{
	*meter = (struct t6963c_meter){
		.at_ns = ktime_get_ns(),
		.runtime_ns = current->se.sum_exec_runtime,
		.switches = current->nvcsw + current->nivcsw,
	};
}

/*
 * Returns the CPU time since the last reading. The scheduler updates its own count only at
 * a tick or a task switch. So the clock is used while the task has kept the CPU, and the
 * scheduler's count once it has slept or been preempted.
 */
static u64 t6963c_meter_read(struct t6963c_meter *meter)
{
	unsigned long switches = current->nvcsw + current->nivcsw;
	u64 now = ktime_get_ns(), used = now - meter->at_ns;

	if (switches != meter->switches)
		used = clamp_t(s64, current->se.sum_exec_runtime - meter->runtime_ns, 0, used);

	meter->at_ns = now;
	meter->runtime_ns += used;
	meter->switches = switches;
	meter->used_ns += used;

	return used;
}

/**
 * t6963c_budget_charge - pay for the CPU time of a job since its meter was last read
 * @meter: the job's meter
 */
void t6963c_budget_charge(struct t6963c_meter *meter)
{
	u64 used = t6963c_meter_read(meter), price = t6963c_budget_stretch(used);
	s64 earliest = meter->at_ns - used - T6963C_BUDGET_SLACK_NS;

	spin_lock(&t6963c_budget_lock);
	atomic64_set(&t6963c_budget_paid_at_ns,
		     max_t(s64, atomic64_read(&t6963c_budget_paid_at_ns), earliest) + price);
	spin_unlock(&t6963c_budget_lock);
}

/**
 * t6963c_budget_throttle - pay for a job so far, and sleep if the debt is too large
 * @meter: the job's meter
 *
 * A long job calls this about once a millisecond or more often.
 */
void t6963c_budget_throttle(struct t6963c_meter *meter)
{
	int debt_ms;

	t6963c_budget_charge(meter);
	debt_ms = t6963c_budget_debt_ms();
	/*
	 * Sleep off half the slack too, to wake less often. Idle sleep adds nothing to the
	 * load.
	 */
	if (debt_ms >= T6963C_BUDGET_SLACK_MS)
		schedule_timeout_idle(msecs_to_jiffies(debt_ms - T6963C_BUDGET_SLACK_MS / 2));
}
