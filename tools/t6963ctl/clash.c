// SPDX-License-Identifier: GPL-2.0-only
/* Finds settings of a Raspberry Pi that clash with those of the overlay. */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "doctor.h"

/* The device that backlight-pwm declares. */
#define DIMMER "/sys/bus/platform/devices/t6963c-dimmer"

/* Check the device, not config.txt: dtparam=audio=on does no harm on a Pi 5. */
static bool headphone_jack_is_on(void)
{
	FILE *cards = fopen("/proc/asound/cards", "r");
	bool found = false;
	char line[256];

	if (!cards)
		return false;

	while (!found && fgets(line, sizeof(line), cards))
		found = strstr(line, "bcm2835 Headphones");
	fclose(cards);

	return found;
}

bool explain_clash(void)
{
	if (access(DIMMER, F_OK) || !headphone_jack_is_on())
		return false;

	puts("\nbacklight-pwm and the headphone jack both use the PWM block, so sound upsets\n"
	     "the backlight. In config.txt, change dtparam=audio=on to dtparam=audio=off,\n"
	     "or use backlight-gpio=18, which does not dim. Then reboot.");

	return true;
}
