// SPDX-License-Identifier: GPL-2.0-only
/* Builds a character module from its controllers, and gives it power. */

#include <linux/string.h>

#include "internal.h"

void sim_char_power_on(struct sim_char *module, u64 now, bool reset_works)
{
	unsigned int i;

	/* A backpack shares the supply, and its pins are high before the chip starts. */
	module->powered = false;
	if (module->build.kind != SIM_CHAR_PARALLEL && !sim_char_is_serial(&module->build))
		sim_char_backpack_reset(module, now);

	module->powered = true;
	module->powered_ns = now;
	for (i = 0; i < module->controller_count; i++)
		sim_char_reset(&module->controllers[i], now, reset_works);
}

static bool is_made(const struct sim_char_build *build)
{
	bool large = build->rows > 2 && build->columns > 20;

	return build->kind < SIM_CHAR_KINDS && build->columns && build->columns <= 40 &&
	       build->rows && build->rows <= 4 && (!large || build->rows == 4) &&
	       !(sim_char_is_serial(build) && (large || build->oled)) &&
	       !(build->split && (build->rows != 1 || build->columns % 2));
}

bool sim_char_init(struct sim_char *module, const struct sim_char_build *build)
{
	if (!is_made(build))
		return false;

	memset(module, 0, sizeof(*module));
	module->build = *build;
	module->random = build->seed;
	module->controller_count = build->columns * build->rows > 80 ? 2 : 1;
	module->controllers[0].module = module;
	module->controllers[1].module = module;
	sim_char_power_on(module, 0, !build->slow_supply);
	return true;
}
