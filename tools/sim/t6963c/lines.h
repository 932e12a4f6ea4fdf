/* SPDX-License-Identifier: GPL-2.0-only */
/* The lines between a host and a T6963C module, as the bits of a word. */

#ifndef SIM_T6963C_LINES_H
#define SIM_T6963C_LINES_H

#include <linux/bits.h>

#include "model.h"

/* Lines 0-7 are D0-D7. The last four lead to an expander's SPI pins. */
enum { CD = 8, WR, RD, CE, RESET, FS, BACKLIGHT, VDD, VEE, SCK, MOSI, MISO, CS, LINES };

/* The level of a line that is not driven. */
#define PULLED_UP (BIT(WR) | BIT(RD) | BIT(CE) | BIT(RESET) | BIT(VDD) | BIT(CS))

#define BUS_LINES GENMASK(FS, 0)

struct lines {
	u32 outputs, latch;
};

static inline u32 levels_of(const struct lines *lines)
{
	return (lines->latch & lines->outputs) | (PULLED_UP & ~lines->outputs);
}

static inline struct sim_t6963c_pins pins_of(const struct lines *lines, u32 tied_low)
{
	u32 levels = levels_of(lines) & ~tied_low;

	return (struct sim_t6963c_pins){
		.data = levels, .driven = lines->outputs,
		.cd = levels & BIT(CD), .wr = levels & BIT(WR), .rd = levels & BIT(RD),
		.ce = levels & BIT(CE), .reset = levels & BIT(RESET),
		.fs = levels & BIT(FS), .fs_driven = lines->outputs & BIT(FS),
	};
}

#endif
