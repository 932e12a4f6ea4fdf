/* SPDX-License-Identifier: GPL-2.0-only */
/* Adapts the kernel's fbdev emulation to a small second display. */

#ifndef T6963C_FBDEV_H
#define T6963C_FBDEV_H

#include <linux/types.h>

struct t6963c;

void t6963c_fbdev_start(struct t6963c *lcd);
void t6963c_fbdev_set_asleep(struct t6963c *lcd, bool asleep);

#endif
