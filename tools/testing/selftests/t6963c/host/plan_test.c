// SPDX-License-Identifier: GPL-2.0-only
/* The planner's cycle counts, against a search of everything that the chip could be told. */

#include <kselftest_harness.h>

#include "bench.h"
#include "gpu/drm/t6963c/ram/plan.h"
#include "lib/random.h"

#define MAX_LEN 12

/* Two operands and Set Address Pointer, and on a write-only bus the spare byte. */
static unsigned int seek_cost;

/* Which bytes are still wrong, where the pointer is (@len: nowhere useful), and the mode. */
static u8 best[1 << MAX_LEN][MAX_LEN + 1][2];

/* Tries every sequence of commands in any order, cutting off only those already beaten. */
static void search(const u8 *differ, unsigned int len, unsigned int wrong, unsigned int pointer,
		   bool in_auto, unsigned int cost)
{
	unsigned int fixed = wrong & ~BIT(pointer), to;

	if (cost >= best[wrong][pointer][in_auto] || cost > len + seek_cost + 2)
		return;
	best[wrong][pointer][in_auto] = cost;

	if (pointer < len)
		search(differ, len, fixed, pointer + 1, in_auto, cost + (in_auto ? 1 : 2));
	search(differ, len, wrong, pointer, !in_auto, cost + 1);
	if (in_auto)
		return;
	if (fixed != wrong)
		search(differ, len, fixed, pointer, false, cost + hweight8(differ[pointer]));
	for (to = 0; to < len; to++)
		search(differ, len, wrong, to, false, cost + seek_cost);
}

static unsigned int brute_force(const u8 *differ, unsigned int len)
{
	unsigned int wrong = 0, least = U8_MAX, i;

	for (i = 0; i < len; i++)
		wrong |= !!differ[i] << i;
	memset(best, U8_MAX, sizeof(best));
	search(differ, len, wrong, len, false, 0);
	for (i = 0; i <= len; i++)
		least = min(least, best[0][i][false]);
	return least;
}

/* A way to get to a byte: what it costs, and from which state after the byte before. */
struct way {
	unsigned int cost, from;
};

enum { AWAY, HERE, AUTO };

static void consider(struct way *way, struct way by, unsigned int extra)
{
	if (by.cost + extra < way->cost)
		*way = (struct way){ by.cost + extra, by.from };
}

/* The planner a byte at a time. Of ways that cost the same it takes the one met first. */
static unsigned int simple_plan(u8 *steps, const u8 *have, const u8 *want, int len)
{
	unsigned int cost[3] = { 0, seek_cost + 1, seek_cost + 2 }, state;
	struct way ways[len + 1][3];
	int first = 0, i;

	memset(steps, T6963C_SKIP, len);
	while (len && have[len - 1] == want[len - 1])
		len--;
	while (first < len && have[first] == want[first])
		first++;

	for (i = first; ; i++) {
		struct way *way = ways[i];

		for (state = AWAY; state <= AUTO; state++)
			way[state] = (struct way){ cost[state], state };
		consider(&way[HERE], way[AUTO], 1);
		consider(&way[AWAY], way[HERE], 0);
		consider(&way[HERE], way[AWAY], seek_cost);
		consider(&way[AUTO], way[HERE], 1);
		if (i == len)
			break;
		cost[AWAY] = have[i] == want[i] ? way[AWAY].cost :
			     way[HERE].cost + hweight8(have[i] ^ want[i]);
		cost[HERE] = way[HERE].cost + 2;
		cost[AUTO] = way[AUTO].cost + 1;
	}

	for (state = ways[len][AWAY].from; i-- > first; state = ways[i][state].from) {
		if (state != AWAY) {
			steps[i] = state == AUTO ? T6963C_RUN : T6963C_BYTE;
		} else if (have[i] != want[i]) {
			steps[i] = T6963C_BITS;
			state = HERE;
		}
	}
	return ways[len][AWAY].cost;
}

