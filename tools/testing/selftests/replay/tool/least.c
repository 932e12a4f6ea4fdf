// SPDX-License-Identifier: GPL-2.0-only
/*
 * The fewest write cycles in which the chip's commands can turn one picture into another.
 * This assumes the best case: no spare bytes, and enough RAM to scroll for ever.
 */

#include <limits.h>

#include "least.h"

/* Two operands and a command set the address pointer, or the graphic home address. */
#define SET_CYCLES	3
#define NEVER		(UINT_MAX / 2)

/* The cycles so far, for each state in which they can leave the chip. */
struct costs {
	unsigned int elsewhere, pointing, in_auto_write;
};

static unsigned int cost_to_stop(struct costs costs)
{
	return min(min(costs.elsewhere, costs.pointing), costs.in_auto_write + 1);
}

/* A bit command takes one cycle, a single write two, and a byte of an auto write one. */
static struct costs pass_byte(struct costs costs, unsigned int wrong_bits)
{
	unsigned int here = min(min(costs.elsewhere + SET_CYCLES, costs.pointing),
				costs.in_auto_write + 1);

	return (struct costs){
		.elsewhere = wrong_bits ? here + wrong_bits : cost_to_stop(costs),
		.pointing = here + 2,
		.in_auto_write = min(costs.in_auto_write, here + 1) + 1,
	};
}

/* The rows that a scroll brings into view are taken to be all wrong. */
static unsigned int after_scroll(const struct sim_t6963c_build *build, const u8 *from,
				 const u8 *to, unsigned int rows)
{
	unsigned int dots = build->width * build->height, moved = rows * build->width;
	struct costs costs = { rows ? SET_CYCLES : 0, NEVER, NEVER };

	for (unsigned int cell = 0; cell < dots; cell += build->font_width) {
		unsigned int wrong_bits = 0;

		for (unsigned int dot = cell; dot < cell + build->font_width; dot++)
			wrong_bits += dot + moved >= dots || from[dot + moved] != to[dot];
		costs = pass_byte(costs, wrong_bits);
	}
	return cost_to_stop(costs);
}

unsigned int least_cycles(const struct sim_t6963c_build *build, const u8 *from, const u8 *to)
{
	unsigned int least = NEVER;

	for (unsigned int rows = 0; rows < build->height; rows++)
		least = min(least, after_scroll(build, from, to, rows));
	return least;
}
