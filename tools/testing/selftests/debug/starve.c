// SPDX-License-Identifier: GPL-2.0-only
/* Makes the first allocation of a write fail, then the second, until one has them all. */

#include <ctype.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/guest.h"
#include "starve.h"

static void set_up(const char *file, const char *value)
{
	if (write_text(text("/sys/kernel/debug/failslab/%s", file), value) ||
	    write_text(text("/sys/kernel/debug/fail_page_alloc/%s", file), value))
		bail("setting %s", file);
}

void starve_spare(const char *prefix)
{
	FILE *symbols = fopen("/proc/kallsyms", "r");
	unsigned long address, start = 0, end = 0;
	bool inside = false;
	char name[128], type;

	while (symbols && fscanf(symbols, "%lx %c %127s%*[^\n]", &address, &type, name) == 3) {
		if (inside)
			end = address;
		inside = tolower(type) == 't' && !strncmp(name, prefix, strlen(prefix));
		if (inside && !start)
			start = address;
	}
	if (!end)
		bail("finding the functions %s*", prefix);

	fclose(symbols);
	set_up("reject-start", text("%#lx", start));
	set_up("reject-end", text("%#lx", end));
}

bool starve_write(struct starvation *starvation, const char *path, const char *string)
{
	int countdown = open("/proc/thread-self/fail-nth", O_RDWR), fd = open(path, O_WRONLY);
	char nth[16], left[16] = "";

	if (!starvation->tried) {
		set_up("ignore-gfp-wait", "0");
		set_up("verbose", "0");
	}
	snprintf(nth, sizeof(nth), "%u", starvation->tried + 1);
	if (fd < 0 || pwrite(countdown, nth, strlen(nth), 0) < 0)
		bail("starving %s", path);

	starvation->refused += write(fd, string, strlen(string)) < 0;
	if (pread(countdown, left, sizeof(left) - 1, 0) <= 0 || pwrite(countdown, "0", 1, 0) < 0)
		bail("ending the countdown");
	close(countdown);
	close(fd);

	if (!atoi(left))
		return ++starvation->tried;

	printf("# %u allocations, of which %u fail the probe\n", starvation->tried,
	       starvation->refused);
	return false;
}
