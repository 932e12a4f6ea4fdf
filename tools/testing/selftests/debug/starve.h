/* SPDX-License-Identifier: GPL-2.0-only */
/* Makes the first allocation of a write fail, then the second, until one has them all. */

#ifndef SELFTEST_STARVE_H
#define SELFTEST_STARVE_H

#include <stdbool.h>

/* Starts as zeros. */
struct starvation {
	unsigned int tried, refused;
};

/* Returns false, and prints the counts, once no allocation was left to fail. */
bool starve_write(struct starvation *starvation, const char *path, const char *string);

/* From now on, no allocation fails below the functions of one file, named @prefix and more. */
void starve_spare(const char *prefix);

#endif
