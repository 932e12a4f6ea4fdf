// SPDX-License-Identifier: GPL-2.0-only
/* A seeded campaign of faults, each of which one scrub pass has to undo. */

#include <kselftest_harness.h>

#include "bench.h"
#include "lib/random.h"

/* For each of the four variants. */
#define FAULTS 250

FIXTURE(heal) {
	struct bench *bench;
	u64 seed;
	bool failed;
};

FIXTURE_VARIANT(heal) {
	bool readable, dual_scan;
};

FIXTURE_VARIANT_ADD(heal, write_only) { false };
FIXTURE_VARIANT_ADD(heal, readable) { true };
FIXTURE_VARIANT_ADD(heal, write_only_dual_scan) { false, true };
FIXTURE_VARIANT_ADD(heal, readable_dual_scan) { true, true };

FIXTURE_SETUP(heal)
{
	struct sim_t6963c_build build = SIM_T6963C_240X128;

	build.height = 32;
	build.ram_size = 4096;
	build.dual_scan = variant->dual_scan;
	build.mirrored = variant->dual_scan;
	self->seed = 2 * variant->readable + variant->dual_scan;
	self->bench = bench_create(&build, variant->readable);
	random_fill(&self->seed, self->bench->frame, self->bench->size);
	ASSERT_EQ(0, bench_start(self->bench));
}

FIXTURE_TEARDOWN(heal)
{
	bench_destroy(self->bench);
}

/* As the driver's workers do, these start the chip afresh after a failure. */
static void show(FIXTURE_DATA(heal) * self)
{
	self->failed = self->failed ? bench_start(self->bench) : bench_update(self->bench);
}

static void repair(FIXTURE_DATA(heal) * self)
{
	if (!self->failed)
		self->failed = bench_repair(self->bench);
	if (self->failed)
		show(self);
}

static void do_something(FIXTURE_DATA(heal) * self)
{
	struct bench *bench = self->bench;
	unsigned int i;

	switch (random_below(&self->seed, 8)) {
	case 0:
		repair(self);
		return;
	case 1:
		self->failed = self->failed || t6963c_display_hide(&bench->display);
		break;
	case 2:
		random_fill(&self->seed, bench->frame, bench->size);
		break;
	case 3 ... 5:
		memmove(bench->frame, bench->frame + 60, bench->size - 60);
		random_fill(&self->seed, bench->frame + bench->size - 60, 60);
		break;
	default:
		for (i = 1; i < 30; i++)
			bench->frame[random_below(&self->seed, bench->size)] ^= i;
	}
	show(self);
}

static struct sim_t6963c_faults random_fault(u64 *seed)
{
	/* Any cycle, or a pointer, a home, the start or the end of an auto write. */
	static const u8 targets[] = { 0, 0, 0, 0x24, 0x42, 0xb0, 0xb2 };
	struct sim_t6963c_faults faults = {
		.mishap = 1 + random_below(seed, SIM_T6963C_MISHAPS - 1),
		.mishap_command = targets[random_below(seed, sizeof(targets))],
		.mishap_bits = 1 + random_below(seed, 255),
		.floats_low = random_below(seed, 2),
	};

	faults.mishap_after = random_below(seed, faults.mishap_command ? 3 : 1000);
	return faults;
}

TEST_F_TIMEOUT(heal, campaign, 200)
{
	struct bench *bench = self->bench;
	unsigned int fault, spoiled = 0, i;

	for (fault = 0; fault < FAULTS; fault++) {
		bench_set_faults(bench, random_fault(&self->seed));
		for (i = 0; bench->cable.faults.mishap; i++) {
			ASSERT_GT(1000, i);
			do_something(self);
		}
		for (i = random_below(&self->seed, 3); i; i--)
			do_something(self);
		bench_set_faults(bench, (struct sim_t6963c_faults){ });
		spoiled += !bench_shows(bench, bench->frame);

		host_clock.ns += NSEC_PER_SEC;
		repair(self);
		ASSERT_TRUE(bench_shows(bench, bench->frame))
			TH_LOG("after fault %u", fault);
	}
	printf("# %u faults, of which %u spoiled the picture\n", FAULTS, spoiled);
	EXPECT_LT(FAULTS / 4, spoiled);
}

TEST_F(heal, repair_of_a_good_picture_is_invisible)
{
	const struct sim_t6963c_counters before = self->bench->model.count;
	unsigned int pass;

	for (pass = 0; pass < 100; pass++) {
		host_clock.ns += random_below(&self->seed, 1000000);
		ASSERT_EQ(0, bench_repair(self->bench));
	}
	EXPECT_EQ(before.ram_changes, self->bench->model.count.ram_changes);
	EXPECT_EQ(before.view_changes, self->bench->model.count.view_changes);
	EXPECT_EQ(0, self->bench->display.repairs);
}

TEST_F(heal, a_brown_out_shows_no_junk)
{
	struct bench *bench = self->bench;

	sim_t6963c_vdd(&bench->model, host_clock.ns, false);
	sim_t6963c_vdd(&bench->model, host_clock.ns, true);
	host_clock.ns += NSEC_PER_SEC;
	bench->model.log.count = 0;

	ASSERT_EQ(0, bench_repair(bench));
	EXPECT_TRUE(bench_shows(bench, bench->frame));
	EXPECT_EQ(variant->readable, bench->display.repairs);
	/* Reading leaves alone the bytes that happen to be right, which the model calls junk. */
	if (!variant->readable)
		EXPECT_EQ(0, bench_violations(bench));
}

TEST_F(heal, repair_notices_a_missing_module_if_it_can_read)
{
	self->bench->display.chip.bursts = false;
	bench_set_faults(self->bench, (struct sim_t6963c_faults){ .unplugged = 1 });
	EXPECT_EQ(variant->readable ? -EILSEQ : 0, bench_repair(self->bench));
}

TEST_HARNESS_MAIN
