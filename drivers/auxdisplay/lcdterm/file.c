// SPDX-License-Identifier: GPL-2.0-only
/* An open /dev/lcd. Each has a cursor and a parser of its own, and they share the cells. */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "lcdterm/device.h"
#include "lcdterm/parser/parser.h"

/**
 * struct lcdterm_file - an open node; the terminal's lock guards it
 * @lcd: the terminal
 * @exclusive: it was opened without O_APPEND
 * @written: it has been written to, so @writer is valid
 * @writer: its state between writes
 */
struct lcdterm_file {
	struct lcdterm *lcd;
	bool exclusive, written;
	struct lcdterm_writer writer;
};

static void lcdterm_file_feed(struct lcdterm_file *file, size_t size, bool start)
{
	struct lcdterm *lcd = file->lcd;
	struct lcdterm_term *term = &lcd->term;
	bool had_cursor = term->cursor_on || term->cursor_blink;

	lcdterm_end_greeting(lcd);
	term->writer = file->written ? file->writer : lcd->last_closed;
	/* An escape that a closed file has left open goes on in one other file only. */
	if (!file->written)
		lcd->last_closed.state = LCDTERM_TEXT;

	if (start)
		lcdterm_detect_encoding(term, lcd->chunk, size, !file->written);
	lcdterm_feed(term, lcd->chunk, size);
	file->writer = term->writer;
	file->written = true;

	/* A visible cursor stays with the writer that switched it on, until that closes. */
	if (!had_cursor || lcd->cursor == &lcd->last_closed)
		lcd->cursor = &file->writer;
}

/* Returns how many bytes the terminal has taken, or a negative errno. */
static ssize_t lcdterm_file_take(struct lcdterm_file *file, const char __user *data, size_t size,
				 bool start)
{
	struct lcdterm *lcd = file->lcd;
	ssize_t taken = min(size, sizeof(lcd->chunk));

	if (copy_from_user(lcd->chunk, data, taken))
		return -EFAULT;
	if (mutex_lock_killable(&lcd->lock))
		return -EINTR;

	if (!lcd->backend)
		taken = -ENODEV;
	else if (taken)
		lcdterm_file_feed(file, taken, start);
	mutex_unlock(&lcd->lock);

	return taken;
}

/* The back end sees only the final result, so clearing and rewriting does not flicker. */
static ssize_t lcdterm_write(struct file *filp, const char __user *data, size_t size, loff_t *pos)
{
	struct lcdterm_file *file = filp->private_data;
	struct lcdterm *lcd = file->lcd;
	size_t done = 0;
	ssize_t taken;
	int err;

	if (mutex_lock_interruptible(&lcd->write_lock))
		return -ERESTARTSYS;

	do {
		taken = lcdterm_file_take(file, data + done, size - done, !done);
		if (taken < 0)
			break;

		done += taken;
		cond_resched();
	} while (done < size && !signal_pending(current));

	err = done ? mutex_lock_killable(&lcd->lock) : 0;
	mutex_unlock(&lcd->write_lock);
	if (!done || err)
		return err ?: taken;

	err = lcdterm_show_and_unlock(lcd);

	return err ?: (ssize_t)done;
}

/* This runs under the lock of all misc devices, so it must not wait for the terminal or the bus. */
static int lcdterm_open(struct inode *inode, struct file *filp)
{
	struct lcdterm *lcd = container_of(filp->private_data, struct lcdterm, misc);
	struct lcdterm_file *file;

	if (filp->f_mode & FMODE_READ)
		return -EPERM;

	file = kzalloc(sizeof(*file), GFP_KERNEL_ACCOUNT);
	if (!file)
		return -ENOMEM;

	file->lcd = lcd;
	file->exclusive = !(filp->f_flags & O_APPEND);
	if (file->exclusive && atomic_xchg(&lcd->busy, 1)) {
		kfree(file);
		return -EBUSY;
	}

	filp->private_data = file;
	kref_get(&lcd->users);
	if (READ_ONCE(lcd->greeting))
		queue_work(system_freezable_wq, &lcd->open_work);

	return nonseekable_open(inode, filp);
}

static int lcdterm_release(struct inode *inode, struct file *filp)
{
	struct lcdterm_file *file = filp->private_data;
	struct lcdterm *lcd = file->lcd;
	bool changed;

	mutex_lock(&lcd->lock);
	changed = lcdterm_end_greeting(lcd);
	if (file->written && lcd->backend) {
		lcd->term.writer = file->writer;
		changed = lcdterm_end_file(&lcd->term);
		lcd->last_closed = lcd->term.writer;
	}
	if (lcd->cursor == &file->writer)
		lcd->cursor = &lcd->last_closed;
	if (file->exclusive)
		atomic_set(&lcd->busy, 0);

	if (changed)
		lcdterm_show_and_unlock(lcd);
	else
		mutex_unlock(&lcd->lock);
	lcdterm_put(lcd);
	kfree(file);

	return 0;
}

const struct file_operations lcdterm_fops = {
	.owner = THIS_MODULE,
	.open = lcdterm_open,
	.write = lcdterm_write,
	.release = lcdterm_release,
};
