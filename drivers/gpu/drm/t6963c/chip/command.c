// SPDX-License-Identifier: GPL-2.0-only
/* The T6963C's command protocol. */

#include <linux/delay.h>
#include <linux/errno.h>

#include "chip/command.h"

#define T6963C_AUTO_WRITE	0xb0
#define T6963C_AUTO_READ	0xb1
#define T6963C_AUTO_RESET	0xb2
#define T6963C_WRITE_NEXT	0xc0
#define T6963C_READ_NEXT	0xc1
#define T6963C_WRITE_STAY	0xc4
#define T6963C_BIT_RESET	0xf0
#define T6963C_BIT_SET		0xf8

/* STA0 and STA1 are valid outside the auto modes, and STA2 or STA3 inside. */
#define T6963C_READY		(BIT(0) | BIT(1))
#define T6963C_READY_AUTO_READ	BIT(2)
#define T6963C_READY_AUTO_WRITE	BIT(3)

/* A shorter run is not worth the cycles that check a burst. */
#define T6963C_BURST_MIN	16

/* The bytes that follow a proof of the chip's speed get this many times the time that it had. */
#define T6963C_UNCHECKED_MARGIN	2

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
 * These are the only commands that can meet the chip's end-of-line wait, in which the
 * next byte is lost unless the status is read. Where it cannot be, a spare operand
 * follows, which does no harm if it arrives: a command takes only the last operands.
 */
void t6963c_chip_set(struct t6963c_chip *chip, u8 reg, u16 value)
{
	t6963c_chip_operand(chip, value);
	t6963c_chip_operand(chip, value >> 8);
	t6963c_chip_command(chip, reg);
	if (!chip->bus->readable)
		t6963c_chip_operand(chip, 0);
	if (reg == T6963C_ADDRESS_POINTER)
		chip->pointer = value;
}

static void t6963c_chip_seek(struct t6963c_chip *chip, u16 address)
{
	if (chip->pointer != address)
		t6963c_chip_set(chip, T6963C_ADDRESS_POINTER, address);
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

/* The chip has just kept up with the clock, so the rest of this transfer can go by it. */
static void t6963c_chip_kept_up(struct t6963c_chip *chip)
{
	chip->unchecked_ns = T6963C_UNCHECKED_MARGIN * chip->byte_ns;
}

static void t6963c_chip_fell_behind(struct t6963c_chip *chip)
{
	chip->unchecked_ns = 0;
	chip->bursts = false;
	chip->overruns++;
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
	if (t6963c_chip_read_byte(chip, address + last) == want[last] || chip->err) {
		t6963c_chip_kept_up(chip);
		return;
	}

	t6963c_chip_fell_behind(chip);
	t6963c_chip_auto_write(chip, address, want, last + 1, T6963C_READY_AUTO_WRITE);
	if (t6963c_chip_read_byte(chip, address + last) != want[last])
		t6963c_chip_fail(chip, -EILSEQ);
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
 * t6963c_chip_needs_trial - tell whether t6963c_chip_write_trial() should come before a write
 * @chip: the chip, in a transfer
 * @len: the bytes of that write
 *
 * Return: true if status checks could be saved, and the write is not a burst, which is
 * its own trial.
 */
bool t6963c_chip_needs_trial(const struct t6963c_chip *chip, size_t len)
{
	return chip->bursts && !chip->unchecked_ns && len < T6963C_BURST_MIN;
}

/**
 * t6963c_chip_write_trial - write one byte of RAM, and find out whether the chip keeps up
 * @chip: the chip, in a transfer
 * @address: where
 * @byte: what, which must differ from what is there
 *
 * The write command follows its operand as closely as the bytes of a burst do, and the
 * byte is then read back. The other cycles are slow enough for any chip, so one that has
 * fallen behind loses only that command, and nothing lands at a wrong address.
 */
void t6963c_chip_write_trial(struct t6963c_chip *chip, u16 address, u8 byte)
{
	chip->unchecked_ns = t6963c_chip_byte_ns(T6963C_MIN_HZ);
	t6963c_chip_seek(chip, address);
	t6963c_chip_operand(chip, byte);
	t6963c_chip_put(chip, 0, true, T6963C_WRITE_STAY);
	if (t6963c_chip_read_byte(chip, address) == byte || chip->err) {
		t6963c_chip_kept_up(chip);
		return;
	}

	/* If a checked write fails too, the fault is in the RAM, and repair deals with it. */
	chip->unchecked_ns = 0;
	t6963c_chip_write_byte(chip, address, byte);
	if (t6963c_chip_read_byte(chip, address) == byte)
		t6963c_chip_fell_behind(chip);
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
		t6963c_chip_yield(chip);
	}
	t6963c_chip_put(chip, T6963C_READY_AUTO_READ, true, T6963C_AUTO_RESET);
	/* The data sheet does not say whether the chip has fetched ahead. */
	chip->pointer = -1;
}
