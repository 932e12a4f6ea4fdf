// SPDX-License-Identifier: GPL-2.0-only
/* What can befall a character module. */

#include "internal.h"

u8 sim_char_corrupt(struct sim_char *chip, u8 byte)
{
	return byte ^ (1 + sim_char_random(chip) % 255);
}

static void power_cycle(struct sim_char *chip, u64 now, bool reset_works)
{
	/* The backpack shares the supply, and comes up with every pin high. */
	chip->powered = false;
	if (chip->build.kind == SIM_CHAR_BACKPACK)
		sim_char_set_port(chip, now, 0xff);
	sim_char_power_on(chip, now, reset_works);
}

static void glitch(struct sim_char *chip, u64 now)
{
	u8 byte = sim_char_random(chip);
	bool rs = sim_char_random(chip) & 1;

	if (!chip->powered)
		return;

	if (chip->build.kind == SIM_CHAR_RW1063)
		sim_char_execute(chip, now, rs, byte);
	else
		sim_char_latch(chip, now, rs, byte);
}

/* Returns false for a fault that needs an event to spoil. */
static bool strike(struct sim_char *chip, u64 now)
{
	switch (chip->fault) {
	case SIM_CHAR_NO_FAULT:
		chip->stuck = false;
		if (!chip->powered)
			power_cycle(chip, now, !chip->build.slow_supply);
		break;
	case SIM_CHAR_GLITCH:
		glitch(chip, now);
		break;
	case SIM_CHAR_RESET:
	case SIM_CHAR_BROWN_OUT:
		power_cycle(chip, now, chip->fault == SIM_CHAR_RESET);
		break;
	case SIM_CHAR_UNPLUG:
		chip->powered = false;
		break;
	case SIM_CHAR_STUCK_BUSY:
		chip->stuck = true;
		break;
	default:
		return false;
	}

	chip->fault = SIM_CHAR_NO_FAULT;
	sim_char_observe(chip, now);
	return true;
}

void sim_char_inject(struct sim_char *chip, u64 now, enum sim_char_fault fault, u32 after)
{
	chip->fault = fault;
	chip->fault_after = after;
	if (!after || fault == SIM_CHAR_NO_FAULT)
		strike(chip, now);
}

enum sim_char_fault sim_char_event(struct sim_char *chip, u64 now)
{
	enum sim_char_fault fault = chip->fault;

	if (fault == SIM_CHAR_NO_FAULT)
		return fault;

	if (chip->fault_after) {
		chip->fault_after--;
		return SIM_CHAR_NO_FAULT;
	}
	if (strike(chip, now))
		return SIM_CHAR_NO_FAULT;

	chip->fault = SIM_CHAR_NO_FAULT;
	return fault;
}
