/* SPDX-License-Identifier: GPL-2.0-only */
/* A simulated T6963C module, wired both to a GPIO chip and to an expander. */

#ifndef LCDSIM_BENCH_H
#define LCDSIM_BENCH_H

#include <linux/gpio/driver.h>
#include <linux/platform_device.h>

#include "../core/link.h"
#include "expander.h"
#include "panel.h"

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
	/* It drives the same lines. The bits so far of a byte on its pins, and of the answer. */
	struct sim_expander expander;
	u8 bits, byte_in, byte_out;
};

/* gpio.c. Sets the lines in @mask, as of the time @ns. */
void bench_change(struct bench *bench, u32 mask, u32 outputs, u32 latch, u64 ns);

/* hosts.c */
extern struct platform_driver bench_spi_driver, bench_i2c_driver;
void bench_add_expander(struct bench *bench);
/* The expander's SPI pins have gone from the levels @old to @new. */
void bench_spi_pins_moved(struct bench *bench, u32 old, u32 new);

#endif
