// SPDX-License-Identifier: GPL-2.0-only
/* Gives a character display its /dev/lcd, which may stay open after the display has gone. */

#include <linux/device.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>

#include "lcdterm/device.h"
#include "lcdterm/parser/parser.h"

static DEFINE_IDA(lcdterm_numbers);

/* Leave /dev/lcd to the kernel's own hd44780 driver. It has no other name, and may probe later. */
static bool lcdterm_name_is_reserved(void)
{
	struct device_node *node;

	for_each_compatible_node(node, NULL, "hit,hd44780") {
		if (of_device_is_available(node)) {
			of_node_put(node);
			return true;
		}
	}

	return false;
}

/* The name "lcd" goes with LCD_MINOR, so registering that minor shows whether the name is free. */
static int lcdterm_add_chardev(struct lcdterm *lcd, struct device *parent)
{
	int err;

	lcd->misc = (struct miscdevice){
		.minor = LCD_MINOR,
		.name = lcd->name,
		.fops = &lcdterm_fops,
		.parent = parent,
		.groups = lcdterm_groups,
		.mode = 0660,
	};
	strscpy(lcd->name, "lcd", sizeof(lcd->name));
	err = lcdterm_name_is_reserved() ? -EBUSY : misc_register(&lcd->misc);
	if (err != -EBUSY)
		return err;

	lcd->number = ida_alloc_min(&lcdterm_numbers, 1, GFP_KERNEL);
	if (lcd->number < 0)
		return lcd->number;

	snprintf(lcd->name, sizeof(lcd->name), "lcd%d", lcd->number);
	lcd->misc.minor = MISC_DYNAMIC_MINOR;
	err = misc_register(&lcd->misc);
	if (err)
		ida_free(&lcdterm_numbers, lcd->number);

	return err;
}

static void lcdterm_remove_chardev(void *data)
{
	struct lcdterm *lcd = data;

	misc_deregister(&lcd->misc);
	if (lcd->number)
		ida_free(&lcdterm_numbers, lcd->number);
}

static void lcdterm_detach(void *data)
{
	struct lcdterm *lcd = data;

	mutex_lock(&lcd->lock);
	lcd->backend = NULL;
	mutex_unlock(&lcd->lock);
	cancel_delayed_work_sync(&lcd->flash_work);
	cancel_work_sync(&lcd->open_work);
	lcdterm_put(lcd);
}

/**
 * lcdterm_name - the name of a terminal's node
 * @lcd: the terminal
 *
 * Return: "lcd", "lcd1" and so on.
 */
const char *lcdterm_name(const struct lcdterm *lcd)
{
	return lcd->name;
}
EXPORT_SYMBOL_GPL(lcdterm_name);

/**
 * devm_lcdterm_register - give a display a terminal and a node, until its driver is unbound
 * @dev: the display's device
 * @backend: the display, which must be ready for an update
 *
 * Return: the terminal, or an error pointer. The error may be that of the first update.
 */
struct lcdterm *devm_lcdterm_register(struct device *dev, struct lcdterm_backend *backend)
{
	struct lcdterm *lcd;
	int err;

	lcd = lcdterm_create(backend);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	err = devm_add_action_or_reset(dev, lcdterm_detach, lcd);
	if (err)
		return ERR_PTR(err);

	err = lcdterm_init(&lcd->term, backend);
	if (err) {
		dev_err(dev, "no terminal has %ux%u cells and %u glyphs\n",
			backend->width, backend->height, backend->glyph_count);
		return ERR_PTR(err);
	}

	lcd->last_closed = lcd->term.writer;
	err = lcdterm_print(lcd, backend->greeting ?: "");
	if (err)
		return ERR_PTR(err);

	err = lcdterm_add_chardev(lcd, dev);
	if (err)
		return ERR_PTR(err);

	err = devm_add_action_or_reset(dev, lcdterm_remove_chardev, lcd);
	if (err)
		return ERR_PTR(err);

	err = devm_lcdterm_led_register(dev, lcd);

	return err ? ERR_PTR(err) : lcd;
}
EXPORT_SYMBOL_GPL(devm_lcdterm_register);

MODULE_DESCRIPTION("Terminal for character LCDs");
MODULE_LICENSE("GPL");
