// SPDX-License-Identifier: GPL-2.0-only
/* The chip protocol and the GPIO bus on an infinitely fast CPU. */

#include <kselftest_harness.h>

#include "bench.h"
#include "lib/random.h"

FIXTURE(bus) {
	struct bench *bench;
	u64 seed;
};

FIXTURE_VARIANT(bus) {
	bool readable;
	u32 osc_hz;
	struct host_clock clock;
	bool posted;
	u32 line_ns;
};

FIXTURE_VARIANT_ADD(bus, write_only) { false, 4915200 };
FIXTURE_VARIANT_ADD(bus, readable) { true, 4915200 };
FIXTURE_VARIANT_ADD(bus, slowest) { false, 400000 };
FIXTURE_VARIANT_ADD(bus, slowest_readable) { true, 400000 };
/* Delays that are two ticks of 19.2 MHz short, and the coarse clocks of old boards. */
FIXTURE_VARIANT_ADD(bus, pi_timer) { false, 5500000, { .tick_ns = 52, .short_ns = 105 } };
FIXTURE_VARIANT_ADD(bus, pi_timer_readable) { true, 5500000, { .tick_ns = 52, .short_ns = 105 } };
FIXTURE_VARIANT_ADD(bus, microsecond_clock) { false, 5500000, { .ns = 900, .tick_ns = 1000 } };
FIXTURE_VARIANT_ADD(bus, jiffy_clock) { false, 5500000, { .tick_ns = 4000000 } };
/* A Raspberry Pi 5, whose timer has 54 MHz: on the fastest CPU, and at its real pace. */
FIXTURE_VARIANT_ADD(bus, posted) { false, 5500000, { .tick_ns = 19, .short_ns = 38 }, true };
FIXTURE_VARIANT_ADD(bus, posted_readable) { true, 5500000, { .tick_ns = 19 }, true };
FIXTURE_VARIANT_ADD(bus, posted_paced) { false, 5500000, { .tick_ns = 19 }, true, 200 };
FIXTURE_VARIANT_ADD(bus, posted_paced_readable) { true, 5500000, { .tick_ns = 19 }, true, 200 };

FIXTURE_SETUP(bus)
{
	struct sim_t6963c_build build = SIM_T6963C_240X128;

	build.osc_hz = variant->osc_hz;
	host_clock = variant->clock;
	self->bench = bench_create(&build, variant->readable);
	self->bench->link.posted = variant->posted;
	self->bench->gpio.posted = variant->posted;
	self->bench->line_ns = variant->line_ns;
	random_fill(&self->seed, self->bench->frame, self->bench->size);
}

FIXTURE_TEARDOWN(bus)
{
	bench_destroy(self->bench);
}

TEST_F(bus, keeps_the_timing)
{
	struct bench *bench = self->bench;
	int round, i;

	ASSERT_EQ(0, bench_start(bench));
	EXPECT_TRUE(bench_shows(bench, bench->frame));
	for (round = 0; round < 20; round++) {
		for (i = 0; i < 10 * round; i++)
			bench->frame[random_below(&self->seed, bench->size)] ^= i;
		ASSERT_LE(0, bench_cost(bench));
	}
	EXPECT_EQ(0, bench_violations(bench));
	EXPECT_TRUE(bench->pins.ce);
}

TEST_F(bus, starts_from_the_auto_modes)
{
	struct bench *bench = self->bench;
	int mode;

	for (mode = SIM_T6963C_AUTO_WRITE; mode <= SIM_T6963C_AUTO_READ; mode++) {
		bench->model.auto_mode = mode;
		ASSERT_EQ(0, bench_start(bench));
		EXPECT_TRUE(bench_shows(bench, bench->frame));
	}
	EXPECT_EQ(0, bench_violations(bench));
}

TEST(an_oscillator_five_percent_slow_is_tolerated)
{
	struct sim_t6963c_build build = SIM_T6963C_240X128;
	struct bench *bench = bench_create(&build, false);

	bench->model.build.osc_hz = build.osc_hz / 100 * 95;
	ASSERT_EQ(0, bench_start(bench));
	EXPECT_EQ(0, bench_violations(bench));

	/* One that is much slower loses bytes, and the model does notice. */
	bench->model.build.osc_hz = build.osc_hz / 2;
	ASSERT_EQ(0, bench_start(bench));
	EXPECT_LT(1000, bench->model.count.dropped);
	bench_destroy(bench);
}

