// SPDX-License-Identifier: GPL-2.0-only
/* The messages that the driver shows by itself: the greeting, and the shutdown messages. */

#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/moduleparam.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/utsname.h>

#include "hd44780u/device.h"

/* Sent before a shutdown message: clear, display on, cursor off and backlight on. */
#define FRESH_DISPLAY "\f\033[LD\033[Lc\033[Lb\033[L+"

/**
 * struct hd44780u_message - a message whose text the user can choose
 * @property: the property that sets it for one module
 * @standard: the default text
 * @parameter: the kernel module's parameter that sets it for all modules, or NULL
 */
struct hd44780u_message {
	const char *property, *standard;
	char *parameter;
};

static struct hd44780u_message greeting = { "display-greeting" };
static struct hd44780u_message on_halt = { "display-halt-message", "Halted" };
static struct hd44780u_message on_power_off = { "display-power-off-message", "Power off" };
static struct hd44780u_message on_reboot = { "display-reboot-message", "Rebooting" };

module_param_named(greeting, greeting.parameter, charp, 0644);
MODULE_PARM_DESC(greeting, "Shown until a node is first opened; empty = none (Linux's version)");
module_param_named(halt_message, on_halt.parameter, charp, 0644);
MODULE_PARM_DESC(halt_message, "Shown when the system halts; empty = none (Halted)");
module_param_named(power_off_message, on_power_off.parameter, charp, 0644);
MODULE_PARM_DESC(power_off_message, "Shown at power-off; empty = none (Power off)");
module_param_named(reboot_message, on_reboot.parameter, charp, 0644);
MODULE_PARM_DESC(reboot_message, "Shown when the system reboots; empty = none (Rebooting)");

/* Returns the text, or "" for no message. It is valid while the parameters' lock is held. */
static const char *hd44780u_message_text(struct device *dev, const struct hd44780u_message *message)
{
	const char *text;

	if (!device_property_read_string(dev, message->property, &text))
		return text;

	/* A property without a value counts as an empty string. */
	if (device_property_present(dev, message->property) ||
	    device_property_read_bool(dev, "display-quiet"))
		return "";

	/* echo leaves a newline in a parameter. */
	if (message->parameter && sysfs_streq(message->parameter, ""))
		return "";

	return message->parameter ?: message->standard;
}

/**
 * devm_hd44780u_greeting - choose what a module shows until its /dev/lcd is first opened
 * @dev: the module's device
 * @width: its columns
 *
 * Return: bytes for the terminal, or NULL if there is no memory.
 */
const char *devm_hd44780u_greeting(struct device *dev, unsigned int width)
{
	char version[HD44780U_LINE_LENGTH + 1];
	const char *text;

	/* Some text helps to set the contrast. It is cut to one row, so that it cannot wrap. */
	scnprintf(version, width + 1, "Linux-%s", init_utsname()->release);

	kernel_param_lock(THIS_MODULE);
	text = devm_kstrdup(dev, hd44780u_message_text(dev, &greeting) ?: version, GFP_KERNEL);
	kernel_param_unlock(THIS_MODULE);

	return text;
}

/**
 * hd44780u_show_shutdown_message - show why the system goes down, or leave the text as it is
 * @lcd: the module, unlocked
 */
void hd44780u_show_shutdown_message(struct hd44780u *lcd)
{
	const char *text;
	char *bytes;

	kernel_param_lock(THIS_MODULE);
	text = hd44780u_message_text(lcd->dev, system_state == SYSTEM_HALT ? &on_halt :
				system_state == SYSTEM_POWER_OFF ? &on_power_off : &on_reboot);
	bytes = *text ? kasprintf(GFP_KERNEL, FRESH_DISPLAY "%s", text) : NULL;
	kernel_param_unlock(THIS_MODULE);

	if (bytes)
		lcdterm_print(lcd->term, bytes);
	kfree(bytes);
}
