/* SPDX-License-Identifier: GPL-2.0-only */
/* What a bus driver gives to the T6963C core. It knows pins and nanoseconds only. */

#ifndef T6963C_BUS_H
#define T6963C_BUS_H

#include <linux/delay.h>
#include <linux/types.h>

struct t6963c_bus;

/* The data sheet's bus timing. */
#define T6963C_CD_SETUP_NS	100	/* also covers the data set-up, 80 */
#define T6963C_STROBE_NS	80
#define T6963C_DATA_HOLD_NS	40	/* also covers the C/D hold, 10 */

/* These two have 50 ns added, for a level shifter to turn round. */
#define T6963C_ACCESS_NS	200
#define T6963C_OUTPUT_HOLD_NS	100

/*
 * Waits for at least @ns. Where ndelay() counts the ticks of a timer it rounds
 * down and starts in mid-tick, so it can be two ticks short: 105 ns on a
 * Raspberry Pi's 19.2 MHz.
 */
static inline void t6963c_delay(unsigned int ns)
{
	ndelay(ns + 110);
}

/**
 * struct t6963c_bus_ops - the cycles of the chip's 8-bit bus
 *
 * The core serialises the calls, and each may sleep. They return 0 or a negative
 * errno. A bus keeps the set-up, pulse and hold times itself; the core sees to it
 * that the chip is not busy.
 */
struct t6963c_bus_ops {
	/**
	 * @connect: Drives the lines idle once the module has its supply, before any
	 * other call, or lets go of them once it has none. Optional.
	 */
	int (*connect)(struct t6963c_bus *bus, bool on);

	/**
	 * @select: Asserts /CE before a run of cycles, or releases it afterwards.
	 * If asserting succeeds, releasing follows, whatever failed in between.
	 * To find an inverted /CE, the core also releases it unasserted and then
	 * runs cycles.
	 */
	int (*select)(struct t6963c_bus *bus, bool on);

	/** @present: Puts C/D and a byte on the lines. The chip may still be busy. */
	int (*present)(struct t6963c_bus *bus, bool command, u8 byte);

	/** @strobe: Pulses /WR, which writes what was presented, and waits until it has. */
	int (*strobe)(struct t6963c_bus *bus);

	/** @read: Reads the status or a data byte. Called only on a readable bus. */
	int (*read)(struct t6963c_bus *bus, bool status, u8 *byte);

	/** @sense: Reads the data lines while the host drives them. Optional. */
	int (*sense)(struct t6963c_bus *bus, u8 *byte);

	/** @release: Makes the data lines inputs. Called only on a readable bus. */
	int (*release)(struct t6963c_bus *bus);

	/** @reset: Asserts or releases /RESET. Optional. */
	int (*reset)(struct t6963c_bus *bus, bool on);

	/** @backlight: Switches a backlight that is part of the wiring. Optional. */
	int (*backlight)(struct t6963c_bus *bus, bool on);
};

/**
 * struct t6963c_bus - the wiring to one module
 * @ops: its cycles
 * @readable: /RD is wired and the data lines can be turned round
 */
struct t6963c_bus {
	const struct t6963c_bus_ops *ops;
	bool readable;
};

#endif
