// SPDX-License-Identifier: GPL-2.0-only
/* The /dev/lcd of a character display, which may stay open after the display has gone. */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "lcdterm/device.h"
#include "lcdterm/parser/parser.h"

#define FLASH_TIME	(4 * HZ)
#define CHUNK_SIZE	256

static DEFINE_IDA(lcdterm_numbers);

/* Returns as &lcdterm_backend.update does. */
static s64 lcdterm_show(struct lcdterm *lcd)
{
	if (!lcd->backend)
		return -ENODEV;

	if (lcd->flashes != lcd->term.flashes) {
		lcd->flashes = lcd->term.flashes;
		lcd->term.flash = true;
		mod_delayed_work(system_freezable_wq, &lcd->flash_work, FLASH_TIME);
	}

	return lcd->backend->update(lcd->backend, lcdterm_render(&lcd->term));
}

/**
 * lcdterm_shown - report that a back end has finished its updates up to one
 * @lcd: the terminal
 * @number: what &lcdterm_backend.update has returned for that one
 * @err: 0, or a negative errno if they have failed
 */
void lcdterm_shown(struct lcdterm *lcd, s64 number, int err)
{
	if (err)
		atomic64_set(&lcd->failed, number);
	atomic64_set_release(&lcd->shown, number);
	wake_up_all(&lcd->progress);
}
EXPORT_SYMBOL_GPL(lcdterm_shown);

/* Waits for the result of lcdterm_show(). No lock may be held, because this can be frozen. */
static int lcdterm_wait(struct lcdterm *lcd, s64 number)
{
	if (number <= 0)
		return number;

	if (wait_event_state(lcd->progress, atomic64_read_acquire(&lcd->shown) >= number,
			     (TASK_KILLABLE | TASK_FREEZABLE)))
		return -EINTR;

	return atomic64_read(&lcd->failed) >= number ? -EIO : 0;
}

/* Returns whether the greeting was still there. */
static bool lcdterm_end_greeting(struct lcdterm *lcd)
{
	if (!lcd->greeting)
		return false;

	lcd->greeting = false;
	lcdterm_interrupt(&lcd->term);
	lcdterm_clear(&lcd->term);

	return true;
}

static void lcdterm_opened(struct work_struct *work)
{
	struct lcdterm *lcd = container_of(work, struct lcdterm, open_work);

	mutex_lock(&lcd->lock);
	if (lcdterm_end_greeting(lcd))
		lcdterm_show(lcd);
	mutex_unlock(&lcd->lock);
}

static void lcdterm_end_flash(struct work_struct *work)
{
	struct lcdterm *lcd = container_of(work, struct lcdterm, flash_work.work);

	mutex_lock(&lcd->lock);
	/* Another flash may have begun while this waited for the lock. */
	lcd->term.flash = delayed_work_pending(&lcd->flash_work);
	lcdterm_show(lcd);
	mutex_unlock(&lcd->lock);
}

static void lcdterm_free(struct kref *users)
{
	struct lcdterm *lcd = container_of(users, struct lcdterm, users);

	mutex_destroy(&lcd->lock);
	kvfree(lcd);
}

static struct lcdterm *lcdterm_of_file(struct file *file)
{
	return container_of(file->private_data, struct lcdterm, misc);
}

/* Returns how many bytes the terminal has taken, or a negative errno. */
static ssize_t lcdterm_take(struct lcdterm *lcd, const char __user *data, size_t size, bool start)
{
	u8 chunk[CHUNK_SIZE];
	ssize_t taken;

	size = min(size, sizeof(chunk));
	if (copy_from_user(chunk, data, size))
		return -EFAULT;

	if (mutex_lock_interruptible(&lcd->lock))
		return -ERESTARTSYS;

	taken = lcd->backend ? size : -ENODEV;
	if (taken > 0) {
		lcdterm_end_greeting(lcd);
		if (start)
			lcdterm_detect_encoding(&lcd->term, chunk, size, !lcd->written);
		lcd->written = true;
		lcdterm_feed(&lcd->term, chunk, size);
	}
	mutex_unlock(&lcd->lock);

	return taken;
}

