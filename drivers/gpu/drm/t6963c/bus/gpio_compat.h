/* SPDX-License-Identifier: GPL-2.0-only */
/* What differs between kernels, for the GPIO bus. */

#ifndef T6963C_GPIO_COMPAT_H
#define T6963C_GPIO_COMPAT_H

#include <linux/gpio/consumer.h>

/* Setting a line can fail from 6.15 on, and in some stable kernels before that. */
#define T6963C_GPIOD_SET_IS_VOID \
	__builtin_types_compatible_p(typeof(gpiod_set_value_cansleep(NULL, 0)), void)

static inline int t6963c_gpiod_set(struct gpio_desc *line, int value)
{
	return __builtin_choose_expr(T6963C_GPIOD_SET_IS_VOID,
				     (gpiod_set_value_cansleep(line, value), 0),
				     gpiod_set_value_cansleep(line, value));
}

#endif
