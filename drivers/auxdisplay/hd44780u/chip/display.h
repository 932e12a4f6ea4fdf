/* SPDX-License-Identifier: GPL-2.0-only */
/* A module's glass, which one controller drives, or two. The caller serialises the calls. */

#ifndef HD44780U_GLASS_H
#define HD44780U_GLASS_H

#include <linux/math.h>

#include "hd44780u/chip/instruction.h"

/**
 * struct hd44780u_glass - the controllers of a module
 * @bus: their wiring
 * @chips: that of the upper rows, and that of the lower if there is one
 * @disturbed: the last step of a scrub found one not to be as it had been left
 */
struct hd44780u_glass {
	struct hd44780u_bus *bus;
	struct hd44780u_chip chips[2];
	bool disturbed;
};

/* Four rows of more than 20 cells do not fit one chip's RAM. */
static inline unsigned int hd44780u_controllers(const struct hd44780u_layout *layout)
{
	return DIV_ROUND_UP(layout->width * layout->height, HD44780U_CELLS);
}

void hd44780u_glass_init(struct hd44780u_glass *glass, struct hd44780u_bus *bus,
			 const struct hd44780u_layout *layout, struct lcdterm_backend *backend);
void hd44780u_want(struct hd44780u_glass *glass, const struct lcdterm_screen *screen);
int hd44780u_refresh(struct hd44780u_glass *glass);
int hd44780u_scrub(struct hd44780u_glass *glass, unsigned int step);
bool hd44780u_shows_cursor(const struct hd44780u_glass *glass);
int hd44780u_blank(struct hd44780u_glass *glass);

#endif
