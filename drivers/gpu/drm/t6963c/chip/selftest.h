/* SPDX-License-Identifier: GPL-2.0-only */
/* Finds out what a readable module has, or what is wrong with its wiring. */

#ifndef T6963C_SELFTEST_H
#define T6963C_SELFTEST_H

#include "chip/command.h"

/* The sysfs ABI describes each of these. The module is usable with those up to SLOW_CLOCK. */
enum t6963c_verdict {
	T6963C_UNKNOWN,
	T6963C_OK,
	T6963C_SMALL_RAM,
	T6963C_SLOW_CLOCK,
	T6963C_FLOATS_HIGH,
	T6963C_FLOATS_LOW,
	T6963C_CE_INVERTED,
	T6963C_RESET_INVERTED,
	T6963C_CD_INVERTED,
	T6963C_NO_WRITE,
	T6963C_BUSY,
	T6963C_STUCK_HIGH,
	T6963C_STUCK_LOW,
	T6963C_SHORTED,
	T6963C_SWAPPED,
	T6963C_BAD_DATA,
	T6963C_BUS_ERROR,
	T6963C_SUPPLY_ERROR,
};

/**
 * struct t6963c_diagnosis - the result of a self-test
 * @verdict: the suspect
 * @numbers: the data lines concerned, or the bytes of RAM found
 */
struct t6963c_diagnosis {
	enum t6963c_verdict verdict;
	unsigned int numbers[2];
};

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
struct t6963c_diagnosis t6963c_diagnose(struct t6963c_chip *chip);

#endif
