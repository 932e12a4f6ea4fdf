/* SPDX-License-Identifier: GPL-2.0-only */
/* The self-test of a readable module: its RAM, its speed and its wiring. */

#ifndef T6963C_SELFTEST_H
#define T6963C_SELFTEST_H

#include "chip/command.h"
#include "chip/diagnosis.h"

/**
 * struct t6963c_ram - what a read-back shows of the RAM
 * @size: its bytes in each half, up to 32 KiB
 * @mirrored: the addresses from @size on wrap round to 0
 */
struct t6963c_ram {
	unsigned int size;
	bool mirrored;
};

/* selftest.c */
int t6963c_selftest_bits(struct t6963c_chip *chip);
struct t6963c_ram t6963c_selftest_ram(struct t6963c_chip *chip, unsigned int halves);
bool t6963c_selftest_pace(struct t6963c_chip *chip);

/* selftest_wiring.c */
struct t6963c_diagnosis t6963c_selftest_wiring(struct t6963c_chip *chip);

#endif
