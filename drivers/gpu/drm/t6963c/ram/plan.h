/* SPDX-License-Identifier: GPL-2.0-only */
/* Plans the update of a range of RAM. No device is touched. */

#ifndef T6963C_PLAN_H
#define T6963C_PLAN_H

#include <linux/types.h>

/* The write cycles that enter and leave an auto write. */
#define T6963C_COST_RUN 2

/**
 * enum t6963c_step - what is done about one byte
 * @T6963C_SKIP: nothing
 * @T6963C_BITS: a bit command for each bit that differs
 * @T6963C_BYTE: a single write, which moves the pointer on
 * @T6963C_RUN: an auto write, together with the neighbours that have this step
 */
enum t6963c_step {
	T6963C_SKIP,
	T6963C_BITS,
	T6963C_BYTE,
	T6963C_RUN,
};

unsigned int t6963c_plan(u8 *steps, const u8 *have, const u8 *want, unsigned int len,
			 unsigned int seek);

#endif
