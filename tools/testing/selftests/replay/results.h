/* SPDX-License-Identifier: GPL-2.0-only */
/* What the replay tool made of a trace, from the file that RESULTS names. */

#ifndef SELFTEST_RESULTS_H
#define SELFTEST_RESULTS_H

struct results {
	unsigned int pictures, wrong;
	unsigned long writes, status_reads, violations, least;
};

/* The sums over the pictures whose names match a shell pattern. The wrong ones are printed. */
struct results results_of(const char *pattern);
/* How often one of those pictures broke a rule other than @rule. The first are printed. */
unsigned int results_violations_but(const char *pattern, const char *rule);

#endif
