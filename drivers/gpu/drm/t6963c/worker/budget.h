/* SPDX-License-Identifier: GPL-2.0-only */
/* The limit on the driver's CPU time. All modules share one budget. */

#ifndef T6963C_BUDGET_H
#define T6963C_BUDGET_H

#include <linux/types.h>

/* The largest debt of a running job, and the most that an idle driver saves up. */
#define T6963C_BUDGET_SLACK_MS 50

/**
 * struct t6963c_meter - measures the CPU time of one job of the current task
 * @at_ns: when it was last read
 * @runtime_ns: the task's CPU time then, as nearly as it is known
 * @switches: how often the task had been switched out by then
 * @used_ns: the job's CPU time so far
 */
struct t6963c_meter {
	u64 at_ns, runtime_ns;
	unsigned long switches;
	u64 used_ns;
};

void t6963c_budget_start(struct t6963c_meter *meter);
void t6963c_budget_charge(struct t6963c_meter *meter);
void t6963c_budget_throttle(struct t6963c_meter *meter);
int t6963c_budget_debt_ms(void);
u64 t6963c_budget_stretch(u64 cpu_ns);

#endif
