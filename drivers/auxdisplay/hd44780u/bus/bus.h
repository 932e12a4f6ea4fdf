/* SPDX-License-Identifier: GPL-2.0-only */
/* What a bus driver gives to the HD44780 core. It knows wires and time, not instructions. */

#ifndef HD44780U_BUS_H
#define HD44780U_BUS_H

#include <linux/bits.h>
#include <linux/types.h>

struct hd44780u_bus;

/*
 * The time of every instruction but Clear Display and Return Home. An HD44780
 * or an AiP31068 takes 43 us at 270 kHz, which is 61 us at its slowest, 190 kHz.
 * An RW1063 takes 48.
 */
#define HD44780U_EXECUTION_US	65

/* A word is a byte and these flags. */
#define HD44780U_DATA		BIT(8)	/* RS is high */
#define HD44780U_BLIND		BIT(9)	/* no busy flag; on four lines, the high nibble only */

/* The most words in one write. */
#define HD44780U_MAX_WORDS	48

/**
 * struct hd44780u_bus_ops - the cycles of a module's bus
 *
 * The core serialises the calls, and each may sleep. They return 0 or a negative errno.
 */
struct hd44780u_bus_ops {
	/**
	 * @check: Makes the lines idle, and tells the chip nothing. Returns 1 if the
	 * module is seen not to be as it was left. Unless @address is negative, it is
	 * what the address counter should hold. This is the first call, and the next
	 * after an error.
	 */
	int (*check)(struct hd44780u_bus *bus, int address);

	/** @write: Sends words, and lets no later one come before each has been executed. */
	int (*write)(struct hd44780u_bus *bus, const u16 *words, unsigned int count);

	/** @backlight: Switches the backlight. Optional. */
	int (*backlight)(struct hd44780u_bus *bus, bool on);
};

/**
 * struct hd44780u_model - what a module is, where no property says otherwise
 * @width: its columns, or 0 if the properties must give the size
 * @height: its rows
 * @split: the right half of the only row is the chip's second line
 * @oled: its chip is a WS0010 or an RS0010
 * @text_mode: it starts in text mode
 */
struct hd44780u_model {
	unsigned int width, height;
	bool split, oled, text_mode;
};

/**
 * struct hd44780u_bus - the wiring to one module
 * @ops: its cycles
 * @four_bit: only D4 to D7 are connected
 * @readable: the busy flag and the address counter may be read
 * @name: where the module is, for messages
 * @second_enable: there is an E line for a second controller
 * @built_in: the bus ends in the controller itself, which is therefore no WS0010
 * @model: the module, if it was declared by a name and has no properties
 * @controllers: how many the module has; set by the core before any cycle
 * @selected: the one that @ops are for, 0 or 1; set by the core
 */
struct hd44780u_bus {
	const struct hd44780u_bus_ops *ops;
	bool four_bit;
	bool readable;
	char name[32];
	bool second_enable, built_in;
	struct hd44780u_model model;
	unsigned int controllers, selected;
};

#endif
