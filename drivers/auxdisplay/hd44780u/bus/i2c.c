// SPDX-License-Identifier: GPL-2.0-only
/* Sends and receives I2C messages, through a plain I2C adapter or an SMBus one. */

#include <linux/i2c.h>

#include "hd44780u/bus/i2c.h"

/* On the wire, an SMBus command is just the first byte. */
static int hd44780u_smbus_send(struct i2c_client *client, const u8 *bytes, unsigned int length)
{
	if (length == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (length == 2)
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);

	return i2c_smbus_write_i2c_block_data(client, bytes[0], length - 1, bytes + 1);
}

/**
 * hd44780u_i2c_send - send the buffer as a message, and empty it
 * @i2c: the module
 *
 * Every message ends with a STOP. The chips would accept a repeated start, but a Raspberry
 * Pi's I2C controller sends one only if its interrupt is served before the message has
 * ended.
 *
 * Return: 0 or a negative errno.
 */
int hd44780u_i2c_send(struct hd44780u_i2c *i2c)
{
	int length = i2c->length, sent;

	i2c->length = 0;
	if (!i2c_check_functionality(i2c->client->adapter, I2C_FUNC_I2C))
		return hd44780u_smbus_send(i2c->client, i2c->buffer, length);

	sent = i2c_master_send(i2c->client, i2c->buffer, length);

	return sent < 0 ? sent : sent == length ? 0 : -EIO;
}

/**
 * hd44780u_i2c_receive - read a byte
 * @i2c: the module
 *
 * Return: the byte, or a negative errno.
 */
int hd44780u_i2c_receive(struct hd44780u_i2c *i2c)
{
	return i2c_smbus_read_byte(i2c->client);
}
