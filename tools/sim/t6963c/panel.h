/* SPDX-License-Identifier: GPL-2.0-only */
/* A T6963C model living in the kernel, for a simulated bus to be wired to. */

#ifndef LCDSIM_PANEL_H
#define LCDSIM_PANEL_H

#include <linux/ktime.h>

#include "model.h"

struct dentry;
struct device;
struct lcdsim_panel;
struct task_struct;

/* A powered 240x128 module, shown in debugfs as lcdsim/@name for as long as @dev is bound. */
struct lcdsim_panel *devm_lcdsim_panel_create(struct device *dev, const char *name);
/* The panel's debugfs directory, where a bus may add its own files. */
struct dentry *lcdsim_panel_dir(struct lcdsim_panel *panel);
struct sim_log *lcdsim_panel_log(struct lcdsim_panel *panel);
/* Cycles count as those of @sender, whichever task drives them. NULL ends that. */
void lcdsim_panel_act_for(struct lcdsim_panel *panel, struct task_struct *sender);

void lcdsim_panel_drive_at(struct lcdsim_panel *panel, const struct sim_t6963c_pins *pins, u64 now);
u8 lcdsim_panel_sample(struct lcdsim_panel *panel);
/* @high_inputs is a mask of the lines that the host is driving high. */
void lcdsim_panel_supply(struct lcdsim_panel *panel, bool vdd, bool vee, u32 high_inputs);
/* Prints its state on the console, for when no program is left to ask. */
void lcdsim_panel_print(struct lcdsim_panel *panel, const char *when);

static inline void lcdsim_panel_drive(struct lcdsim_panel *panel,
				      const struct sim_t6963c_pins *pins)
{
	lcdsim_panel_drive_at(panel, pins, ktime_get_ns());
}

#endif
