// SPDX-License-Identifier: GPL-2.0-only
/* The counters of a character module in sysfs. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/sysfs.h>

#include "hd44780u/device.h"
#include "hd44780u/drv.h"

static ssize_t errors_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct hd44780u *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(lcd->errors));
}
static DEVICE_ATTR_RO(errors);

static ssize_t repairs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct hd44780u *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(lcd->repairs));
}
static DEVICE_ATTR_RO(repairs);

static ssize_t scrubs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct hd44780u *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(lcd->scrubs));
}
static DEVICE_ATTR_RO(scrubs);

static struct attribute *hd44780u_attrs[] = {
	&dev_attr_errors.attr,
	&dev_attr_repairs.attr,
	&dev_attr_scrubs.attr,
	NULL
};

static const struct attribute_group hd44780u_group = {
	.attrs = hd44780u_attrs,
};

const struct attribute_group *hd44780u_groups[] = {
	&hd44780u_group,
	NULL
};
EXPORT_SYMBOL_GPL(hd44780u_groups);
