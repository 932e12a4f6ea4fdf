// SPDX-License-Identifier: GPL-2.0-only
/* What can befall a character module. */

#include "internal.h"

u8 sim_char_corrupt(struct sim_char *chip, u8 byte)
{
	return byte ^ (1 + sim_char_random(chip) % 255);
}

static void glitch(struct sim_char *chip, u64 now)
{
	u8 byte = sim_char_random(chip);
	u8 where = sim_char_random(chip);
	struct sim_char_controller *struck = &chip->controllers[where / 2 % chip->controller_count];

	if (!chip->powered)
		return;

	if (sim_char_is_serial(&chip->build))
		sim_char_execute(struck, now, where & 1, byte);
	else
		sim_char_latch(struck, now, where & 1, byte);
}

/* Returns false for a fault that can only happen during a strobe or an I2C byte. */
static bool strike(struct sim_char *chip, u64 now)
{
	switch (chip->fault) {
	case SIM_CHAR_NO_FAULT:
		chip->stuck = false;
		if (!chip->powered)
			sim_char_power_on(chip, now, !chip->build.slow_supply);
		break;
	case SIM_CHAR_GLITCH:
		glitch(chip, now);
		break;
	case SIM_CHAR_RESET:
	case SIM_CHAR_BROWN_OUT:
		sim_char_power_on(chip, now, chip->fault == SIM_CHAR_RESET);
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
