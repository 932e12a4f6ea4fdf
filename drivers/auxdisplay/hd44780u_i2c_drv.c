// SPDX-License-Identifier: GPL-2.0-only
/* Binds character modules on I2C, and fits their messages to what the adapter can do. */

#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "hd44780u_i2c.h"
#include "lcdterm_compat.h"

/* The most messages in a transfer: the address and a row of 40 cells, with some to spare. */
#define MAX_MESSAGES	HD44780U_MAX_WORDS

/**
 * struct hd44780u_i2c_kind - what is at the address
 * @ops: its protocol
 * @four_bit: the controller is behind a backpack
 * @smbus: what an adapter without plain I2C must have
 */
struct hd44780u_i2c_kind {
	const struct hd44780u_bus_ops *ops;
	bool four_bit;
	u32 smbus;
};

/**
 * struct hd44780u_i2c_device - a bound module
 * @i2c: what its protocol sees
 * @plain: the adapter has plain I2C
 * @max_messages: the most that it sends in a transfer
 * @messages: room for them
 */
struct hd44780u_i2c_device {
	struct hd44780u_i2c i2c;
	bool plain;
	unsigned int max_messages;
	struct i2c_msg messages[MAX_MESSAGES];
};

/* On the wire, an SMBus command is just the first byte. */
static int hd44780u_smbus_send(struct i2c_client *client, const u8 *bytes, unsigned int length)
{
	if (length == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (length == 2)
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);

	return i2c_smbus_write_i2c_block_data(client, bytes[0], length - 1, bytes + 1);
}

static int hd44780u_plain_send(struct hd44780u_i2c_device *device, u8 *bytes, unsigned int length,
			       unsigned int count)
{
	struct i2c_client *client = device->i2c.client;
	unsigned int i;
	int sent;

	for (i = 0; i < count; i++)
		device->messages[i] = (struct i2c_msg){
			.addr = client->addr,
			.flags = client->flags & I2C_M_TEN,
			.len = length,
			.buf = bytes + i * length,
		};
	sent = i2c_transfer(client->adapter, device->messages, count);

	return sent < 0 ? sent : sent == count ? 0 : -EIO;
}

/**
 * hd44780u_i2c_send - send and empty the buffer, in as few transfers as the adapter allows
 * @i2c: the module
 * @message_length: the buffer is cut into messages of this length, which the adapter allows
 *
 * Return: 0 or a negative errno.
 */
int hd44780u_i2c_send(struct hd44780u_i2c *i2c, unsigned int message_length)
{
	struct hd44780u_i2c_device *device = container_of(i2c, struct hd44780u_i2c_device, i2c);
	unsigned int left = i2c->length / message_length;
	u8 *bytes = i2c->buffer;
	int err = 0;

	i2c->length = 0;
	while (left && !err) {
		unsigned int count = min(left, device->max_messages);

		err = device->plain ? hd44780u_plain_send(device, bytes, message_length, count) :
				      hd44780u_smbus_send(i2c->client, bytes, message_length);
		bytes += count * message_length;
		left -= count;
	}

	return err;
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

/*
 * No adapter tells its clock, so ask the firmware, about the root where there is a mux.
 * Without an answer, the fastest is the safe guess.
 */
static unsigned int hd44780u_i2c_clock(struct i2c_client *client)
{
	struct i2c_adapter *root = client->adapter;
	u32 hz = 0;

	while (i2c_parent_is_i2c_adapter(root))
		root = i2c_parent_is_i2c_adapter(root);

	if (device_property_read_u32(&root->dev, "clock-frequency", &hz) && root->dev.parent)
		device_property_read_u32(root->dev.parent, "clock-frequency", &hz);

	return hz ?: HD44780U_I2C_MAX_HZ;
}

static void hd44780u_i2c_find_limits(struct hd44780u_i2c_device *device)
{
	struct i2c_adapter *adapter = device->i2c.client->adapter;
	const struct i2c_adapter_quirks *quirks = adapter->quirks;
	unsigned int length = HD44780U_I2C_BUFFER, messages = MAX_MESSAGES;

	device->plain = i2c_check_functionality(adapter, I2C_FUNC_I2C);
	if (!device->plain) {
		length = i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) ?
			 1 + I2C_SMBUS_BLOCK_MAX : 2;
		messages = 1;
	}
	if (quirks) {
		length = min_not_zero(length, (unsigned int)quirks->max_write_len);
		messages = min_not_zero(messages, (unsigned int)quirks->max_num_msgs);
		if (quirks->flags & (I2C_AQ_COMB | I2C_AQ_NO_REP_START))
			messages = 1;
	}
	device->i2c.max_length = length;
	device->max_messages = messages;
}

