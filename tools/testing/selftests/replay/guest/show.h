/* SPDX-License-Identifier: GPL-2.0-only */
/* Pictures shown through our driver in a traced guest, and orders to the replay tool. */

#ifndef SELFTEST_SHOW_H
#define SELFTEST_SHOW_H

#include "t6963c/guest/kms.h"

#define WIDTH	240
#define HEIGHT	128

struct show {
	struct panel panel;
	struct kms kms;
	struct canvas canvas;
};

void order_module(const char *wiring, unsigned int cell);
void order_glass(const char *name, const struct picture *picture);

/* Opens the display of the platform device @device. */
void show_open(struct show *show, const char *device);
void show_close(struct show *show);
/* Returns when the driver has sent the picture. */
void show_picture(struct show *show, struct picture *picture);
/* Waits until the driver has done what it was last asked to. */
void show_settle(struct show *show);

#endif
