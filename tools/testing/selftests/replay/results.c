// SPDX-License-Identifier: GPL-2.0-only
/* What the replay tool made of a trace, from the file that RESULTS names. */

#include <err.h>
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "results.h"

static FILE *open_results(void)
{
	const char *path = getenv("RESULTS");
	FILE *file = path ? fopen(path, "r") : NULL;

	if (!file)
		errx(1, "RESULTS names no file that can be read");
	return file;
}

struct results results_of(const char *pattern)
{
	unsigned long writes, status_reads, violations, least;
	char line[256], name[64], verdict[8];
	FILE *file = open_results();
	struct results sum = { };

	while (fgets(line, sizeof(line), file)) {
		if (sscanf(line, "%63s %7s %lu %lu %lu %lu", name, verdict, &writes, &status_reads,
			   &violations, &least) != 6 || fnmatch(pattern, name, 0))
			continue;

		if (strcmp(verdict, "right") && !sum.wrong++)
			printf("# the first wrong picture is %s.pgm, beside %s\n", name,
			       getenv("RESULTS"));
		sum.pictures++;
		sum.writes += writes;
		sum.status_reads += status_reads;
		sum.violations += violations;
		sum.least += least;
	}
	fclose(file);
	return sum;
}

unsigned int results_violations_but(const char *pattern, const char *rule)
{
	char line[256], name[64], broken[128];
	FILE *file = open_results();
	unsigned int count = 0;

	while (fgets(line, sizeof(line), file))
		if (sscanf(line, "# %63[^:]: %127[^\n]", name, broken) == 2 &&
		    !fnmatch(pattern, name, 0) && strcmp(broken, rule) && count++ < 8)
			fputs(line, stdout);
	fclose(file);
	return count;
}
