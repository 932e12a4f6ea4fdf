// SPDX-License-Identifier: GPL-2.0-only
/* A terminal's size, mode and text in sysfs. */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "lcd_common/compat.h"
#include "lcdterm/device.h"
#include "lcdterm/screen/screen.h"

static struct lcdterm *lcdterm_of_dev(struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct lcdterm, misc);
}

static ssize_t width_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcdterm_of_dev(dev)->term.backend.width);
}
static DEVICE_ATTR_RO(width);

static ssize_t height_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcdterm_of_dev(dev)->term.backend.height);
}
static DEVICE_ATTR_RO(height);

static ssize_t text_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(lcdterm_of_dev(dev)->term.text_mode));
}
static DEVICE_ATTR_RO(text_mode);

/* Binary, because the text of a large display is more than a page. */
static ssize_t text_read(struct file *file, struct kobject *kobj,
			 LCD_BIN_CONST struct bin_attribute *attr, char *buf, loff_t pos,
			 size_t count)
{
	struct lcdterm *lcd = lcdterm_of_dev(kobj_to_dev(kobj));
	ssize_t result;
	size_t length;
	u8 *text;

	text = kmalloc(LCDTERM_TEXT_MAX, GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	result = mutex_lock_interruptible(&lcd->lock);
	if (!result) {
		lcdterm_render(&lcd->term);
		length = lcdterm_read_text(&lcd->term, text);
		mutex_unlock(&lcd->lock);
		result = memory_read_from_buffer(buf, count, &pos, text, length);
	}
	kfree(text);

	return result;
}

static LCD_BIN_CONST BIN_ATTR(text, 0440, text_read, NULL, 0);

static struct attribute *lcdterm_attrs[] = {
	&dev_attr_width.attr,
	&dev_attr_height.attr,
	&dev_attr_text_mode.attr,
	NULL
};

static LCD_BIN_CONST struct bin_attribute *LCD_BIN_CONST lcdterm_bin_attrs[] = {
	&bin_attr_text,
	NULL
};

static const struct attribute_group lcdterm_group = {
	.attrs = lcdterm_attrs,
	.bin_attrs = lcdterm_bin_attrs,
};

const struct attribute_group *lcdterm_groups[] = {
	&lcdterm_group,
	NULL
};
