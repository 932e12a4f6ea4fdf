/* SPDX-License-Identifier: GPL-2.0-only */
/* What differs between kernels, for the simulator. */

#ifndef LCDSIM_COMPAT_H
#define LCDSIM_COMPAT_H

#include <linux/version.h>

/* What the setters of a gpio_chip return. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 17, 0)
#define LCDSIM_SET_RESULT int
#else
#define LCDSIM_SET_RESULT void
#endif

#endif
