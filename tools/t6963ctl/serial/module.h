/* SPDX-License-Identifier: GPL-2.0-only */
/* The character module or the text layer that shows the serial display. It may come and go. */

#ifndef T6963CTL_MODULE_H
#define T6963CTL_MODULE_H

#include "common/display.h"
#include "serial/frame.h"

struct module {
	struct display display;
	/* Its /dev/lcd, and a watch on that. Both are -1 while it is away. */
	int node, watch;
	/* When to look for it again, or NEVER. */
	long long retry_at;

	unsigned int width, height;
	bool text_mode;
	struct frame frame;
	/* As they were last passed on. */
	int brightness, contrast;
};

/* NULL stands for /dev/lcd. If there is no such module, this ends the program with a message. */
void module_open(struct module *module, const char *wanted);
/* Call this when @watch is readable or @retry_at has come. Returns true if the module is back. */
bool module_check(struct module *module);
void module_show(struct module *module, struct orbital *orbital);

#endif
