// SPDX-License-Identifier: GPL-2.0-only
/*
 * Prints "bench-char WORK OURS MAINLINE": the I2C bytes, addresses included, that each
 * driver spends on a 16x2 module behind a PCF8574 backpack at 100 kHz. Then prints
 * "bench-posted ORDINARY PI5": the milliseconds that a full screen takes on four GPIO lines.
 */

#include <stdio.h>
#include <string.h>

#include "lcd.h"

#define SCREEN(digit) "\033[HLoad 0.4" #digit " Mem 5%\neth0 192.0.2.117"

static const struct {
	const char *name, *bytes;
} works[] = {
	{ "full_screen", SCREEN(2) },
	{ "unchanged_screen", SCREEN(2) },
	{ "one_digit_in_a_rewritten_screen", SCREEN(3) },
	{ "one_digit_by_its_position", "\033[Lx8y0;4" },
};

static void start_mainline(struct lcd *lcd)
{
	const char *chip = "char-i2c2/gpio@27";
	struct node *node = &lcd->node;

	lcd_build(lcd, &(struct lcd_spec){ BACKPACK, 2, .mainline = true });
	modprobe("gpio-pcf857x");
	modprobe("hd44780");
	node_begin(node, lcd->sim, "hit,hd44780");
	node_gpios(node, "rs-gpios", chip, 0, 1, false);
	node_gpios(node, "rw-gpios", chip, 1, 1, false);
	node_gpios(node, "enable-gpios", chip, 2, 1, false);
	node_gpios(node, "backlight-gpios", chip, 3, 1, false);
	node_gpios(node, "data-gpios", chip, 4, 4, false);
	node_u32(node, "display-width-chars", 16);
	node_u32(node, "display-height-chars", 2);
	if (!node_plug(node))
		bail("mainline's driver did not take the backpack");
	/* It takes the lines one by one while E is still high from power-on. */
	sim_set(lcd->sim, "forgive", 1);
	snprintf(lcd->name, sizeof(lcd->name), "lcd");
}

static long long cost(struct lcd *lcd, const char *bytes)
{
	long long before = sim_get(lcd->sim, "bytes");

	if (lcd_print(lcd, bytes))
		bail("writing to %s", lcd->name);
	return sim_get(lcd->sim, "bytes") - before;
}

static double full_screen_ms(unsigned int module)
{
	long long start, took;
	struct lcd lcd;

	lcd_start(&lcd, &(struct lcd_spec){ PARALLEL, module });
	cost(&lcd, "\f");
	start = now_ns();
	cost(&lcd, works[0].bytes);
	took = now_ns() - start;
	if (lcd_finish(&lcd))
		bail("the driver broke the chip's rules");
	return took / 1e6;
}

int main(void)
{
	struct lcd ours, theirs;

	lcd_load();
	start_mainline(&theirs);
	lcd_start(&ours, &(struct lcd_spec){ BACKPACK });
	cost(&ours, "\f\033[L+");
	cost(&theirs, "\f\033[L+");

	for (unsigned int i = 0; i < sizeof(works) / sizeof(*works); i++) {
		long long our_cost = cost(&ours, works[i].bytes);
		long long their_cost = cost(&theirs, works[i].bytes);

		if (!lcd_same(&ours, &theirs))
			bail("the two glasses differ after %s", works[i].name);
		printf("bench-char %s %lld %lld\n", works[i].name, our_cost, their_cost);
	}
	if (lcd_finish(&ours) || sim_violations(theirs.sim))
		return 1;

	printf("bench-posted %.2f", full_screen_ms(1));
	printf(" %.2f\n", full_screen_ms(ON_RP1));
	return 0;
}
