/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's helpers for parsing text, for the host. */

#ifndef HOSTKERNEL_TEXT_H
#define HOSTKERNEL_TEXT_H

#include <ctype.h>

static inline int hex_to_bin(unsigned char digit)
{
	if (!isxdigit(digit))
		return -1;

	return isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
}

#endif
