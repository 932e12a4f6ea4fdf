// SPDX-License-Identifier: GPL-2.0-only
/* The buttons of a plate, as an input device. They have no interrupt line, so they are polled. */

#include <linux/device.h>
#include <linux/input.h>

#include "hd44780u/device.h"

/* A button counts once two readings in a row agree, so this is also the time for bouncing. */
#define POLL_MS 16

static const unsigned short hd44780u_key_codes[HD44780U_KEYS] = {
	[HD44780U_SELECT] = KEY_ENTER,
	[HD44780U_RIGHT] = KEY_RIGHT,
	[HD44780U_DOWN] = KEY_DOWN,
	[HD44780U_UP] = KEY_UP,
	[HD44780U_LEFT] = KEY_LEFT,
};

struct hd44780u_keys {
	struct hd44780u *lcd;
	unsigned short codes[HD44780U_KEYS];
	int previous;
};

/* A module that cannot be read has no button pressed. The scrub reports and repairs it. */
static void hd44780u_keys_poll(struct input_dev *input)
{
	struct hd44780u_keys *keys = input_get_drvdata(input);
	struct hd44780u *lcd = keys->lcd;
	struct hd44780u_bus *bus = lcd->display.bus;
	int pressed = 0, i;

	mutex_lock(&lcd->lock);
	if (!lcd->asleep && !lcd->retry_ms)
		pressed = bus->ops->keys(bus);
	mutex_unlock(&lcd->lock);

	pressed = max(pressed, 0);
	for (i = 0; i < HD44780U_KEYS; i++)
		if (!((pressed ^ keys->previous) & BIT(i)))
			input_report_key(input, keys->codes[i], pressed & BIT(i));
	input_sync(input);
	keys->previous = pressed;
}

/**
 * devm_hd44780u_keys_register - add the input device, if the module and the kernel have one
 * @lcd: the module
 *
 * Return: 0 or a negative errno.
 */
int devm_hd44780u_keys_register(struct hd44780u *lcd)
{
	struct hd44780u_keys *keys;
	struct input_dev *input;
	int err, i;

	if (!IS_REACHABLE(CONFIG_INPUT) || !lcd->display.bus->ops->keys)
		return 0;

	keys = devm_kzalloc(lcd->dev, sizeof(*keys), GFP_KERNEL);
	input = devm_input_allocate_device(lcd->dev);
	if (!keys || !input)
		return -ENOMEM;

	keys->lcd = lcd;
	memcpy(keys->codes, hd44780u_key_codes, sizeof(keys->codes));
	input->name = "LCD plate buttons";
	input->id.bustype = BUS_I2C;
	input->keycode = keys->codes;
	input->keycodemax = HD44780U_KEYS;
	input->keycodesize = sizeof(*keys->codes);
	input_set_drvdata(input, keys);
	__set_bit(EV_REP, input->evbit);
	for (i = 0; i < HD44780U_KEYS; i++)
		input_set_capability(input, EV_KEY, keys->codes[i]);

	err = input_setup_polling(input, hd44780u_keys_poll);
	if (err)
		return err;

	input_set_poll_interval(input, POLL_MS);

	return input_register_device(input);
}
