// SPDX-License-Identifier: GPL-2.0-only
/* Scrolling in hardware: what it costs, and what the screen shows on the way. */

#include <kselftest_harness.h>

#include "bench.h"
#include "gpu/drm/t6963c/ram/plan.h"
#include "lib/random.h"

FIXTURE(scroll) {
	struct bench *bench;
	unsigned int stride;
	u64 seed;
	/* Write cycles so far: those sent, and those that plain diffs would have taken. */
	long sent, plain;
};

FIXTURE_VARIANT(scroll) {
	u32 ram_size;
	/* The most that a line of text may cost, as a mean of 200. */
	long line_cost;
	bool readable, mirrored, dual_scan, six_dots;
};

FIXTURE_VARIANT_ADD(scroll, ram_4k) { 4096, 2020 };
FIXTURE_VARIANT_ADD(scroll, ram_4k_mirrored) { 4096, 258, true, true };
FIXTURE_VARIANT_ADD(scroll, ram_8k) { 8192, 450 };
FIXTURE_VARIANT_ADD(scroll, ram_8k_readable) { 8192, 460, true };
FIXTURE_VARIANT_ADD(scroll, ram_8k_mirrored) { 8192, 258, true, true };
/* A mirror that cannot be read back is not relied on. */
FIXTURE_VARIANT_ADD(scroll, ram_8k_mirrored_unseen) { 8192, 450, false, true };
FIXTURE_VARIANT_ADD(scroll, ram_32k) { 32768, 290 };
FIXTURE_VARIANT_ADD(scroll, ram_32k_mirrored) { 32768, 258, true, true };
FIXTURE_VARIANT_ADD(scroll, six_dots) { 8192, 820, .six_dots = true };
FIXTURE_VARIANT_ADD(scroll, dual_scan) { 4096, 840, .dual_scan = true };
FIXTURE_VARIANT_ADD(scroll, dual_scan_mirrored) { 8192, 515, true, true, true };
FIXTURE_VARIANT_ADD(scroll, dual_scan_32k_mirrored) { 32768, 550, true, true, true };

static u8 last_frame[BENCH_MAX_FRAME];
static unsigned int stale_bytes;

/* As the area moves, each visible byte must be the new frame's, or have been visible before. */
static void check_for_stale_ram(struct bench *bench)
{
	const struct sim_t6963c *model = &bench->model;
	unsigned int halves = bench->geometry.halves, len = bench->size / halves, half, i;
	unsigned int mask = model->build.ram_size - 1, home = model->view.graphic_home;
	static unsigned int last_home;

	for (half = 0; half < halves && model->view.display; half++) {
		for (i = 0; i < len; i++) {
			unsigned int was = (home + i - last_home) & mask;
			u8 byte = model->ram[half * 0x8000 + ((home + i) & mask)];

			stale_bytes += byte != bench->frame[half * len + i] &&
				       (was >= len || byte != last_frame[half * len + was]);
		}
	}
	last_home = home;
}

FIXTURE_SETUP(scroll)
{
	struct sim_t6963c_build build = SIM_T6963C_240X128;

	build.ram_size = variant->ram_size;
	build.mirrored = variant->mirrored;
	build.dual_scan = variant->dual_scan;
	build.font_width = variant->six_dots ? 6 : 8;
	self->bench = bench_create(&build, variant->readable);
	self->bench->on_view_change = check_for_stale_ram;
	self->stride = self->bench->size / 128;
	random_fill(&self->seed, self->bench->frame, self->bench->size);
	ASSERT_EQ(0, bench_start(self->bench));
	memcpy(last_frame, self->bench->frame, self->bench->size);
}

FIXTURE_TEARDOWN(scroll)
{
	EXPECT_EQ(0, stale_bytes);
	EXPECT_EQ(0, bench_violations(self->bench));
	bench_destroy(self->bench);
}

/* Sends the frame. On a write-only bus, the total may at no point exceed that of plain diffs. */
static bool send(FIXTURE_DATA(scroll) * self)
{
	struct bench *bench = self->bench;
	unsigned int len = bench->size / bench->geometry.halves, at;
	long cost = bench_cost(bench);
	u8 steps[BENCH_MAX_FRAME];

	for (at = 0; at < bench->size; at += len)
		self->plain += t6963c_plan(steps, last_frame + at, bench->frame + at, len,
					   bench->gpio.bus.readable ? 3 : 4);
	self->sent += cost;
	memcpy(last_frame, bench->frame, bench->size);
	return cost >= 0 && (bench->gpio.bus.readable || self->sent <= self->plain);
}

/* Moves the rows from @top on by @rows towards the top, and fills what is left with noise. */
static void shift_rows(FIXTURE_DATA(scroll) * self, unsigned int top, int rows)
{
	unsigned int size = self->bench->size - top * self->stride, gap = abs(rows) * self->stride;
	u8 *area = self->bench->frame + top * self->stride;

	memmove(rows > 0 ? area : area + gap, rows > 0 ? area + gap : area, size - gap);
	random_fill(&self->seed, rows > 0 ? area + size - gap : area, gap);
}

TEST_F(scroll, lines_of_text)
{
	unsigned int line, length, row;

	for (line = 0; line < 200; line++) {
		shift_rows(self, 0, 8);
		length = 18 + random_below(&self->seed, 12);
		for (row = 120; row < 128; row++)
			memset(self->bench->frame + row * self->stride + length, 0,
			       self->stride - length);
		ASSERT_TRUE(send(self));
	}
	EXPECT_GE(variant->line_cost, self->sent / 200);
}

TEST_F(scroll, backwards_under_a_title)
{
	unsigned int line;

	for (line = 0; line < 60; line++) {
		shift_rows(self, 8, -2);
		ASSERT_TRUE(send(self));
	}
	if (variant->ram_size > 4096 || variant->mirrored)
		EXPECT_GT(self->plain / 4, self->sent);
}

TEST_F(scroll, a_strip_chart)
{
	u8 *frame = self->bench->frame;
	unsigned int step, row;

	for (step = 0; step < 30; step++) {
		for (row = 0; row < 128; row++) {
			memmove(frame + row * self->stride, frame + row * self->stride + 1,
				self->stride - 1);
			frame[(row + 1) * self->stride - 1] = random_u32(&self->seed);
		}
		ASSERT_TRUE(send(self));
	}
	/* At worst one single write for each row, and the move. */
	EXPECT_GE(128 * (variant->readable ? 5 : 6) + 8, self->sent / 30);
}

TEST_F(scroll, at_random)
{
	unsigned int round, i;

	for (round = 0; round < 60; round++) {
		int reach = 1 + random_below(&self->seed, 100);

		shift_rows(self, random_below(&self->seed, 20),
			   (int)random_below(&self->seed, reach * 3 / 2) - reach / 2);
		for (i = random_below(&self->seed, 40); i; i--)
			self->bench->frame[random_below(&self->seed, self->bench->size)] ^= i;
		ASSERT_TRUE(send(self));
	}
}

TEST(ram_with_no_room_to_spare)
{
	struct sim_t6963c_build build = SIM_T6963C_240X128;
	struct bench *bench;
	u64 seed = 0;

	build.width = 256;
	build.ram_size = 4096;
	build.mirrored = true;
	bench = bench_create(&build, true);
	random_fill(&seed, bench->frame, 4096 + 256);
	ASSERT_EQ(0, bench_start(bench));
	memmove(bench->frame, bench->frame + 256, 4096);
	EXPECT_LT(4000, bench_cost(bench));
	EXPECT_EQ(0, bench->model.view.graphic_home);
	bench_destroy(bench);
}

TEST_HARNESS_MAIN
