// SPDX-License-Identifier: GPL-2.0-only
/* A parallel port with a simulated T6963C module on it. */

#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/parport.h>
#include <linux/platform_device.h>

#include "../core/lcdsim.h"
#include "../t6963c/panel.h"
#include "db25.h"

#define CONTROL_PINS	0x0f
/* What a PC's BIOS leaves: a printer selected, and nothing else asserted. */
#define CONTROL_AT_BOOT	0x0c
/* No printer, and so no answer to the IEEE 1284 probes. */
#define STATUS_NOTHING	0x7f

/* What another driver does with the port. */
enum { RIVAL_NONE, RIVAL_REGISTERED, RIVAL_CLAIMING, RIVAL_EXCLUSIVE };

/* The tests change nothing here while a driver is in an operation, so there is no lock. */
struct bench {
	struct device *dev;
	struct lcdsim_panel *panel;
	struct parport *port;
	struct pardevice *rival;
	struct sim_db25_cable cable;
	u32 backlight_pin;
	/* Whether the next port to be made present can turn its data lines round. */
	u32 tristate;
	u8 data, control;
	bool backlight_high, announcing;
	/* Register accesses, and those by a driver that had not claimed the port. */
	u64 accesses, trespasses;
};

static struct bench *access(struct parport *port)
{
	struct bench *bench = port->private_data;

	/* Rules are not checked during the parport core's own probing. */
	if (!bench->announcing) {
		bench->accesses++;
		bench->trespasses += !port->cad || port->cad == bench->rival;
	}
	return bench;
}

static void drive(struct bench *bench)
{
	struct sim_t6963c_pins pins = sim_db25_pins(&bench->cable, bench->data, bench->control);

	bench->backlight_high = sim_db25_level(bench->control, bench->backlight_pin, false);
	lcdsim_panel_drive(bench->panel, &pins);
}

static void write_data(struct parport *port, unsigned char data)
{
	struct bench *bench = access(port);

	bench->data = data;
	drive(bench);
}

/* The pins, whoever drives them. */
static unsigned char read_data(struct parport *port)
{
	return lcdsim_panel_sample(access(port)->panel);
}

static unsigned char change_control(struct parport *port, u8 mask, u8 value)
{
	struct bench *bench = access(port);

	bench->control = (bench->control & ~mask) ^ value;
	if (!(port->modes & PARPORT_MODE_TRISTATE))
		bench->control &= ~SIM_DB25_INPUT;
	drive(bench);
	return bench->control & CONTROL_PINS;
}

static unsigned char frob_control(struct parport *port, unsigned char mask, unsigned char value)
{
	return change_control(port, mask & CONTROL_PINS, value & CONTROL_PINS);
}

static void write_control(struct parport *port, unsigned char value)
{
	frob_control(port, CONTROL_PINS, value);
}

static unsigned char read_control(struct parport *port)
{
	return access(port)->control & CONTROL_PINS;
}

static unsigned char read_status(struct parport *port)
{
	access(port);
	return STATUS_NOTHING;
}

static void data_forward(struct parport *port)
{
	change_control(port, SIM_DB25_INPUT, 0);
}

static void data_reverse(struct parport *port)
{
	change_control(port, SIM_DB25_INPUT, SIM_DB25_INPUT);
}

static void no_irq(struct parport *port)
{
}

static void init_state(struct pardevice *user, struct parport_state *state)
{
	state->u.pc.ctr = CONTROL_AT_BOOT;
}

static void save_state(struct parport *port, struct parport_state *state)
{
	struct bench *bench = port->private_data;

	state->u.pc.ctr = bench->control;
}

static void restore_state(struct parport *port, struct parport_state *state)
{
	struct bench *bench = port->private_data;

	bench->accesses += !bench->announcing;
	bench->control = state->u.pc.ctr;
	drive(bench);
}

static struct parport_operations operations = {
	.write_data = write_data,
	.read_data = read_data,
	.write_control = write_control,
	.read_control = read_control,
	.frob_control = frob_control,
	.read_status = read_status,
	.enable_irq = no_irq,
	.disable_irq = no_irq,
	.data_forward = data_forward,
	.data_reverse = data_reverse,
	.init_state = init_state,
	.save_state = save_state,
	.restore_state = restore_state,
	.compat_write_data = parport_ieee1284_write_compat,
	.nibble_read_data = parport_ieee1284_read_nibble,
	.byte_read_data = parport_ieee1284_read_byte,
	.owner = THIS_MODULE,
};

