// SPDX-License-Identifier: GPL-2.0-only
/*
 * Platform devices from device-tree nodes given at run time, so that one boot can
 * try many. Debian's kernels have no overlays, but a detached node works as
 * well: its phandles are looked up in the boot tree.
 *
 * Writing a flattened tree to "plug" adds a device for the root's first child,
 * named after it. Writing that name to "unplug" removes the device.
 */

#include <linux/debugfs.h>
#include <linux/list.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_fdt.h>
#include <linux/platform_device.h>
#include <linux/slab.h>

#include "lcdsim.h"

/* Never freed, because a removed device may stay referenced for any length of time. */
struct plugged {
	struct list_head list;
	void *blob, *nodes;
};

static LIST_HEAD(plugged_list);
static DEFINE_MUTEX(plugged_lock);

static int add_device(struct device_node *node)
{
	struct platform_device *pdev;
	int err;

	pdev = platform_device_alloc(node->full_name, PLATFORM_DEVID_NONE);
	if (!pdev)
		return -ENOMEM;

	device_set_node(&pdev->dev, of_fwnode_handle(of_node_get(node)));
	err = platform_device_add(pdev);
	if (err)
		platform_device_put(pdev);
	return err;
}

static ssize_t plug_write(struct file *file, const char __user *data, size_t size, loff_t *pos)
{
	struct device_node *root = NULL;
	struct plugged *plugged;
	void *blob;

	if (size < 2 * sizeof(__be32) || size > PAGE_SIZE)
		return -EINVAL;

	blob = memdup_user(data, size);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	plugged = kzalloc(sizeof(*plugged), GFP_KERNEL);
	if (!plugged) {
		kfree(blob);
		return -ENOMEM;
	}
	plugged->blob = blob;
	mutex_lock(&plugged_lock);
	list_add(&plugged->list, &plugged_list);
	mutex_unlock(&plugged_lock);

	/* The second word of a flattened tree is its size. */
	if (be32_to_cpup((__be32 *)blob + 1) <= size)
		plugged->nodes = of_fdt_unflatten_tree(blob, NULL, &root);
	if (!plugged->nodes || !root->child)
		return -EINVAL;

	return add_device(root->child) ?: size;
}

static ssize_t unplug_write(struct file *file, const char __user *data, size_t size, loff_t *pos)
{
	char *name = memdup_user_nul(data, min_t(size_t, size, NAME_MAX));
	struct device *dev;

	if (IS_ERR(name))
		return PTR_ERR(name);

	dev = bus_find_device_by_name(&platform_bus_type, NULL, strim(name));
	kfree(name);
	if (!dev)
		return -ENODEV;

	platform_device_unregister(to_platform_device(dev));
	put_device(dev);
	return size;
}

static const struct file_operations plug_fops = {
	.owner = THIS_MODULE,
	.write = plug_write,
};

static const struct file_operations unplug_fops = {
	.owner = THIS_MODULE,
	.write = unplug_write,
};

void lcdsim_create_plug(struct dentry *dir)
{
	debugfs_create_file("plug", 0200, dir, NULL, &plug_fops);
	debugfs_create_file("unplug", 0200, dir, NULL, &unplug_fops);
}
