// SPDX-License-Identifier: GPL-2.0-only
/* A GPIO chip with a simulated T6963C module wired to its lines. */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/vmalloc.h>

#include "../core/lcdsim.h"
#include "../core/rp1.h"
#include "panel.h"

/* Lines 0-7 are D0-D7. */
enum { CD = 8, WR, RD, CE, RESET, FS, BACKLIGHT, VDD, VEE, LINES };

/* The level of a line that is not driven. */
#define PULLED_UP (BIT(WR) | BIT(RD) | BIT(CE) | BIT(RESET) | BIT(VDD))

#define BUS_LINES GENMASK(FS, 0)

struct lines {
	u32 outputs, latch;
};

#define RECORDING_SIZE	65536
#define RECORDING_MAX	128

struct edge {
	u64 ns;
	struct lines bus;
};

struct bench {
	struct gpio_chip gpio;
	struct lcdsim_panel *panel;
	/* The bus has one user, and each supply has its own. This lock serialises them. */
	spinlock_t lock;
	struct lines bus, switches;
	struct sim_link link;
	struct edge *recording;
	unsigned int recorded, capacity;
	/* Lines soldered to ground. */
	u32 tied_low;
	/* What an operation costs, on top of the code that runs. */
	u32 write_ns, read_ns, turn_ns;
	/* While set, a change of direction fails with this errno, and a read too. */
	u32 error;
	bool print_at_shutdown;
	/* Of the switches. */
	u32 levels;
	u64 line_ops, line_reads;
	/* How often /WR has been left to float. */
	u32 wr_releases;
	/* How often /CE has been driven low, which is once for each transfer. */
	u64 selects;
};

static void spend(struct bench *bench, u32 ns)
{
	bench->line_ops++;
	if (bench->gpio.can_sleep)
		usleep_range(ns / 1000 + 1, ns / 1000 + 2);
	else if (ns)
		ndelay(ns);
}

static void apply(struct lines *lines, u32 mask, u32 outputs, u32 latch)
{
	lines->outputs = (lines->outputs & ~mask) | (outputs & mask);
	lines->latch = (lines->latch & ~mask) | (latch & mask);
}

static u32 levels_of(const struct lines *lines)
{
	return (lines->latch & lines->outputs) | (PULLED_UP & ~lines->outputs);
}

static void change_switches(struct bench *bench, u32 mask, u32 outputs, u32 latch)
{
	u32 levels, moved;

	spin_lock(&bench->lock);
	apply(&bench->switches, mask, outputs, latch);
	levels = levels_of(&bench->switches) & ~BUS_LINES;
	moved = levels ^ bench->levels;
	bench->levels = levels;
	if (moved & (BIT(VDD) | BIT(VEE)))
		lcdsim_panel_supply(bench->panel, levels & BIT(VDD), levels & BIT(VEE),
				    bench->bus.latch & bench->bus.outputs);
	spin_unlock(&bench->lock);
}

static void tell_panel(struct bench *bench, const struct edge *edge)
{
	u32 outputs = edge->bus.outputs, levels = levels_of(&edge->bus) & ~bench->tied_low;
	struct sim_t6963c_pins pins = {
		.data = levels, .driven = outputs,
		.cd = levels & BIT(CD), .wr = levels & BIT(WR), .rd = levels & BIT(RD),
		.ce = levels & BIT(CE), .reset = levels & BIT(RESET),
		.fs = levels & BIT(FS), .fs_driven = outputs & BIT(FS),
	};

	lcdsim_panel_drive_at(bench->panel, &pins, edge->ns);
}

static void play_back(struct bench *bench)
{
	unsigned int i;

	for (i = 0; i < bench->recorded; i++)
		tell_panel(bench, &bench->recording[i]);
	bench->recorded = 0;
}

static void change(struct bench *bench, u32 mask, u32 outputs, u32 latch)
{
	struct edge edge;

	if (mask & ~BUS_LINES)
		change_switches(bench, mask & ~BUS_LINES, outputs, latch);
	if (!(mask & BUS_LINES))
		return;

	bench->wr_releases += !!(bench->bus.outputs & mask & ~outputs & BIT(WR));
	bench->selects += !!(bench->bus.latch & mask & outputs & ~latch & BIT(CE));
	apply(&bench->bus, mask & BUS_LINES, outputs, latch);
	edge = (struct edge){ sim_link_cross(&bench->link, ktime_get_ns()), bench->bus };
	if (!bench->recording) {
		tell_panel(bench, &edge);
		return;
	}

	bench->recording[bench->recorded++] = edge;
	if (bench->recorded == bench->capacity)
		play_back(bench);
}

/*
 * The model takes longer to process an edge than a real GPIO block does. So a benchmark
 * writes N here, and the edges are only recorded with their times, up to N times
 * RECORDING_SIZE. Writing 0 replays them into the model. The bus must be idle for both
 * writes.
 */
