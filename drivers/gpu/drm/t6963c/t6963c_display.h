/* SPDX-License-Identifier: GPL-2.0-only */
/* What the controller shows, from start-up to repair. It knows nothing of DRM or of workers. */

#ifndef T6963C_DISPLAY_H
#define T6963C_DISPLAY_H

#include "t6963c_screen.h"
#include "t6963c_selftest.h"

/**
 * struct t6963c_display - a controller and what it holds
 * @chip: the controller
 * @geometry: the module as declared
 * @ram_assumed: nobody has declared the RAM's size, so more may be used if it is found
 * @ram_size: the bytes in use in each half
 * @diagnosis: the result of the latest self-test
 * @screen: the graphic area
 * @shown: the display is on
 * @second_chances: how often repair may still take an overrun for a glitch
 * @repairs: how often repair has found RAM to be wrong
 *
 * After any function here has failed, only t6963c_display_start() may follow.
 */
struct t6963c_display {
	struct t6963c_chip chip;
	const struct t6963c_geometry *geometry;
	bool ram_assumed;
	unsigned int ram_size;
	struct t6963c_diagnosis diagnosis;
	struct t6963c_screen screen;
	bool shown;
	unsigned int second_chances, repairs;
};

size_t t6963c_display_memory(const struct t6963c_geometry *geometry);
void t6963c_display_init(struct t6963c_display *display, struct t6963c_bus *bus,
			 const struct t6963c_geometry *geometry, u32 clock_hz, u8 *memory);

int t6963c_display_start(struct t6963c_display *display);
int t6963c_display_show(struct t6963c_display *display, const u8 *frame);
int t6963c_display_hide(struct t6963c_display *display);
int t6963c_display_repair(struct t6963c_display *display);

#endif
