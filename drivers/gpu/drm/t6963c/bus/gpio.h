/* SPDX-License-Identifier: GPL-2.0-only */
/* A T6963C's bus on GPIO lines. */

#ifndef T6963C_GPIO_H
#define T6963C_GPIO_H

#include "bus/bus.h"

struct gpio_desc;

#define T6963C_GPIO_DATA_LINES 8

/**
 * struct t6963c_gpio - the lines, and what is on them
 * @bus: the interface to the chip layer
 * @lines: D0 to D7, then C/D
 * @wr: /WR
 * @rd: /RD, or NULL
 * @ce: /CE, or NULL
 * @reset: /RESET, or NULL
 * @posted: a write to a line may return before it has reached the pin
 * @levels: a bit for each of @lines, as last set
 * @driving: the data lines are outputs
 * @released: the data lines are inputs
 * @unsure: an operation failed, so the real levels of the lines are unknown
 */
struct t6963c_gpio {
	struct t6963c_bus bus;
	struct gpio_desc *lines[T6963C_GPIO_DATA_LINES + 1];
	struct gpio_desc *wr, *rd, *ce, *reset;
	bool posted;
	unsigned long levels;
	bool driving, released, unsure;
};

extern const struct t6963c_bus_ops t6963c_gpio_ops;

#endif
