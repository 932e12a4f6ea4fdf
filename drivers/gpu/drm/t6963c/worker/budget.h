/* SPDX-License-Identifier: GPL-2.0-only */
/* The limit on the driver's CPU time. All modules share one budget. */

#ifndef T6963C_BUDGET_H
#define T6963C_BUDGET_H

#include <linux/ktime.h>

/**
 * struct t6963c_meter - measures the CPU time of a job
 * @at_ns: when it was last read
 * @runtime_ns: the task's CPU time then, as nearly as it is known
 * @switches: how often the task had been switched out by then
 * @unpaid_ns: the CPU time that has not been charged to the budget yet
 */
struct t6963c_meter {
	u64 at_ns, runtime_ns;
	unsigned long switches;
	u64 unpaid_ns;
};

void t6963c_meter_start(struct t6963c_meter *meter);
u64 t6963c_meter_read(struct t6963c_meter *meter);

u64 t6963c_budget_price(u64 cpu_ns);
ktime_t t6963c_budget_pay(struct t6963c_meter *meter);
ktime_t t6963c_budget_take_turns(struct t6963c_meter *meter);

/* Returns a timeout that does not end before @time, and is 0 if that has passed. */
static inline unsigned long t6963c_jiffies_until(ktime_t time)
{
	ktime_t left = ktime_sub(time, ktime_get());

	return left > 0 ? msecs_to_jiffies(ktime_to_ms(left) + 1) : 0;
}

#endif
