/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Helpers that process eight bytes at once, as the lanes of a 64-bit word. The first byte
 * is the lowest lane. A comparison sets the top bit of each lane for which it is true. That
 * bit is called the lane's mark.
 */

#ifndef T6963C_LANES_H
#define T6963C_LANES_H

#include <linux/string.h>
#include <linux/types.h>

#include <asm/byteorder.h>

#define T6963C_LANES		8
#define T6963C_EACH_LANE(byte)	((byte) * 0x0101010101010101ULL)
#define T6963C_MARKS		T6963C_EACH_LANE(0x80)

/* @bytes need not be aligned. */
static inline u64 t6963c_lanes(const u8 *bytes)
{
	__le64 word;

	memcpy(&word, bytes, sizeof(word));

	return le64_to_cpu(word);
}

/* Marks the lanes whose low seven bits are at least @levels. Each level must be below 128. */
static inline u64 t6963c_lanes_reach(u64 lanes, u64 levels)
{
	return ((lanes | T6963C_MARKS) - levels) & T6963C_MARKS;
}

static inline u64 t6963c_lanes_nonzero(u64 lanes)
{
	return (((lanes & ~T6963C_MARKS) + ~T6963C_MARKS) | lanes) & T6963C_MARKS;
}

/* Takes the low seven bits of each lane from @marked if it has a mark, or else from @others. */
static inline u64 t6963c_lanes_choose(u64 marks, u64 marked, u64 others)
{
	return others ^ ((marked ^ others) & (marks - (marks >> 7)));
}

static inline u64 t6963c_lanes_mean(u64 a, u64 b)
{
	return (a & b) + ((a ^ b) >> 1 & ~T6963C_MARKS);
}

/* The sum has to fit in a byte. */
static inline u8 t6963c_lanes_sum(u64 lanes)
{
	return T6963C_EACH_LANE(lanes) >> 56;
}

/* Packs the eight marks into a byte, with the first lane's in the highest bit. */
static inline u8 t6963c_lanes_gather(u64 marks)
{
	return (marks >> 7) * 0x8040201008040201ULL >> 56;
}

#endif
