/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a guest tells the replay tool. An order is a line on its serial console,
 * whose register writes are in the same trace as those of the bus.
 */

#ifndef REPLAY_ORDERS_H
#define REPLAY_ORDERS_H

#include <stddef.h>

/* WIRING CELL: connect a new 240x128 module, with 8 KiB of RAM and cells of that width. */
#define ORDER_MODULE	"# replay: module "
/* NAME DIGEST: the screen should now show the picture that has this digest, in hexadecimal. */
#define ORDER_GLASS	"# replay: glass "

/* The 64-bit FNV-1a hash of a byte for each dot, row by row. */
static inline unsigned long long replay_digest(const unsigned char *dots, size_t count)
{
	unsigned long long hash = 0xcbf29ce484222325;

	while (count--)
		hash = (hash ^ *dots++) * 0x100000001b3;
	return hash;
}

#endif
