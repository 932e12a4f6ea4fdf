// SPDX-License-Identifier: GPL-2.0-only
/* A simulated module on a simulated parallel port. */

#include <string.h>

#include "cable.h"

#define PARAMETER "/sys/module/t6963c_parport/parameters/port"

void cable_clear_bench(void)
{
	modprobe("lcdsim-t6963c-parport");
	node_unplug("lcd-lpt0");
	node_unplug("lcd-lpt1");
	if (exists(PARAMETER) && strcmp(read_text(PARAMETER), "-1") && !run("rmmod t6963c_parport"))
		bail("unloading the driver");
	sim_set("lpt0", "present", 0);
	sim_set("lpt1", "present", 0);
	modprobe("t6963c-parport");
}

void cable_solder(const char *sim, const struct cable *cable, bool tristate)
{
	sim_set(sim, "present", 0);
	sim_set(sim, "wr_pin", cable->wr);
	sim_set(sim, "rd_pin", cable->rd);
	sim_set(sim, "ce_pin", cable->ce);
	sim_set(sim, "cd_pin", cable->cd);
	sim_set(sim, "reset_pin", cable->reset);
	sim_set(sim, "backlight_pin", cable->backlight);
	sim_set(sim, "tristate", tristate);
	sim_set(sim, "present", 1);
}

static void begin_node(struct panel *panel)
{
	node_begin(&panel->node, text("lcd-%s", panel->spec.sim), "toshiba,t6963c-parport");
	node_u32(&panel->node, "toshiba,port", !strcmp(panel->spec.sim, "lpt1"));
}

static void declare_pin(struct node *node, const char *line, unsigned int pin)
{
	if (pin)
		node_u32(node, text("toshiba,%s-pin", line), pin);
}

void cable_prepare(struct panel *panel, const struct cable *cable, const struct spec *wanted)
{
	struct node *node = &panel->node;
	struct spec spec = *wanted;

	spec.sim = spec.sim ?: "lpt0";
	spec.wire = begin_node;
	panel_prepare(panel, &spec);

	node_string(node, "toshiba,wiring", cable->name);
	if (strcmp(cable->name, "custom"))
		return;

	declare_pin(node, "wr", cable->wr);
	declare_pin(node, "rd", cable->rd);
	declare_pin(node, "ce", cable->ce);
	declare_pin(node, "cd", cable->cd);
	declare_pin(node, "reset", cable->reset);
	declare_pin(node, "backlight", cable->backlight);
}

bool cable_carries_pictures(struct panel *panel, unsigned int rounds)
{
	struct canvas canvas = { };
	static __u64 seed;
	struct kms kms;
	bool carried;

	kms_open(&kms, panel);
	canvas_create(&canvas, &kms);
	carried = kms_survives_damage(&kms, &canvas, panel, rounds, ++seed);
	canvas_destroy(&canvas, &kms);
	kms_close(&kms);
	return carried;
}
