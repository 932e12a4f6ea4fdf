/* SPDX-License-Identifier: GPL-2.0-only */
/* The result of a self-test, or the cause of an error. */

#ifndef T6963C_DIAGNOSIS_H
#define T6963C_DIAGNOSIS_H

#define T6963C_DIAGNOSIS_SIZE 32

/* The sysfs ABI describes each of these. The module is usable up to T6963C_SLOW_CLOCK. */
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

void t6963c_diagnosis_format(char *text, const struct t6963c_diagnosis *diagnosis);
const char *t6963c_diagnosis_advice(const struct t6963c_diagnosis *diagnosis);

#endif
