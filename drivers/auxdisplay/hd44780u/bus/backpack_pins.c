// SPDX-License-Identifier: GPL-2.0-only
/* Reads which pin of a backpack has which signal. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "hd44780u/bus/i2c.h"

#define PINS	8

static const struct {
	const char *name, *map;
	bool backlight_low;
} hd44780u_boards[] = {
	{ "ywrobot", "rs-rw-e-bl-d4-d5-d6-d7" },
	{ "lcm1602", "rs-rw-e-bl-d4-d5-d6-d7", true },
	{ "mjkdz", "d4-d5-d6-d7-e-rw-rs-bl", true },
	{ "gy-lcd", "d4-d5-d6-d7-e-rw-rs-bl", true },
	{ "adafruit", "nc-rs-e-d4-d5-d6-d7-bl" },
	{ "wide-hk", "d4-d5-d6-d7-rs-rw-bl-e" },
};

/* In the order of enum hd44780u_signal, and then a pin that is not connected. */
static const char * const hd44780u_signals[] = {
	"rs", "rw", "e", "e2", "bl", "d4", "d5", "d6", "d7", "nc",
};

static const char *hd44780u_pins_add(struct hd44780u_pins *pins, unsigned int pin,
				     const char *name, size_t length)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(hd44780u_signals); i++)
		if (strlen(hd44780u_signals[i]) == length &&
		    !strncasecmp(name, hd44780u_signals[i], length))
			break;

	if (i == ARRAY_SIZE(hd44780u_signals))
		return "is neither a known board nor made of rs, rw, e, e2, bl, d4 to d7 and nc";
	if (i == HD44780U_SIGNALS)
		return NULL;
	if (pins->of[i])
		return "names a signal twice";

	pins->of[i] = BIT(pin);

	return NULL;
}

/**
 * hd44780u_pins_parse - read a pin map
 * @map: the name of a board, or the signals of pins 0 to 7 with hyphens between them
 * @pins: gets the wiring
 *
 * Return: NULL, or a phrase that says what is wrong with @map.
 */
const char *hd44780u_pins_parse(const char *map, struct hd44780u_pins *pins)
{
	bool backlight_low = false;
	const char *flaw;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(hd44780u_boards); i++) {
		if (!strcasecmp(map, hd44780u_boards[i].name)) {
			map = hd44780u_boards[i].map;
			backlight_low = hd44780u_boards[i].backlight_low;
		}
	}

	memset(pins, 0, sizeof(*pins));
	for (i = 0; i < PINS; i++) {
		size_t length = strcspn(map, "-");

		flaw = hd44780u_pins_add(pins, i, map, length);
		if (flaw)
			return flaw;
		if (!map[length] != (i == PINS - 1))
			return "must name eight pins";
		map += length + 1;
	}

	for (i = 0; i < HD44780U_SIGNALS; i++)
		if (!pins->of[i] && (i == HD44780U_RS || i == HD44780U_E || i >= HD44780U_D4))
			return "needs rs, e and d4 to d7";

	/* Backpacks for two chips tie R/W low, and use its pin for the second E. */
	if (!pins->of[HD44780U_E2])
		pins->of[HD44780U_E2] = pins->of[HD44780U_RW];
	if (backlight_low)
		pins->inverted = pins->of[HD44780U_BACKLIGHT];

	return NULL;
}
