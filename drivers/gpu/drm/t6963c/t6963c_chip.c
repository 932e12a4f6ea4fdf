// SPDX-License-Identifier: GPL-2.0-only
/*
 * The T6963C's command protocol.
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

#include "t6963c_chip.h"

#define T6963C_AUTO_WRITE	0xb0
#define T6963C_AUTO_READ	0xb1
#define T6963C_AUTO_RESET	0xb2
#define T6963C_WRITE_NEXT	0xc0
#define T6963C_READ_NEXT	0xc1
#define T6963C_BIT_RESET	0xf0
#define T6963C_BIT_SET		0xf8

/* STA0 and STA1 are valid outside the auto modes, and STA2 or STA3 inside. */
#define T6963C_READY		(BIT(0) | BIT(1))
#define T6963C_READY_AUTO_READ	BIT(2)
#define T6963C_READY_AUTO_WRITE	BIT(3)

/* A byte takes 16 clocks. One more covers the oscillator's tolerance. */
#define T6963C_BYTE_CLOCKS	17

/* No more of a strobe than this is counted towards the busy time. */
#define T6963C_STROBE_MAX_NS	2000

#define T6963C_SPIN_NS		400

/* A shorter run is not worth the cycles that check a burst. */
#define T6963C_BURST_MIN	16

/* The slowest command at the slowest oscillator takes 80 us. */
#define T6963C_SETTLE_US	200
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

	return byte;
}

