/* SPDX-License-Identifier: GPL-2.0-only */
/* The log of the data sheet's rules that a driver has broken. */

#ifndef SIM_LOG_H
#define SIM_LOG_H

#include <linux/types.h>

#define SIM_LOG_KEPT 16

/**
 * struct sim_log - breaches of a data sheet
 * @count: how many there have been
 * @first: the earliest ones, which usually cause the rest
 * @first.ns: when
 * @first.rule: what was breached, a string constant
 * @first.value: the time measured in ns, or the byte concerned
 */
struct sim_log {
	u64 count;
	struct {
		u64 ns;
		const char *rule;
		u64 value;
	} first[SIM_LOG_KEPT];
};

static inline void sim_log_add(struct sim_log *log, u64 now, const char *rule, u64 value)
{
	if (log->count < SIM_LOG_KEPT) {
		log->first[log->count].ns = now;
		log->first[log->count].rule = rule;
		log->first[log->count].value = value;
	}
	log->count++;
}

/* Logs @rule unless at least @least ns have passed since @since. */
static inline bool sim_log_elapsed(struct sim_log *log, u64 now, u64 since, u64 least,
				   const char *rule)
{
	if (now - since >= least)
		return true;

	sim_log_add(log, now, rule, now - since);
	return false;
}

#endif
