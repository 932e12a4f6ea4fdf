// SPDX-License-Identifier: GPL-2.0-only
/*
 * Shuts down or suspends one device while the rest of the system runs on, so that a
 * test can choose the moment and look at the module afterwards.
 *
 * Writing a device's name to "shutdown", "suspend" or "resume" calls its driver as the
 * kernel would. The device is on the platform bus or on I2C.
 */

#include <linux/debugfs.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/spi/spi.h>

#include "lcdsim.h"

static const struct action {
	const char *name;
	int (*call)(struct device *dev);
} actions[] = {
	{ "shutdown" },
	{ "suspend", pm_generic_suspend },
	{ "resume", pm_generic_resume },
};

static struct device *find_device(const char __user *data, size_t size)
{
	char *name = memdup_user_nul(data, min_t(size_t, size, NAME_MAX));
	struct device *dev;

	if (IS_ERR(name))
		return ERR_CAST(name);

	dev = bus_find_device_by_name(&platform_bus_type, NULL, strim(name)) ?:
	      bus_find_device_by_name(&i2c_bus_type, NULL, strim(name)) ?:
	      bus_find_device_by_name(&spi_bus_type, NULL, strim(name));
	kfree(name);
	return dev ?: ERR_PTR(-ENODEV);
}

static ssize_t action_write(struct file *file, const char __user *data, size_t size, loff_t *pos)
{
	const struct action *action = file->private_data;
	struct device *dev = find_device(data, size);
	int err = 0;

	if (IS_ERR(dev))
		return PTR_ERR(dev);

	device_lock(dev);
	if (action->call)
		err = action->call(dev);
	else
		dev->bus->shutdown(dev);
	device_unlock(dev);
	put_device(dev);
	return err ?: size;
}

static const struct file_operations action_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = action_write,
};

void lcdsim_create_halt(struct dentry *dir)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(actions); i++)
		debugfs_create_file(actions[i].name, 0200, dir, (void *)&actions[i], &action_fops);
}
