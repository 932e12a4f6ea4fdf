/* SPDX-License-Identifier: GPL-2.0-only */
/* An HD44780 on GPIO lines. */

#ifndef HD44780U_GPIO_H
#define HD44780U_GPIO_H

#include "hd44780u/bus/bus.h"

struct gpio_desc;

/**
 * struct hd44780u_gpio - the lines to a module
 * @bus: the interface to the chip layer
 * @data: D0 to D7, or D4 to D7
 * @enable: E, and the second chip's or NULL
 * @rs: RS
 * @rw: R/W, or NULL if it is tied low
 * @backlight: the backlight's switch, or NULL
 * @posted: a write to a line may return before it has reached the pin
 * @driving: the lines in @data are outputs
 */
struct hd44780u_gpio {
	struct hd44780u_bus bus;
	struct gpio_desc *data[8];
	struct gpio_desc *enable[2], *rs, *rw, *backlight;
	bool posted, driving;
};

extern const struct hd44780u_bus_ops hd44780u_gpio_ops;

#endif
