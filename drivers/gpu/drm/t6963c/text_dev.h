/* SPDX-License-Identifier: GPL-2.0-only */
/* Makes the chip's text layer a character display, with its own /dev/lcd. */

#ifndef T6963C_TEXT_DEV_H
#define T6963C_TEXT_DEV_H

struct t6963c;

int devm_t6963c_text_dev_register(struct t6963c *lcd);

#endif
