// SPDX-License-Identifier: GPL-2.0-only
/* Prints the screen of modules that show the test pattern under one mistake each. */

#include <stdio.h>

#include "tool.h"

static const struct mistake {
	const char *name;
	/* The module, what is wrongly said of it, and two data lines that are crossed. */
	struct spec spec;
	struct {
		const char *property;
		unsigned int value;
	} claims[2];
	unsigned int swapped;
} mistakes[] = {
	{ "right" },
	{ "cells-are-6", { .cell = 6 }, { { "toshiba,font-width", 8 } } },
	{ "cells-are-8", { }, { { "toshiba,font-width", 6 } } },
	{ "glass-is-smaller", { .height = 64 }, { { "toshiba,height", 128 } } },
	{ "glass-is-larger", { }, { { "toshiba,width", 160 }, { "toshiba,height", 80 } } },
	{ "rotated", { }, { { "rotation", 180 } } },
	{ "swapped", .swapped = 1 << 0 | 1 << 2 },
	{ }
};

int main(void)
{
	const struct mistake *mistake;
	struct panel panel;
	unsigned int i;
	pid_t pid;

	for (mistake = mistakes; mistake->name; mistake++) {
		panel_prepare(&panel, &mistake->spec);
		for (i = 0; i < 2 && mistake->claims[i].property; i++)
			node_u32(&panel.node, mistake->claims[i].property,
				 mistake->claims[i].value);
		panel_set(&panel, "faults/swapped", mistake->swapped);
		if (!node_plug(&panel.node))
			bail("no driver took %s", mistake->name);

		pid = tool_start(&panel, "pattern");
		if (!run(text("gzip <" SIM_DIR "/bench1/glass | base64 | sed 's/^/glass %s /'",
			      mistake->name)))
			bail("reading the glass");
		tool_stop(pid);
	}
	return 0;
}
