// SPDX-License-Identifier: GPL-2.0-only
/*
 * Detects that a frame is the previous one, scrolled.
 *
 * In RAM a frame is one string of bytes, so a vertical and a horizontal scroll are both an
 * offset into it. A few samples are taken where the new frame has changed. One pass looks
 * them up in the old frame, and each match is a vote for its offset. Parts that have not
 * changed, such as a status bar, do not vote.
 */

#include <linux/hash.h>
#include <linux/math.h>
#include <linux/string.h>

#include "ram/scroll_detect.h"

#define T6963C_SAMPLES		64
#define T6963C_SLOT_BITS	8
#define T6963C_SAMPLE_SIZE	((unsigned int)sizeof(u64))

static u64 t6963c_sample_at(const u8 *bytes)
{
	u64 sample;

	memcpy(&sample, bytes, sizeof(sample));

	return sample;
}

/* Each slot gets the position of a sample plus one. */
static void t6963c_take_samples(u16 *slots, const u8 *old, const u8 *new, unsigned int positions)
{
	unsigned int spacing = DIV_ROUND_UP(positions, T6963C_SAMPLES), i;

	for (i = 0; i < positions; i++) {
		u64 sample;

		if (old[i] == new[i])
			continue;

		/* Eight equal bytes would match all over the background. */
		sample = t6963c_sample_at(new + i);
		if (sample == (sample << 8 | sample >> 56))
			continue;

		slots[hash_64(sample, T6963C_SLOT_BITS)] = i + 1;
		i += spacing;
	}
}

/**
 * t6963c_scroll_detect - guess by how much a frame has moved
 * @old: the last frame
 * @new: the next one
 * @len: their size
 * @votes: 2 * @len bytes to work in
 *
 * Return: the likeliest offset for which new[i] is old[i + offset], or 0.
 */
int t6963c_scroll_detect(const u8 *old, const u8 *new, unsigned int len, u8 *votes)
{
	u16 slots[1 << T6963C_SLOT_BITS] = { };
	int positions = len - T6963C_SAMPLE_SIZE + 1, best = 0, i;
	u8 *tally = votes + len;

	if (len < T6963C_SAMPLE_SIZE)
		return 0;

	t6963c_take_samples(slots, old, new, positions);
	memset(votes, 0, 2 * len);

	for (i = 0; i < positions; i++) {
		u64 sample = t6963c_sample_at(old + i);
		int taken = slots[hash_64(sample, T6963C_SLOT_BITS)] - 1, offset = i - taken;

		if (taken < 0 || t6963c_sample_at(new + taken) != sample)
			continue;

		/* A sample votes once for an offset, so a byte holds the count. */
		tally[offset]++;
		if (tally[offset] > tally[best] ||
		    (tally[offset] == tally[best] && abs(offset) < abs(best)))
			best = offset;
	}

	return best;
}
