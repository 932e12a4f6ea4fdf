// SPDX-License-Identifier: GPL-2.0-only
/* The parameters of t6963c-parport.ko, which replace a device-tree node on a PC. */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/moduleparam.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "bus/parport.h"
#include "parport_param.h"
#include "properties.h"

static struct {
	int port;
	char *wiring, *module, *conversion;
	unsigned int pins[T6963C_SIGNALS];
	unsigned int width, height, font_width, ram_size, clock_frequency;
	unsigned int rotation, threshold, fb_depth, width_mm, height_mm;
	bool write_only, backlight_active_low, dual_scan, invert;
	bool text_layer, text_wrap, text_scroll;
} param = { .port = -1 };

module_param_named(port, param.port, int, 0444);
MODULE_PARM_DESC(port, "The N of the parportN that has the module (default: none)");
module_param_named(wiring, param.wiring, charp, 0444);
MODULE_PARM_DESC(wiring, "standard, standard-bg, windows, windows-bg or custom (required)");
module_param_named(wr_pin, param.pins[T6963C_SIGNAL_WR], uint, 0444);
MODULE_PARM_DESC(wr_pin, "Custom wiring: the DB25 pin of /WR (1, 14, 16 or 17)");
module_param_named(cd_pin, param.pins[T6963C_SIGNAL_CD], uint, 0444);
MODULE_PARM_DESC(cd_pin, "Custom wiring: the pin of C/D");
module_param_named(rd_pin, param.pins[T6963C_SIGNAL_RD], uint, 0444);
MODULE_PARM_DESC(rd_pin, "Custom wiring: the pin of /RD (default: tied high)");
module_param_named(ce_pin, param.pins[T6963C_SIGNAL_CE], uint, 0444);
MODULE_PARM_DESC(ce_pin, "Custom wiring: the pin of /CE (default: tied low)");
module_param_named(reset_pin, param.pins[T6963C_SIGNAL_RESET], uint, 0444);
MODULE_PARM_DESC(reset_pin, "Custom wiring: the pin of /RESET (default: none)");
module_param_named(backlight_pin, param.pins[T6963C_SIGNAL_BACKLIGHT], uint, 0444);
MODULE_PARM_DESC(backlight_pin, "Custom wiring: the pin of the backlight (default: none)");
module_param_named(backlight_active_low, param.backlight_active_low, bool, 0444);
MODULE_PARM_DESC(backlight_active_low, "The backlight is on while its pin is low");
module_param_named(write_only, param.write_only, bool, 0444);
MODULE_PARM_DESC(write_only, "Never assert /RD");
module_param_named(module, param.module, charp, 0444);
MODULE_PARM_DESC(module, "bg240128b2, nhd-240128wg-afti or nhd-240128wg-btmi (default: generic)");
module_param_named(width, param.width, uint, 0444);
MODULE_PARM_DESC(width, "Dots across the screen (default: 240)");
module_param_named(height, param.height, uint, 0444);
MODULE_PARM_DESC(height, "Dots down the screen (default: 128)");
module_param_named(font_width, param.font_width, uint, 0444);
MODULE_PARM_DESC(font_width, "8 with FS low (default), 6 with FS high");
module_param_named(dual_scan, param.dual_scan, bool, 0444);
MODULE_PARM_DESC(dual_scan, "The lower half of the screen has its own RAM");
module_param_named(ram_size, param.ram_size, uint, 0444);
MODULE_PARM_DESC(ram_size, "Bytes of display RAM, for each half with dual scan");
module_param_named(clock_frequency, param.clock_frequency, uint, 0444);
MODULE_PARM_DESC(clock_frequency, "The controller's oscillator in Hz");
module_param_named(rotation, param.rotation, uint, 0444);
MODULE_PARM_DESC(rotation, "Degrees counter-clockwise that the module is mounted at");
module_param_named(invert, param.invert, bool, 0444);
MODULE_PARM_DESC(invert, "A bright pixel is a dot that is off");
module_param_named(conversion, param.conversion, charp, 0444);
MODULE_PARM_DESC(conversion, "auto (default), console, threshold or dither");
module_param_named(threshold, param.threshold, uint, 0444);
MODULE_PARM_DESC(threshold, "The least luminance that counts as bright (default: 128)");
module_param_named(fb_depth, param.fb_depth, uint, 0444);
MODULE_PARM_DESC(fb_depth, "Bits in a pixel of /dev/fb: 16 or 32 (default)");
module_param_named(width_mm, param.width_mm, uint, 0444);
MODULE_PARM_DESC(width_mm, "Width of the active area");
module_param_named(height_mm, param.height_mm, uint, 0444);
MODULE_PARM_DESC(height_mm, "Height of the active area");
module_param_named(text_layer, param.text_layer, bool, 0444);
MODULE_PARM_DESC(text_layer, "Offer the chip's text layer as a character display");
module_param_named(text_wrap, param.text_wrap, bool, 0444);
MODULE_PARM_DESC(text_wrap, "On the text layer, go on in the next row when one is full");
module_param_named(text_scroll, param.text_scroll, bool, 0444);
MODULE_PARM_DESC(text_scroll, "On the text layer, move the rows up below the last");

