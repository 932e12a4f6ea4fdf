/* SPDX-License-Identifier: GPL-2.0-only */
/* The parameters of t6963c-parport.ko, which replace a device-tree node on a PC. */

#ifndef T6963C_PARPORT_PARAM_H
#define T6963C_PARPORT_PARAM_H

#define T6963C_PARPORT_NAME "t6963c-parport"

struct platform_device;

struct platform_device *t6963c_param_declare(void);

#endif
