/* SPDX-License-Identifier: GPL-2.0-only */
/* The operations that a bus provides to the chip layer. A bus knows pins and timing only. */

#ifndef HD44780U_BUS_H
#define HD44780U_BUS_H

#include <linux/bits.h>
#include <linux/types.h>

struct hd44780u_bus;

/*
 * The execution time of every instruction except Clear Display and Return Home. An HD44780
 * or an AiP31068 takes 43 us at 270 kHz, which is 61 us at its slowest clock, 190 kHz. An
 * RW1063 takes 48 us.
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
 * The caller serialises the calls, and each may sleep. They return 0 or a negative errno.
 */
struct hd44780u_bus_ops {
	/**
	 * @check: Makes the lines idle, without sending an instruction. Returns 1 if it can
	 * see that the module is not as the driver left it. @address is the expected
	 * address counter, or negative if unknown. This is the first call, and the first
	 * after an error.
	 */
	int (*check)(struct hd44780u_bus *bus, int address);

	/** @write: Sends words, and gives the chip time to execute each before the next. */
	int (*write)(struct hd44780u_bus *bus, const u16 *words, unsigned int count);

	/** @backlight: Switches the backlight. Optional. */
	int (*backlight)(struct hd44780u_bus *bus, bool on);
};

/**
 * struct hd44780u_model - the defaults for a module that has no properties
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
 * @second_enable: there is an E line for a second chip
 * @built_in: the chip has its own I2C interface, so it cannot be a WS0010
 * @model: the module, if it was declared by a name and has no properties
 * @controllers: the number of chips on the module; set by the caller before any cycle
 * @selected: the chip that @ops act on, 0 or 1; set by the caller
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
