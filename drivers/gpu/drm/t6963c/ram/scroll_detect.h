/* SPDX-License-Identifier: GPL-2.0-only */
/* Detects that a frame is the previous one, scrolled. No device is touched. */

#ifndef T6963C_SCROLL_DETECT_H
#define T6963C_SCROLL_DETECT_H

#include <linux/types.h>

int t6963c_scroll_detect(const u8 *old, const u8 *new, unsigned int len, u8 *votes);

#endif