static const struct hd44780u_i2c_kind hd44780u_pcf8574 = {
	.ops = &hd44780u_pcf8574_ops,
	.four_bit = true,
	.smbus = I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA,
};

static const struct hd44780u_i2c_kind hd44780u_rw1063 = {
	.ops = &hd44780u_rw1063_ops,
	.smbus = I2C_FUNC_SMBUS_WRITE_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA,
};

static const struct i2c_device_id hd44780u_i2c_ids[] = {
	{ .name = "hd44780u-pcf8574", .driver_data = (kernel_ulong_t)&hd44780u_pcf8574 },
	{ .name = "rw1063", .driver_data = (kernel_ulong_t)&hd44780u_rw1063 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, hd44780u_i2c_ids);

static const struct of_device_id hd44780u_i2c_of_match[] = {
	{ .compatible = "hit,hd44780u-pcf8574", .data = &hd44780u_pcf8574 },
	{ .compatible = "rockworks,rw1063", .data = &hd44780u_rw1063 },
	{ }
};
MODULE_DEVICE_TABLE(of, hd44780u_i2c_of_match);

static int hd44780u_i2c_probe(struct i2c_client *client)
{
	const struct hd44780u_i2c_kind *kind = lcdterm_i2c_match_data(client, hd44780u_i2c_ids);
	struct device *dev = &client->dev;
	struct hd44780u_i2c_device *device;
	struct hd44780u_i2c *i2c;

	if (!kind)
		return -ENODEV;

	device = devm_kzalloc(dev, sizeof(*device), GFP_KERNEL);
	if (!device)
		return -ENOMEM;

	i2c = &device->i2c;
	i2c->client = client;
	i2c->hz = hd44780u_i2c_clock(client);
	if (i2c->hz > HD44780U_I2C_MAX_HZ)
		return dev_err_probe(dev, -EINVAL, "the bus runs at %u Hz, and the limit is %u\n",
				     i2c->hz, HD44780U_I2C_MAX_HZ);

	hd44780u_i2c_find_limits(device);
	if (i2c->max_length < 2 ||
	    !(device->plain || i2c_check_functionality(client->adapter, kind->smbus)))
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "the adapter lacks transfers of one and two bytes\n");

	i2c->bus.ops = kind->ops;
	i2c->bus.four_bit = kind->four_bit;
	snprintf(i2c->bus.name, sizeof(i2c->bus.name), "at address 0x%02x", client->addr);

	return devm_hd44780u_probe(dev, &i2c->bus);
}

static void hd44780u_i2c_shutdown(struct i2c_client *client)
{
	hd44780u_shutdown(&client->dev);
}

static struct i2c_driver hd44780u_i2c_driver = {
	.driver = {
		.name = "hd44780u-i2c",
		.of_match_table = hd44780u_i2c_of_match,
		.dev_groups = hd44780u_groups,
		.pm = pm_sleep_ptr(&hd44780u_pm_ops),
	},
	.LCDTERM_I2C_PROBE = hd44780u_i2c_probe,
	.shutdown = hd44780u_i2c_shutdown,
	.id_table = hd44780u_i2c_ids,
};
module_i2c_driver(hd44780u_i2c_driver);

MODULE_DESCRIPTION("RW1063 character LCDs, and HD44780 ones on a PCF8574 backpack");
MODULE_LICENSE("GPL");