static int record_set(void *data, u64 on)
{
	struct bench *bench = data;

	if (on > RECORDING_MAX)
		return -ERANGE;

	play_back(bench);
	vfree(bench->recording);
	bench->capacity = on * RECORDING_SIZE;
	bench->recording = on ? vmalloc(bench->capacity * sizeof(struct edge)) : NULL;

	return on && !bench->recording ? -ENOMEM : 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(record_fops, NULL, record_set, "%llu\n");

static u32 outputs_of(struct bench *bench)
{
	return bench->bus.outputs | bench->switches.outputs;
}

static int turn(struct gpio_chip *gpio, unsigned int line, bool output, bool value)
{
	struct bench *bench = gpiochip_get_data(gpio);

	spend(bench, bench->turn_ns);
	if (bench->error)
		return -bench->error;

	change(bench, BIT(line), output << line, value << line);
	return 0;
}

static int bench_input(struct gpio_chip *gpio, unsigned int line)
{
	return turn(gpio, line, false, false);
}

static int bench_output(struct gpio_chip *gpio, unsigned int line, int value)
{
	return turn(gpio, line, true, value);
}

static int bench_get_direction(struct gpio_chip *gpio, unsigned int line)
{
	struct bench *bench = gpiochip_get_data(gpio);

	return outputs_of(bench) & BIT(line) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

/* As on a Raspberry Pi, a line that is given back becomes an input. */
static void bench_free(struct gpio_chip *gpio, unsigned int line)
{
	change(gpiochip_get_data(gpio), BIT(line), 0, 0);
}

static int bench_get_multiple(struct gpio_chip *gpio, unsigned long *mask, unsigned long *bits)
{
	struct bench *bench = gpiochip_get_data(gpio);

	lcdsim_link_read(&bench->link);
	bench->line_reads++;
	*bits = bench->levels | (bench->bus.latch & ~0xff);
	if (*mask & 0xff) {
		play_back(bench);
		*bits |= lcdsim_panel_sample(bench->panel);
	}
	spend(bench, bench->read_ns);
	return -bench->error;
}

static int bench_get(struct gpio_chip *gpio, unsigned int line)
{
	unsigned long mask = BIT(line), bits;

	return bench_get_multiple(gpio, &mask, &bits) ?: !!(bits & mask);
}

static LCDSIM_SET_RESULT set_lines(struct gpio_chip *gpio, u32 mask, u32 bits)
{
	struct bench *bench = gpiochip_get_data(gpio);

	spend(bench, bench->write_ns);
	change(bench, mask, outputs_of(bench), bits);
	return (LCDSIM_SET_RESULT)0;
}

static LCDSIM_SET_RESULT bench_set_multiple(struct gpio_chip *gpio, unsigned long *mask,
					    unsigned long *bits)
{
	return set_lines(gpio, *mask, *bits);
}

static LCDSIM_SET_RESULT bench_set(struct gpio_chip *gpio, unsigned int line, int value)
{
	return set_lines(gpio, BIT(line), value ? ~0 : 0);
}

static int bench_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct bench *bench;
	struct dentry *dir;

	bench = devm_kzalloc(dev, sizeof(*bench), GFP_KERNEL);
	if (!bench)
		return -ENOMEM;

	bench->panel = devm_lcdsim_panel_create(dev, dev_name(dev));
	if (IS_ERR(bench->panel))
		return PTR_ERR(bench->panel);

	platform_set_drvdata(pdev, bench);
	spin_lock_init(&bench->lock);
	bench->levels = BIT(VDD);
	bench->link.posted = lcdsim_is_rp1(dev);
	bench->gpio = (struct gpio_chip){
		.label = dev_name(dev),
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = LINES,
		.free = bench_free,
		.get_direction = bench_get_direction,
		.direction_input = bench_input,
		.direction_output = bench_output,
		.get = bench_get,
		.set = bench_set,
	};
	/* An expander sleeps and moves many lines at once. A Pi's own pins do neither. */
	if (device_property_read_bool(dev, "lcdsim,expander")) {
		bench->gpio.can_sleep = true;
		bench->gpio.get_multiple = bench_get_multiple;
		bench->gpio.set_multiple = bench_set_multiple;
	}

	dir = lcdsim_panel_dir(bench->panel);
	debugfs_create_file_unsafe("record", 0200, dir, bench, &record_fops);
	debugfs_create_u32("tied_low", 0600, dir, &bench->tied_low);
	debugfs_create_u32("write_ns", 0600, dir, &bench->write_ns);
	debugfs_create_u32("read_ns", 0600, dir, &bench->read_ns);
	debugfs_create_u32("turn_ns", 0600, dir, &bench->turn_ns);
	debugfs_create_u32("error", 0600, dir, &bench->error);
	debugfs_create_bool("print_at_shutdown", 0600, dir, &bench->print_at_shutdown);
	debugfs_create_u32("levels", 0400, dir, &bench->levels);
	debugfs_create_u32("wr_releases", 0400, dir, &bench->wr_releases);
	debugfs_create_u64("selects", 0400, dir, &bench->selects);
	debugfs_create_u64("line_ops", 0400, dir, &bench->line_ops);
	debugfs_create_u64("line_reads", 0400, dir, &bench->line_reads);

	return devm_gpiochip_add_data(dev, &bench->gpio, bench);
}

static void bench_shutdown(struct platform_device *pdev)
{
	struct bench *bench = platform_get_drvdata(pdev);

	if (bench->print_at_shutdown)
		lcdsim_panel_print(bench->panel, "at shutdown");
}

static const struct of_device_id bench_of_match[] = {
	{ .compatible = "lcdsim,t6963c-gpio" },
	{ }
};
MODULE_DEVICE_TABLE(of, bench_of_match);

static struct platform_driver bench_driver = {
	.driver = {
		.name = "lcdsim-t6963c-gpio",
		.of_match_table = bench_of_match,
	},
	.probe = bench_probe,
	.shutdown = bench_shutdown,
};
module_platform_driver(bench_driver);

MODULE_DESCRIPTION("GPIO chip wired to a simulated T6963C panel");
MODULE_LICENSE("GPL");
