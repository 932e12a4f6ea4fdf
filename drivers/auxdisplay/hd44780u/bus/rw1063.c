// SPDX-License-Identifier: GPL-2.0-only
/* The I2C protocol of the RW1063 and its kin. They cannot be read, and do not stretch SCL. */

#include "hd44780u/bus/i2c.h"

/* The control byte. Without Co, the rest of the message is all data or all instructions. */
#define CONTROL_CO	BIT(7)
#define CONTROL_A0	BIT(6)

static u8 rw1063_control(u16 word)
{
	return word & HD44780U_DATA ? CONTROL_A0 : 0;
}

/*
 * Packs words into one message, and returns how many. The message is a run of data or of
 * instructions. One word of the other kind, such as an address, may come before it.
 */
static unsigned int rw1063_pack_run(struct hd44780u_i2c *i2c, const u16 *words, unsigned int count)
{
	unsigned int i = 0;
	u8 control;

	if (count > 1 && i2c->max_length >= 4 &&
	    rw1063_control(words[0]) != rw1063_control(words[1])) {
		i2c->buffer[i2c->length++] = CONTROL_CO | rw1063_control(words[0]);
		i2c->buffer[i2c->length++] = words[i++];
	}

	control = rw1063_control(words[i]);
	i2c->buffer[i2c->length++] = control;
	while (i < count && rw1063_control(words[i]) == control && i2c->length < i2c->max_length)
		i2c->buffer[i2c->length++] = words[i++];

	return i;
}

static int rw1063_write(struct hd44780u_bus *bus, const u16 *words, unsigned int count)
{
	struct hd44780u_i2c *i2c = to_hd44780u_i2c(bus);
	unsigned int done = 0;
	int err = 0;

	/*
	 * A fast bus sends one word in each message, so that three bytes pass between two
	 * words. A control byte before each word would not be enough: at 400 kHz that
	 * leaves only 45 us.
	 */
	while (done < count && !err) {
		done += rw1063_pack_run(i2c, words + done,
					hd44780u_i2c_execution_bytes(i2c) > 1 ? 1 : count - done);
		err = hd44780u_i2c_send(i2c);
	}

	return err;
}

/* A control byte with nothing after it is acknowledged, and does nothing. */
static int rw1063_check(struct hd44780u_bus *bus, int address)
{
	struct hd44780u_i2c *i2c = to_hd44780u_i2c(bus);

	i2c->buffer[i2c->length++] = 0;

	return hd44780u_i2c_send(i2c);
}

const struct hd44780u_bus_ops hd44780u_rw1063_ops = {
	.check = rw1063_check,
	.write = rw1063_write,
};
