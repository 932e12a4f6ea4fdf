// SPDX-License-Identifier: GPL-2.0-only
/* Leaves a panel switched on, for last_words.sh to see what a reboot does to it. */

#include "panel.h"

int main(void)
{
	struct panel panel;

	panel_prepare(&panel, &(struct spec){ "powered" });
	panel_add_power(&panel, "gpio-light");
	if (!node_plug(&panel.node))
		bail("no driver took the panel");
	panel_settle(&panel);
	panel_set(&panel, "print_at_shutdown", 1);
	return !panel_get(&panel, "vee");
}
