/* SPDX-License-Identifier: GPL-2.0-only */
/* Measures what updates of a simulated panel cost. */

#ifndef BENCH_METER_H
#define BENCH_METER_H

#include "t6963c/guest/panel.h"

enum { WRITES, STATUS_READS, LINE_OPS, BUS_NS, CPU_NS, WORKER_NS, QUANTITIES };

struct meter {
	struct panel *panel;
	/* The model runs during the update, as it must for reads, and its time counts too. */
	bool live;
	long long start[QUANTITIES], sum[QUANTITIES], start_ns, latency_ns, most_writes;
	unsigned int count;
};

void meter_heading(const char *title);
/* One update goes between these two. The second gives it 200 ms. */
void meter_start(struct meter *meter);
void meter_stop(struct meter *meter);
/* Prints the mean of the updates so far, and forgets them. */
void meter_print(struct meter *meter, const char *work);

/* The driver's memory, allocations and wake-ups, from the kernel's trace events. */
void measure_footprint(void);

#endif
