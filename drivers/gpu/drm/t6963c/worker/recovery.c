// SPDX-License-Identifier: GPL-2.0-only
/* A diagnosis in words, for sysfs and for the kernel's log. */

#include <linux/kernel.h>

#include <drm/drm_print.h>

#include "kms/device.h"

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
 * t6963c_report_format - write a diagnosis as a keyword and its numbers
 * @text: receives it; %T6963C_REPORT_SIZE bytes
 * @diagnosis: the diagnosis
 */
void t6963c_report_format(char *text, const struct t6963c_diagnosis *diagnosis)
{
	unsigned int i, len;

	len = scnprintf(text, T6963C_REPORT_SIZE, "%s",
			t6963c_verdicts[diagnosis->verdict].keyword);
	for (i = 0; i < t6963c_verdicts[diagnosis->verdict].numbers; i++)
		len += scnprintf(text + len, T6963C_REPORT_SIZE - len, " %u",
				 diagnosis->numbers[i]);
}

/**
 * t6963c_report_log - log the display's diagnosis in one line, if it has changed
 * @lcd: the display, with its bus lock held
 */
void t6963c_report_log(struct t6963c *lcd)
{
	const struct t6963c_diagnosis *diagnosis = &lcd->display.diagnosis;
	const char *advice = t6963c_verdicts[diagnosis->verdict].advice;
	char text[T6963C_REPORT_SIZE];

	if (!memcmp(diagnosis, &lcd->logged, sizeof(*diagnosis)))
		return;

	lcd->logged = *diagnosis;
	if (!__ratelimit(&lcd->log_limit))
		return;

	t6963c_report_format(text, diagnosis);
	if (diagnosis->verdict == T6963C_OK)
		drm_info(&lcd->drm, "self-test: %s: %s\n", text, advice);
	else
		drm_warn(&lcd->drm, "self-test: %s: %s\n", text, advice);
}

/**
 * t6963c_report_failure - log an error that has stopped the display
 * @lcd: the display, with its bus lock held and a diagnosis of the error
 * @err: the error
 */
void t6963c_report_failure(struct t6963c *lcd, int err)
{
	enum t6963c_verdict verdict = lcd->display.diagnosis.verdict;

	if (__ratelimit(&lcd->log_limit))
		drm_err(&lcd->drm, "%s (%pe), retrying\n",
			verdict == T6963C_BUSY ? "the controller stays busy" :
			verdict == T6963C_BAD_DATA ? "RAM does not read back" :
			verdict == T6963C_SUPPLY_ERROR ? "cannot switch a supply or the backlight" :
			"cannot drive the module", ERR_PTR(err));
}
