// SPDX-License-Identifier: GPL-2.0-only
/*
 * The cheapest commands that turn what RAM holds into what it should, counted in
 * write cycles.
 *
 * Between one byte and the next the chip is in one of three states: its pointer
 * is elsewhere, or here, or here in auto write. One pass finds the cheapest way
 * into each state at every byte, and a pass backwards picks the winning path.
 * Along a stretch of bytes that all change, or that all stay, the choices soon
 * repeat, and both passes then go a word at a time.
 */

#include <linux/bits.h>

#include "common/lanes.h"
#include "ram/plan.h"

#define COST_BYTE	2	/* an operand and Data Write */
#define COST_AUTO	1	/* entering auto write, a byte in it, or leaving it */

enum state { AWAY, HERE, AUTO };

/*
 * What the first pass notes for each byte: whether the cheapest way to be HERE
 * before it is to have just left auto write, or else to seek; whether that to be
 * in AUTO is to have just entered; and whether that to be AWAY is to walk away
 * from HERE. The last note says that the byte is as it should be.
 */
#define LEFT_AUTO	BIT(0)
#define SOUGHT		BIT(1)
#define ENTERED_AUTO	BIT(2)
#define WALKED_AWAY	BIT(3)
#define UNCHANGED	BIT(4)

/* Lowers @cost to @offer if that is less, and then returns @note. */
static u8 t6963c_plan_relax(unsigned int *cost, unsigned int offer, u8 note)
{
	if (offer >= *cost)
		return 0;

	*cost = offer;

	return note;
}

/* The changes of state that do not pass a byte. */
static __always_inline u8 t6963c_plan_settle(unsigned int cost[3], unsigned int seek)
{
	u8 notes;

	notes = t6963c_plan_relax(&cost[HERE], cost[AUTO] + COST_AUTO, LEFT_AUTO);
	notes |= t6963c_plan_relax(&cost[AWAY], cost[HERE], WALKED_AWAY);
	notes |= t6963c_plan_relax(&cost[HERE], cost[AWAY] + seek, SOUGHT);

	return notes | t6963c_plan_relax(&cost[AUTO], cost[HERE] + COST_AUTO, ENTERED_AUTO);
}

/* Undoes t6963c_plan_settle(), last change first. */
static enum state t6963c_plan_unsettle(enum state state, u8 notes)
{
	if (state == AUTO && notes & ENTERED_AUTO)
		state = HERE;
	if (state == HERE && notes & SOUGHT)
		state = AWAY;
	if (state == AWAY && notes & WALKED_AWAY)
		state = HERE;
	if (state == HERE && notes & LEFT_AUTO)
		state = AUTO;

	return state;
}

static void t6963c_plan_trace_back(u8 *steps, unsigned int len, enum state state)
{
	while (len--) {
		u8 notes = steps[len];
		enum state after = state;

		if (state == AUTO) {
			steps[len] = T6963C_RUN;
		} else if (state == HERE) {
			steps[len] = T6963C_BYTE;
		} else if (notes & UNCHANGED) {
			steps[len] = T6963C_SKIP;
		} else {
			steps[len] = T6963C_BITS;
			state = HERE;
		}
		state = t6963c_plan_unsettle(state, notes);

		while (state == after && len >= T6963C_LANES &&
		       t6963c_lanes(steps + len - T6963C_LANES) == T6963C_EACH_LANE(notes)) {
			len -= T6963C_LANES;
			memset(steps + len, steps[len + T6963C_LANES], T6963C_LANES);
		}
	}
}

/* Marks the bytes that change among the eight from @at on. */
static u64 t6963c_plan_changes(const u8 *have, const u8 *want, unsigned int at)
{
	return t6963c_lanes_nonzero(t6963c_lanes(have + at) ^ t6963c_lanes(want + at));
}

/* Returns the end of the whole words from @at on whose changes are @marks. */
static unsigned int t6963c_plan_stretch(const u8 *have, const u8 *want, unsigned int at,
					unsigned int len, u64 marks)
{
	while (at + T6963C_LANES <= len && t6963c_plan_changes(have, want, at) == marks)
		at += T6963C_LANES;

	return at;
}

/* hweight8() is a call on most of the machines that have these panels. */
static unsigned int t6963c_plan_bits(u8 byte)
{
	static const u8 bits[16] = { 0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4 };

	return bits[byte >> 4] + bits[byte & 0xf];
}

/* The first pass. It leaves @cost as it is after the last byte. */
static void t6963c_plan_forward(u8 *steps, const u8 *have, const u8 *want, unsigned int len,
				unsigned int seek, unsigned int cost[3])
{
	unsigned int i, end;

	for (i = 0; i < len; i = end) {
		u8 notes = t6963c_plan_settle(cost, seek);

		end = i + 1;
		if (have[i] == want[i]) {
			notes |= UNCHANGED;
			/* Once all ways here start with a seek, more such bytes alter no cost. */
			if (notes & SOUGHT && notes & ENTERED_AUTO)
				end = t6963c_plan_stretch(have, want, end, len, 0);
		} else {
			/* Once all ways here are by auto write, more such bytes just prolong it. */
			if (notes & LEFT_AUTO && !(notes & SOUGHT)) {
				end = t6963c_plan_stretch(have, want, end, len, T6963C_MARKS);
				cost[HERE] += (end - i - 1) * COST_AUTO;
				cost[AUTO] += (end - i - 1) * COST_AUTO;
			}
			cost[AWAY] = cost[HERE] + t6963c_plan_bits(have[end - 1] ^ want[end - 1]);
		}
		cost[HERE] += COST_BYTE;
		cost[AUTO] += COST_AUTO;

		steps[i++] = notes;
		for (; i < end; i += T6963C_LANES)
			memset(steps + i, notes, T6963C_LANES);
	}
}

/**
 * t6963c_plan - plan an update of a range of RAM
 * @steps: receives an enum t6963c_step for each byte
 * @have: what the range holds
 * @want: what it should hold
 * @len: its size
 * @seek: the write cycles that it takes to set the address pointer
 *
 * The steps are to be taken in rising order, starting with an unknown pointer.
 *
 * Return: the write cycles that they take.
 */
unsigned int t6963c_plan(u8 *steps, const u8 *have, const u8 *want, unsigned int len,
			 unsigned int seek)
{
	unsigned int cost[3] = { [HERE] = seek + 1, [AUTO] = seek + COST_AUTO + 1 };
	unsigned int start = t6963c_plan_stretch(have, want, 0, len, 0), end = len;

	/* Most updates are small, and what lies outside them needs no thought. */
	while (start < end && have[start] == want[start])
		start++;
	while (end - start >= T6963C_LANES && !t6963c_plan_changes(have, want, end - T6963C_LANES))
		end -= T6963C_LANES;
	while (start < end && have[end - 1] == want[end - 1])
		end--;
	memset(steps, T6963C_SKIP, start);
	memset(steps + end, T6963C_SKIP, len - end);

	t6963c_plan_forward(steps + start, have + start, want + start, end - start, seek, cost);
	t6963c_plan_trace_back(steps + start, end - start,
			       t6963c_plan_unsettle(AWAY, t6963c_plan_settle(cost, seek)));

	return cost[AWAY];
}
