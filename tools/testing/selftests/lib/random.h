/* SPDX-License-Identifier: GPL-2.0-only */
/* Seeded random numbers that are the same on every machine. */

#ifndef SELFTEST_RANDOM_H
#define SELFTEST_RANDOM_H

#include <stddef.h>
#include <asm/types.h>

/* SplitMix64. */
static inline __u32 random_u32(__u64 *state)
{
	__u64 z = *state += 0x9e3779b97f4a7c15ULL;

	z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9ULL;
	z = (z ^ z >> 27) * 0x94d049bb133111ebULL;
	return z >> 32;
}

static inline __u32 random_below(__u64 *state, __u32 bound)
{
	return random_u32(state) % bound;
}

static inline void random_fill(__u64 *state, void *bytes, size_t size)
{
	while (size--)
		((__u8 *)bytes)[size] = random_u32(state);
}

#endif
