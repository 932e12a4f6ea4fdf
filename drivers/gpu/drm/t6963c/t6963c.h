/* SPDX-License-Identifier: GPL-2.0-only */
/* One T6963C display, as the parts of the core share it. */

#ifndef T6963C_H
#define T6963C_H

#include <linux/mutex.h>
#include <linux/workqueue.h>

#include <drm/drm_device.h>

#include "t6963c_chip.h"
#include "t6963c_config.h"
#include "t6963c_flip.h"
#include "t6963c_power.h"
#include "t6963c_screen.h"

/**
 * struct t6963c_wish - what the clients want the module to do
 * @visible: the pipe is enabled
 * @powered: the device is neither suspended nor going away
 * @frame: counts the changes of the picture
 */
struct t6963c_wish {
	bool visible, powered;
	unsigned int frame;
};

/**
 * struct t6963c - one display
 * @drm: the DRM device, whose lifetime this structure shares
 * @config: the module's properties
 * @flip: the page flip in flight
 * @lock: guards @wish, @next, @restyled and the look in @config; never held on the bus
 * @wish: what the worker is to bring about
 * @next: the newest frame
 * @restyled: the look has changed since all of @next was converted
 * @wq: runs the worker
 * @flush: the worker
 * @bus_lock: guards the members below; taken before @lock
 * @frame: the frame being sent
 * @power: the module's switches
 * @chip: its controller
 * @screen: its graphic area
 * @started: the chip is initialised
 * @retry_ms: how long the worker waits after its latest failure, or 0
 */
struct t6963c {
	struct drm_device drm;
	struct t6963c_config config;
	struct t6963c_flip flip;

	struct mutex lock; /* see above */
	struct t6963c_wish wish;
	u8 *next;
	bool restyled;

	struct workqueue_struct *wq;
	struct delayed_work flush;

	struct mutex bus_lock; /* see above */
	u8 *frame;
	struct t6963c_power power;
	struct t6963c_chip chip;
	struct t6963c_screen screen;
	bool started;
	unsigned int retry_ms;
};

static inline struct t6963c *to_t6963c(struct drm_device *drm)
{
	return container_of(drm, struct t6963c, drm);
}

/* t6963c_flush.c */
int t6963c_flush_init(struct t6963c *lcd, struct t6963c_bus *bus);
void t6963c_flush_queue(struct t6963c *lcd);
void t6963c_flush_set_visible(struct t6963c *lcd, bool visible);
void t6963c_flush_set_powered(struct t6963c *lcd, bool powered);

/* t6963c_pipe.c */
int t6963c_pipe_init(struct t6963c *lcd);
int t6963c_pipe_repaint(struct t6963c *lcd);

#endif