/*
 * The back end sees only the final result of a write, so clearing and rewriting does not
 * flicker.
 */
static ssize_t lcdterm_write(struct file *file, const char __user *data, size_t size, loff_t *pos)
{
	struct lcdterm *lcd = lcdterm_of_file(file);
	size_t done = 0;
	ssize_t taken;
	s64 number;
	int err;

	do {
		taken = lcdterm_take(lcd, data + done, size - done, !done);
		if (taken < 0)
			break;

		done += taken;
		cond_resched();
	} while (done < size && !signal_pending(current));

	if (!done)
		return taken;

	if (mutex_lock_killable(&lcd->lock))
		return -EINTR;

	number = lcdterm_show(lcd);
	mutex_unlock(&lcd->lock);
	err = lcdterm_wait(lcd, number);

	return err ?: (ssize_t)done;
}

/* This runs under the lock of all misc devices, so it must not wait for @lcd->lock or the bus. */
static int lcdterm_open(struct inode *inode, struct file *file)
{
	struct lcdterm *lcd = lcdterm_of_file(file);

	if (file->f_mode & FMODE_READ)
		return -EPERM;
	if (atomic_xchg(&lcd->open, 1))
		return -EBUSY;

	kref_get(&lcd->users);
	if (READ_ONCE(lcd->greeting))
		queue_work(system_freezable_wq, &lcd->open_work);

	return nonseekable_open(inode, file);
}

static int lcdterm_release(struct inode *inode, struct file *file)
{
	struct lcdterm *lcd = lcdterm_of_file(file);
	s64 number = 0;

	mutex_lock(&lcd->lock);
	if (lcdterm_end_greeting(lcd) || lcdterm_end_file(&lcd->term))
		number = lcdterm_show(lcd);
	lcd->written = false;
	mutex_unlock(&lcd->lock);
	atomic_set(&lcd->open, 0);
	if (!(current->flags & PF_EXITING))
		lcdterm_wait(lcd, number);
	kref_put(&lcd->users, lcdterm_free);

	return 0;
}

static const struct file_operations lcdterm_fops = {
	.owner = THIS_MODULE,
	.open = lcdterm_open,
	.write = lcdterm_write,
	.release = lcdterm_release,
};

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
	kref_put(&lcd->users, lcdterm_free);
}

/**
 * lcdterm_print - write to a terminal from the kernel
 * @lcd: the terminal
 * @text: bytes and escapes; an escape that the user has begun is abandoned
 *
 * Return: 0, or the back end's negative errno.
 */
int lcdterm_print(struct lcdterm *lcd, const char *text)
{
	s64 number;

	mutex_lock(&lcd->lock);
	lcdterm_interrupt(&lcd->term);
	lcdterm_feed(&lcd->term, text, strlen(text));
	number = lcdterm_show(lcd);
	mutex_unlock(&lcd->lock);

	return lcdterm_wait(lcd, number);
}
EXPORT_SYMBOL_GPL(lcdterm_print);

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

	lcd = kvzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	kref_init(&lcd->users);
	mutex_init(&lcd->lock);
	INIT_DELAYED_WORK(&lcd->flash_work, lcdterm_end_flash);
	INIT_WORK(&lcd->open_work, lcdterm_opened);
	init_waitqueue_head(&lcd->progress);
	lcd->backend = backend;
	lcd->greeting = backend->greeting;
	err = devm_add_action_or_reset(dev, lcdterm_detach, lcd);
	if (err)
		return ERR_PTR(err);

	err = lcdterm_init(&lcd->term, backend);
	if (err) {
		dev_err(dev, "no terminal has %ux%u cells and %u glyphs\n",
			backend->width, backend->height, backend->glyph_count);
		return ERR_PTR(err);
	}

	err = lcdterm_print(lcd, backend->greeting ?: "") ?: lcdterm_add_chardev(lcd, dev) ?:
	      devm_add_action_or_reset(dev, lcdterm_remove_chardev, lcd);

	return err ? ERR_PTR(err) : lcd;
}
EXPORT_SYMBOL_GPL(devm_lcdterm_register);

MODULE_DESCRIPTION("Terminal for character LCDs");
MODULE_LICENSE("GPL");
