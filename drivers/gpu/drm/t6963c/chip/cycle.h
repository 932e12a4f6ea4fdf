/* SPDX-License-Identifier: GPL-2.0-only */
/* Transfers and single cycles, each at a moment when the T6963C can take it. */

#ifndef T6963C_CYCLE_H
#define T6963C_CYCLE_H

#include <linux/types.h>

#include "bus/bus.h"

/* The range of oscillators that the data sheet allows. */
#define T6963C_MIN_HZ	400000
#define T6963C_MAX_HZ	5500000

/* Ample for any command: the slowest, at the slowest oscillator, takes 80 us. */
#define T6963C_SETTLE_US 200

/**
 * struct t6963c_chip - one controller
 * @bus: its wiring
 * @byte_ns: what a paced data byte is given; a command gets twice that
 * @tick_ns: by how much two readings of the clock can overstate an interval
 * @strobe_ns: the least time that the bus has taken over a strobe
 * @strobed_ns: when the last write cycle ended
 * @was_command: that cycle wrote a command
 * @pointer: the address pointer, or -1 if it is not known
 * @bursts: on a readable bus, the bytes of a long auto write go by the clock
 * @overruns: how often writing by the clock has turned out too fast
 * @unchecked_ns: if not 0, a data byte is given this long in place of a status check
 * @must_check: no delay can replace the status check before the next byte
 * @throttle: called every few cycles, and may sleep; optional
 * @throttle_data: its argument; the diagnosis works on a copy of this structure
 * @cycles: counts the cycles between those calls
 * @err: the first error of the present transfer
 * @at_fault: that error is the chip's; the bus may report the same numbers for its own
 *
 * Commands are sent between t6963c_chip_begin() and t6963c_chip_end(). After an
 * error they do nothing, and t6963c_chip_end() reports it.
 */
struct t6963c_chip {
	struct t6963c_bus *bus;
	u32 byte_ns, tick_ns, strobe_ns;
	u64 strobed_ns;
	bool was_command;
	int pointer;
	bool bursts;
	unsigned int overruns;
	u32 unchecked_ns;
	bool must_check;
	void (*throttle)(void *data);
	void *throttle_data;
	unsigned int cycles;
	int err;
	bool at_fault;
	/* private: the bus is selected */
	bool selected;
};

u32 t6963c_chip_byte_ns(u32 clock_hz);
void t6963c_chip_init(struct t6963c_chip *chip, struct t6963c_bus *bus, u32 clock_hz);
int t6963c_chip_reset(struct t6963c_chip *chip);

void t6963c_chip_begin(struct t6963c_chip *chip);
void t6963c_chip_fail(struct t6963c_chip *chip, int err);
int t6963c_chip_end(struct t6963c_chip *chip);

void t6963c_chip_put(struct t6963c_chip *chip, u8 ready, bool command, u8 byte);
void t6963c_chip_yield(struct t6963c_chip *chip);

/* For a readable bus. */
u8 t6963c_chip_sample(struct t6963c_chip *chip, bool status);
void t6963c_chip_await(struct t6963c_chip *chip, u8 ready);

#endif
