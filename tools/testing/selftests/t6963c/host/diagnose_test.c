// SPDX-License-Identifier: GPL-2.0-only
/* The self-test against every fault of the simulated cable. */

#include <kselftest_harness.h>

#include "bench.h"

#define FAULTS(...) ((struct sim_t6963c_faults){ __VA_ARGS__ })

static struct bench *small_bench(void)
{
	struct sim_t6963c_build build = SIM_T6963C_240X128;
	static u32 seed;

	build.height = 8;
	build.seed = ++seed;
	return bench_create(&build, true);
}

/* Once the fault is mended, the same driver has to bring the module up. */
static struct t6963c_diagnosis diagnosis_of(struct sim_t6963c_faults faults)
{
	struct bench *bench = small_bench();
	struct t6963c_diagnosis diagnosis;
	u64 start = host_clock.ns;

	bench_set_faults(bench, faults);
	if (bench_start(bench) != -ENXIO || host_clock.ns - start > NSEC_PER_SEC / 2)
		abort();
	diagnosis = bench->display.diagnosis;
	/* A line that stayed an output could drive into a short until the next try. */
	if (bench->pins.driven)
		abort();

	bench_set_faults(bench, FAULTS());
	if (bench_start(bench) || bench->display.diagnosis.verdict != T6963C_OK ||
	    !bench_shows(bench, bench->frame))
		abort();
	bench_destroy(bench);
	return diagnosis;
}

#define VERDICT(...) (diagnosis_of(FAULTS(__VA_ARGS__)).verdict)

static bool names(struct sim_t6963c_faults faults, enum t6963c_verdict verdict, unsigned int first,
		  unsigned int second)
{
	struct t6963c_diagnosis found = diagnosis_of(faults);

	if (found.verdict == verdict && found.numbers[0] == first && found.numbers[1] == second)
		return true;

	printf("# wanted %d %u %u, got %d %u %u\n", verdict, first, second, found.verdict,
	       found.numbers[0], found.numbers[1]);
	return false;
}

TEST(all_is_well)
{
	struct bench *bench = small_bench();

	EXPECT_EQ(0, bench_start(bench));
	EXPECT_EQ(T6963C_OK, bench->display.diagnosis.verdict);
	EXPECT_EQ(0, bench_violations(bench));
	bench_destroy(bench);
}

TEST(nothing_answers)
{
	EXPECT_EQ(T6963C_FLOATS_HIGH, VERDICT(.unplugged = 1));
	EXPECT_EQ(T6963C_FLOATS_LOW, VERDICT(.unplugged = 1, .floats_low = 1));
	/* In reset the chip leaves the bus alone, exactly as if it were not there. */
	EXPECT_EQ(T6963C_FLOATS_HIGH, VERDICT(.held_in_reset = 1));
}

TEST(control_lines)
{
	u32 low;

	for (low = 0; low < 2; low++) {
		EXPECT_EQ(T6963C_CE_INVERTED, VERDICT(.ce_inverted = 1, .floats_low = low));
		EXPECT_EQ(T6963C_RESET_INVERTED, VERDICT(.reset_inverted = 1, .floats_low = low));
		EXPECT_EQ(T6963C_CD_INVERTED, VERDICT(.cd_inverted = 1, .floats_low = low));
		EXPECT_EQ(T6963C_NO_WRITE, VERDICT(.wr_open = 1, .floats_low = low));
		EXPECT_EQ(T6963C_BUSY, VERDICT(.jammed = 1, .floats_low = low));
	}
}

TEST(stuck_lines)
{
	unsigned int line;

	for (line = 0; line < 8; line++) {
		EXPECT_TRUE(names(FAULTS(.stuck_high = BIT(line)), T6963C_STUCK_HIGH, line, 0));
		EXPECT_TRUE(names(FAULTS(.stuck_low = BIT(line)), T6963C_STUCK_LOW, line, 0));
	}
}

TEST(pairs_of_lines)
{
	unsigned int a, b;

	for (a = 0; a < 8; a++) {
		for (b = a + 1; b < 8; b++) {
			u32 pair = BIT(a) | BIT(b);

			EXPECT_TRUE(names(FAULTS(.shorted = pair), T6963C_SHORTED, a, b));
			EXPECT_TRUE(names(FAULTS(.swapped = pair), T6963C_SWAPPED, a, b));
		}
	}
}

/* The host's own pins look right here, so the line's number can be missing, but never wrong. */
TEST(broken_lines)
{
	unsigned int round, named = 0;

	for (round = 0; round < 64; round++) {
		unsigned int line = round % 8, low = round / 8 % 2;
		struct t6963c_diagnosis found;

		found = diagnosis_of(FAULTS(.broken = BIT(line), .floats_low = low));
		if (found.verdict == T6963C_NO_WRITE || found.verdict == T6963C_BAD_DATA)
			continue;
		EXPECT_EQ(low ? T6963C_STUCK_LOW : T6963C_STUCK_HIGH, found.verdict);
		EXPECT_EQ(line, found.numbers[0]);
		named++;
	}
	EXPECT_LE(12, named);
}

