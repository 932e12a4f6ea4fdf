/* SPDX-License-Identifier: GPL-2.0-only */
/* Character modules on I2C: a chip that has I2C itself, or an HD44780 behind an expander. */

#ifndef HD44780U_I2C_H
#define HD44780U_I2C_H

#include <linux/container_of.h>

#include "hd44780u/bus/bus.h"

struct i2c_client;

/* Fast mode. It is the limit of the RW1063, the AiP31068 and the faster variants of the PCF8574. */
#define HD44780U_I2C_MAX_HZ	400000

/* The most bytes in a message. */
#define HD44780U_I2C_BUFFER	256

/* The registers of an MCP23008, and of each port of an MCP23017 with IOCON_BANK. */
#define MCP_IODIR		0x00
#define MCP_IPOL		0x01
#define MCP_IOCON		0x05
#define  MCP_IOCON_BANK		BIT(7)
#define  MCP_IOCON_SEQOP	BIT(5)	/* the register's address does not move on */
#define MCP_GPPU		0x06
#define MCP_GPIO		0x09
#define MCP_OLAT		0x0a

/* Port B of the plate. Its "backlight" is the blue LED. */
#define HD44780U_PLATE_PINS	"bl-d7-d6-d5-d4-e-rw-rs"

enum hd44780u_signal {
	HD44780U_RS,
	HD44780U_RW,
	HD44780U_E,
	HD44780U_E2,
	HD44780U_BACKLIGHT,
	HD44780U_D4,
	HD44780U_SIGNALS = HD44780U_D4 + 4
};

/**
 * struct hd44780u_pins - how a backpack is wired
 * @of: for each signal, the bit of its pin, or 0. E2 may share the pin of R/W.
 * @inverted: the bits of the pins that are active low
 */
struct hd44780u_pins {
	u8 of[HD44780U_SIGNALS];
	u8 inverted;
};

/**
 * struct hd44780u_i2c - the connection to a module on I2C
 * @bus: the interface to the chip layer
 * @client: the module
 * @hz: the adapter's clock, or the fastest that it can be
 * @max_length: the most bytes that the adapter sends in a message, at least 2
 * @pins: a backpack's wiring
 * @port_register: the register that a backpack's messages begin with, or 0 if it has none
 * @port: the pins of a backpack that were last made active
 * @length: the bytes in @buffer
 * @buffer: what has yet to be sent
 */
struct hd44780u_i2c {
	struct hd44780u_bus bus;
	struct i2c_client *client;
	unsigned int hz, max_length;
	struct hd44780u_pins pins;
	u8 port_register, port;
	unsigned int length;
	u8 buffer[HD44780U_I2C_BUFFER];
};

static inline struct hd44780u_i2c *to_hd44780u_i2c(struct hd44780u_bus *bus)
{
	return container_of(bus, struct hd44780u_i2c, bus);
}

/* How many bytes, of nine clocks each, last as long as an instruction: 1 to 3. */
static inline unsigned int hd44780u_i2c_execution_bytes(const struct hd44780u_i2c *i2c)
{
	return 1 + HD44780U_EXECUTION_US * i2c->hz / (9 * 1000000);
}

/* i2c.c */
int hd44780u_i2c_send(struct hd44780u_i2c *i2c);
int hd44780u_i2c_receive(struct hd44780u_i2c *i2c);

/* backpack.c */
int hd44780u_backpack_write(struct hd44780u_bus *bus, const u16 *words, unsigned int count);
int hd44780u_backpack_light(struct hd44780u_bus *bus, bool on);
int hd44780u_mcp_read(struct hd44780u_i2c *i2c, u8 address);
int hd44780u_mcp_write(struct hd44780u_i2c *i2c, u8 address, u8 value);
int hd44780u_mcp_check_port(struct hd44780u_i2c *i2c, u8 first_register);

/* backpack_pins.c */
const char *hd44780u_pins_parse(const char *map, struct hd44780u_pins *pins);

extern const struct hd44780u_bus_ops hd44780u_mcp23008_ops, hd44780u_pcf8574_ops;
extern const struct hd44780u_bus_ops hd44780u_plate_ops, hd44780u_rw1063_ops;

#endif
