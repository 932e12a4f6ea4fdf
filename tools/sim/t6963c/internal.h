/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parts of the T6963C model know of each other. */

#ifndef SIM_T6963C_INTERNAL_H
#define SIM_T6963C_INTERNAL_H

#include <linux/math64.h>
#include <linux/time64.h>

#include "model.h"

#define MODE_COMBINE	0x07
#define MODE_OR		0x00
#define MODE_XOR	0x01
#define MODE_AND	0x03
#define MODE_ATTRIBUTE	0x04
#define MODE_CG_RAM	0x08

#define SHOW_BLINK	0x01
#define SHOW_CURSOR	0x02
#define SHOW_TEXT	0x04
#define SHOW_GRAPHIC	0x08

static inline u64 sim_t6963c_clocks_to_ns(const struct sim_t6963c *chip, u32 clocks)
{
	return div_u64((u64)clocks * NSEC_PER_SEC + chip->build.osc_hz - 1, chip->build.osc_hz);
}

/* The index in chip->ram that @address selects, or -1 if no RAM answers. */
static inline int sim_t6963c_decode(const struct sim_t6963c *chip, u16 address)
{
	u16 half = chip->build.dual_scan ? address & 0x8000 : 0;
	u16 offset = address - half;

	if (offset >= chip->build.ram_size && !chip->build.mirrored)
		return -1;

	return half + (offset & (chip->build.ram_size - 1));
}

static inline u8 sim_t6963c_fetch(const struct sim_t6963c *chip, u16 address)
{
	int index = sim_t6963c_decode(chip, address);

	return index < 0 ? 0xff : chip->ram[index];
}

/* commands.c */
void sim_t6963c_scramble(struct sim_t6963c *chip);
void sim_t6963c_write(struct sim_t6963c *chip, u64 now, bool command, u8 byte);
u8 sim_t6963c_output(struct sim_t6963c *chip, u64 now, bool status);
void sim_t6963c_read_done(struct sim_t6963c *chip, u64 now, bool status);

/* glass.c */
bool sim_t6963c_blink_lit(const struct sim_t6963c *chip, u64 now);
u8 sim_t6963c_cell(const struct sim_t6963c *chip, u64 now, unsigned int column, unsigned int y);
bool sim_t6963c_shows_junk(const struct sim_t6963c *chip);

#endif
