// SPDX-License-Identifier: GPL-2.0-only
/* Leaves a display in the middle of an escape, for last_words.sh to see what a reboot does. */

#include "lcd.h"

int main(void)
{
	struct lcd lcd;

	lcd_start(&lcd, &(struct lcd_spec){ BACKPACK, .print_at_shutdown = true });
	lcd_scrub_ms(1);
	return !!lcd_print(&lcd, "left behind\033[Ld\033[Lx");
}
