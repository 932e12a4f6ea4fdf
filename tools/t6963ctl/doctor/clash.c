// SPDX-License-Identifier: GPL-2.0-only
/* Finds settings of a Raspberry Pi that clash with those of the overlay. */

#include <endian.h>
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "doctor/doctor.h"

#define DEVICES	"/sys/bus/platform/devices/"
#define TREE	"/proc/device-tree/"

/* Reads up to @size bytes of a device-tree property. Returns how many there were. */
static size_t read_property(const char *node, const char *name, void *value, size_t size)
{
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), TREE "%s/%s", node, name);
	file = fopen(path, "r");
	if (!file)
		return 0;

	size = fread(value, 1, size, file);
	fclose(file);

	return size;
}

/* Returns the PWM channel that reaches @gpio, or -1 if none does. */
static int channel_of(uint32_t gpio, bool pi5)
{
	switch (gpio) {
	case 12:
	case 13:
		return gpio - 12;
	case 14:
	case 15:
		return pi5 ? (int)gpio - 12 : -1;
	case 18:
	case 19:
		return gpio - (pi5 ? 16 : 18);
	default:
		return -1;
	}
}

/* The kernel reports no error for a channel that is routed to no pin. */
static bool explain_channel(const char *dimmer)
{
	char controller[256] = "", compatible[64] = "";
	uint32_t pwms[2], gpio;
	int channel;

	if (!read_property("__symbols__", "gpio", controller, sizeof(controller) - 1) ||
	    !read_property(controller, "compatible", compatible, sizeof(compatible) - 1) ||
	    read_property(controller, "t6963c-pwm/brcm,pins", &gpio, sizeof(gpio)) < sizeof(gpio) ||
	    read_property(dimmer, "pwms", pwms, sizeof(pwms)) < sizeof(pwms))
		return false;

	gpio = be32toh(gpio);
	channel = channel_of(gpio, !strcmp(compatible, "raspberrypi,rp1-gpio"));
	if (channel < 0 || channel == (int)be32toh(pwms[1]))
		return false;

	printf("\nThe backlight stays dark: backlight-pwm drives channel %u, but on this board\n"
	       "GPIO %u is channel %d. In config.txt, add backlight-pwm-chan=%d to the overlay.\n"
	       "Then reboot.\n", be32toh(pwms[1]), gpio, channel, channel);

	return true;
}

/* Check the device, not config.txt: dtparam=audio=on does no harm on a Pi 5. */
static bool explain_headphone_jack(void)
{
	FILE *cards = fopen("/proc/asound/cards", "r");
	bool found = false;
	char line[256];

	if (!cards)
		return false;

	while (!found && fgets(line, sizeof(line), cards))
		found = strstr(line, "bcm2835 Headphones");
	fclose(cards);

	if (found)
		puts("\n"
		     "backlight-pwm and the headphone jack both use the PWM block, so sound upsets\n"
		     "the backlight. In config.txt, change dtparam=audio=on to dtparam=audio=off,\n"
		     "or use backlight-gpio=18, which does not dim. Then reboot.");

	return found;
}

bool explain_clash(void)
{
	/* The devices that backlight-pwm declares, for the first module and for the second. */
	static const char * const dimmers[] = {
		DEVICES "t6963c-dimmer", DEVICES "t6963c-2-dimmer", NULL
	};
	const char * const *dimmer = dimmers;
	bool wrong_channel;

	while (*dimmer && access(*dimmer, F_OK))
		dimmer++;
	if (!*dimmer)
		return false;

	wrong_channel = explain_channel(*dimmer + strlen(DEVICES));

	return explain_headphone_jack() || wrong_channel;
}
