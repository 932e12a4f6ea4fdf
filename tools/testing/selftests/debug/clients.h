/* SPDX-License-Identifier: GPL-2.0-only */
/* Processes that go on using a 64x16 panel in every way, whatever becomes of it. */

#ifndef SELFTEST_CLIENTS_H
#define SELFTEST_CLIENTS_H

#include "t6963c/guest/panel.h"

#define CLIENTS 4

struct clients {
	pid_t pids[CLIENTS];
	/* Shared with the processes. */
	long *successes;
};

void clients_start(struct clients *clients, struct panel *panel);
/* Ends them, and returns the number of successful rounds of the one that had fewest. */
long clients_stop(struct clients *clients);

#endif
