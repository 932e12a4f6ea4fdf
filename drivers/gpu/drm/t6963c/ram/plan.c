// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the commands that update a range of RAM with the fewest write cycles.
 *
 * This is a shortest-path search. Before each byte the chip is in one of three states: its
 * pointer is somewhere else (AWAY), at this byte (HERE), or at this byte in auto write
 * (AUTO). A forward pass finds the cheapest way into each state at every byte. A backward
 * pass then follows the cheapest path.
 *
 * In a long stretch of bytes that all change, or that all stay, the choices soon repeat.
 * Both passes then take eight bytes at a time.
 */

#include <linux/bits.h>

#include "common/lanes.h"
#include "ram/plan.h"

#define COST_BYTE	2	/* an operand and Data Write */
#define COST_AUTO	1	/* entering auto write, a byte in it, or leaving it */

enum state { AWAY, HERE, AUTO };

/*
 * The forward pass notes for each byte how each state is reached most cheaply. HERE can be
 * reached by leaving auto write (LEFT_AUTO) or by setting the pointer (SOUGHT). AUTO can be
 * reached by entering auto write (ENTERED_AUTO), and AWAY from HERE (WALKED_AWAY).
 * UNCHANGED means that the byte is already right.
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

/* Applies the changes of state that write no byte, where they are cheaper. */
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

/*
 * Skips the groups of eight bytes from @at on whose changes equal @marks. Returns where
 * they end.
 */
static unsigned int t6963c_plan_stretch(const u8 *have, const u8 *want, unsigned int at,
					unsigned int len, u64 marks)
{
	while (at + T6963C_LANES <= len && t6963c_plan_changes(have, want, at) == marks)
		at += T6963C_LANES;

	return at;
}

/* Counts set bits. On most Raspberry Pis, hweight8() would be a function call. */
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
			/* Once HERE and AUTO both need a seek, unchanged bytes add no cost. */
			if (notes & SOUGHT && notes & ENTERED_AUTO)
				end = t6963c_plan_stretch(have, want, end, len, 0);
		} else {
			/* Once auto write is cheapest, more changed bytes only extend it. */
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

	/* Most updates are small, so skip the unchanged bytes at both ends. */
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
