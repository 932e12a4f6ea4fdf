// SPDX-License-Identifier: GPL-2.0-only
/*
 * Transfers and single cycles, each at a moment when the T6963C can take it.
 *
 * The chip drops a byte that arrives while it is busy. On a readable bus its
 * status says when it is ready. Otherwise each write waits out the one before.
 */

#include <linux/delay.h>
#include <linux/errno.h>
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "chip/cycle.h"

/* A byte takes 16 clocks. One more covers the oscillator's tolerance. */
#define T6963C_BYTE_CLOCKS	17

/* No more of a strobe than this is counted towards the busy time. */
#define T6963C_STROBE_MAX_NS	2000

/* The end of a wait, for which the clock is watched. */
#define T6963C_SPIN_NS		400

#define T6963C_THROTTLE_CYCLES	16

#define T6963C_TIMEOUT_NS	(10 * NSEC_PER_MSEC)

/**
 * t6963c_chip_byte_ns - the time that a paced data byte is given
 * @clock_hz: the chip's oscillator
 *
 * Return: nanoseconds.
 */
u32 t6963c_chip_byte_ns(u32 clock_hz)
{
	return DIV_ROUND_UP_ULL((u64)T6963C_BYTE_CLOCKS * NSEC_PER_SEC, clock_hz);
}

/* The step of the kernel's clock is a microsecond on a Pi 1, and can be a jiffy. */
static u32 t6963c_chip_measure_tick(void)
{
	u64 last = ktime_get_ns(), tick = NSEC_PER_SEC;
	unsigned int i;

	for (i = 0; i < 256; i++) {
		u64 now = ktime_get_ns();

		if (now != last)
			tick = min(tick, now - last);
		last = now;
	}

	return tick;
}

/**
 * t6963c_chip_init - set up the structure, without touching the bus
 * @chip: the chip
 * @bus: its wiring
 * @clock_hz: the slowest that its oscillator may be
 */
void t6963c_chip_init(struct t6963c_chip *chip, struct t6963c_bus *bus, u32 clock_hz)
{
	*chip = (struct t6963c_chip){
		.bus = bus,
		.byte_ns = t6963c_chip_byte_ns(clock_hz),
		.tick_ns = t6963c_chip_measure_tick(),
		.strobe_ns = T6963C_STROBE_MAX_NS,
	};
}

/**
 * t6963c_chip_reset - pulse /RESET, if it is wired
 * @chip: the chip, outside a transfer
 *
 * This also lets pass the millisecond that the chip needs after power-up.
 *
 * Return: 0, or the bus's error.
 */
int t6963c_chip_reset(struct t6963c_chip *chip)
{
	struct t6963c_bus *bus = chip->bus;
	int err = bus->ops->reset ? bus->ops->reset(bus, true) : 0;

	usleep_range(1100, 2000);
	if (bus->ops->reset)
		err = bus->ops->reset(bus, false) ?: err;

	return err;
}

/**
 * t6963c_chip_begin - start a transfer
 * @chip: the chip
 *
 * The address pointer is not trusted from one transfer to the next, so that a
 * lost byte cannot misplace later ones.
 */
void t6963c_chip_begin(struct t6963c_chip *chip)
{
	chip->pointer = -1;
	chip->err = 0;
	chip->at_fault = false;
	chip->unchecked_ns = 0;
}

/**
 * t6963c_chip_fail - blame the chip for the failure of a transfer, unless it has already failed
 * @chip: the chip, in a transfer
 * @err: -ETIMEDOUT if it stays busy, or -EILSEQ if its RAM reads back wrong
 */
void t6963c_chip_fail(struct t6963c_chip *chip, int err)
{
	if (chip->err)
		return;

	chip->err = err;
	chip->at_fault = true;
}

/**
 * t6963c_chip_end - finish a transfer
 * @chip: the chip
 *
 * Return: 0, -ETIMEDOUT if the chip stayed busy, -EILSEQ if RAM did not take a
 * write, or the bus's error. After an error the chip needs t6963c_chip_sync().
 */
int t6963c_chip_end(struct t6963c_chip *chip)
{
	int err = chip->selected ? chip->bus->ops->select(chip->bus, false) : 0;

	chip->selected = false;

	return chip->err ?: err;
}

/* Whether a cycle may go ahead. A transfer with none leaves the bus alone. */
static bool t6963c_chip_usable(struct t6963c_chip *chip)
{
	if (!chip->err && !chip->selected) {
		chip->err = chip->bus->ops->select(chip->bus, true);
		chip->selected = !chip->err;
	}

	return !chip->err;
}

