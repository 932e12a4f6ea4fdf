// SPDX-License-Identifier: GPL-2.0-only
/* HD44780 bus cycles on eight pins of an I2C expander. Each byte sent to it sets them all. */

#include "hd44780u/bus/i2c.h"

static u8 backpack_enables(const struct hd44780u_i2c *i2c)
{
	return i2c->pins.of[HD44780U_E] |
	       (i2c->bus.controllers > 1 ? i2c->pins.of[HD44780U_E2] : 0);
}

/* RS and R/W, which must settle before E rises and stay until it has fallen. */
static u8 backpack_controls(const struct hd44780u_i2c *i2c)
{
	return (i2c->pins.of[HD44780U_RS] | i2c->pins.of[HD44780U_RW]) & ~backpack_enables(i2c);
}

static int backpack_flush(struct hd44780u_i2c *i2c)
{
	return i2c->length ? hd44780u_i2c_send(i2c) : 0;
}

static int backpack_put(struct hd44780u_i2c *i2c, u8 port)
{
	if (!i2c->length && i2c->port_register)
		i2c->buffer[i2c->length++] = i2c->port_register;
	i2c->port = port;
	i2c->buffer[i2c->length++] = port ^ i2c->pins.inverted;

	return i2c->length == i2c->max_length ? backpack_flush(i2c) : 0;
}

/* The data may change as E rises, since the chip takes it as E falls. */
static int backpack_nibble(struct hd44780u_i2c *i2c, u8 nibble)
{
	const u8 *pin = i2c->pins.of;
	u8 port = i2c->port & (pin[HD44780U_RS] | pin[HD44780U_BACKLIGHT]);
	unsigned int i;

	for (i = 0; i < 4; i++)
		if (nibble & BIT(i))
			port |= pin[HD44780U_D4 + i];

	return backpack_put(i2c, port | pin[HD44780U_E + i2c->bus.selected]) ?:
	       backpack_put(i2c, port);
}

static int backpack_word(struct hd44780u_i2c *i2c, u16 word)
{
	u8 port = (i2c->port & ~backpack_controls(i2c)) |
		  (word & HD44780U_DATA ? i2c->pins.of[HD44780U_RS] : 0);
	unsigned int i;
	int err;

	err = port == i2c->port ? 0 : backpack_put(i2c, port);
	err = err ?: backpack_nibble(i2c, word >> 4);
	if (!(word & HD44780U_BLIND))
		err = err ?: backpack_nibble(i2c, word);

	/*
	 * Repeat the port's value to fill the execution time. The next word's first byte
	 * counts too.
	 */
	for (i = 1; i < hd44780u_i2c_execution_bytes(i2c); i++)
		err = err ?: backpack_put(i2c, i2c->port);

	return err;
}

int hd44780u_backpack_write(struct hd44780u_bus *bus, const u16 *words, unsigned int count)
{
	struct hd44780u_i2c *i2c = to_hd44780u_i2c(bus);
	int err = 0;

	while (count-- && !err)
		err = backpack_word(i2c, *words++);

	return err ?: backpack_flush(i2c);
}

int hd44780u_backpack_light(struct hd44780u_bus *bus, bool on)
{
	struct hd44780u_i2c *i2c = to_hd44780u_i2c(bus);
	u8 light = i2c->pins.of[HD44780U_BACKLIGHT];

	return backpack_put(i2c, (i2c->port & ~light) | (on ? light : 0)) ?: backpack_flush(i2c);
}

/* Lowers E alone. The other pins stay at @levels, and the backlight as it was set. */
static int backpack_idle(struct hd44780u_i2c *i2c, u8 levels)
{
	u8 light = i2c->pins.of[HD44780U_BACKLIGHT];

	levels &= ~(backpack_enables(i2c) | light);

	return backpack_put(i2c, levels | (i2c->port & light)) ?: backpack_flush(i2c);
}

/*
 * Checks that the pins are as the driver left them. A failed transfer can leave E high. The
 * backlight's pin is ignored, because the base of a transistor can hold it low.
 */
static bool backpack_is_as_left(const struct hd44780u_i2c *i2c, u8 levels)
{
	return !((levels | i2c->port) & backpack_enables(i2c)) &&
	       !((levels ^ i2c->port) & backpack_controls(i2c));
}

/* A PCF8574 comes up with every pin high. */
static int pcf8574_check(struct hd44780u_bus *bus, int address)
{
	struct hd44780u_i2c *i2c = to_hd44780u_i2c(bus);
	int levels = hd44780u_i2c_receive(i2c);

	if (levels < 0)
		return levels;

	return backpack_is_as_left(i2c, levels) ? 0 : backpack_idle(i2c, levels) ?: 1;
}

const struct hd44780u_bus_ops hd44780u_pcf8574_ops = {
	.check = pcf8574_check,
	.write = hd44780u_backpack_write,
	.backlight = hd44780u_backpack_light,
};

int hd44780u_mcp_read(struct hd44780u_i2c *i2c, u8 address)
{
	i2c->buffer[i2c->length++] = address;

	return hd44780u_i2c_send(i2c) ?: hd44780u_i2c_receive(i2c);
}

int hd44780u_mcp_write(struct hd44780u_i2c *i2c, u8 address, u8 value)
{
	i2c->buffer[i2c->length++] = address;
	i2c->buffer[i2c->length++] = value;

	return hd44780u_i2c_send(i2c);
}

/*
 * Does &hd44780u_bus_ops.check for the port whose registers begin at @first_register. It comes
 * up with every pin an input. They become outputs once E is low.
 */
int hd44780u_mcp_check_port(struct hd44780u_i2c *i2c, u8 first_register)
{
	int inputs, latch, err;

	i2c->port_register = first_register + MCP_OLAT;
	inputs = hd44780u_mcp_read(i2c, first_register + MCP_IODIR);
	if (inputs < 0)
		return inputs;

	latch = hd44780u_mcp_read(i2c, i2c->port_register);
	if (latch < 0)
		return latch;
	if (!inputs && backpack_is_as_left(i2c, latch))
		return 0;

	err = backpack_idle(i2c, latch);
	if (err)
		return err;

	return hd44780u_mcp_write(i2c, first_register + MCP_IODIR, 0) ?: 1;
}

static int mcp23008_check(struct hd44780u_bus *bus, int address)
{
	struct hd44780u_i2c *i2c = to_hd44780u_i2c(bus);
	int mode = hd44780u_mcp_read(i2c, MCP_IOCON), err;

	if (mode < 0)
		return mode;

	err = mode == MCP_IOCON_SEQOP ? 0 : hd44780u_mcp_write(i2c, MCP_IOCON, MCP_IOCON_SEQOP);
	if (err)
		return err;

	return hd44780u_mcp_check_port(i2c, 0) ?: mode != MCP_IOCON_SEQOP;
}

const struct hd44780u_bus_ops hd44780u_mcp23008_ops = {
	.check = mcp23008_check,
	.write = hd44780u_backpack_write,
	.backlight = hd44780u_backpack_light,
};
