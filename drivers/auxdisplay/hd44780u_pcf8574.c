// SPDX-License-Identifier: GPL-2.0-only
/* HD44780 bus cycles on a PCF8574 backpack, whose pins follow each byte that it is sent. */

#include <linux/container_of.h>

#include "hd44780u_i2c.h"

/* P4 to P7 are D4 to D7. */
#define PORT_RS		BIT(0)
#define PORT_RW		BIT(1)
#define PORT_E		BIT(2)
#define PORT_BACKLIGHT	BIT(3)
#define PORT_DATA	GENMASK(7, 4)

static struct hd44780u_i2c *to_hd44780u_i2c(struct hd44780u_bus *bus)
{
	return container_of(bus, struct hd44780u_i2c, bus);
}

static int pcf8574_flush(struct hd44780u_i2c *i2c)
{
	return i2c->length ? hd44780u_i2c_send(i2c, i2c->length) : 0;
}

static int pcf8574_put(struct hd44780u_i2c *i2c, u8 port)
{
	i2c->port = port;
	i2c->buffer[i2c->length++] = port;

	return i2c->length == i2c->max_length ? pcf8574_flush(i2c) : 0;
}

/* The data may change as E rises, since the chip takes it as E falls. */
static int pcf8574_nibble(struct hd44780u_i2c *i2c, u8 nibble)
{
	u8 port = (i2c->port & (PORT_RS | PORT_BACKLIGHT)) | (nibble & PORT_DATA);

	return pcf8574_put(i2c, port | PORT_E) ?: pcf8574_put(i2c, port);
}

static int pcf8574_word(struct hd44780u_i2c *i2c, u16 word)
{
	u8 port = (i2c->port & ~(PORT_RS | PORT_RW)) | (word & HD44780U_DATA ? PORT_RS : 0);
	unsigned int i;
	int err;

	/* RS and R/W must settle before E rises. */
	err = port == i2c->port ? 0 : pcf8574_put(i2c, port);
	err = err ?: pcf8574_nibble(i2c, word);
	if (!(word & HD44780U_BLIND))
		err = err ?: pcf8574_nibble(i2c, word << 4);

	/* The byte that next raises E is the last of the wait. */
	for (i = 1; i < hd44780u_i2c_execution_bytes(i2c); i++)
		err = err ?: pcf8574_put(i2c, i2c->port);

	return err;
}

static int pcf8574_write(struct hd44780u_bus *bus, const u16 *words, unsigned int count)
{
	struct hd44780u_i2c *i2c = to_hd44780u_i2c(bus);
	int err = 0;

	while (count-- && !err)
		err = pcf8574_word(i2c, *words++);

	return err ?: pcf8574_flush(i2c);
}

/*
 * A PCF8574 comes up with every pin high, and a failed transfer can leave E high too.
 * E then has to fall by itself. The backlight's pin tells nothing, because the base of
 * a transistor holds it low.
 */
static int pcf8574_check(struct hd44780u_bus *bus, int address)
{
	struct hd44780u_i2c *i2c = to_hd44780u_i2c(bus);
	int pins = hd44780u_i2c_receive(i2c);
	u8 port;

	if (pins < 0)
		return pins;

	if (!((pins | i2c->port) & PORT_E) && !((pins ^ i2c->port) & (PORT_RS | PORT_RW)))
		return 0;

	port = (pins & ~(PORT_E | PORT_BACKLIGHT)) | (i2c->port & PORT_BACKLIGHT);

	return pcf8574_put(i2c, port) ?: pcf8574_flush(i2c) ?: 1;
}

static int pcf8574_backlight(struct hd44780u_bus *bus, bool on)
{
	struct hd44780u_i2c *i2c = to_hd44780u_i2c(bus);

	return pcf8574_put(i2c, (i2c->port & ~PORT_BACKLIGHT) | (on ? PORT_BACKLIGHT : 0)) ?:
	       pcf8574_flush(i2c);
}

const struct hd44780u_bus_ops hd44780u_pcf8574_ops = {
	.check = pcf8574_check,
	.write = pcf8574_write,
	.backlight = pcf8574_backlight,
};