/**
 * t6963c_chip_yield - let other tasks run between two cycles, which the chip does not mind
 * @chip: the chip, in a transfer
 */
void t6963c_chip_yield(struct t6963c_chip *chip)
{
	if (chip->throttle && !(++chip->cycles % T6963C_THROTTLE_CYCLES))
		chip->throttle(chip->throttle_data);
	cond_resched();
}

/**
 * t6963c_chip_sample - one read cycle, whether or not the chip is ready
 * @chip: the chip, in a transfer
 * @status: read the status, not data
 *
 * Return: the byte, or 0 after an error.
 */
u8 t6963c_chip_sample(struct t6963c_chip *chip, bool status)
{
	u8 byte = 0;

	if (t6963c_chip_usable(chip))
		chip->err = chip->bus->ops->read(chip->bus, status, &byte);
	/* Reading data makes the chip busy, and only writes are timed. */
	if (!status)
		chip->must_check = true;

	return byte;
}

/**
 * t6963c_chip_await - wait until the status shows that the chip is ready, or time out
 * @chip: the chip, in a transfer on a readable bus
 * @ready: the bits that must be set
 */
void t6963c_chip_await(struct t6963c_chip *chip, u8 ready)
{
	u64 start = ktime_get_ns(), waited = 0;

	/* The time is taken before the read, so that being preempted is no time-out. */
	while ((t6963c_chip_sample(chip, true) & ready) != ready && !chip->err) {
		if (waited > T6963C_TIMEOUT_NS) {
			t6963c_chip_fail(chip, -ETIMEDOUT);
			return;
		}
		if (waited > T6963C_SETTLE_US * NSEC_PER_USEC)
			usleep_range(500, 1000);
		waited = ktime_get_ns() - start;
	}
}

/*
 * Waits for what is left of the chip's busy time after the lines have been set.
 *
 * The busy time runs from one strobe's edge to the next, and the rest of the last
 * strobe and the start of the next are part of it. Together they are as long as
 * a whole strobe, of which four fifths are counted in case the CPU speeds up.
 * Returns the time.
 */
static u64 t6963c_chip_pace(struct t6963c_chip *chip, u32 byte_ns)
{
	u32 busy_ns = chip->was_command ? 2 * byte_ns : byte_ns;
	u64 now, due = chip->strobed_ns + busy_ns + chip->tick_ns - chip->strobe_ns / 5 * 4;

	if (chip->tick_ns > busy_ns) {
		t6963c_delay(busy_ns);
		return ktime_get_ns();
	}

	/* ndelay() can be a sixth long, and takes time to call, so the clock has the last word. */
	for (now = ktime_get_ns(); now < due; now = ktime_get_ns())
		if (due - now > T6963C_SPIN_NS)
			ndelay((u32)(due - now) / 4 * 3);

	return now;
}

static void t6963c_chip_strobe(struct t6963c_chip *chip, u64 start)
{
	u64 took;

	chip->err = chip->bus->ops->strobe(chip->bus);
	chip->strobed_ns = ktime_get_ns();
	took = chip->strobed_ns - start;
	took -= min_t(u64, took, chip->tick_ns);
	if (!chip->err && took < chip->strobe_ns)
		chip->strobe_ns = took;
}

/**
 * t6963c_chip_put - one write cycle, once the chip is ready for it
 * @chip: the chip, in a transfer
 * @ready: the status bits that say so; if 0, or on a write-only bus, the clock does
 * @command: it is a command, not data
 * @byte: the byte
 */
void t6963c_chip_put(struct t6963c_chip *chip, u8 ready, bool command, u8 byte)
{
	struct t6963c_bus *bus = chip->bus;
	bool checked = ready && bus->readable && (!chip->unchecked_ns || chip->must_check);
	u32 byte_ns = ready && chip->unchecked_ns ? chip->unchecked_ns : chip->byte_ns;

	if (checked)
		t6963c_chip_await(chip, ready);
	if (!t6963c_chip_usable(chip))
		return;

	chip->err = bus->ops->present(bus, command, byte);
	if (chip->err)
		return;

	t6963c_chip_strobe(chip, checked ? ktime_get_ns() : t6963c_chip_pace(chip, byte_ns));
	chip->was_command = command;
	/* A command with MSB 0 can meet the end-of-line wait, which only a status read ends. */
	chip->must_check = command && byte < 0x80;
	t6963c_chip_yield(chip);
}
