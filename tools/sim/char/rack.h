/* SPDX-License-Identifier: GPL-2.0-only */
/* Character modules living in the kernel, for simulated buses to be wired to. */

#ifndef LCDSIM_RACK_H
#define LCDSIM_RACK_H

#include <linux/platform_device.h>
#include <linux/spinlock.h>

#include "model.h"

struct lcdsim_char {
	struct sim_char_build next;
	u32 fault_after;
	/* While set, the bus fails what it can with this errno. */
	u32 bus_error;
	/* Of GPIO lines. */
	u64 line_reads;
	/* Serialises the model. */
	spinlock_t lock;
	/* An I2C transfer moves the model's time ahead of the clock, and then sleeps until then. */
	u64 now;
	struct sim_char chip;
	u8 dots[SIM_CHAR_MAX_DOTS];
};

/* The module that the property "lcdsim,module" of @dev names, or NULL. */
struct lcdsim_char *lcdsim_char_find(struct device *dev);
/* Takes the lock and brings @module->now up to date. */
void lcdsim_char_lock(struct lcdsim_char *module);
void lcdsim_char_unlock(struct lcdsim_char *module);

extern struct platform_driver lcdsim_char_gpio_driver, lcdsim_char_i2c_driver;

#endif