TEST(two_faults_are_not_guessed_at)
{
	enum t6963c_verdict verdict = VERDICT(.stuck_low = BIT(6) | BIT(7));

	EXPECT_TRUE(verdict == T6963C_NO_WRITE || verdict == T6963C_BAD_DATA);
}

/* An I2C expander reports a missing answer as ENXIO or ETIMEDOUT, as the chip layer might. */
TEST(a_bus_error_at_any_point_ends_the_verdict_ok)
{
	static const int errors[] = { EIO, ENXIO, ETIMEDOUT };
	struct bench *bench = small_bench();
	unsigned int failures = 0;
	u64 ops, op;

	ASSERT_EQ(0, bench_start(bench));
	ops = bench->line_ops;
	for (op = 1; op < ops; op += 1 + op / 8) {
		ASSERT_EQ(0, bench_start(bench));
		bench->failing_op = bench->line_ops + op;
		bench->error = errors[op % 3];
		/* The test of the wiring is allowed one glitch. */
		if (!bench_start(bench))
			continue;

		failures++;
		ASSERT_EQ(T6963C_BUS_ERROR, bench->display.diagnosis.verdict) TH_LOG("%llu", op);
	}
	EXPECT_LT(5, failures);
	bench_destroy(bench);
}

static void jam_in_the_ram_test(struct bench *bench)
{
	if (bench->model.pointer == 4096)
		bench->cable.chip->busy_until = ~0ULL;
}

TEST(a_chip_that_stops_is_not_called_ok)
{
	struct bench *bench = small_bench();

	ASSERT_EQ(0, bench_start(bench));
	bench->on_write = jam_in_the_ram_test;
	EXPECT_EQ(-ETIMEDOUT, bench_start(bench));
	EXPECT_EQ(T6963C_BUSY, bench->display.diagnosis.verdict);
	EXPECT_EQ(0, bench->pins.driven);

	bench->on_write = NULL;
	bench->model.busy_until = 0;
	ASSERT_EQ(0, bench_start(bench));
	bench_set_faults(bench, FAULTS(.unplugged = 1));
	EXPECT_EQ(-EILSEQ, bench_repair(bench));
	EXPECT_EQ(T6963C_BAD_DATA, bench->display.diagnosis.verdict);
	bench_destroy(bench);
}

TEST(ram_is_measured)
{
	struct sim_t6963c_build build = SIM_T6963C_240X128;
	unsigned int kind;

	for (kind = 0; kind < 16; kind++) {
		struct bench *bench;

		build.ram_size = 4096 << kind % 4;
		build.mirrored = kind & 4;
		build.dual_scan = kind & 8;
		bench = bench_create(&build, true);
		bench->geometry.ram_size = 8192;
		bench->display.ram_assumed = true;
		ASSERT_EQ(0, bench_start(bench));
		EXPECT_EQ(build.ram_size, bench->display.ram_size);
		EXPECT_EQ(build.ram_size < 8192 ? T6963C_SMALL_RAM : T6963C_OK,
			  bench->display.diagnosis.verdict);

		/* What is declared is not exceeded. */
		bench->display.ram_assumed = false;
		ASSERT_EQ(0, bench_start(bench));
		EXPECT_EQ(min(build.ram_size, 8192), bench->display.ram_size);
		EXPECT_EQ(0, bench_violations(bench));
		bench_destroy(bench);
	}
}

TEST(ram_that_cannot_hold_the_frame)
{
	struct sim_t6963c_build build = SIM_T6963C_240X128;
	struct bench *bench;

	build.font_width = 6;
	bench = bench_create(&build, true);
	bench->model.build.ram_size = 4096;
	EXPECT_EQ(-ENXIO, bench_start(bench));
	EXPECT_EQ(T6963C_SMALL_RAM, bench->display.diagnosis.verdict);
	EXPECT_EQ(4096, bench->display.diagnosis.numbers[0]);

	/* A single-scan module declared as dual. */
	bench->geometry.halves = 2;
	EXPECT_EQ(-ENXIO, bench_start(bench));
	EXPECT_EQ(0, bench->display.diagnosis.numbers[0]);
	bench_destroy(bench);
}

TEST(a_slow_oscillator_is_named_and_lived_with)
{
	struct bench *bench = small_bench();

	bench->model.build.osc_hz = 3000000;
	memset(bench->frame, 0x5a, bench->size);
	EXPECT_EQ(0, bench_start(bench));
	EXPECT_EQ(T6963C_SLOW_CLOCK, bench->display.diagnosis.verdict);
	EXPECT_TRUE(bench_shows(bench, bench->frame));
	bench_destroy(bench);
}

TEST_HARNESS_MAIN