static int rival_set(void *data, u64 role)
{
	struct pardev_cb callbacks = { .flags = role == RIVAL_EXCLUSIVE ? PARPORT_DEV_EXCL : 0 };
	struct bench *bench = data;

	if (bench->rival) {
		if (bench->port->cad == bench->rival)
			parport_release(bench->rival);
		parport_unregister_device(bench->rival);
		bench->rival = NULL;
	}
	if (role == RIVAL_NONE)
		return 0;
	if (!bench->port)
		return -ENODEV;

	bench->rival = parport_register_dev_model(bench->port, "rival", &callbacks,
						  bench->port->number);
	if (!bench->rival)
		return -EBUSY;

	return role == RIVAL_CLAIMING ? parport_claim(bench->rival) : 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(rival_fops, NULL, rival_set, "%llu\n");

/* Puts the registers as a BIOS does, at boot and after a suspend. */
static int bios_set(void *data, u64 unused)
{
	struct bench *bench = data;

	bench->data = 0;
	bench->control = CONTROL_AT_BOOT;
	drive(bench);
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(bios_fops, NULL, bios_set, "%llu\n");

static int add_port(struct bench *bench)
{
	struct parport *port;

	port = parport_register_port(0, PARPORT_IRQ_NONE, PARPORT_DMA_NONE, &operations);
	if (!port)
		return -ENOMEM;

	port->private_data = bench;
	port->dev = bench->dev;
	port->modes = PARPORT_MODE_PCSPP | (bench->tristate ? PARPORT_MODE_TRISTATE : 0);
	bench->port = port;
	bench->accesses = 0;
	bench->trespasses = 0;
	bios_set(bench, 1);

	bench->announcing = true;
	parport_announce_port(port);
	bench->announcing = false;
	return 0;
}

/* Ports are numbered in the order that they are made present. */
static int present_set(void *data, u64 present)
{
	struct bench *bench = data;

	if (present)
		return bench->port ? 0 : add_port(bench);

	if (bench->port) {
		rival_set(bench, RIVAL_NONE);
		parport_remove_port(bench->port);
		parport_del_port(bench->port);
		bench->port = NULL;
	}
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(present_fops, NULL, present_set, "%llu\n");

static void remove_port(void *bench)
{
	present_set(bench, false);
}

static int bench_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct bench *bench;
	struct dentry *dir;

	bench = devm_kzalloc(dev, sizeof(*bench), GFP_KERNEL);
	if (!bench)
		return -ENOMEM;

	bench->dev = dev;
	bench->panel = devm_lcdsim_panel_create(dev, dev_name(dev));
	if (IS_ERR(bench->panel))
		return PTR_ERR(bench->panel);

	dir = lcdsim_panel_dir(bench->panel);
	debugfs_create_u32("wr_pin", 0600, dir, &bench->cable.wr);
	debugfs_create_u32("rd_pin", 0600, dir, &bench->cable.rd);
	debugfs_create_u32("ce_pin", 0600, dir, &bench->cable.ce);
	debugfs_create_u32("cd_pin", 0600, dir, &bench->cable.cd);
	debugfs_create_u32("reset_pin", 0600, dir, &bench->cable.reset);
	debugfs_create_u32("backlight_pin", 0600, dir, &bench->backlight_pin);
	debugfs_create_u32("tristate", 0600, dir, &bench->tristate);
	debugfs_create_bool("backlight_high", 0400, dir, &bench->backlight_high);
	debugfs_create_u64("accesses", 0400, dir, &bench->accesses);
	debugfs_create_u64("trespasses", 0400, dir, &bench->trespasses);
	debugfs_create_file_unsafe("present", 0200, dir, bench, &present_fops);
	debugfs_create_file_unsafe("rival", 0200, dir, bench, &rival_fops);
	debugfs_create_file_unsafe("bios", 0200, dir, bench, &bios_fops);

	return devm_add_action_or_reset(dev, remove_port, bench);
}

static const struct of_device_id bench_of_match[] = {
	{ .compatible = "lcdsim,t6963c-parport" },
	{ }
};
MODULE_DEVICE_TABLE(of, bench_of_match);

static struct platform_driver bench_driver = {
	.driver = {
		.name = "lcdsim-t6963c-parport",
		.of_match_table = bench_of_match,
	},
	.probe = bench_probe,
};
module_platform_driver(bench_driver);

MODULE_DESCRIPTION("Parallel port wired to a simulated T6963C panel");
MODULE_LICENSE("GPL");
