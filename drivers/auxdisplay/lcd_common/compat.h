/* SPDX-License-Identifier: GPL-2.0-only */
/* Everything that differs between the supported kernels, 6.1 and later. */

#ifndef LCD_COMMON_COMPAT_H
#define LCD_COMMON_COMPAT_H

#include <linux/version.h>

/* hex_to_bin() has a header of its own from 6.4. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 4, 0)
#include <linux/kernel.h>
#else
#include <linux/hex.h>
#endif

/* Binary attributes are const from 6.16. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 16, 0)
#define LCD_BIN_CONST
#else
#define LCD_BIN_CONST		const
#endif

/* gpiod_is_shared() exists only in kernels that can share lines. */
#ifdef CONFIG_GPIO_SHARED
#define lcd_gpio_is_shared(line)	gpiod_is_shared(line)
#else
#define lcd_gpio_is_shared(line)	((void)(line), false)
#endif

/* The member of struct i2c_driver for a probe that takes the client alone. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define LCD_I2C_PROBE		probe_new
#else
#define LCD_I2C_PROBE		probe
#endif

/* i2c_get_match_data() came in 6.5. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 5, 0)
#define lcd_i2c_match_data(client, ids) ({					\
	struct i2c_client *__client = (client);					\
	const struct i2c_device_id *__id = i2c_match_id(ids, __client);		\
										\
	device_get_match_data(&__client->dev) ?:				\
		(const void *)(__id ? __id->driver_data : 0);			\
})
#else
#define lcd_i2c_match_data(client, ids)	((void)(ids), i2c_get_match_data(client))
#endif

#endif
