// SPDX-License-Identifier: GPL-2.0-only
/* Turns a diagnosis into text, for sysfs and for the kernel's log. */

#include <linux/kernel.h>

#include "chip/diagnosis.h"

static const struct {
	const char *keyword;
	unsigned int numbers;
	const char *advice;
} t6963c_verdicts[] = {
	[T6963C_UNKNOWN] = { "unknown", 0, "the module cannot be read" },
	[T6963C_OK] = { "ok", 0, "status and RAM read back well" },
	[T6963C_SMALL_RAM] = { "small-ram", 1,
		"there is less RAM than declared; check toshiba,ram-size and toshiba,dual-scan" },
	[T6963C_SLOW_CLOCK] = { "slow-clock", 0,
		"the oscillator is slower than assumed; check clock-frequency" },
	[T6963C_FLOATS_HIGH] = { "floats-high", 0,
		"nothing answers; check the module's power, /RD, /CE and /RESET" },
	[T6963C_FLOATS_LOW] = { "floats-low", 0,
		"nothing answers; check the module's power, /RD, /CE and /RESET" },
	[T6963C_CE_INVERTED] = { "ce-inverted", 0, "/CE works the wrong way round" },
	[T6963C_RESET_INVERTED] = { "reset-inverted", 0, "/RESET works the wrong way round" },
	[T6963C_CD_INVERTED] = { "cd-inverted", 0, "C/D works the wrong way round" },
	[T6963C_NO_WRITE] = { "no-write", 0,
		"writes have no effect; check /WR, then C/D and the data lines" },
	[T6963C_BUSY] = { "busy", 0, "the controller never becomes ready" },
	[T6963C_STUCK_HIGH] = { "stuck-high", 1, "this data line is always high" },
	[T6963C_STUCK_LOW] = { "stuck-low", 1, "this data line is always low" },
	[T6963C_SHORTED] = { "shorted", 2, "these data lines are shorted together" },
	[T6963C_SWAPPED] = { "swapped", 2, "these data lines are swapped" },
	[T6963C_BAD_DATA] = { "bad-data", 0, "RAM reads back wrong; check the data lines" },
	[T6963C_BUS_ERROR] = { "bus-error", 0, "the bus's own driver reports errors" },
	[T6963C_SUPPLY_ERROR] = { "supply-error", 0, "a supply or the backlight fails" },
};

/**
 * t6963c_diagnosis_format - write a diagnosis as a keyword and its numbers
 * @text: receives it; %T6963C_DIAGNOSIS_SIZE bytes
 * @diagnosis: the diagnosis
 */
void t6963c_diagnosis_format(char *text, const struct t6963c_diagnosis *diagnosis)
{
	unsigned int i, len;

	len = scnprintf(text, T6963C_DIAGNOSIS_SIZE, "%s",
			t6963c_verdicts[diagnosis->verdict].keyword);
	for (i = 0; i < t6963c_verdicts[diagnosis->verdict].numbers; i++)
		len += scnprintf(text + len, T6963C_DIAGNOSIS_SIZE - len, " %u",
				 diagnosis->numbers[i]);
}

/**
 * t6963c_diagnosis_advice - explain a diagnosis to the user
 * @diagnosis: the diagnosis
 *
 * Return: what it means, or what to check.
 */
const char *t6963c_diagnosis_advice(const struct t6963c_diagnosis *diagnosis)
{
	return t6963c_verdicts[diagnosis->verdict].advice;
}
