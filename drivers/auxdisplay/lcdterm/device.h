/* SPDX-License-Identifier: GPL-2.0-only */
/* The state of one /dev/lcd. */

#ifndef LCDTERM_DEVICE_H
#define LCDTERM_DEVICE_H

#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "lcdterm/screen/term.h"

/**
 * struct lcdterm - a terminal with a node
 * @misc: the node
 * @name: its name
 * @number: the number in @name, or 0 for "lcd"
 * @users: the back end and the open file
 * @flash_work: ends a flash of the backlight
 * @open_work: takes the greeting away
 * @open: 1 while the node is open
 * @progress: woken when @shown changes
 * @shown: the number of the latest update that the back end has finished
 * @failed: that of the latest one that has failed
 * @lock: protects all that follows, and serialises the back end's updates
 * @backend: the display, or NULL once it has gone
 * @written: it has been written to since it was opened
 * @greeting: the greeting is still shown
 * @flashes: how many requests for a flash have started the timer
 * @term: the terminal
 */
struct lcdterm {
	struct miscdevice misc;
	char name[16];
	int number;
	struct kref users;
	struct delayed_work flash_work;
	struct work_struct open_work;
	atomic_t open;
	wait_queue_head_t progress;
	atomic64_t shown, failed;

	struct mutex lock; /* see above */
	struct lcdterm_backend *backend;
	bool written;
	bool greeting;
	unsigned int flashes;
	struct lcdterm_term term;
};

extern const struct attribute_group *lcdterm_groups[];

#endif
