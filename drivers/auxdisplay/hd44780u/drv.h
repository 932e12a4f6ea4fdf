/* SPDX-License-Identifier: GPL-2.0-only */
/* What hd44780u.ko exports to the kernel modules that bind a device on a bus. */

#ifndef HD44780U_DRV_H
#define HD44780U_DRV_H

#include <linux/pm.h>

struct attribute_group;
struct device;
struct hd44780u_bus;

int devm_hd44780u_probe(struct device *dev, struct hd44780u_bus *bus);
void hd44780u_shutdown(struct device *dev);

/* For the bus's struct device_driver. */
extern const struct attribute_group *hd44780u_groups[];
extern const struct dev_pm_ops hd44780u_pm_ops;

#endif
