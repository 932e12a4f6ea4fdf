/* SPDX-License-Identifier: GPL-2.0-only */
/* Deadlines, in milliseconds of the monotonic clock. */

#ifndef T6963CTL_CLOCK_H
#define T6963CTL_CLOCK_H

#include <limits.h>
#include <sys/param.h>
#include <time.h>

#define NEVER LLONG_MAX

static inline long long clock_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* The timeout with which poll() returns at @deadline. */
static inline int clock_timeout(long long deadline)
{
	long long left = deadline - clock_ms();

	return deadline == NEVER ? -1 : MAX(left, 0);
}

#endif
