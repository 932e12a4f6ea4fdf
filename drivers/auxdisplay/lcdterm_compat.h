/* SPDX-License-Identifier: GPL-2.0-only */
/* Everything that differs between the supported kernels, 6.1 and later. */

#ifndef LCDTERM_COMPAT_H
#define LCDTERM_COMPAT_H

#include <linux/version.h>

/* hex_to_bin() has a header of its own from 6.4. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 4, 0)
#include <linux/kernel.h>
#else
#include <linux/hex.h>
#endif

/* Binary attributes are const from 6.16. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 16, 0)
#define LCDTERM_BIN_CONST
#else
#define LCDTERM_BIN_CONST		const
#endif

/* The member of struct i2c_driver for a probe that takes the client alone. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define LCDTERM_I2C_PROBE		probe_new
#else
#define LCDTERM_I2C_PROBE		probe
#endif

#endif