/* A parameter that, unless it is zero, becomes a property of the same value. */
struct t6963c_param {
	const char *name;
	const unsigned int *number;
	const bool *flag;
	char * const *string;
};

static const struct t6963c_param t6963c_params[] __initconst = {
	{ "toshiba,wiring", .string = &param.wiring },
	{ "toshiba,backlight-active-low", .flag = &param.backlight_active_low },
	{ "write-only", .flag = &param.write_only },
	{ "toshiba,width", &param.width },
	{ "toshiba,height", &param.height },
	{ "toshiba,font-width", &param.font_width },
	{ "toshiba,dual-scan", .flag = &param.dual_scan },
	{ "toshiba,ram-size", &param.ram_size },
	{ "clock-frequency", &param.clock_frequency },
	{ "rotation", &param.rotation },
	{ "toshiba,invert", .flag = &param.invert },
	{ "toshiba,conversion", .string = &param.conversion },
	{ "toshiba,threshold", &param.threshold },
	{ "toshiba,fb-depth", &param.fb_depth },
	{ "width-mm", &param.width_mm },
	{ "height-mm", &param.height_mm },
	{ "toshiba,text-layer", .flag = &param.text_layer },
	{ "toshiba,text-wrap", .flag = &param.text_wrap },
	{ "toshiba,text-scroll", .flag = &param.text_scroll },
};

/* Room for those, the pins, the port, the compatible and the terminator. */
static struct property_entry t6963c_properties[ARRAY_SIZE(t6963c_params) + T6963C_SIGNALS + 3]
	__initdata;

static void __init t6963c_param_translate(struct property_entry *next)
{
	unsigned int i;

	*next++ = PROPERTY_ENTRY_U32("toshiba,port", param.port);
	for (i = 0; i < T6963C_SIGNALS; i++)
		if (param.pins[i])
			*next++ = PROPERTY_ENTRY_U32(t6963c_pin_properties[i], param.pins[i]);

	for (i = 0; i < ARRAY_SIZE(t6963c_params); i++) {
		const char *name = t6963c_params[i].name;

		if (t6963c_params[i].number && *t6963c_params[i].number)
			*next++ = PROPERTY_ENTRY_U32(name, *t6963c_params[i].number);
		if (t6963c_params[i].flag && *t6963c_params[i].flag)
			*next++ = PROPERTY_ENTRY_BOOL(name);
		if (t6963c_params[i].string && *t6963c_params[i].string)
			*next++ = PROPERTY_ENTRY_STRING(name, *t6963c_params[i].string);
	}
}

/**
 * t6963c_param_declare - add the device that the parameters describe
 *
 * The device is not a child of the port. The port may be a PCI card, and Xorg's fbdev
 * driver refuses a framebuffer below one. The platform data is an int that receives the
 * result of the probe.
 *
 * Return: the device, NULL if no port was named, or an ERR_PTR().
 */
struct platform_device * __init t6963c_param_declare(void)
{
	const char *compatible = param.module ? t6963c_module_compatible(param.module) : NULL;
	struct property_entry *next = t6963c_properties;
	int probe_result = 0;
	struct platform_device_info info = {
		.name = T6963C_PARPORT_NAME,
		.id = param.port,
		.properties = t6963c_properties,
		.data = &probe_result,
		.size_data = sizeof(probe_result),
	};

	if (param.port < 0 && !param.wiring)
		return NULL;

	if (param.port < 0) {
		pr_err("wiring= needs port=, the N of parportN\n");
		return ERR_PTR(-EINVAL);
	}
	if (param.module && !compatible) {
		pr_err("module is \"%s\", and must be bg240128b2, nhd-240128wg-afti or nhd-240128wg-btmi\n",
		       param.module);
		return ERR_PTR(-EINVAL);
	}

	if (compatible)
		*next++ = PROPERTY_ENTRY_STRING("compatible", compatible);
	t6963c_param_translate(next);

	return platform_device_register_full(&info);
}
