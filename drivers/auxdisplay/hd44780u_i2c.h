/* SPDX-License-Identifier: GPL-2.0-only */
/* Character modules on I2C: an RW1063, or an HD44780 behind a PCF8574. */

#ifndef HD44780U_I2C_H
#define HD44780U_I2C_H

#include "hd44780u_bus.h"

struct i2c_client;

/* Fast mode. The RW1063 and the faster relatives of the PCF8574 go no higher. */
#define HD44780U_I2C_MAX_HZ	400000

/* The most bytes in a message, and so in all the messages of a transfer. */
#define HD44780U_I2C_BUFFER	256

/**
 * struct hd44780u_i2c - the way to a module on I2C
 * @bus: what the core sees
 * @client: the module
 * @hz: the adapter's clock, or the fastest that it can be
 * @max_length: the most bytes that the adapter sends in a message, at least 2
 * @port: what a PCF8574 was last sent
 * @length: the bytes in @buffer
 * @buffer: what has yet to be sent
 */
struct hd44780u_i2c {
	struct hd44780u_bus bus;
	struct i2c_client *client;
	unsigned int hz, max_length;
	u8 port;
	unsigned int length;
	u8 buffer[HD44780U_I2C_BUFFER];
};

/* How many bytes, of nine clocks each, last as long as an instruction: 1 to 3. */
static inline unsigned int hd44780u_i2c_execution_bytes(const struct hd44780u_i2c *i2c)
{
	return 1 + HD44780U_EXECUTION_US * i2c->hz / (9 * 1000000);
}

int hd44780u_i2c_send(struct hd44780u_i2c *i2c, unsigned int message_length);
int hd44780u_i2c_receive(struct hd44780u_i2c *i2c);

extern const struct hd44780u_bus_ops hd44780u_pcf8574_ops, hd44780u_rw1063_ops;

#endif
