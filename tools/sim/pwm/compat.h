/* SPDX-License-Identifier: GPL-2.0-only */
/* How a PWM chip is allocated before 6.9. */

#ifndef LCDSIM_PWM_COMPAT_H
#define LCDSIM_PWM_COMPAT_H

#include <linux/pwm.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0)
static inline struct pwm_chip *devm_pwmchip_alloc(struct device *dev, unsigned int count,
						  size_t private_size)
{
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->dev = dev;
	chip->npwm = count;
	return chip;
}
#endif

#endif
