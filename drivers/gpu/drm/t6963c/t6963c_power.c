// SPDX-License-Identifier: GPL-2.0-only
/*
 * The supplies and the backlight of a T6963C module. VEE on a chip that is not
 * scanning puts DC across the liquid crystal, so it comes last and goes first.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/regulator/consumer.h>

#include "t6963c_bus.h"
#include "t6963c_power.h"

static int t6963c_power_get_supply(struct device *dev, const char *name, struct regulator **supply)
{
	*supply = devm_regulator_get_optional(dev, name);
	if (*supply == ERR_PTR(-ENODEV))
		*supply = NULL;
	if (IS_ERR(*supply))
		return dev_err_probe(dev, PTR_ERR(*supply), "cannot get %s-supply\n", name);

	return 0;
}

/**
 * t6963c_power_get - find the switches, for as long as the device is bound
 * @power: receives them
 * @dev: the module's device
 * @bus: its wiring
 *
 * Return: 0, or a negative errno after a message that names the property.
 */
int t6963c_power_get(struct t6963c_power *power, struct device *dev, struct t6963c_bus *bus)
{
	power->bus = bus;
	power->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(power->backlight))
		return dev_err_probe(dev, PTR_ERR(power->backlight), "cannot get backlight\n");

	backlight_disable(power->backlight);

	return t6963c_power_get_supply(dev, "vdd", &power->vdd) ?:
	       t6963c_power_get_supply(dev, "vee", &power->vee);
}

static int t6963c_power_light(struct t6963c_power *power, bool on)
{
	struct t6963c_bus *bus = power->bus;
	int err = on ? backlight_enable(power->backlight) : backlight_disable(power->backlight);

	return bus->ops->backlight ? bus->ops->backlight(bus, on) ?: err : err;
}

static int t6963c_power_raise(struct t6963c_power *power)
{
	struct regulator *supply = power->level == T6963C_POWER_OFF ? power->vdd : power->vee;
	int err = supply ? regulator_enable(supply) : 0;

	if (err)
		return err;

	power->level++;

	return power->level == T6963C_POWER_GLASS ? t6963c_power_light(power, true) : 0;
}

static int t6963c_power_lower(struct t6963c_power *power)
{
	bool glass = power->level == T6963C_POWER_GLASS;
	struct regulator *supply = glass ? power->vee : power->vdd;
	int light_err = glass ? t6963c_power_light(power, false) : 0;
	int err = supply ? regulator_disable(supply) : 0;

	if (err)
		return err;

	power->level--;

	return light_err;
}

/**
 * t6963c_power_set - switch on or off, in order, up or down to a level
 * @power: the switches
 * @level: where to stop
 *
 * Return: 0, or the error of the first switch that failed.
 */
int t6963c_power_set(struct t6963c_power *power, enum t6963c_power_level level)
{
	int err = 0;

	while (power->level != level && !err)
		err = power->level < level ? t6963c_power_raise(power) : t6963c_power_lower(power);

	return err;
}
