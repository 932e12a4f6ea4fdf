// SPDX-License-Identifier: GPL-2.0-only
/* An I2C adapter with a simulated character module on its bus. Its properties limit it. */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "rack.h"

#define SMBUS_BYTES (I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA)

struct bench {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct lcdsim_char *module;
	u32 hz, functionality;
};

/* A ten-bit address begins as 11110xx, which no seven-bit device answers. */
static u8 first_address(const struct i2c_msg *message)
{
	return message->flags & I2C_M_TEN ? 0x78 | message->addr >> 8 : message->addr;
}

static int bench_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct bench *bench = container_of(adapter, struct bench, adapter);
	struct lcdsim_char *module = bench->module;
	int err = -module->bus_error, i;
	s64 left_us;

	lcdsim_char_lock(module);
	for (i = 0; i < count && !err; i++)
		err = sim_char_i2c_message(&module->chip, &module->now, bench->hz,
					   first_address(&messages[i]),
					   messages[i].flags & I2C_M_RD, messages[i].buf,
					   messages[i].len);
	sim_char_i2c_stop(&module->chip, &module->now, bench->hz);
	left_us = ktime_us_delta(module->now, ktime_get());
	lcdsim_char_unlock(module);

	if (left_us >= 0)
		usleep_range(left_us + 1, left_us + 2);
	return err ?: count;
}

static int bench_smbus(struct i2c_adapter *adapter, u16 address, unsigned short flags, char read,
		       u8 command, int size, union i2c_smbus_data *data)
{
	struct bench *bench = container_of(adapter, struct bench, adapter);
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg message = {
		.addr = address, .flags = flags & I2C_M_TEN, .len = 1, .buf = bytes,
	};

	if (size == I2C_SMBUS_BYTE && read) {
		message.flags |= I2C_M_RD;
		message.buf = &data->byte;
	} else if (size == I2C_SMBUS_BYTE_DATA && !read) {
		bytes[message.len++] = data->byte;
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA && !read &&
		   bench->functionality & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) {
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		message.len += data->block[0];
	} else if (size != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}
	return min_t(int, bench_transfer(adapter, &message, 1), 0);
}

static u32 bench_functionality(struct i2c_adapter *adapter)
{
	return container_of(adapter, struct bench, adapter)->functionality;
}

static const struct i2c_algorithm plain_algorithm = {
	.master_xfer = bench_transfer,
	.functionality = bench_functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = bench_smbus,
	.functionality = bench_functionality,
};

static u32 number(struct device *dev, const char *property, u32 value)
{
	device_property_read_u32(dev, property, &value);
	return value;
}

static int bench_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	/* The longest SMBus write, if the adapter has no plain I2C. */
	u32 smbus = number(dev, "lcdsim,smbus", 0);
	struct bench *bench;

	bench = devm_kzalloc(dev, sizeof(*bench), GFP_KERNEL);
	if (!bench)
		return -ENOMEM;

	bench->module = lcdsim_char_find(dev);
	if (!bench->module)
		return dev_err_probe(dev, -EINVAL, "lcdsim,module names no module\n");

	/*
	 * If the adapter does not declare its clock, it runs at the speed that is hardest
	 * for the driver.
	 */
	bench->hz = number(dev, "clock-frequency", 0) ?: I2C_MAX_FAST_MODE_FREQ;
	bench->functionality = !smbus ? I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL :
			       smbus == 1 ? I2C_FUNC_SMBUS_BYTE :
			       smbus == 2 ? SMBUS_BYTES :
			       SMBUS_BYTES | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	bench->quirks.max_write_len = number(dev, "lcdsim,max-length", 0);

	bench->adapter.owner = THIS_MODULE;
	bench->adapter.algo = smbus ? &smbus_algorithm : &plain_algorithm;
	bench->adapter.quirks = &bench->quirks;
	bench->adapter.dev.parent = dev;
	device_set_node(&bench->adapter.dev, dev_fwnode(dev));
	strscpy(bench->adapter.name, dev_name(dev), sizeof(bench->adapter.name));
	return devm_i2c_add_adapter(dev, &bench->adapter);
}

/* Print the screen now: the display has been shut down, and no test program is left. */
static void bench_shutdown(struct platform_device *pdev)
{
	struct lcdsim_char *module = lcdsim_char_find(&pdev->dev);
	char row[41] = { };
	unsigned int i;

	if (!device_property_read_bool(&pdev->dev, "lcdsim,print-at-shutdown"))
		return;

	for (i = 0; i < module->chip.build.columns; i++)
		row[i] = sim_char_code(&module->chip, i, 0);
	dev_emerg(&pdev->dev, "at shutdown: \"%s\", violations %llu\n", strim(row),
		  module->chip.log.count);
}

static const struct of_device_id adapter_of_match[] = {
	{ .compatible = "lcdsim,char-i2c" },
	{ }
};
MODULE_DEVICE_TABLE(of, adapter_of_match);

struct platform_driver lcdsim_char_i2c_driver = {
	.driver = {
		.name = "lcdsim-char-i2c",
		.of_match_table = adapter_of_match,
	},
	.probe = bench_probe,
	.shutdown = bench_shutdown,
};