FIXTURE(plan) {
	struct bench *bench;
	u64 seed;
};

FIXTURE_VARIANT(plan) {
	bool readable;
	unsigned int seek, frame, cell, dot;
};

FIXTURE_VARIANT_ADD(plan, write_only) { false, 4, 3846, 48, 5 };
/* A whole frame is a burst, and checking it takes 4 cycles. */
FIXTURE_VARIANT_ADD(plan, readable) { true, 3, 3845 + 4, 41, 6 };

FIXTURE_SETUP(plan)
{
	seek_cost = variant->seek;
	self->bench = bench_create(&SIM_T6963C_240X128, variant->readable);
	random_fill(&self->seed, self->bench->frame, self->bench->size);
	ASSERT_EQ(0, bench_start(self->bench));
}

FIXTURE_TEARDOWN(plan)
{
	EXPECT_EQ(0, bench_violations(self->bench));
	bench_destroy(self->bench);
}

TEST_F(plan, matches_brute_force)
{
	u8 zeros[MAX_LEN] = { }, differ[MAX_LEN], steps[MAX_LEN];
	unsigned int round, len, density, least, i;

	/* The trial of the chip's speed is no part of the plan. */
	self->bench->display.chip.bursts = false;
	for (round = 0; round < 1500; round++) {
		len = 1 + random_below(&self->seed, MAX_LEN);
		density = 1 + random_below(&self->seed, 8);
		for (i = 0; i < len; i++) {
			differ[i] = random_u32(&self->seed) >> 24 >> random_below(&self->seed, 8);
			if (random_below(&self->seed, 8) >= density)
				differ[i] = 0;
			self->bench->frame[100 + i] ^= differ[i];
		}
		least = brute_force(differ, len);
		ASSERT_EQ(least, t6963c_plan(steps, zeros, differ, len, seek_cost));
		/* The plan also costs what it says, on the model's pins. */
		ASSERT_EQ(least, bench_cost(self->bench));
	}
}

/* The stretches are long enough for the planner to go by words, and end anywhere in one. */
TEST_F(plan, matches_the_simple_planner)
{
	unsigned int round, i;

	for (round = 0; round < 10000; round++) {
		unsigned int len = 1 + random_below(&self->seed, 300), density = 0, bits = 0;
		u8 have[len], want[len], steps[len], expected[len];

		random_fill(&self->seed, have, len);
		for (i = 0; i < len; i++) {
			if (!random_below(&self->seed, 1 + round % 30)) {
				density = random_below(&self->seed, 3);
				bits = random_below(&self->seed, 2) ? 0xff : 0;
			}
			want[i] = have[i];
			if (random_below(&self->seed, 2) < density)
				want[i] ^= 1 << i % 8 | (random_u32(&self->seed) & bits);
		}
		ASSERT_EQ(simple_plan(expected, have, want, len),
			  t6963c_plan(steps, have, want, len, seek_cost));
		ASSERT_EQ(0, memcmp(expected, steps, len));
	}
}

TEST_F(plan, every_byte_changes)
{
	unsigned int i;

	for (i = 0; i < self->bench->size; i++)
		self->bench->frame[i] ^= 0xff;
	EXPECT_EQ(variant->frame, bench_cost(self->bench));
}

TEST_F(plan, the_same_frame_touches_no_line)
{
	u64 before = self->bench->line_ops;

	EXPECT_EQ(0, bench_cost(self->bench));
	EXPECT_EQ(before, self->bench->line_ops);
}

TEST_F(plan, one_cell)
{
	unsigned int row;

	for (row = 40; row < 48; row++)
		self->bench->frame[row * 30 + 7] ^= 0xff;
	EXPECT_EQ(variant->cell, bench_cost(self->bench));
}

TEST_F(plan, one_dot)
{
	self->bench->frame[3839] ^= 0x10;
	EXPECT_EQ(variant->dot, bench_cost(self->bench));
}

TEST_HARNESS_MAIN
