/* SPDX-License-Identifier: GPL-2.0-only */
/* What t6963c.ko exports to the kernel modules that bind a device on a bus. */

#ifndef T6963C_DRV_H
#define T6963C_DRV_H

#include <linux/pm.h>

struct attribute_group;
struct device;
struct t6963c_bus;

int devm_t6963c_probe(struct device *dev, struct t6963c_bus *bus);
void t6963c_shutdown(struct device *dev);

/* For the bus's struct device_driver. */
extern const struct attribute_group *t6963c_groups[];
extern const struct dev_pm_ops t6963c_pm_ops;

#endif
