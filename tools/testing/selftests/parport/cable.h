/* SPDX-License-Identifier: GPL-2.0-only */
/* A simulated module on a simulated parallel port. */

#ifndef SELFTEST_CABLE_H
#define SELFTEST_CABLE_H

#include "t6963c/guest/kms.h"

/* The wiring's name, and the DB25 pins that the module is soldered to. */
struct cable {
	const char *name;
	unsigned int wr, rd, ce, cd, reset, backlight;
};

#define STANDARD	{ "standard", .wr = 1, .rd = 17, .ce = 14, .cd = 16 }
#define STANDARD_BG	{ "standard-bg", .wr = 1, .ce = 14, .cd = 16, .backlight = 17 }
#define WINDOWS		{ "windows", .wr = 16, .rd = 14, .ce = 1, .cd = 17 }
#define WINDOWS_BG	{ "windows-bg", .wr = 16, .ce = 1, .cd = 17, .backlight = 14 }

/* Loads the simulator and the driver, with no port, no parameter and no device. */
void cable_clear_bench(void);
/* Replaces the port of @sim, "lpt0" or "lpt1". */
void cable_solder(const char *sim, const struct cable *cable, bool tristate);
/* As panel_prepare(), on a port that has been soldered. The default is lpt0. */
void cable_prepare(struct panel *panel, const struct cable *cable, const struct spec *spec);
/* Whether noise, and then damage to it, reach the screen. */
bool cable_carries_pictures(struct panel *panel, unsigned int rounds);

#endif
