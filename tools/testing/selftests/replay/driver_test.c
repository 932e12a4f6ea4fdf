// SPDX-License-Identifier: GPL-2.0-only
/* Judges the trace of guest/paint.c: our driver on a bus driver of the kernel's own. */

#include <kselftest_harness.h>

#include "results.h"

FIXTURE(glass) {
};

FIXTURE_VARIANT(glass) {
	const char *pattern;
};

FIXTURE_VARIANT_ADD(glass, noise) { "*.noise" };
FIXTURE_VARIANT_ADD(glass, damage) { "*.damage.*" };
FIXTURE_VARIANT_ADD(glass, scroll) { "*.scroll.*" };
FIXTURE_VARIANT_ADD(glass, repaired) { "*.repaired" };
FIXTURE_VARIANT_ADD(glass, blanked) { "*.blanked" };
FIXTURE_VARIANT_ADD(glass, unblanked) { "*.unblanked" };
FIXTURE_VARIANT_ADD(glass, unloaded) { "*.unloaded" };

FIXTURE_SETUP(glass)
{
}

FIXTURE_TEARDOWN(glass)
{
}

TEST_F(glass, is_right)
{
	struct results results = results_of(variant->pattern);

	EXPECT_LT(0, results.pictures);
	EXPECT_LT(0, results.writes);
	EXPECT_EQ(0, results.wrong);
}

/* A name without a dot is not one of the painted pictures. */
TEST(no_rule_is_broken)
{
	EXPECT_LT(0, results_of("*.*").writes);
	EXPECT_EQ(0, results_violations_but("*.*", ""));
}

TEST(write_only_wiring_is_never_read)
{
	struct results results = results_of("*.*");

	EXPECT_LT(0, results.writes);
	EXPECT_EQ(0, results.status_reads);
}

TEST_HARNESS_MAIN