static void t6963c_chip_await(struct t6963c_chip *chip, u8 ready)
{
	u64 start = ktime_get_ns(), waited = 0;

	/* The time is taken before the read, so that being preempted is no time-out. */
	while ((t6963c_chip_sample(chip, true) & ready) != ready && !chip->err) {
		if (waited > T6963C_TIMEOUT_NS) {
			chip->err = -ETIMEDOUT;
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
static u64 t6963c_chip_pace(struct t6963c_chip *chip)
{
	u64 now, due = chip->strobed_ns + chip->busy_ns + chip->tick_ns - chip->strobe_ns / 5 * 4;

	if (chip->tick_ns > chip->busy_ns) {
		t6963c_delay(chip->busy_ns);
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

/* One write cycle, after the status shows @ready, or by the clock if that is 0. */
static void t6963c_chip_put(struct t6963c_chip *chip, u8 ready, bool command, u8 byte)
{
	struct t6963c_bus *bus = chip->bus;
	bool checked = ready && bus->readable;

	if (checked)
		t6963c_chip_await(chip, ready);
	if (!t6963c_chip_usable(chip))
		return;

	chip->err = bus->ops->present(bus, command, byte);
	if (chip->err)
		return;

	t6963c_chip_strobe(chip, checked ? ktime_get_ns() : t6963c_chip_pace(chip));
	chip->busy_ns = command ? 2 * chip->byte_ns : chip->byte_ns;
	cond_resched();
}

static void t6963c_chip_operand(struct t6963c_chip *chip, u8 byte)
{
	t6963c_chip_put(chip, T6963C_READY, false, byte);
}

/**
 * t6963c_chip_command - send a command that has no operands
 * @chip: the chip, in a transfer
 * @command: its code
 */
void t6963c_chip_command(struct t6963c_chip *chip, u8 command)
{
	t6963c_chip_put(chip, T6963C_READY, true, command);
}

static void t6963c_chip_command_word(struct t6963c_chip *chip, u8 command, u16 value)
{
	t6963c_chip_operand(chip, value);
	t6963c_chip_operand(chip, value >> 8);
	t6963c_chip_command(chip, command);
}

/**
 * t6963c_chip_sync - make a chip in any state ready for commands
 * @chip: the chip, in a transfer
 *
 * Which status bits are valid depends on the mode that the chip was left in, so
 * the Auto Reset goes by the clock. The status read ends an end-of-line wait.
 */
void t6963c_chip_sync(struct t6963c_chip *chip)
{
	usleep_range(T6963C_SETTLE_US, 2 * T6963C_SETTLE_US);
	if (chip->bus->readable)
		t6963c_chip_sample(chip, true);
	t6963c_chip_put(chip, 0, true, T6963C_AUTO_RESET);
	chip->pointer = -1;
}

/**
 * t6963c_chip_set - load a register
 * @chip: the chip, in a transfer
 * @reg: the command that sets it
 * @value: its operands, the first in the low byte
 *
 * These commands can meet the chip's end-of-line wait, in which the next byte is
 * lost unless the status is read. Where it cannot be, a spare operand follows,
 * which does no harm if it arrives: of more than two, the last two count.
 */
void t6963c_chip_set(struct t6963c_chip *chip, u8 reg, u16 value)
{
	t6963c_chip_command_word(chip, reg, value);
	if (!chip->bus->readable)
		t6963c_chip_operand(chip, 0);
	if (reg == T6963C_ADDRESS_POINTER)
		chip->pointer = value;
}

static void t6963c_chip_seek(struct t6963c_chip *chip, u16 address)
{
	if (chip->pointer != address)
		t6963c_chip_command_word(chip, T6963C_ADDRESS_POINTER, address);
	chip->pointer = address;
}

/* The bytes after the first wait for @ready, or go by the clock if that is 0. */
static void t6963c_chip_auto_write(struct t6963c_chip *chip, u16 address, const u8 *data,
				   size_t len, u8 ready)
{
	size_t i;

	t6963c_chip_seek(chip, address);
	t6963c_chip_command(chip, T6963C_AUTO_WRITE);
	for (i = 0; i < len && !chip->err; i++)
		t6963c_chip_put(chip, i ? ready : T6963C_READY_AUTO_WRITE, false, data[i]);
	t6963c_chip_put(chip, T6963C_READY_AUTO_WRITE, true, T6963C_AUTO_RESET);
	chip->pointer += len;
}

/*
 * A status check turns the data lines round twice, which on a Raspberry Pi 5
 * takes as long as twenty bytes. A burst leaves it out. If the chip drops any
 * byte, the last address is never reached; so the run is made to end in a byte
 * that changes, and reading that one back vouches for all.
 */
static void t6963c_chip_burst(struct t6963c_chip *chip, u16 address, const u8 *have,
			      const u8 *want, size_t len)
{
	size_t last = len - 1;

	if (have)
		while (last && have[last] == want[last])
			last--;
	else
		t6963c_chip_write_byte(chip, address + last, ~want[last]);

	t6963c_chip_auto_write(chip, address, want, last + 1, 0);
	if (t6963c_chip_read_byte(chip, address + last) == want[last] || chip->err)
		return;

	chip->bursts = false;
	chip->overruns++;
	t6963c_chip_auto_write(chip, address, want, last + 1, T6963C_READY_AUTO_WRITE);
	if (t6963c_chip_read_byte(chip, address + last) != want[last] && !chip->err)
		chip->err = -EILSEQ;
}

/**
 * t6963c_chip_write_run - write RAM by auto write
 * @chip: the chip, in a transfer
 * @address: where
 * @have: what is there, or NULL if that is unknown; then a wrong byte may come first
 * @want: what to write
 * @len: how many bytes
 */
void t6963c_chip_write_run(struct t6963c_chip *chip, u16 address, const u8 *have, const u8 *want,
			   size_t len)
{
	if (chip->bursts && len >= T6963C_BURST_MIN)
		t6963c_chip_burst(chip, address, have, want, len);
	else
		t6963c_chip_auto_write(chip, address, want, len, T6963C_READY_AUTO_WRITE);
}

/**
 * t6963c_chip_write_byte - write one byte of RAM
 * @chip: the chip, in a transfer
 * @address: where
 * @byte: what
 */
void t6963c_chip_write_byte(struct t6963c_chip *chip, u16 address, u8 byte)
{
	t6963c_chip_seek(chip, address);
	t6963c_chip_operand(chip, byte);
	t6963c_chip_command(chip, T6963C_WRITE_NEXT);
	chip->pointer++;
}

/**
 * t6963c_chip_write_bits - write some bits of one byte of RAM
 * @chip: the chip, in a transfer
 * @address: where
 * @byte: their values
 * @mask: which bits; each costs a command
 */
void t6963c_chip_write_bits(struct t6963c_chip *chip, u16 address, u8 byte, u8 mask)
{
	unsigned int bit;

	t6963c_chip_seek(chip, address);
	for (bit = 0; bit < 8; bit++)
		if (mask & BIT(bit))
			t6963c_chip_command(chip, bit | (byte & BIT(bit) ? T6963C_BIT_SET :
									   T6963C_BIT_RESET));
}

/**
 * t6963c_chip_read_byte - read one byte of RAM
 * @chip: the chip, in a transfer
 * @address: where
 *
 * Return: the byte, or 0 after an error.
 */
u8 t6963c_chip_read_byte(struct t6963c_chip *chip, u16 address)
{
	t6963c_chip_seek(chip, address);
	t6963c_chip_command(chip, T6963C_READ_NEXT);
	t6963c_chip_await(chip, T6963C_READY);
	chip->pointer++;

	return t6963c_chip_sample(chip, false);
}

/**
 * t6963c_chip_read_run - read RAM by auto read
 * @chip: the chip, in a transfer
 * @address: where
 * @data: receives the bytes, or zeros after an error
 * @len: how many
 */
void t6963c_chip_read_run(struct t6963c_chip *chip, u16 address, u8 *data, size_t len)
{
	t6963c_chip_seek(chip, address);
	t6963c_chip_command(chip, T6963C_AUTO_READ);
	while (len--) {
		t6963c_chip_await(chip, T6963C_READY_AUTO_READ);
		*data++ = t6963c_chip_sample(chip, false);
		cond_resched();
	}
	t6963c_chip_put(chip, T6963C_READY_AUTO_READ, true, T6963C_AUTO_RESET);
	/* The data sheet does not say whether the chip has fetched ahead. */
	chip->pointer = -1;
}
