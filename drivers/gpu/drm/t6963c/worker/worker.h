/* SPDX-License-Identifier: GPL-2.0-only */
/* The worker: it owns the bus, sends frames, scrubs the RAM and recovers from errors. */

#ifndef T6963C_WORKER_H
#define T6963C_WORKER_H

#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/workqueue.h>

#include "chip/power.h"
#include "common/config.h"
#include "ram/display.h"
#include "worker/budget.h"
#include "worker/debounce.h"

/* The shortest wait before something that has failed is tried again. */
#define T6963C_RETRY_MIN_MS 50U

struct drm_device;
struct t6963c_worker;

/**
 * struct t6963c_worker_ops - how the worker calls the layer that supplies the frames
 * @is_drawing: Tells whether more damage of /dev/fb is on its way. Called with
 *	&t6963c_worker.lock held.
 * @prepare: Brings &t6963c_worker.next up to date. After an error it is called again later.
 * @sent: Reports that the frame with this number has been sent, or that sending it failed.
 */
struct t6963c_worker_ops {
	bool (*is_drawing)(struct t6963c_worker *worker);
	int (*prepare)(struct t6963c_worker *worker);
	void (*sent)(struct t6963c_worker *worker, unsigned int frame);
};

/**
 * struct t6963c_request - what the clients want the module to do
 * @visible: the pipe is enabled
 * @frame: the number of the newest frame
 */
struct t6963c_request {
	bool visible;
	unsigned int frame;
};

/**
 * struct t6963c_scrub - the schedule of the scrub
 * @work: runs a pass
 * @node: entry in the list of all workers
 * @spent: the bus time of the current pass so far
 * @spent_cpu_ns: its CPU time
 * @frames_took: the bus time of frames since @work last ran; only the workqueue uses this
 * @waiting: @work had to leave a pass unfinished; only @work uses this
 * @pass_ms: the bus time of the latest pass that found no fault, rounded up
 * @pass_cpu_us: the CPU time of that pass
 * @passes: the number of finished passes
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
 * struct t6963c_worker - the worker of one module
 * @drm: the DRM device, for the log and for the lifetime of the memory
 * @ops: the callbacks to the layer above
 * @lock: guards @request, @next and @debounce; never held during a transfer
 * @request: what the clients want
 * @next: the newest frame
 * @debounce: the drawing on /dev/fb that has not been sent yet
 * @wq: an ordered workqueue, which runs @flush, @flush_now and the scrub
 * @flush: sends the newest frame
 * @flush_now: the same, for callers that wait; it is never delayed or cancelled
 * @waited: @flush has already waited for the budget; only the workqueue uses this
 * @meter: the CPU time of the running work item; only the workqueue uses this
 * @bus_lock: guards the bus and the members below; taken before @lock
 * @frame: the frame being sent
 * @power: the module's supplies and backlight
 * @display: the chip, and the driver's copy of what it holds
 * @scrub: the schedule of the scrub
 * @powered: the device is neither suspended nor being removed; if false, no work may
 *	touch the bus or a supply
 * @started: the chip is initialised, which implies @powered
 * @retry_ms: how long the worker waits after its latest failure, or 0
 * @retry_at: when that wait ends, in jiffies
 * @failures: how many transfers have failed
 * @recoveries: how often the module has worked again after a failure
 * @logged: the latest result of a self-test that was logged
 * @log_limit: keeps a loose wire from flooding the log
 */
struct t6963c_worker {
	struct drm_device *drm;
	const struct t6963c_worker_ops *ops;

	struct mutex lock; /* see above */
	struct t6963c_request request;
	u8 *next;
	struct t6963c_debounce debounce;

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

/* flush.c */
int t6963c_worker_init(struct t6963c_worker *worker, struct drm_device *drm,
		       const struct t6963c_worker_ops *ops, const struct t6963c_config *config,
		       struct t6963c_bus *bus);
void t6963c_worker_power_on(struct t6963c_worker *worker);
void t6963c_worker_power_off(struct t6963c_worker *worker);

/* scrub_work.c */
void t6963c_scrub_init(struct t6963c_worker *worker);
void t6963c_scrub_fini(struct t6963c_worker *worker);
void t6963c_scrub_note_result(struct t6963c_worker *worker, int err);
unsigned int t6963c_scrub_period_ms(struct t6963c_worker *worker);

/* recovery.c */
void t6963c_recovery_log_selftest(struct t6963c_worker *worker);
void t6963c_recovery_update(struct t6963c_worker *worker, int err, unsigned int period_ms);

/* queue.c */
void t6963c_worker_queue(struct t6963c_worker *worker);
void t6963c_worker_queue_soon(struct t6963c_worker *worker);
bool t6963c_worker_is_pending(struct t6963c_worker *worker);
void t6963c_worker_sync(struct t6963c_worker *worker);
int t6963c_worker_wait(struct t6963c_worker *worker);
void t6963c_worker_set_visible(struct t6963c_worker *worker, bool visible);
int t6963c_worker_restart(struct t6963c_worker *worker);

#endif
