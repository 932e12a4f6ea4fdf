/* SPDX-License-Identifier: GPL-2.0-only */
/* One T6963C display, as the parts of the core share it. */

#ifndef T6963C_H
#define T6963C_H

#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/workqueue.h>

#include <drm/drm_device.h>

#include "worker/budget.h"
#include "common/config.h"
#include "ram/display.h"
#include "kms/flip.h"
#include "chip/power.h"
#include "worker/debounce.h"

struct drm_display_mode;
struct drm_plane_state;
struct t6963c_painter;

/**
 * struct t6963c_wish - what the clients want the module to do
 * @visible: the pipe is enabled
 * @frame: counts the changes of the picture
 */
struct t6963c_wish {
	bool visible;
	unsigned int frame;
};

/**
 * struct t6963c_scrub - background repair
 * @work: makes a pass
 * @node: in the list of all displays
 * @spent: the bus time of the present pass so far
 * @spent_cpu_ns: its CPU time
 * @frames_took: the bus time of frames since @work last ran; only the workqueue uses this
 * @waiting: @work has had to leave a pass unfinished; only @work uses this
 * @pass_ms: the bus time of the latest pass that found nothing, rounded up
 * @pass_cpu_us: the CPU time of that pass
 * @passes: how many there have been
 */
struct t6963c_scrub {
	struct delayed_work work;
	struct list_head node;
	ktime_t spent, frames_took;
	u64 spent_cpu_ns;
	bool waiting;
	unsigned int pass_ms, pass_cpu_us, passes;
};

/**
 * struct t6963c - one display
 * @drm: the DRM device, whose lifetime this structure shares
 * @config: the module's properties
 * @flip: the page flip in flight
 * @fbdev_asleep: drawing on /dev/fb must not set a mode; the fbdev helper's lock guards this
 * @lock: guards @painter, @wish, @next, @stale, @settle and the look in @config;
 *	never held on the bus
 * @painter: what converting a plane needs
 * @wish: what the worker is to bring about
 * @next: the newest frame
 * @stale: all of @next has to be converted again, as after a change of the look
 * @settle: the drawing on /dev/fb that the worker has yet to send
 * @wq: runs the worker
 * @flush: the worker
 * @flush_now: the same, for callers that wait; it is never delayed or cancelled
 * @waited: @flush has already waited for the budget; only the workqueue uses this
 * @meter: the CPU time of the worker's present run; likewise
 * @bus_lock: guards the members below; taken before @lock
 * @frame: the frame being sent
 * @power: the module's switches
 * @display: its controller
 * @scrub: its repair
 * @powered: the device is neither suspended nor going away; if false, no work may
 *	touch the bus or a switch
 * @started: the chip is initialised, which implies @powered
 * @retry_ms: how long the worker waits after its latest failure, or 0
 * @retry_at: when that wait ends, in jiffies
 * @failures: how many transfers have failed
 * @recoveries: how often the module has come back after that
 * @logged: the latest result of a self-test that was given to the log
 * @log_limit: keeps a loose wire from flooding the log
 */
struct t6963c {
	struct drm_device drm;
	struct t6963c_config config;
	struct t6963c_flip flip;
	bool fbdev_asleep;

	struct mutex lock; /* see above */
	struct t6963c_painter *painter;
	struct t6963c_wish wish;
	u8 *next;
	bool stale;
	struct t6963c_settle settle;

	struct workqueue_struct *wq;
	struct delayed_work flush;
	struct work_struct flush_now;
	bool waited;
	struct t6963c_meter meter;

	struct mutex bus_lock; /* see above */
	u8 *frame;
	struct t6963c_power power;
	struct t6963c_display display;
	struct t6963c_scrub scrub;
	bool powered, started;
	unsigned int retry_ms, failures, recoveries;
	unsigned long retry_at;
	struct t6963c_diagnosis logged;
	struct ratelimit_state log_limit;
};

static inline struct t6963c *to_t6963c(struct drm_device *drm)
{
	return container_of(drm, struct t6963c, drm);
}

/* flush.c */
int t6963c_flush_init(struct t6963c *lcd, struct t6963c_bus *bus);
void t6963c_flush_queue(struct t6963c *lcd);
void t6963c_flush_queue_soon(struct t6963c *lcd);
int t6963c_flush_wait(struct t6963c *lcd);
void t6963c_flush_set_visible(struct t6963c *lcd, bool visible);
void t6963c_flush_power_on(struct t6963c *lcd);
void t6963c_flush_power_off(struct t6963c *lcd);
int t6963c_flush_restart(struct t6963c *lcd);
bool t6963c_flush_is_pending(struct t6963c *lcd);
void t6963c_flush_conclude(struct t6963c *lcd, int err);

/* text_dev.c */
int devm_t6963c_node_register(struct t6963c *lcd);

/* plane.c */
int t6963c_paint_init(struct t6963c *lcd, const struct drm_display_mode *mode);
void t6963c_paint(struct t6963c *lcd, struct drm_plane_state *old, struct drm_plane_state *state,
		  bool fbdev);
int t6963c_paint_catch_up(struct t6963c *lcd);
void t6963c_paint_forget(struct t6963c *lcd);

/* pipe.c */
int t6963c_pipe_init(struct t6963c *lcd);
int t6963c_pipe_repaint(struct t6963c *lcd);

/* recovery.c */
#define T6963C_REPORT_SIZE 32
void t6963c_report_format(char *text, const struct t6963c_diagnosis *diagnosis);
void t6963c_report_log(struct t6963c *lcd);
void t6963c_report_failure(struct t6963c *lcd, int err);

/* scrub_work.c */
void t6963c_scrub_init(struct t6963c *lcd);
void t6963c_scrub_fini(struct t6963c *lcd);
void t6963c_scrub_schedule(struct t6963c *lcd);
unsigned int t6963c_scrub_period_ms(struct t6963c *lcd);

#endif