TEST(posted_writes_are_lost_without_the_read_back)
{
	struct bench *bench = bench_create(&SIM_T6963C_240X128, false);

	bench->link.posted = true;
	ASSERT_EQ(0, bench_start(bench));
	EXPECT_LT(100, bench->model.count.dropped);
	bench_destroy(bench);
}

static void change_every_byte(struct bench *bench)
{
	unsigned int i;

	for (i = 0; i < bench->size; i++)
		bench->frame[i] = ~bench->frame[i];
}

TEST(noise_takes_six_line_operations_a_byte)
{
	struct bench *bench = bench_create(&SIM_T6963C_240X128, false);
	u64 seed = 0, before;

	ASSERT_EQ(0, bench_start(bench));
	random_fill(&seed, bench->frame, bench->size);
	before = bench->line_ops;
	ASSERT_LT(3800, bench_cost(bench));
	EXPECT_GE(3840 * 6.1, bench->line_ops - before);
	bench_destroy(bench);
}

/* As when a Raspberry Pi's CPU goes from 600 MHz to 1.5 GHz. */
TEST(a_cpu_that_speeds_up_loses_no_byte)
{
	struct bench *bench = bench_create(&SIM_T6963C_240X128, false);

	bench->line_ns = 300;
	ASSERT_EQ(0, bench_start(bench));
	bench->line_ns = 120;
	change_every_byte(bench);
	EXPECT_EQ(3846, bench_cost(bench));
	EXPECT_EQ(0, bench_violations(bench));
	bench_destroy(bench);
}

TEST(bursts_read_the_status_only_around_commands)
{
	struct bench *bench = bench_create(&SIM_T6963C_240X128, true);
	u64 before;

	ASSERT_EQ(0, bench_start(bench));
	change_every_byte(bench);
	before = bench->model.count.status_reads;
	EXPECT_EQ(3845 + 4, bench_cost(bench));
	/* An infinitely fast CPU polls some ten times for each of the eleven waits. */
	EXPECT_GT(150, bench->model.count.status_reads - before);
	EXPECT_EQ(0, bench_violations(bench));
	bench_destroy(bench);
}

TEST(a_chip_that_slows_down_ends_the_bursts)
{
	struct bench *bench = bench_create(&SIM_T6963C_240X128, true);
	u64 dropped;
	int round;

	ASSERT_EQ(0, bench_start(bench));
	bench->model.build.osc_hz /= 2;
	change_every_byte(bench);
	EXPECT_LT(0, bench_cost(bench));
	EXPECT_EQ(1, bench->display.chip.overruns);

	dropped = bench->model.count.dropped;
	change_every_byte(bench);
	EXPECT_EQ(3845, bench_cost(bench));
	EXPECT_EQ(dropped, bench->model.count.dropped);

	/* It might have been a glitch, so repair lets bursts be tried twice more. */
	for (round = 0; round < 4; round++) {
		ASSERT_EQ(0, bench_repair(bench));
		change_every_byte(bench);
		EXPECT_LT(0, bench_cost(bench));
	}
	EXPECT_EQ(3, bench->display.chip.overruns);
	bench_destroy(bench);
}

static void invert_a_cell(struct bench *bench)
{
	for (unsigned int row = 40; row < 48; row++)
		bench->frame[30 * row + 7] ^= 0xff;
}

static struct bench *start_at_the_pace_of_a_pi_5(void)
{
	struct bench *bench = bench_create(&SIM_T6963C_240X128, true);

	/* The chip is then ready at every status check, so each is a single read. */
	bench->line_ns = 2000;
	if (bench_start(bench))
		abort();
	return bench;
}

TEST(a_small_update_reads_the_status_only_after_each_address)
{
	struct bench *bench = start_at_the_pace_of_a_pi_5();
	struct sim_t6963c_counters before = bench->model.count;

	/* Five cycles for each row, and one command to read the first byte back. */
	invert_a_cell(bench);
	EXPECT_EQ(8 * 5 + 1, bench_cost(bench));
	/* That read has a check before and after it. */
	EXPECT_EQ(8 + 2, bench->model.count.status_reads - before.status_reads);
	EXPECT_EQ(1, bench->model.count.data_reads - before.data_reads);
	EXPECT_EQ(0, bench_violations(bench));
	bench_destroy(bench);
}

TEST(without_bursts_a_small_update_checks_every_byte)
{
	struct bench *bench = start_at_the_pace_of_a_pi_5();
	u64 before = bench->model.count.status_reads;

	bench->display.chip.bursts = false;
	invert_a_cell(bench);
	EXPECT_EQ(40, bench_cost(bench));
	EXPECT_EQ(40, bench->model.count.status_reads - before);
	bench_destroy(bench);
}

/* The oscillator drops to every speed down to the least that the data sheet allows. */
TEST(a_chip_that_falls_behind_spoils_no_small_update)
{
	u64 seed = 0;

	for (unsigned int percent = 100; percent >= 9; percent--) {
		struct bench *bench = bench_create(&SIM_T6963C_240X128, true);

		ASSERT_EQ(0, bench_start(bench));
		bench->model.build.osc_hz = 49152 * percent;
		invert_a_cell(bench);
		random_fill(&seed, bench->frame + 3000, percent % 40);
		EXPECT_LT(0, bench_cost(bench))
			TH_LOG("at %u%% of the clock", percent);
		if (percent >= 95 || percent <= 80)
			EXPECT_EQ(percent <= 80, bench->display.chip.overruns);
		bench_destroy(bench);
	}
}

/* The worst case: a blank frame, over RAM that is blank already where it is not in use. */
TEST(one_byte_dropped_from_a_burst_is_noticed)
{
	struct bench *bench = bench_create(&SIM_T6963C_240X128, true);

	ASSERT_EQ(0, bench_start(bench));
	ASSERT_EQ(0, t6963c_display_hide(&bench->display));
	bench->frame[2000] = 0x18;
	bench_set_faults(bench, (struct sim_t6963c_faults){
		.mishap = SIM_T6963C_DROP, .mishap_after = 1000 });
	EXPECT_LT(0, bench_cost(bench));
	EXPECT_EQ(1, bench->display.chip.overruns);
	bench_destroy(bench);
}

TEST(a_busy_chip_is_given_up_on)
{
	struct bench *bench = bench_create(&SIM_T6963C_240X128, true);
	u64 start, slept, writes;

	ASSERT_EQ(0, bench_start(bench));
	bench->model.busy_until = UINT64_MAX;
	memset(bench->frame, 0xff, bench->size);
	start = host_clock.ns;
	slept = host_clock.slept_ns;
	writes = bench->model.count.writes;

	EXPECT_EQ(-ETIMEDOUT, bench_update(bench));
	EXPECT_GT(12 * NSEC_PER_MSEC, host_clock.ns - start);
	EXPECT_LT(9 * NSEC_PER_MSEC, host_clock.slept_ns - slept);
	EXPECT_EQ(writes, bench->model.count.writes);
	bench_destroy(bench);
}

TEST(any_failed_line_operation_is_reported_and_survived)
{
	struct sim_t6963c_build build = SIM_T6963C_240X128;
	struct bench *benches[2];
	unsigned int op, i;
	u64 seed = 0;

	build.height = 4;
	for (i = 0; i < 2; i++) {
		benches[i] = bench_create(&build, i);
		ASSERT_EQ(0, bench_start(benches[i]));
	}
	for (op = 1; op < 800; op++) {
		struct bench *bench = benches[op % 2];

		bench->model.log.count = 0;
		random_fill(&seed, bench->frame, bench->size);
		bench->failing_op = bench->line_ops + (op + 1) / 2;
		ASSERT_EQ(-EIO, bench_update(bench) ?: bench_repair(bench));
		ASSERT_EQ(0, bench_start(bench));
		ASSERT_TRUE(bench_shows(bench, bench->frame));
		for (i = 0; i < bench->model.log.count; i++)
			ASSERT_STRNE("bus contention", bench->model.log.first[i].rule);
	}
	bench_destroy(benches[0]);
	bench_destroy(benches[1]);
}

TEST_HARNESS_MAIN
